- id: press.short-term-modulus
  then: {calculate: {modulus: material.modulus}}
  because: {en: The data sheet's initial modulus., de: Der Anfangsmodul des Datenblatts.}
  source: potente §7.2.4
  basis: outside
  examples: {fires: {}, silent: {modulus: 1000}}

- id: press.static-friction
  then: {calculate: {friction: material.friction_low}}
  because: {en: The low end of the table's range on steel., de: Das untere Ende des Tabellenbereichs gegen Stahl.}
  source: potente §7.2.4, Table 7.3
  examples: {fires: {}, silent: {friction: 0.25}}

- id: press.relaxation
  then: {calculate: {relaxation_modulus: "relaxed_modulus(modulus, creep_ratio, life, softening)"}}
  because:
    en: A stand-in that carries the creep at 1000 h on to the required life and the highest temperature.
    de: Eine Ersatzannahme, die das Kriechen nach 1000 h auf Lebensdauer und Höchsttemperatur fortschreibt.
  source: potente §7.2.4
  basis: assumed
  note: {en: No relaxation moduli are printed., de: Relaxationsmoduln sind nicht gedruckt.}
  examples: {fires: {}, silent: {relaxation_modulus: 800}}

- id: press.compare-moduli
  when: {given.relaxation_modulus: true}
  then: {calculate: {relaxed_share: "quotient(relaxation_modulus, modulus)"}}
  because: {en: A plastic only ever relaxes., de: Ein Kunststoff kann nur relaxieren.}
  source: potente §7.2.4
  examples: {fires: {relaxation_modulus: 800}, silent: {}}

- id: press.stiffer-than-new
  when: {relaxed_share: {above: 1}}
  then: unverified
  because:
    en: The given relaxation modulus of {relaxation_modulus} cannot be this material's, which has {modulus} when new.
    de: Der gegebene Relaxationsmodul von {relaxation_modulus} passt nicht zu diesem Werkstoff, der neu {modulus} hat.
  source: potente §7.2.4
  examples: {fires: {relaxation_modulus: 5000}, silent: {relaxation_modulus: 800}}

- id: press.stand-in-modulus
  when: {check.window: {known: true}, any: [{given.relaxation_modulus: false}, {given.permissible_strain: false}]}
  then: caution
  because:
    en: Its creep and lasting strain are estimates. Give the grade's relaxation modulus and lasting strain, or test the grip after ageing.
    de: Kriechen und Dauerdehnung sind geschätzt. Relaxationsmodul und Dauerdehnung der Type angeben oder den Sitz nach Alterung prüfen.
  source: potente §7.2.4
  basis: assumed
  examples: {fires: {}, silent: {relaxation_modulus: 800, permissible_strain: 2}}

- id: press.keep-it-dry
  when: {given.friction: false, any: [{lubrication: {not: dry}}, {wet: true}]}
  then: caution
  because:
    en: The friction is for dry faces. Keep lubricant and water out of the joint, or give the wet value.
    de: Die Reibungszahl gilt für trockene Flächen. Schmierstoff und Wasser aus der Fuge halten oder den Nasswert angeben.
  source: potente §7.1.4 Table 7.3
  basis: assumed
  examples: {fires: {lubricant: oil}, silent: {}}

- id: press.hollow-shaft-stress
  when: {kind: hub, plastic_counterpart: false}
  then: {calculate: {counterpart_stress: ["product(drawn_pressure, bore_factor)", "product(most_pressure, bore_factor)"]}}
  because:
    en: A hollow shaft is stressed most at its bore.
    de: Eine Hohlwelle ist an ihrer Bohrung am höchsten beansprucht.
  source: potente §7.2.2.1 (7.59)
  examples: {fires: {}}

- id: press.housing-stress
  when: {kind: bush, plastic_counterpart: false}
  then: {calculate: {counterpart_stress: ["product(drawn_pressure, outer_lame)", "product(most_pressure, outer_lame)"]}}
  because:
    en: The bush stretches its housing.
    de: Die Buchse dehnt ihr Gehäuse.
  source: potente §7.2.2.1 (7.58)
  examples: {fires: {kind: bush, outer_diameter: null, inner_diameter: 14}}

- id: press.thin-metal-part
  when: {counterpart_stress: {known: true, above: 100}}
  then: caution
  because:
    en: The metal part is so thin that it may see {counterpart_stress}. Check that it neither yields nor buckles.
    de: Das Metallteil ist so dünn, dass es {counterpart_stress} erreichen kann. Prüfen, dass es weder fließt noch beult.
  source: polyadvisor
  basis: assumed
  examples: {fires: {inner_diameter: 19}, silent: {}}
