# A worm and its wheel: sizes, friction and load. The worm is the pinion, and its starts are its teeth.
- id: gear.worm-sizes
  when: {kind: worm}
  then:
    calculate:
      worm_module: [module, "quotient(25.4, diametral_pitch)"]
      small_teeth: [pinion_teeth, "quotient(wheel_teeth, gear_ratio)", "1"]
      small_diameter: [pinion_diameter, "worm_for_centres(centre_distance, worm_module, module_section, small_teeth, gear_ratio, wheel_shift)"]
      worm_slenderness: quotient(small_diameter, worm_module)
  because:
    en: A worm's diameter does not follow from its starts, of which it has one unless you say otherwise.
    de: Der Durchmesser einer Schnecke folgt nicht aus ihrer Gangzahl; ohne Angabe ist sie eingängig.
  source: polyadvisor
  basis: assumed
  examples: {fires: &worm {kind: worm, module: 2, pinion_diameter: 20, ratio: 40, width: 16, power: null, wheel_torque: 10, speed: 1400, lubricant: grease, material: pom-c}, silent: {}}

- id: gear.worm-of-one-start
  when: {kind: worm, given.wheel_teeth: true, given.ratio: false, any: [{given.speed: false}, {given.wheel_speed: false}]}
  then: {derive: {pinion_teeth: 1}}
  because:
    en: Where only the wheel's teeth are given, the worm is taken to have one start.
    de: Sind nur die Zähne des Rades angegeben, gilt die Schnecke als eingängig.
  source: polyadvisor
  basis: assumed
  examples: {fires: {<<: *worm, ratio: null, wheel_teeth: 40}, silent: *worm}

- id: gear.worm-by-its-normal-module
  when: {kind: worm, module_section: normal}
  then: {calculate: {normal_module: worm_module}}
  because:
    en: The module is measured across the thread.
    de: Der Modul gilt quer zum Gang.
  source: vdi-2736-3
  examples: {fires: *worm, silent: &axial {<<: *worm, module_section: axial}}

- id: gear.worm-by-its-axial-module
  when: {kind: worm, module_section: axial}
  then: {calculate: {normal_module: "normal_of_axial(worm_module, small_teeth, small_diameter)"}}
  because:
    en: The module is measured along the worm's axis.
    de: Der Modul gilt längs der Schneckenachse.
  source: vdi-2736-3
  examples: {fires: *axial, silent: *worm}

- id: gear.lead-of-the-worm
  when: {kind: worm}
  then:
    calculate:
      worm_angle: worm_lead_angle(small_teeth, normal_module, small_diameter)
      transverse_module: transverse(normal_module, worm_angle)
  because:
    en: The wheel's helix angle is the worm's lead angle.
    de: Der Schrägungswinkel des Rades ist der Steigungswinkel der Schnecke.
  source: vdi-2736-3
  examples: {fires: *worm, silent: {}}

- id: gear.worm-mesh
  when: {kind: worm}
  then:
    calculate:
      meshed_centres: worm_centres(small_diameter, large_diameter, wheel_shift, normal_module)
      centre_offset: offset_in_modules(centre_distance, meshed_centres, normal_module)
      working_centres: [centre_distance, meshed_centres]
      working_angle: pressure_angle
  because:
    en: The wheel is taken to be cylindrical. A throated one has a wider contact, and so bears more.
    de: Das Rad gilt als zylindrisch. Ein Globoidrad hat eine breitere Berührung und trägt daher mehr.
  source: vdi-2736-3
  examples: {fires: *worm, silent: {}}

- id: gear.lubricated-worm
  when: {kind: worm, mesh_lubrication: {not: dry}}
  then: {derive: {worm_coefficient: 0.1, least_coefficient: 0.04}}
  because:
    en: Lubricated, the standard's examples have a friction of 0.1. Once run in, it may be as low as that of gears in oil.
    de: Geschmiert rechnen die Beispiele der Richtlinie mit der Reibungszahl 0,1. Eingelaufen kann sie so klein sein wie bei Rädern in Öl.
  source: vdi-2736-3
  basis: assumed
  examples: {fires: *worm, silent: &dry {<<: *worm, lubricant: null}}

- id: gear.dry-metal-worm
  when: {kind: worm, plastic_counterpart: false}
  then: {derive: {worm_coefficient: 0.2, least_coefficient: 0.1}}
  because:
    en: Dry, it gets the friction of plastic gears on steel, and half of that as the least.
    de: Trocken gilt die Reibungszahl von Kunststoffrädern auf Stahl, als kleinste die Hälfte davon.
  source: vdi-2736-data
  basis: assumed
  examples: {fires: *dry, silent: *worm}

