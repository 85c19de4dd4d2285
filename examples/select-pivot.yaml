# The pivot of a lifting arm: a 30 mm pin that swings under a steady load. Which bearing suits it, from any maker?
#
#   tribolex select examples/select-pivot.yaml                   the parts that pass, smallest first
#   tribolex select examples/select-pivot.yaml lead_free=yes     only those that their maker declares free of lead
#   tribolex calc examples/select-pivot.yaml part=3030DU         one of them in full

# What the design fixes. Leave the form open to compare bushes with spherical bearings and rod ends.
bore: 30 mm
max_width: 40 mm
required_life: 2000 h

radial_load: 12 kN
motion: oscillating
swing_angle: 40 deg
frequency: 6 1/min

temperature: 40 degC
mating_material: hard_chrome
roughness_ra: 0.3 µm
roughness_rz: 1.6 µm
