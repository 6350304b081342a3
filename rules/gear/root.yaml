# The tooth root after VDI 2736. With its safety of 2, the permissible stress equals the fatigue strength.
- id: gear.thermoplastic
  when: {rated_kind: true, material.structure: {not: laminate}}
  then: {derive: {new_rating: true}}
  because: {en: Thermoplastics are rated after VDI 2736., de: Thermoplaste werden nach VDI 2736 bewertet.}
  source: vdi-2736
  examples: {fires: &pom {material: pom-c}, silent: {}}

- id: gear.no-vdi-for-laminates
  when: {old_rating: true, material.structure: laminate}
  then: advise
  because:
    en: It is rated by the method of 1963. VDI 2736 has no data for laminates.
    de: Der Werkstoff ist nach dem Verfahren von 1963 bewertet. VDI 2736 hat keine Daten für Schichtstoffe.
  source: dynamit-nobel §d
  examples: {fires: {}, silent: *pom}

- id: gear.between-two-gears
  when: {any: [{idler: true}, {kind: planetary, own_gear: wheel}]}
  then: {derive: {bent_both_ways: true, reversal_share: 0.667, reversal_doubt: 0.85}}
  because:
    en: A planet or idler is bent both ways in each turn, and bears two thirds of its strength. That is steel's factor, so it excludes only at 0.85.
    de: Ein Planet oder Zwischenrad wird bei jeder Umdrehung wechselnd gebogen und trägt zwei Drittel. Der Faktor gilt für Stahl und schließt deshalb erst bei 0,85 aus.
  source: iso-6336-reversing
  basis: assumed
  examples: {fires: {idler: true}, silent: {}}

- id: gear.reversed-bending
  when: {reversing: true}
  then: {derive: {drive_reversal: 0.7, reversal_share: 0.7, reversal_doubt: 0.85}}
  because:
    en: Bent both ways, a root bears 0.7 of its strength. That factor is for steel, so it excludes only at 0.85.
    de: Wechselnd gebogen trägt ein Zahnfuß das 0,7-Fache. Der Faktor gilt für Stahl und schließt deshalb erst bei 0,85 aus.
  source: iso-6336-reversing
  basis: assumed
  examples: {fires: {reversing: true}, silent: {}}

- id: gear.one-way-bending
  when: {reversing: false}
  then: {derive: {drive_reversal: 1, reversal_share: 1, reversal_doubt: 1}}
  because:
    en: The teeth are bent one way.
    de: Die Zähne werden nur in eine Richtung gebogen.
  source: vdi-2736
  examples: {fires: {}}

- id: gear.root-as-drawn
  when: {new_rating: true}
  then:
    calculate:
      drawn_stress: ["thinned_stress(rimmed_stress, thinning, normal_module)", "thinned_stress(root_stress, thinning, normal_module)"]
      one_way_stress: quotient(drawn_stress, reversal_share)
  because:
    en: Teeth that are thinned for backlash are stressed more.
    de: Für das Flankenspiel geschwächte Zähne sind höher beansprucht.
  source: polyadvisor
  basis: assumed
  examples: {fires: {material: pom-c}}

- id: gear.across-the-layers
  when: {is_printed: true, layers: {known: true, not: along}}
  then: {derive: {layer_share: 0.55}}
  because:
    en: Across its layers a print keeps 0.55 of its strength, at the worst.
    de: Quer zu den Schichten behält ein Druckteil schlimmstenfalls das 0,55-Fache seiner Festigkeit.
  source: polymaker
  basis: assumed
  examples: {fires: {material: pla, layers: across}, silent: {material: pla}}

- id: gear.hottest-worm-wheel
  when: {kind: worm, new_rating: true}
  then: {calculate: {curve_temperature: "smaller(root_temperature, tooth_limit)"}}
  because:
    en: A worm wheel must not run above its limit, so its strength need not allow for more.
    de: Ein Schneckenrad darf nicht über seiner Grenze laufen; mehr muss seine Festigkeit nicht berücksichtigen.
  source: polyadvisor
  basis: assumed
  examples: {fires: {kind: worm, module: 2, pinion_diameter: 20, ratio: 40, width: 16, power: null, wheel_torque: 10, speed: 1400, lubricant: grease, material: pom-c}, silent: {}}

- id: gear.place-on-the-curve
  when: {new_rating: true}
  then:
    calculate:
      curve_temperature: root_temperature
      curve_share: ["product(material.root_share, layer_share)", material.root_share]
  because:
    en: The curve is read at the root's temperature.
    de: Die Kurve wird bei der Zahnfußtemperatur abgelesen.
  source: vdi-2736
  examples: {fires: *pom, silent: {}}

