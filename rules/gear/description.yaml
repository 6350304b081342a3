# From any sufficient description to one set of sizes. A list gives several ways to the same fact.
- id: gear.parallel-axes
  when: {kind: [spur, helical, rack, internal, planetary]}
  then: {derive: {rated_kind: true}}
  because:
    en: The axes are parallel.
    de: Die Achsen sind parallel.
  source: vdi-2736
  examples: {fires: {}, silent: {kind: bevel}}

- id: gear.crossed-axes
  when: {any: [{kind: bevel, helix_angle: 0}, {kind: worm, any: [{own_gear: wheel}, {plastic_counterpart: true}]}]}
  then: {derive: {rated_kind: true}}
  because:
    en: Straight bevel gears and a worm's wheel have methods of their own.
    de: Geradverzahnte Kegelräder und Schneckenräder haben eigene Verfahren.
  source: vdi-2736-3
  examples: {fires: {kind: bevel}, silent: {kind: bevel, helix_angle: 35}}

- id: gear.own-ring
  when: {any: [{plastic_gear: ring}, {kind: internal, plastic_gear: wheel}]}
  then: {derive: {own_gear: ring}}
  because:
    en: The ring is rated.
    de: Nachgerechnet wird das Hohlrad.
  source: polyadvisor
  basis: assumed
  examples: {fires: {kind: internal}, silent: {}}

- id: gear.own-pinion
  when: {any: [{plastic_gear: pinion}, {plastic_gear: [both, all], kind: {not: [planetary, worm]}}]}
  then: {derive: {own_gear: pinion}}
  because:
    en: The pinion is rated, and any other plastic gear beside it.
    de: Nachgerechnet wird das Ritzel und daneben jedes weitere Kunststoffrad.
  source: polyadvisor
  basis: assumed
  examples: {fires: {plastic_gear: both}, silent: {}}

- id: gear.own-wheel
  then: {derive: {own_gear: wheel}}
  because:
    en: The wheel is rated, or the rack or the planets.
    de: Nachgerechnet wird das Großrad, die Zahnstange oder die Planeten.
  source: polyadvisor
  basis: assumed
  examples: {fires: {}, silent: {plastic_gear: pinion}}

- id: gear.stated-sizes
  when: {kind: {not: worm}}
  then:
    calculate:
      inch_module: quotient(25.4, diametral_pitch)
      stated_module: [module, inch_module]
      stated_transverse: transverse(stated_module, helix_angle)
      stated_pinion: ["product(pinion_teeth, stated_transverse)", pinion_diameter]
      stated_wheel: ["product(wheel_teeth, stated_transverse)", "product(ring_teeth, stated_transverse)", wheel_diameter]
  because: {en: A pitch diameter is the module times the teeth., de: Ein Teilkreis ist Modul mal Zähnezahl.}
  source: dynamit-nobel §d
  examples: {fires: {}, silent: {kind: worm}}

- id: gear.stated-centres
  when: {kind: [spur, helical]}
  then: {calculate: {outer_centres: centre_distance}}
  because:
    en: The centre distance of two external gears is half of their diameters.
    de: Der Achsabstand zweier Außenräder ist die halbe Summe ihrer Durchmesser.
  source: dynamit-nobel §d
  examples: {fires: {centre_distance: 250}, silent: {}}

- id: gear.ratio
  when: {kind: {not: [rack, planetary]}}
  then:
    calculate:
      gear_ratio:
        - quotient(wheel_teeth, pinion_teeth)
        - quotient(ring_teeth, pinion_teeth)
        - ratio
        - quotient(stated_wheel, stated_pinion)
        - quotient(speed, wheel_speed)
        - ratio_from_pinion(outer_centres, stated_pinion)
        - ratio_from_wheel(outer_centres, stated_wheel)
  because: {en: "The ratio follows from teeth, diameters or speeds.", de: "Die Übersetzung folgt aus Zähnen, Durchmessern oder Drehzahlen."}
  source: dynamit-nobel §d
  examples: {fires: {}, silent: {kind: rack}}

- id: gear.geometry
  when: {kind: {not: [worm, planetary]}}
  then:
    calculate:
      small_diameter: [stated_pinion, "quotient(stated_wheel, gear_ratio)", "pinion_for_centres(outer_centres, gear_ratio)"]
      small_teeth: [pinion_teeth, "quotient(small_diameter, stated_transverse)", "quotient(wheel_teeth, gear_ratio)"]
      normal_module: [stated_module, "module_of(small_diameter, small_teeth, helix_angle)"]
      transverse_module: transverse(normal_module, helix_angle)
      width_ratio: quotient(width, normal_module)
  because: {en: Size and teeth follow from each other., de: Größe und Zähnezahl folgen auseinander.}
  source: dynamit-nobel §d
  examples: {fires: {}}

