# A bush that runs at two duties. Each step states what differs in it.
part: EGB3030-E40
motion: rotating
temperature: 35 degC
mating_material: stainless_steel
roughness_rz: 2 µm
required_life: 2000 h
spectrum:
  - {time_share: 80, radial_load: 4 kN, speed: 30 rpm}
  - {time_share: 20, radial_load: 14 kN, speed: 20 rpm}