- id: gear.stated-strength
  when: {new_rating: true, any: [{root_strength: {known: true}}, {material.root_strength: {known: true}}]}
  then: {calculate: {tooth_strength: [root_strength, material.root_strength], strength_ceiling: tooth_strength}}
  because: {en: The grade's own strength is given., de: Die Festigkeit des Typs ist gegeben.}
  source: vdi-2736
  examples: {fires: {material: pc, root_strength: 40}, silent: *pom}

- id: gear.root-strength
  when: {new_rating: true, root_strength: {known: false}, material.root_strength: {known: false}}
  then:
    calculate:
      tooth_strength: fatigue_strength(table.gear_curves.coefficients, material.root_curve, curve_share, curve_temperature, cycles)
      root_life: fatigue_life(table.gear_curves.coefficients, material.root_curve, curve_share, curve_temperature, one_way_stress, own_speed)
  because:
    en: Strength falls with temperature and with the number of cycles.
    de: Die Festigkeit sinkt mit Temperatur und Lastspielzahl.
  source: vdi-2736-data
  examples: {fires: *pom, silent: {}}

- id: gear.doubt-on-a-print
  when: {new_rating: true, is_printed: true}
  then: {calculate: {strength_ceiling: "product(tooth_strength, 2)"}}
  because:
    en: A print's strength is so rough that it excludes only when the safety of 2 is used up.
    de: Die Festigkeit eines Druckteils ist so grob bekannt, dass sie erst ausschließt, wenn die Sicherheit 2 aufgebraucht ist.
  source: polyadvisor
  basis: assumed
  examples: {fires: {material: petg}, silent: *pom}

- id: gear.doubt-on-a-stand-in
  when: {new_rating: true, material.root_curve: {known: true}, trust.root_curve: weak}
  then: {calculate: {strength_ceiling: "product(tooth_strength, 1.2)"}}
  because:
    en: A stand-in for the strength excludes only when it is exceeded by a fifth.
    de: Eine Ersatzannahme für die Festigkeit schließt erst aus, wenn sie um ein Fünftel überschritten wird.
  source: polyadvisor
  basis: assumed
  examples: {fires: {material: pa6-c}, silent: *pom}

- id: gear.firm-strength
  when: {new_rating: true}
  then: {calculate: {strength_ceiling: tooth_strength}}
  because: {en: The curve is this material's own., de: Die Kurve gilt für diesen Werkstoff.}
  source: vdi-2736-data
  examples: {fires: *pom, silent: {material: pa6-c}}

- id: gear.root-limit
  when: {new_rating: true}
  then:
    calculate:
      root_limit: product(tooth_strength, reversal_share)
      root_ceiling: product(strength_ceiling, reversal_doubt)
  because:
    en: A reversing load lowers the limit.
    de: Eine Wechsellast senkt die Grenze.
  source: vdi-2736
  examples: {fires: {material: pom-c}}

- id: gear.root
  when: {new_rating: true, kind: {not: worm}}
  then: {check: root_stress, value: drawn_stress, limit: root_limit, beyond_doubt: root_ceiling}
  because:
    en: The teeth lack the safety of 2 against fatigue that {life} call for.
    de: Den Zähnen fehlt die Sicherheit von 2 gegen Ermüdung, die {life} verlangen.
  source: vdi-2736
  examples: {fires: *pom, fails: {<<: *pom, power: 30}, silent: {}}

- id: gear.near-a-stand-in
  when: {trust.root_curve: weak, given.root_strength: false, material.root_strength: {known: false}, utilisation.root_stress: {known: true, above: 0.7, at_most: 1}}
  then: caution
  because:
    en: Its root is near a strength of {tooth_strength}, which is an estimate. Get the grade's own, or test the gear.
    de: Sein Zahnfuß liegt nahe an einer Festigkeit von {tooth_strength}, die geschätzt ist. Den Wert der Type beschaffen oder das Rad prüfen.
  source: polyadvisor
  basis: assumed
  examples: {fires: {material: pa6, power: 2.6}, silent: *pom}

- id: gear.give-its-strength
  when: {new_rating: true, root_stress: {known: true}, root_temperature: {known: true}, root_strength: {known: false}, material.root_curve: {known: false}, material.root_strength: {known: false}}
  then: unverified
  because:
    en: Its root bears {root_stress} at {root_temperature} for {cycles} cycles. Give its root's fatigue strength there.
    de: Der Zahnfuß trägt {root_stress} bei {root_temperature} über {cycles} Lastspiele. Die Zeitfestigkeit des Zahnfußes dafür angeben.
  source: vdi-2736
  examples: {fires: {material: pc}, silent: *pom}

- id: gear.life-reached
  when: {root_life: {known: true}, utilisation.root_stress: {above: 0.6}, cycles: {at_most: 100000000}, any: [{mesh_lubrication: {not: dry}}, {check.wear: passed}]}
  then: advise
  because:
    en: Its root lasts at least {root_life}, with a safety of 2 on the stress.
    de: Sein Zahnfuß hält mindestens {root_life}, mit einer Sicherheit von 2 auf die Spannung.
  source: vdi-2736
  examples: {fires: {life: 2000, <<: *pom, power: 12}, silent: *pom}

- id: gear.beyond-the-curve
  when: {root_life: {known: true}, cycles: {above: 100000000}, utilisation.root_stress: {above: 0.7, at_most: 1}}
  then: caution
  because:
    en: The curves end at 10⁸ cycles, and this root is near their extension beyond. Prove it by a test.
    de: Die Kurven enden bei 10⁸ Lastspielen, und dieser Zahnfuß liegt nahe an ihrer Verlängerung. Durch Versuch nachweisen.
  source: vdi-2736-data
  examples: {fires: {<<: *pom, power: 12, life: 20000}, silent: *pom}

- id: gear.unevenly-loaded
  when: {width_ratio: {above: 12, at_most: 20}, utilisation.root_stress: {known: true, above: 0.7, at_most: 1}}
  then: caution
  because:
    en: The rating holds up to 12 modules of width. At {width_ratio} it passes only if the teeth bear evenly.
    de: Die Rechnung gilt bis 12 Moduln Breite. Bei {width_ratio} besteht das Rad nur, wenn die Zähne gleichmäßig tragen.
  source: vdi-2736
  examples: {fires: {<<: *pom, power: 20, width: 75}, silent: *pom}

- id: gear.reversing-strength
  when: {reversing: true, bent_both_ways: {known: false}}
  then: {calculate: {reversing_strength: "product(tooth_strength, 0.7)"}}
  because:
    en: Steel idlers are given 0.7 of their strength. No factor was found for plastics.
    de: Zwischenräder aus Stahl erhalten das 0,7-Fache ihrer Festigkeit. Für Kunststoffe wurde kein Faktor gefunden.
  source: polyadvisor
  basis: assumed
  examples: {fires: {<<: *pom, reversing: true}, silent: *pom}

- id: gear.reversing
  when: {reversing_strength: {known: true}, utilisation.root_stress: {above: 0.5}}
  then: caution
  because:
    en: Under the reversing load its root is held to {reversing_strength}. That factor is known only for steel, so test the gear.
    de: Unter der Wechsellast gilt für den Zahnfuß {reversing_strength}. Der Faktor ist nur für Stahl bekannt; das Rad deshalb prüfen.
  source: polyadvisor
  basis: assumed
  examples: {fires: {<<: *pom, reversing: true, power: 9}, silent: *pom}

- id: gear.bent-both-ways
  when: {bent_both_ways: true, root_limit: {known: true}}
  then: caution
  because:
    en: It is bent both ways in each turn, so its root is held to {root_limit}. That factor is known only for steel, so test the gear.
    de: Es wird bei jeder Umdrehung wechselnd gebogen; für den Zahnfuß gilt daher {root_limit}. Der Faktor ist nur für Stahl bekannt; das Rad deshalb prüfen.
  source: iso-6336-reversing
  basis: assumed
  examples: {fires: {<<: *pom, idler: true}, silent: *pom}

- id: gear.moist-polyamide
  when: {material.family: polyamide, material.modulus_conditioned: {known: true}}
  then: {calculate: {mesh_modulus: material.modulus_conditioned, mesh_yield: material.yield_stress_conditioned}}
  because:
    en: In service polyamide takes up moisture and softens.
    de: Im Betrieb nimmt Polyamid Feuchte auf und wird weicher.
  source: polyadvisor
  basis: assumed
  examples: {fires: {material: pa66}, silent: *pom}

- id: gear.as-supplied
  when: {any: [{material.family: {not: polyamide}}, {material.modulus_conditioned: {known: false}}]}
  then: {calculate: {mesh_modulus: material.modulus, mesh_yield: material.yield_stress}}
  because: {en: The data sheet's values hold in service., de: Die Werte des Datenblatts gelten im Betrieb.}
  source: polyadvisor
  basis: assumed
  examples: {fires: *pom, silent: {material: pa66}}

- id: gear.strength-by-size
  then:
    calculate:
      tooth_capacity:
        - tooth_capacity(tooth_force, shock_factor, width, normal_module, utilisation.root_stress)
        - tooth_capacity(tooth_force, shock_factor, width, normal_module, utilisation.power)
  because:
    en: Both methods come down to a force for each width and module, by which they are ranked.
    de: Beide Verfahren ergeben eine Kraft je Breite und Modul; danach wird gereiht.
  source: polyadvisor
  basis: assumed
  examples: {fires: {}}

- id: gear.strength-before-sizes
  when: {utilisation.root_stress: {known: false}, utilisation.power: {known: false}}
  then:
    calculate:
      usual_strength: fatigue_strength(table.gear_curves.coefficients, material.root_curve, material.root_share, temperature, 10000000)
      usual_factor: interpolate(material.gear_strength, 5)
      tooth_capacity: ["quotient(usual_strength, 2.75)", "product(usual_factor, 0.5)"]
  because:
    en: Until it is rated, it ranks by what an ordinary wheel of 60 teeth would bear.
    de: Solange es nicht nachgerechnet ist, zählt, was ein übliches Rad mit 60 Zähnen trüge.
  source: polyadvisor
  basis: assumed
  note:
    en: 5 m/s lies within the table.
    de: 5 m/s liegt innerhalb der Tabelle.
  examples: {fires: {width: null}, silent: {}}
