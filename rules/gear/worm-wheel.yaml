# The strength of a worm's plastic wheel, after VDI 2736-3. Its stresses are the standard's, and its limits stand-ins.
- id: gear.worm-contact
  when: &wheel {kind: worm, rated_kind: true}
  then:
    calculate:
      mesh_module: normal_module
      mesh_width: worm_contact_width(width, small_diameter, normal_module)
      normal_contact: normal_contact_ratio(small_teeth, large_teeth, normal_module, worm_angle, pressure_angle, wheel_shift)
      sheared_thickness: sheared_thickness(large_teeth, normal_module, worm_angle, pressure_angle, wheel_shift)
      root_shear: root_shear(shock_factor, tooth_force, normal_contact, mesh_width, sheared_thickness)
      load_figure: load_figure(shock_factor, tooth_force, worm_angle, large_teeth, normal_module, small_diameter)
  because:
    en: The worm shears the teeth off along its tip circle.
    de: Die Schnecke schert die Zähne längs ihres Kopfkreises ab.
  source: vdi-2736-3
  examples: {fires: &worm {kind: worm, module: 2, pinion_diameter: 20, ratio: 40, width: 16, power: null, wheel_torque: 10, speed: 1400, lubricant: grease, material: pom-c}, silent: {}}

- id: gear.worm-sliding
  when: *wheel
  then:
    calculate:
      rolling_power: product(transmitted_power, worm_efficiency)
      rubbing_speed: worm_sliding
      loss_factor: worm_loss_factor(worm_efficiency, worm_coefficient)
  because:
    en: All that the worm does not deliver is heat.
    de: Was die Schnecke nicht abgibt, wird Wärme.
  source: polyadvisor
  basis: assumed
  examples: {fires: *worm, silent: {}}

- id: gear.rate-the-worm-wheel
  when: *wheel
  then:
    calculate:
      root_stress: scaled(root_shear, 1.3, 0.6375)
      own_speed: large_speed
      own_teeth: large_teeth
      own_flank: product(normal_module, 2)
      own_growing: large_diameter
      mate_growing: small_diameter
  because:
    en: A root bears in shear 0.75 of its pulsating strength, which is 0.85 of its curve, with a safety of 1.3. So the shear counts as this much bending.
    de: Ein Zahnfuß erträgt auf Schub das 0,75-Fache seiner Schwellfestigkeit, die 0,85 seiner Kurve beträgt, bei Sicherheit 1,3. So viel Biegung entspricht dem Schub.
  source: vdi-2736-3
  basis: assumed
  note:
    en: The 0.85 rests on a single point, of POM at 80 °C.
    de: Die 0,85 stützen sich auf einen einzigen Punkt, von POM bei 80 °C.
  examples: {fires: *worm, silent: {}}

- id: gear.shear-limits
  when: &rated {kind: worm, new_rating: true}
  then:
    calculate:
      drawn_shear: scaled(drawn_stress, 0.6375, 1.3)
      shear_limit: scaled(root_limit, 0.6375, 1.3)
      shear_ceiling: product(root_ceiling, 0.6375)
  because:
    en: This stand-in excludes only when the safety is used up.
    de: Diese Ersatzannahme schließt erst aus, wenn die Sicherheit aufgebraucht ist.
  source: vdi-2736-3
  basis: assumed
  examples: {fires: *worm, silent: {}}

- id: gear.root-shear
  when: *rated
  then: {check: root_shear, value: drawn_shear, limit: shear_limit, beyond_doubt: shear_ceiling}
  because:
    en: The worm may shear its teeth off within {life}.
    de: Die Schnecke kann seine Zähne innerhalb von {life} abscheren.
  source: vdi-2736-3
  examples: {fires: *worm, fails: &heavy {<<: *worm, wheel_torque: 100}, silent: {}}

- id: gear.tested-worm-wheel
  when: {kind: worm}
  then: {derive: {reference_curve: pom}}
  because:
    en: A load figure is known for POM.
    de: Ein Belastungskennwert ist für POM bekannt.
  source: vdi-2736-3
  examples: {fires: *worm, silent: {}}

- id: gear.stated-load-figure
  when: {kind: worm, permissible_load_figure: {known: true}}
  then: {calculate: {bearable_figure: permissible_load_figure, figure_ceiling: permissible_load_figure}}
  because:
    en: The grade's own load figure is given.
    de: Der Belastungskennwert des Typs ist gegeben.
  source: vdi-2736-3
  examples: {fires: {<<: *worm, permissible_load_figure: 6}, silent: *worm}

