# Stored as a user would have stored it. Never edit it: every later release must open it.
format: 1
pack: stored
title: A pack that uses every section of format 1
publication: Made up
outputs: [life]
diagram: {x: load, y: stress}
selection: {rank_by: [area], value: life, show: [area], caution: Made up.}
inputs:
  load: {label: Load, unit: N, min: 0, aliases: [Last], section: Duty, hint: The peak.}
  side_load: {unit: N, min: 0, max: load, default: {formula: 0}}
  area: {unit: mm^2, above: 0}
  mass: {unit: g, optional: true}
  metal: {choices: [steel, bronze], choice_aliases: {steel: [Stahl]}, default: steel}
  wet: {unit: yes/no, default: no}
  share: {above: 0}
rules:
  face_load: {unit: N, formula: load, internal: true, source: equation 1}
  stress: {unit: MPa, formula: face_load / area, source: equation 2}
  life:
    unit: h
    valid: stress > 0
    source: equation 3
    corrections: [{printed: 100, used: 1000, reason: A lost digit.}]
    cases:
      - {when: wet, ask: Test it.}
      - {formula: 1000 * grade * size / stress, empirical: true, estimated: true}
tables:
  grades:
    source: table 1
    by: [metal, area]
    gives: {grade: 1}
    otherwise: ask
    rows: [[steel, "<= 100", 2], [steel, "(100..200]", 1.5], [bronze, any, "-"]]
charts:
  size:
    source: figure 1
    by: area
    curves:
      steel: {when: metal == "steel", points: [[50, 1], [150, 0.5]], hold: [below]}
checks:
  yielding: {require: stress <= 20, subject: stress, message: "It carries {stress}.", advice: Enlarge it., source: section 1}
groups:
  side: {label: Side, when: side_load > 0, with: {face_load: side_load}, repeat: [stress], source: section 2}
lists:
  spectrum: {combine: {life: sum(share) / sum(share / life)}, greatest: [stress], source: section 3}
parts:
  pads: {file: pads.csv, source: table 2, every: {metal: steel}, columns: {area: cm^2, mass: g}}
part_checks:
  mass_fits: {column: mass, expect: "area * 0.1 [g/mm^2]", within: [0.9, 1.1], source: table 2}
  name_fits: {column: part, designation: ["P{area:03}"], source: table 2}
examples:
  - {name: A pad, given: {part: P100, load: 1 kN}, expect: {stress: 10, life: 150}, verdict: pass}
  - {name: Too much, given: {part: P100, load: 3 kN, side_load: 2.5 kN}, violates: [yielding, yielding_side]}