- id: gear.worm-wheel
  when: {kind: worm}
  then:
    calculate:
      large_teeth: product(small_teeth, gear_ratio)
      large_diameter: product(large_teeth, transverse_module)
  because:
    en: A worm wheel's size does not follow from the worm's.
    de: Die Größe eines Schneckenrades folgt nicht aus der der Schnecke.
  source: vdi-2736-3
  examples: {fires: {kind: worm}, silent: {}}

- id: gear.wheel
  when: {kind: {not: [rack, planetary, worm]}}
  then:
    calculate:
      large_teeth: product(small_teeth, gear_ratio)
      large_diameter: ["product(large_teeth, transverse_module)", "product(small_diameter, gear_ratio)"]
  because: {en: The wheel follows from the ratio., de: Das Großrad folgt aus der Übersetzung.}
  source: dynamit-nobel §d
  examples: {fires: {}, silent: {kind: rack}}

- id: gear.plastic-wheel
  when: {own_gear: wheel, kind: {not: rack}}
  then: {calculate: {gear_teeth: large_teeth, gear_diameter: large_diameter, own_shift: wheel_shift}}
  because: {en: The wheel is the plastic gear., de: Das Großrad ist das Kunststoffrad.}
  source: dynamit-nobel §d
  examples: {fires: {}, silent: {plastic_gear: pinion}}

- id: gear.plastic-pinion
  when: {own_gear: pinion}
  then: {calculate: {gear_teeth: small_teeth, gear_diameter: small_diameter, own_shift: pinion_shift}}
  because: {en: The pinion is of plastic., de: Das Ritzel ist aus Kunststoff.}
  source: dynamit-nobel §d
  examples: {fires: {plastic_gear: pinion}, silent: {}}

- id: gear.tips-and-roots
  when: {own_gear: {not: ring}, kind: {not: bevel}}
  then:
    calculate:
      tip_diameter: tip_diameter(gear_diameter, normal_module, own_shift)
      root_diameter: diameter_at(gear_diameter, normal_module, own_shift, -1.25)
  because:
    en: The standard rack gives the teeth their depth.
    de: Das Normbezugsprofil gibt den Zähnen ihre Höhe.
  source: vdi-2736
  examples: {fires: {}, silent: {kind: internal}}

- id: gear.understood
  when: {kind: {not: [rack, worm, planetary]}, large_diameter: {known: true}, large_teeth: {known: true}, tooth_force: {known: true}, pitch_speed: {known: true}}
  then: advise
  because:
    en: "Gear pair ({kind}): {small_teeth} and {large_teeth} teeth of module {normal_module}, {small_diameter} and {large_diameter} across, with {pinion_torque} at {pinion_speed} on the pinion ({transmitted_power}). Of plastic: {plastic_gear}."
    de: "Radpaar ({kind}): {small_teeth} und {large_teeth} Zähne mit Modul {normal_module}, Teilkreise {small_diameter} und {large_diameter}, mit {pinion_torque} bei {pinion_speed} am Ritzel ({transmitted_power}). Aus Kunststoff: {plastic_gear}."
  source: dynamit-nobel §d
  examples: {fires: {}, silent: {kind: rack}}

- id: gear.rack-understood
  when: {kind: rack, small_teeth: {known: true}, tooth_force: {known: true}, pitch_speed: {known: true}}
  then: advise
  because:
    en: "A rack on {small_teeth} teeth of module {normal_module}, with {tooth_force} at {pitch_speed}, or {pinion_torque} at {pinion_speed}. Of plastic: {plastic_gear}."
    de: "Zahnstange an {small_teeth} Zähnen mit Modul {normal_module}, mit {tooth_force} bei {pitch_speed} oder {pinion_torque} bei {pinion_speed}. Aus Kunststoff: {plastic_gear}."
  source: dynamit-nobel §d
  examples: {fires: {kind: rack}, silent: {}}

- id: gear.nothing-said-of-running
  when: {given.lubrication: false, given.lubricant: false, wet: false}
  then: advise
  because:
    en: It is rated dry, as nothing else was said. Greased, it carries more and lasts longer.
    de: Gerechnet ist trocken, da nichts anderes angegeben ist. Gefettet trägt es mehr und hält länger.
  source: dynamit-nobel §b.3
  basis: assumed
  examples: {fires: {lubricant: null}, silent: {lubricant: grease}}
