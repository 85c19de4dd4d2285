# The model that every peer runs: a DU bush that turns under a steady load. To size a bearing, take the pack ggb-du.
format: 1
pack: bush
title: The benchmarks' model
publication: GGB DU handbook, simplified
outputs: [life]

inputs:
  load: {unit: N, above: 0}
  bore: {unit: mm, above: 0}
  width: {unit: mm, above: 0}
  speed: {unit: 1/min, above: 0}
  temperature: {unit: degC, min: -273.15}
  shaft: {choices: [carbon_steel, stainless_steel, hard_chrome, aluminium_alloy]}

rules:
  p: {unit: N/mm^2, formula: load / (bore * width)}
  v: {unit: m/s, formula: pi * bore * speed}
  pv: {unit: N/mm^2*m/s, formula: p * v}
  a_E: {formula: (140 - p) / 140, empirical: true}
  pv_modified: {formula: 5.25e-5 * load * speed / (a_E * width * a_T * a_M * a_B), empirical: true}
  life: {unit: h, formula: 615 / pv_modified - a_L, empirical: true}

tables:
  shaft_factors:
    by: [shaft]
    gives: {a_M: 1, a_L: h}
    rows:
      - [carbon_steel, 1, 200]
      - [stainless_steel, 2, 200]
      - [hard_chrome, 2, 600]
      - [aluminium_alloy, 0.4, 200]
  temperature_factor:
    by: [temperature]
    interpolate: temperature
    hold: [below, above]
    gives: {a_T: 1}
    rows: [[25, 1.0], [60, 0.8], [100, 0.6], [150, 0.4], [200, 0.2], [280, 0.1]]

charts:
  a_B: {by: bore, points: [[30, 1.0], [40, 0.85], [45, 0.81], [50, 0.78]], hold: [below, above], source: figure 13}

checks:
  overload: {require: a_E > 0, subject: a_E, message: "The specific load of {p} is too high."}
  too_fast: {require: v <= 2.5, subject: v, message: "The sliding speed of {v} is too high."}
  pv_limit: {require: pv <= 1.8, subject: pv, message: "A pv of {pv} is too high."}
  temperature_range:
    {require: -200 <= temperature <= 280, subject: temperature, message: "{temperature} is outside the range."}
  too_wide: {require: width <= 2 * bore, subject: width, message: "A width of {width} is over twice the bore."}
  long_life: {require: life <= 4000, subject: life, message: "A life of {life} lies beyond the tests."}

examples:
  - name: The handbook's first worked example
    given: {load: 5000, bore: 40, width: 30, speed: 50, temperature: 25, shaft: carbon_steel}
    expect: {life: 959.3}