- id: gear.dry-plastic-worm
  when: {kind: worm}
  then: {derive: {worm_coefficient: 0.4, least_coefficient: 0.1}}
  because:
    en: Two dry plastics get the highest friction that is listed.
    de: Zwei trockene Kunststoffe erhalten die höchste gelistete Reibungszahl.
  source: vdi-2736-data
  basis: assumed
  examples: {fires: {<<: *dry, counterpart: pom}, silent: *dry}

- id: gear.worm-figures
  when: {kind: worm}
  then:
    calculate:
      worm_friction: wedged_friction(worm_coefficient, pressure_angle)
      least_worm_friction: wedged_friction(least_coefficient, pressure_angle)
      worm_efficiency: screw_efficiency(worm_friction, worm_angle)
      best_efficiency: screw_efficiency(least_worm_friction, worm_angle)
      torque_ratio: product(gear_ratio, worm_efficiency)
  because:
    en: A worm is a screw. Bearings and seals are left out.
    de: Eine Schnecke ist eine Schraube. Lager und Dichtungen bleiben außer Acht.
  source: vdi-2736-3
  examples: {fires: *worm, silent: {}}

- id: gear.load-on-the-worm-wheel
  when: {kind: worm}
  then:
    calculate:
      worm_torque: [wheel_torque, "product_of_three(pinion_torque, gear_ratio, best_efficiency)"]
      large_torque: worm_torque
      tooth_force: tooth_force(worm_torque, large_diameter)
      pitch_speed: surface_speed(small_diameter, pinion_speed)
      worm_sliding: transverse(pitch_speed, worm_angle)
  because:
    en: A given drive loads the wheel most when the friction is least.
    de: Ein gegebener Antrieb belastet das Rad bei der kleinsten Reibung am stärksten.
  source: vdi-2736-3
  examples: {fires: *worm, silent: {}}

- id: gear.worm
  when: {worm_torque: {known: true}, worm_sliding: {known: true}, worm_efficiency: {known: true}, large_teeth: {known: true}}
  then: advise
  because:
    en: "A worm of {small_diameter} (starts: {small_teeth}) on {large_teeth} teeth of normal module {normal_module}, at a lead angle of {worm_angle}. It slides at {worm_sliding} with an efficiency of about {worm_efficiency}, and is rated with {worm_torque} at the wheel and {pinion_torque} at the worm."
    de: Schnecke mit {small_diameter} und Gangzahl {small_teeth} an {large_teeth} Zähnen mit Normalmodul {normal_module}, Steigungswinkel {worm_angle}. Sie gleitet mit {worm_sliding} bei einem Wirkungsgrad von etwa {worm_efficiency}; gerechnet ist mit {worm_torque} am Rad und {pinion_torque} an der Schnecke.
  source: vdi-2736-3
  examples: {fires: *worm, silent: {}}

- id: gear.worm-without-a-core
  when: {worm_slenderness: {known: true, below: 3}}
  then: {refuse: pinion_diameter}
  because:
    en: a worm of {small_diameter} has no core left under a thread of module {worm_module}. About ten modules are usual.
    de: eine Schnecke mit {small_diameter} hat unter einem Gang mit Modul {worm_module} keinen Kern mehr. Üblich sind etwa zehn Moduln.
  source: polyadvisor
  basis: assumed
  examples: {fires: {<<: *worm, pinion_diameter: 5}, silent: *worm}

- id: gear.too-many-starts
  when: {kind: worm, small_teeth: {known: true, above: 5}}
  then: unverified
  because:
    en: The method holds for up to five starts, and this worm has {small_teeth}.
    de: Das Verfahren gilt bis fünf Gänge, diese Schnecke hat {small_teeth}.
  source: vdi-2736-3
  examples: {fires: {<<: *worm, pinion_teeth: 6}, silent: *worm}

- id: gear.compare-helix-and-lead
  when: {kind: worm, given.helix_angle: true}
  then: {calculate: {helix_mismatch: "disagreement(helix_angle, worm_angle)"}}
  because:
    en: What is said twice must agree.
    de: Was doppelt angegeben ist, muss übereinstimmen.
  source: polyadvisor
  basis: assumed
  examples: {fires: &skew {<<: *worm, helix_angle: 10}, silent: *worm}

- id: gear.helix-is-not-the-lead
  when: {helix_mismatch: {known: true, above: 0.1}}
  then: caution
  because:
    en: It is rated with the worm's lead angle of {worm_angle} as its helix angle, not with {helix_angle}. Check the worm's starts and diameter.
    de: Gerechnet ist mit dem Steigungswinkel der Schnecke von {worm_angle} als Schrägungswinkel, nicht mit {helix_angle}. Gangzahl und Durchmesser der Schnecke prüfen.
  source: polyadvisor
  basis: assumed
  examples: {fires: *skew, silent: *worm}
