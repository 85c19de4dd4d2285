# From cycles to hours, with relubrication and over a load spectrum.
format: 1
pack: ina-2008

rules:
  L:
    label: Life without relubrication, in cycles
    above: 0
    valid: in_range
    source: pages 64 to 72, 97 and 98
    cases:
      - {when: metal_pair, formula: L_greased}
      - {when: load_type == "steady", formula: L_steady}
      - formula: L_steady * f_Hz * f5
  life_unserviced:
    extend: true
    valid: in_range
    formula: L / f_calc
    source: pages 64 to 72, 97 and 98
  life:
    extend: true
    valid: in_range
    source: pages 97 and 98
    cases:
      - {when: relubrication_counts, formula: life_unserviced * f_NH * f_Nbeta}
      - formula: life_unserviced
  life_cycles:
    label: Life in turns or cycles
    above: 0
    formula: life * cycle_rate
    source: pages 64 to 72, 97 and 98

lists:
  spectrum:
    label: Load spectrum
    publication: Schaeffler HG 1, Gleitlager (2016)
    source: page 53
    combine:
      life: sum(time_share) / sum(time_share / life)
      life_unserviced: sum(time_share) / sum(time_share / life_unserviced)
      life_cycles: sum(time_share * life_cycles / life) / sum(time_share / life)
    greatest: [p, v, pv, friction_torque]
