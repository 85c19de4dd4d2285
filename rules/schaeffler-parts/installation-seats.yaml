# Chamfers, roughness and accuracy of the seats (pages 90 to 98 and 103).
format: 1
pack: schaeffler-parts

tables:
  housing_chamfers:
    label: Chamfer of the housing for a metal-polymer bush
    source: pages 94 and 95, tables
    by: [form, housing_diameter]
    valid: schaeffler_bush and metal_polymer
    gives:
      housing_chamfer: {unit: mm, label: Width of the housing's chamfer}
      housing_chamfer_tolerance: {unit: mm, label: Tolerance of that width to either side}
    otherwise: none
    rows:
      - [bush, "<= 30", 0.8, 0.3]
      - [bush, "(30..80]", 1.2, 0.4]
      - [bush, "(80..180]", 1.8, 0.8]
      - [bush, "> 180", 2.5, 1]
      - [flanged_bush, "<= 20", 1.2, 0.2]
      - [flanged_bush, "(20..28]", 1.7, 0.2]
      - [flanged_bush, "(28..45]", 2.2, 0.2]
      - [flanged_bush, "> 45", 2.7, 0.2]

  seats:
    label: Seats
    source: pages 90, 91, 94 and 98
    by: [form, metal_polymer]
    valid: applies(listed_combination)
    gives:
      chamfer_angle_min: {unit: deg, label: Least angle of the lead-in chamfer}
      chamfer_angle_max: {unit: deg, label: Greatest angle of the lead-in chamfer}
      housing_seat_rz: {unit: µm, label: Roughness Rz of the housing bore}
      shaft_seat_rz: {unit: µm, label: Roughness Rz of the seat on the shaft}
      fastener_depth: {unit: mm, label: Depth of pins and screws below the sliding face}
    otherwise: none
    rows:
      - [[radial_spherical, angular_spherical, axial_spherical], any, 10, 20, 16, 10, "-"]
      - [rod_end, any, 10, 20, "-", 10, "-"]
      - [bush, yes, 15, 25, 10, "-", "-"]
      - [flanged_bush, yes, "-", "-", 10, "-", "-"]
      - [[thrust_washer, slideway], any, "-", "-", "-", "-", 0.25]

  washer_recesses:
    label: Depth of the recess for a thrust washer
    source: dimension tables EGW, t_a
    by: [thickness]
    valid: form == "thrust_washer" and metal_polymer
    gives:
      recess_depth: {unit: mm, label: Depth of the recess (±0.2 mm)}
    otherwise: ask
    hint: The listed washers are 1.5 or 2 mm thick. Ask Schaeffler.
    rows:
      - [1.5, 1]
      - [2, 1.5]

rules:
  recess_diameter:
    label: Diameter of the recess for a thrust washer (+0.12/0 mm)
    unit: mm
    valid: form == "thrust_washer" and metal_polymer
    formula: outside_diameter
    source: dimension tables EGW, d_6a
  # The run-out of the shoulders is IT10 / 2, and HG 1 does not tabulate IT10.
  shaft_roundness:
    {label: Roundness and straightness of the shaft, unit: µm, valid: spherical, formula: bore_it6 / 2, source: page 92}
  shaft_parallelism: {label: Parallelism of the shaft, unit: µm, valid: spherical, formula: bore_it6, source: page 92}
  housing_roundness:
    label: Roundness and straightness of the housing bore
    unit: µm
    valid: spherical
    formula: housing_it6 / 2
    source: page 92
  housing_parallelism:
    {label: Parallelism of the housing bore, unit: µm, valid: spherical, formula: housing_it6, source: page 92}
  paired_axial_play:
    label: Axial play of each greased bearing in a pair (±0.05 mm)
    unit: mm
    valid: form == "angular_spherical" and metal_pair
    formula: 0.1
    source: page 103
  seat_check_load:
    {label: Specific load from which the seats need a proof, unit: N/mm^2, internal: true, formula: 80, source: page 91}

checks:
  highly_loaded_seats:
    label: Strength of shaft and housing
    when: known(spherical) and spherical and known(p_peak)
    require: p_peak < seat_check_load
    severity: note
    subject: housing_fit
    message: The specific load reaches {p_peak}. From {seat_check_load}, shaft and housing must be checked as well.
    advice: Show that neither deforms so far that it distorts the rings.
    source: page 91