- id: gear.estimated-load-figure
  when: {kind: worm, new_rating: true, permissible_load_figure: {known: false}}
  then:
    calculate:
      reference_temperature: smaller(curve_temperature, 80)
      reference_strength: fatigue_strength(table.gear_curves.coefficients, reference_curve, 1, reference_temperature, cycles)
      strength_ratio: quotient(tooth_strength, reference_strength)
      weaker_share: smaller(strength_ratio, 1)
      stronger_share: larger(strength_ratio, 1)
      pom_load_figure: at_equal_friction_power(7.8, 1.6, worm_sliding, 0.1, worm_coefficient)
      bearable_figure: product(pom_load_figure, weaker_share)
      figure_ceiling: product_of_three(7.8, stronger_share, 1.5)
  because:
    en: Lubricated POM bears 7.8 MPa up to 1.6 m/s and 80 °C. More speed, more friction or a weaker root lower that in proportion. It excludes at half as much again as POM's.
    de: Geschmiertes POM erträgt 7,8 MPa bis 1,6 m/s und 80 °C. Mehr Gleiten, mehr Reibung oder ein schwächerer Zahnfuß senken das im Verhältnis. Ausgeschlossen wird beim Anderthalbfachen des Werts von POM.
  source: vdi-2736-3
  basis: assumed
  note:
    en: It rests on a single point, the standard's example. All scaling is ours.
    de: Der Wert stützt sich auf einen einzigen Punkt, das Beispiel der Richtlinie. Jede Umrechnung ist unsere Annahme.
  examples: {fires: *worm, silent: {}}

- id: gear.self-heating
  when: *rated
  then:
    calculate:
      heating_safety: ramp(tooth_rise, 20, 60, 1, 2)
      figure_limit: quotient(bearable_figure, heating_safety)
  because:
    en: Strong self-heating calls for a safety of 2. We let it rise from 20 to 60 K.
    de: Starke Eigenerwärmung verlangt Sicherheit 2. Wir lassen sie von 20 bis 60 K ansteigen.
  source: vdi-2736-3
  basis: assumed
  examples: {fires: *worm, silent: {}}

- id: gear.load-figure
  when: *rated
  then: {check: load_figure, value: load_figure, limit: figure_limit, beyond_doubt: figure_ceiling}
  because:
    en: Its flanks are overloaded at this sliding speed.
    de: Seine Flanken sind bei dieser Gleitgeschwindigkeit überlastet.
  source: vdi-2736-3
  examples: {fires: *worm, fails: *heavy, silent: {}}

- id: gear.worm-wheel-temperature
  when: *rated
  then: {check: root_temperature, value: root_temperature, limit: tooth_limit, beyond_doubt: hot_ceiling, origin: 20}
  because:
    en: The worm's friction softens the teeth. This estimate runs high, so measure their temperature and give it.
    de: Die Reibung der Schnecke erweicht die Zähne. Diese Schätzung liegt eher hoch; daher ihre Temperatur messen und angeben.
  source: polyadvisor
  basis: assumed
  examples: {fires: *worm, fails: *heavy, silent: {}}

- id: gear.worm-on-stand-ins
  when: {kind: worm, new_rating: true, any: [{given.root_strength: false}, {given.permissible_load_figure: false}, {given.surface_temperature: false}]}
  then: caution
  because:
    en: A worm wheel's limits rest on a single published example, and its temperature on an estimate. Run a trial, and measure the teeth's temperature.
    de: Die Grenzen eines Schneckenrades stützen sich auf ein einziges veröffentlichtes Beispiel, seine Temperatur auf eine Schätzung. Einen Versuch fahren und die Zähne messen.
  source: vdi-2736-3
  basis: assumed
  examples: {fires: *worm, silent: {}}

- id: gear.worm-wheel-undercut
  when: {kind: worm, large_teeth: {known: true, below: 20}}
  then: caution
  because:
    en: With {large_teeth} teeth the wheel is near undercut, and below the 20 for which the load figure is made. Take more teeth.
    de: Mit {large_teeth} Zähnen ist das Rad nahe am Unterschnitt und unter den 20, für die der Belastungskennwert gilt. Mehr Zähne vorsehen.
  source: vdi-2736-3
  examples: {fires: {<<: *worm, ratio: 15}, silent: *worm}

- id: gear.plastic-worm
  when: {kind: worm, plastic_counterpart: true}
  then: caution
  because:
    en: "Not assessed: the plastic worm. Its thread is in the mesh all the time, and gets hotter than the wheel. Take a steel one, or run a trial."
    de: "Nicht bewertet: die Kunststoffschnecke. Ihr Gang ist ständig im Eingriff und wird heißer als das Rad. Eine aus Stahl nehmen oder einen Versuch fahren."
  source: polyadvisor
  basis: assumed
  examples: {fires: {<<: *worm, counterpart: pom}, silent: *worm}

- id: gear.worm-at-a-stall
  when: {kind: worm, highest_torque: {known: false}}
  then: advise
  because:
    en: A stall often governs a worm wheel, which then bends away from the worm unless it is ribbed. Give the motor's stall torque as the peak torque.
    de: Oft ist das Blockieren maßgebend; das Rad weicht dann der Schnecke aus, wenn es nicht verrippt ist. Das Blockiermoment des Motors als Spitzendrehmoment angeben.
  source: dupont-gears
  examples: {fires: *worm, silent: {}}
