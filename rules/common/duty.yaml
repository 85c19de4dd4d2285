# Load and motion.
format: 1
pack: common

inputs:
  radial_load:
    label: Radial load
    section: Load
    unit: N
    min: 0
    hint: The peak, per bearing. On a slideway, the load that presses on it.
    default:
      cases:
        - {when: 'form in ["thrust_washer", "axial_spherical"]', formula: 0}
    aliases: [Fr, Radiallast, Radialkraft]
  axial_load:
    label: Axial load
    section: Load
    unit: N
    min: 0
    hint: The peak, per bearing.
    default:
      cases:
        - {when: 'form not in ["thrust_washer", "axial_spherical"]', formula: 0}
    aliases: [Fa, Axiallast, Axialkraft]
  min_radial_load: {label: Least radial load of a pulsating load, section: Load, unit: N, min: 0, max: radial_load}
  static_load:
    label: Greatest load at rest
    section: Load
    unit: N
    min: 0
    optional: true
    hint: In the part's main direction.
    aliases: [F0, statische Last]
  load_type:
    label: Type of load
    section: Load
    choices: [steady, pulsating, alternating]
    choice_aliases: {steady: [constant, konstant], pulsating: [schwellend], alternating: [wechselnd]}
    default: steady
    aliases: [Lastart]
  load_frequency:
    {label: Load cycles a minute, section: Load, unit: 1/min, above: 0, aliases: [Lastfrequenz]}
  load_zone:
    label: Load zone
    section: Load
    choices: [point, circumferential]
    choice_aliases: {point: [Punktlast], circumferential: [rotating, Umfangslast]}
    default: point
    hint: "Point: the load stands still in the bearing. Circumferential: it travels round the bearing."
  motion:
    label: Motion
    section: Motion
    choices: [rotating, oscillating, linear, static]
    choice_aliases: {rotating: [rotation, drehend], oscillating: [swinging, schwenkend], static: [statisch]}
    aliases: [Bewegung]
  speed: {label: Speed of rotation, section: Motion, unit: 1/min, min: 0, aliases: [n, Drehzahl]}
  swing_angle:
    label: Swing angle
    section: Motion
    unit: deg
    min: 0
    hint: From one end position to the other.
    sketch: swing-angle.svg
    aliases: [Schwenkwinkel]
  tilt_angle:
    label: Tilt angle
    section: Motion
    unit: deg
    min: 0
    max: 180
    default: 0
    hint: From one end position to the other.
    aliases: [Kippwinkel]
  frequency:
    label: Cycles of motion a minute
    section: Motion
    unit: 1/min
    min: 0
    hint: Complete there-and-back cycles.
    aliases: [Frequenz, Schwenkfrequenz]
  stroke: {label: Stroke, section: Motion, unit: mm, min: 0, hint: From one end position to the other., aliases: [Hub]}
  duty:
    label: Duty
    section: Motion
    choices: [continuous, intermittent]
    choice_aliases: {continuous: [Dauerbetrieb], intermittent: [Aussetzbetrieb]}
    default: continuous
    hint: "Intermittent: runs of under 2 minutes, each followed by a longer rest."
    aliases: [Betriebsart]
  duty_cycle:
    {label: Share of the time in motion, section: Motion, above: 0, max: 1, default: 1, aliases: [ED, Einschaltdauer]}
