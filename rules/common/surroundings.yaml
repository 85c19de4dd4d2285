# Temperature, counterface, lubricant and medium.
format: 1
pack: common

inputs:
  temperature: {label: Highest temperature, section: Surroundings, unit: degC, min: -273.15, aliases: [Temperatur]}
  min_temperature:
    {label: Lowest temperature, section: Surroundings, unit: degC, min: -273.15, max: temperature, optional: true}
  heat_dissipation:
    label: Heat dissipation of the housing
    section: Surroundings
    choices: [average, poor, non_metallic]
    default:
      cases:
        - {when: housing_material == "non_metallic", text: non_metallic}
        - text: average
    hint: "Poor: a light pressing or an insulated housing."
    aliases: [Wärmeabfuhr]
  housing_material:
    label: Housing material
    section: Surroundings
    choices: [steel, cast_iron, aluminium_alloy, copper_alloy, zinc_alloy, non_metallic]
    choice_aliases: {steel: [Stahl], aluminium_alloy: [aluminium, aluminum, light_alloy, Leichtmetall]}
    default: steel
    aliases: [Gehäusewerkstoff]
  mating_material:
    label: Mating surface
    section: Surroundings
    choices: [carbon_steel, carbon_manganese_steel, alloy_steel, case_hardened_steel, nitrided_steel,
              nitrocarburised_steel, stainless_steel, sprayed_stainless_steel, cast_iron, cadmium_plated, hard_chrome,
              lead_plated, nickel_plated, phosphated, tin_nickel_plated, titanium_nitride, tungsten_carbide, zinc_plated,
              aluminium_alloy, anodised_aluminium, hard_anodised_aluminium, copper_alloy]
    choice_aliases:
      carbon_steel: [steel, Stahl]
      stainless_steel: [stainless, Edelstahl]
      cast_iron: [Grauguss]
      hard_chrome: [Hartchrom]
      copper_alloy: [bronze]
    aliases: [shaft_material, Gegenwerkstoff, Wellenwerkstoff]
  roughness_ra: {label: Roughness Ra of the mating surface, section: Surroundings, unit: µm, min: 0, optional: true, aliases: [Ra]}
  roughness_rz: {label: Roughness Rz of the mating surface, section: Surroundings, unit: µm, min: 0, optional: true, aliases: [Rz]}
  hardness_hb: {label: Brinell hardness of the mating surface, section: Surroundings, above: 0, optional: true}
  hardness_hrc: {label: Rockwell C hardness of the mating surface, section: Surroundings, above: 0, optional: true}
  abrasive_dirt: {label: Abrasive dirt can get in, section: Surroundings, unit: yes/no, optional: true}
  misalignment:
    label: Misalignment over the bearing's width
    section: Surroundings
    unit: mm
    min: 0
    optional: true
    aliases: [Fluchtungsfehler]
  lubrication:
    label: Lubrication
    section: Surroundings
    choices: [dry, grease, oil, water, water_and_dry, other_liquid]
    choice_aliases: {dry: [none, trocken], grease: [Fett], oil: [Öl], water: [Wasser]}
    hint: "water_and_dry: wet and dry by turns. other_liquid: a liquid that is neither water nor a lubricant."
    aliases: [Schmierung]
  relubrication_interval:
    label: Relubrication interval
    section: Surroundings
    unit: h
    above: 0
    optional: true
    hint: In hours of motion. Left out, the bearing is greased once.
    aliases: [Nachschmierintervall]
  grease_additive:
    {label: Additive in the grease, section: Surroundings, choices: [none, EP, graphite, MoS2], optional: true}
  lubricant:
    label: Liquid lubricant
    section: Surroundings
    choices: [ISO VG 32, ISO VG 46, ISO VG 68, ISO VG 100, ISO VG 150, diesel, petrol, kerosene, water]
    choice_aliases: {petrol: [gasoline, Benzin], kerosene: [Kerosin], water: [Wasser]}
    optional: true
    default:
      cases:
        - {when: lubrication == "water", text: water}
    hint: It gives the viscosity. For another liquid, state the viscosity.
    aliases: [Schmierstoff]
  viscosity:
    {label: Dynamic viscosity of the lubricant, section: Surroundings, unit: mPa*s, above: 0, optional: true, aliases: [Viskosität]}
  medium:
    label: Medium in contact with the bearing
    section: Surroundings
    choices: [air, water, sea_water, steam, hydrochloric_acid, nitric_acid, sulphuric_acid, acetic_acid, formic_acid,
              ammonia, sodium_hydroxide, hydrogen_sulphide, halogens, acetone, carbon_tetrachloride, paraffin, petrol,
              kerosene, diesel, mineral_oil, water_oil_emulsion, water_glycol, phosphate_ester]
    choice_aliases:
      air: [none, Luft]
      water: [Wasser]
      sea_water: [Seewasser, Meerwasser]
      sulphuric_acid: [sulfuric_acid]
      petrol: [gasoline, Benzin]
      water_oil_emulsion: [HFA]
      water_glycol: [HFC]
      phosphate_ester: [HFD]
    optional: true

checks:
  lubricant_ignored:
    label: A liquid lubricant
    when: given(lubricant)
    require: lubrication not in ["dry", "grease"]
    severity: warning
    subject: lubrication
    message: The case names {lubricant}, but its lubrication is {lubrication}, so the method ignores that liquid.
    advice: Set lubrication to oil, water or other_liquid.
    source: definition
  additive_ignored:
    label: An additive in grease
    when: given(grease_additive) and grease_additive != "none"
    require: lubrication == "grease"
    severity: note
    subject: grease_additive
    message: The lubrication is {lubrication}, so the method ignores the grease with {grease_additive}.
    advice: If grease reaches the bearing, set lubrication to grease.
    source: definition
  misalignment_ignored:
    label: Misalignment without a limit
    when: given(misalignment) and form == "slideway"
    require: misalignment <= 0
    severity: note
    subject: misalignment
    message: The method ignores the misalignment of {misalignment}, which loads the edges and shortens the life.
    advice: Align the bearing, or relieve its edges.
    source: definition
