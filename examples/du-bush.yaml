# A dry DU bush on a rotating steel shaft: the first worked example of GGB's DU handbook, which prints 960 h.
#
#   tribolex calc examples/du-bush.yaml                     the life, and every limit with its margin
#   tribolex calc examples/du-bush.yaml radial_load=6kN     the same, with one input changed
#   tribolex explain examples/du-bush.yaml                  each step, with its source
pack: ggb-du

# The bearing. A bare number is in the input's own unit, here mm; any unit that fits may be typed.
form: bush
material: DU
bore: 40 mm
width: 30

# The load stands still while the shaft turns.
radial_load: 5 kN
load_type: steady
load_zone: point
motion: rotating
speed: 50 rpm

# The surroundings.
temperature: 25 degC
mating_material: carbon_steel
lubrication: dry
