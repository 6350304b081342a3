- id: snap.given-modulus
  when: {given.secant_modulus: true}
  then: {calculate: {service_modulus: secant_modulus}}
  because: {en: The given modulus also holds in service., de: Der gegebene Modul gilt auch im Betrieb.}
  source: potente §7.1.4
  examples: {fires: {secant_modulus: 1800}, silent: {}}

- id: snap.estimated-secant
  when: {given.secant_modulus: false, material.glass_fibre: false}
  then:
    calculate:
      dry_secant: estimated_secant_modulus(material.modulus, material.yield_stress, material.yield_strain, strain)
  because: {en: A plastic gets softer as it is strained., de: Ein Kunststoff wird mit der Dehnung weicher.}
  source: potente §7.1.4
  basis: assumed
  note:
    en: No secant moduli are printed. The stand-in is a hyperbola from the initial modulus through the yield point.
    de: Sekantenmoduln sind nicht gedruckt. Ersatzweise gilt eine Hyperbel vom Anfangsmodul durch den Streckpunkt.
  examples: {fires: {}, silent: {secant_modulus: 1800}}

- id: snap.reinforced-secant
  when: {given.secant_modulus: false, material.glass_fibre: true}
  then: {calculate: {dry_secant: material.modulus}}
  because: {en: A reinforced plastic is taken to stay linear., de: Ein verstärkter Kunststoff gilt als linear.}
  source: potente §7.1.4
  basis: assumed
  examples: {fires: {material: pc-gf30}, silent: {}}

- id: snap.moisture-factor
  when: {material.family: polyamide}
  then: {calculate: {moisture_factor: "quotient(material.modulus_conditioned, material.modulus)"}}
  because: {en: Conditioned polyamide is less stiff than dry., de: Konditioniertes Polyamid ist weniger steif als trockenes.}
  source: potente §7.1.4 Table 7.3
  basis: outside
  examples: {fires: {material: pa66}, silent: {}}

- id: snap.polyamide-in-service
  when: {material.family: polyamide}
  then:
    calculate:
      service_modulus: product(dry_secant, moisture_factor)
      service_strength: material.yield_stress_conditioned
  because: {en: In service polyamide takes up moisture and softens., de: Im Betrieb nimmt Polyamid Feuchte auf und wird weicher.}
  source: potente §7.1.4 Table 7.3
  basis: assumed
  examples: {fires: {material: pa66}, silent: {}}

- id: snap.others-in-service
  when: {material.family: {not: polyamide}}
  then: {calculate: {service_modulus: dry_secant, service_strength: material.yield_stress}}
  because: {en: Moisture hardly changes it., de: Feuchte verändert den Werkstoff kaum.}
  source: potente §7.1.4 Table 7.3
  examples: {fires: {}, silent: {material: pa66}}

- id: snap.joined-conditioned
  when: {conditioned: true, material.family: polyamide}
  then: {calculate: {secant_modulus: "product(dry_secant, moisture_factor)"}}
  because: &stand_in
    en: A stand-in from the data sheet's modulus and yield point.
    de: Eine Ersatzannahme aus Modul und Streckpunkt des Datenblatts.
  source: potente §7.1.4
  basis: assumed
  examples: {fires: {material: pa66, conditioned: true}, silent: {conditioned: true}}

- id: snap.joined-dry
  when: {any: [{conditioned: false}, {material.family: {not: polyamide}}]}
  then: {calculate: {secant_modulus: dry_secant}}
  because: *stand_in
  source: potente §7.1.4
  basis: assumed
  examples: {fires: {}, silent: {secant_modulus: 1800}}

- id: snap.given-friction
  when: {friction: {known: true}}
  then: {calculate: {joining_friction: friction, holding_friction: friction}}
  because: {en: The friction is given., de: Die Reibungszahl ist gegeben.}
  source: potente §7.1.3.1
  examples: {fires: {friction: 0.3}, silent: {}}

- id: snap.friction-on-itself
  when: {friction: {known: false}, like_on_like: true}
  then:
    calculate:
      joining_friction: product(material.friction_high, material.friction_factor)
      holding_friction: material.friction_low
  because:
    en: A plastic mostly grips harder on itself. That counts for joining, and is not relied on for holding.
    de: Auf sich selbst reibt ein Kunststoff meist stärker. Das zählt fürs Fügen und wird fürs Halten nicht angerechnet.
  source: potente §7.1.4 Table 7.3
  examples: {fires: {counterpart: same}, silent: {}}

- id: snap.friction-on-steel
  when: {friction: {known: false}, like_on_like: false}
  then: {calculate: {joining_friction: material.friction_high, holding_friction: material.friction_low}}
  because:
    en: The range on steel also serves on another plastic. Its top counts for joining, its bottom for holding.
    de: Der Bereich gegen Stahl gilt auch gegen andere Kunststoffe. Das obere Ende zählt fürs Fügen, das untere fürs Halten.
  source: potente §7.1.4 Table 7.3
  examples: {fires: {}, silent: {counterpart: same}}

- id: snap.ramps
  then:
    calculate:
      joining_lock: locking_ratio(joining_friction, lead_angle)
      release_lock: locking_ratio(joining_friction, return_angle)
      holding_lock: locking_ratio(holding_friction, return_angle)
  because: {en: Friction and angle decide whether a ramp slides., de: "Reibung und Winkel entscheiden, ob eine Schräge gleitet."}
  source: potente §7.1.3.1 (7.3)
  basis: corrected
  note: {en: 7.2 is printed upside down. μ is R/N., de: 7.2 ist verkehrt herum gedruckt. μ ist R/N.}
  examples: {fires: {}}

- id: snap.locks
  when: {joining_lock: {at_least: 1}, any: [{lead_angle: {above: 40}}, {friction: {known: true}}]}
  then: exclude
  because:
    en: The joint locks on its lead-in of {lead_angle}, and no force will join it. Flatten the ramp.
    de: Die Verbindung ist an der Einführschräge von {lead_angle} selbsthemmend; keine Kraft fügt sie. Die Schräge flacher machen.
  source: potente §7.1.3.1 (7.3)
  examples: {fires: {lead_angle: 75}, silent: {}}

- id: snap.mating
  when: {joining_lock: {below: 1}}
  then: {calculate: {mating_force: "ramp_force(deflection_force, joining_friction, lead_angle)"}}
  because: {en: The ramp turns thrust into deflection., de: Die Schräge setzt die Fügekraft in Auslenkung um.}
  source: potente §7.1.3.1 (7.3)
  examples: {fires: {}, silent: {lead_angle: 75}}

- id: snap.mating-force
  then: {check: mating_force, value: mating_force, limit: max_mating_force, only_with: max_mating_force}
  because: {en: It is too hard to join., de: Die Verbindung ist zu schwer zu fügen.}
  source: potente §7.1.2
  examples: {fires: {max_mating_force: 100}, fails: {max_mating_force: 2}, silent: {}}

- id: snap.cannot-be-pulled-apart
  when: {any: [{return_angle: 90}, {holding_lock: {at_least: 1}}]}
  then: {derive: {inseparable: true}}
  because: {en: The holding face does not slide., de: Die Haltefläche gleitet nicht ab.}
  source: potente §7.1.3.3
  note:
    en: Below 90° this follows from 7.3.
    de: Unter 90° folgt das aus 7.3.
  examples: {fires: {return_angle: 90}, silent: {return_angle: 45}}

- id: snap.can-be-pulled-apart
  when: {return_angle: {below: 90}, holding_lock: {below: 1}}
  then:
    calculate:
      ramp_holding_force: ramp_force(opening_force, holding_friction, return_angle)
  because: {en: "It opens as it was joined, over its holding ramp.", de: "Die Verbindung öffnet wie beim Fügen, über die Halteschräge."}
  source: potente §7.1.3.3
  examples: {fires: {return_angle: 45}, silent: {return_angle: 90}}

- id: snap.releasing
  when: {return_angle: {below: 90}, release_lock: {below: 1}}
  then: {calculate: {release_force: "ramp_force(deflection_force, joining_friction, return_angle)"}}
  because: {en: At the most friction it takes this much to open., de: Bei größter Reibung braucht das Lösen so viel Kraft.}
  source: potente §7.1.3.3
  examples: {fires: {return_angle: 45}, silent: {return_angle: 90}}

- id: snap.inseparable
  when: {inseparable: true}
  then: advise
  because:
    en: At a holding angle of {return_angle} the joint locks. Pulling breaks it before it opens.
    de: Bei einem Haltewinkel von {return_angle} ist die Verbindung selbsthemmend. Zug zerstört sie, bevor sie öffnet.
  source: potente §7.1.3.3
  examples: {fires: {return_angle: 90}, silent: {return_angle: 45}}

- id: snap.softer-than-the-old-part
  when: {given.replaces: true, replaces: {not: [pe-hd, pe-ld, pp, cab]}, load: {known: false}, material.modulus: {known: true, below: 1500}}
  then: caution
  because:
    en: So soft a plastic may hold with far less force than the old part. Give the load to hold, or try it.
    de: Ein so weicher Kunststoff hält womöglich mit weit weniger Kraft als das alte Teil. Die Haltelast angeben oder erproben.
  source: polyadvisor
  basis: assumed
  examples: {fires: {replaces: abs, material: pe-hd}, silent: [{replaces: abs}, {replaces: pp, material: pe-hd}, {material: pe-hd}]}

- id: snap.may-lock
  when: {release_lock: {at_least: 1}, holding_lock: {below: 1}}
  then: advise
  because:
    en: At a holding angle of {return_angle} the joint locks when friction is high, and opens when it is low.
    de: Bei einem Haltewinkel von {return_angle} ist die Verbindung bei hoher Reibung selbsthemmend und öffnet bei niedriger.
  source: potente §7.1.3.3
  examples: {fires: {return_angle: 75}, silent: {return_angle: 45}}

- id: snap.will-not-open
  when: {max_release_force: {known: true}, any: [{return_angle: 90}, {release_lock: {at_least: 1}}]}
  then: exclude
  because:
    en: It must be pulled apart, but locks at a holding angle of {return_angle}.
    de: Die Verbindung soll sich auseinanderziehen lassen, ist aber beim Haltewinkel von {return_angle} selbsthemmend.
  source: potente §7.1.3.3
  examples: {fires: {max_release_force: 50, return_angle: 90}, silent: {max_release_force: 50, return_angle: 45}}

- id: snap.needs-a-release
  when: {frequent: true, return_angle: 90}
  then: caution
  because:
    en: It is opened often but cannot be pulled apart. Provide a way to push it aside.
    de: Die Verbindung wird häufig geöffnet, lässt sich aber nicht auseinanderziehen. Eine Möglichkeit zum Entriegeln vorsehen.
  source: potente §7.1.3.3
  examples: {fires: {frequent: true, return_angle: 90}, silent: {return_angle: 90}}

- id: snap.release-force
  then: {check: release_force, value: release_force, limit: max_release_force, only_with: max_release_force}
  because: {en: It is too hard to open., de: Die Verbindung ist zu schwer zu lösen.}
  source: potente §7.1.3.3
  examples: {fires: {max_release_force: 100, return_angle: 45}, fails: {max_release_force: 2, return_angle: 45}, silent: {}}

- id: snap.shear-area-of-a-hook
  when: {kind: hook, head_length: {known: true}}
  then: {calculate: {shear_area: "product(width, head_length)"}}
  because: {en: The head's length times the hook's width., de: Kopflänge mal Hakenbreite.}
  source: potente §7.1.3.3
  examples: {fires: {load: 50, head_length: 3}, silent: {}}

- id: snap.shear-area-of-a-ring
  when: {kind: [annular, ball], head_length: {known: true}}
  then: {calculate: {shear_area: "cylinder_area(diameter, head_length)"}}
  because: {en: The bead's length all round., de: Die Wulstlänge rundum.}
  source: potente §7.1.3.3
  examples: {fires: {kind: annular, diameter: 20, outer_diameter: 24, load: 50, head_length: 3}, silent: {}}

- id: snap.shear-area-of-a-lever
  when: {kind: torsion, head_length: {known: true}}
  then:
    calculate:
      shear_area: product_of_three(2.5, bar_size, head_length)
  because:
    en: "The lever is taken as wide as it is drawn: 2.5 sizes of its bar."
    de: "Der Hebel ist so breit angesetzt, wie er gezeichnet wird: 2,5 Stabmaße."
  source: polyadvisor
  basis: assumed
  examples: {fires: {kind: torsion, length: null, width: null, thickness: null, bar_size: 1.5, bar_length: 12, lever_length: 14, head_length: 3}, silent: {}}

- id: snap.shear
  when: {any: [{inseparable: true}, {shear_area: {known: true}}, {holding_lock: {above: 0.6}}]}
  then:
    calculate:
      shear_capacity: shear_failure_load(warm_strength, shear_area)
      shear_limit: quotient(shear_capacity, safety_factor)
  because: {en: No joint holds more than its head bears in shear., de: "Keine Verbindung hält mehr, als ihr Kopf auf Scherung trägt."}
  source: potente §7.1.3.3 (7.48)
  examples: {fires: {return_angle: 90, load: 50, shear_area: 10}, silent: {return_angle: 45, load: 50}}

- id: snap.holds-until-it-shears
  when: {inseparable: true}
  then: {calculate: {holding_force: breaking_limit}}
  because:
    en: An inseparable joint holds until it breaks.
    de: Eine unlösbare Verbindung hält, bis sie bricht.
  source: potente §7.1.3.3
  examples: {fires: {return_angle: 90, load: 50, shear_area: 10}, silent: {return_angle: 45, load: 50, shear_area: 10}}

- id: snap.opens-or-shears
  when: {inseparable: {known: false}, any: [{shear_area: {known: true}}, {holding_lock: {above: 0.6}}]}
  then: {calculate: {holding_force: "smaller(ramp_holding_force, breaking_limit)"}}
  because:
    en: It opens or breaks, whichever comes first.
    de: Sie öffnet oder bricht, je nachdem, was zuerst eintritt.
  source: potente §7.1.3.3
  examples: {fires: {return_angle: 45, load: 50, shear_area: 10}, silent: {return_angle: 45, load: 50}}

- id: snap.opens-first
  when: {inseparable: {known: false}, shear_area: {known: false}, holding_lock: {at_most: 0.6}}
  then: {calculate: {holding_force: ["smaller(ramp_holding_force, body_capacity)", ramp_holding_force]}}
  because: {en: On so flat a ramp it opens before it shears., de: Bei so flacher Halteschräge öffnet die Verbindung vor dem Abscheren.}
  source: potente §7.1.3.3
  basis: assumed
  examples: {fires: {return_angle: 45}, silent: {return_angle: 75}}

- id: snap.holding-force
  when: {overstressed: {known: false}}
  then: {check: holding_force, value: load, limit: holding_force, only_with: load, needed: true}
  because:
    en: The load may open or break it.
    de: Die Last kann sie öffnen oder brechen.
  source: potente §7.1.3.3
  examples: {fires: {load: 5, return_angle: 45}, fails: {load: 500, return_angle: 45}, silent: {}}

- id: snap.check-the-arm
  when:
    load: {known: true, above: 0}
    any:
      - {kind: torsion, inseparable: true}
      - {kind: torsion, holding_lock: {known: true, above: 0.6}}
  then: caution
  because:
    en: "Not assessed: the lever and the bar under the pull. Only the head's shear is checked, so test it."
    de: "Nicht bewertet: Hebel und Stab unter dem Zug. Geprüft ist nur das Abscheren des Kopfes; durch Versuch nachweisen."
  source: potente §7.1.3.3
  basis: assumed
  examples: {fires: {kind: torsion, length: null, width: null, thickness: null, bar_size: 1, bar_length: 10, lever_length: 15, return_angle: 90, load: 10}, silent: {return_angle: 90, load: 10}}

- id: snap.forces-are-estimates
  when:
    given.secant_modulus: false
    any:
      - {check.mating_force: {known: true}, utilisation.mating_force: &close {above: 0.5, at_most: 1}}
      - {check.release_force: {known: true}, utilisation.release_force: *close}
      - {check.holding_force: {known: true}, inseparable: {known: false}, utilisation.holding_force: *close}
  then: caution
  because:
    en: Its forces rest on an estimated secant modulus and are near your limits. Give the grade's own, or measure them.
    de: Seine Kräfte beruhen auf einem geschätzten Sekantenmodul und liegen nahe an den Vorgaben. Den Wert des Typs angeben oder messen.
  source: potente §7.1.4
  basis: assumed
  examples: {fires: {max_mating_force: 15}, silent: {max_mating_force: 500}}

- id: snap.holds-less-when-warm
  when: {hottest: {above: 40}, utilisation.holding_force: {known: true, above: 0.5, at_most: 1}}
  then: caution
  because:
    en: At {hottest} it keeps {warm_share} of its holding force, by an estimate. Test it there.
    de: Bei {hottest} behält sie geschätzt das {warm_share}-Fache ihrer Haltekraft. Dort prüfen.
  source: potente §7.1.4
  basis: assumed
  examples: {fires: {return_angle: 45, load: 6, temperature: 60}, silent: {return_angle: 45, load: 10}}

- id: snap.lasting-load
  when: {lasting_load: true, inseparable: {known: false}}
  then: caution
  because:
    en: Under a lasting load a releasable snap creeps open. Make it inseparable, with a holding angle of 90°.
    de: Unter Dauerlast kriecht eine lösbare Schnappverbindung auf. Mit 90° Haltewinkel unlösbar ausführen.
  source: potente §7.1.1
  examples: {fires: {lasting_load: true, return_angle: 45}, silent: {lasting_load: true, return_angle: 90}}

- id: snap.creeps-in-shear
  when: {lasting_load: true, inseparable: true, any: [{utilisation.holding_force: {known: true, above: 0.5}}, {overstressed: true}]}
  then: caution
  because:
    en: Its strength is short-term, and a lasting load uses more than half of what is allowed. Test it for creep.
    de: Die Festigkeit gilt kurzzeitig, und eine Dauerlast nutzt mehr als die Hälfte des Zulässigen. Auf Kriechen prüfen.
  source: potente §7.1.3.3
  basis: assumed
  examples:
    fires: {lasting_load: true, return_angle: 90, load: 150, shear_area: 10}
    silent: {lasting_load: true, return_angle: 90, load: 20, shear_area: 10}

- id: snap.does-not-seal
  when: {must_seal: true}
  then: caution
  because:
    en: A snap-fit is slack once it has snapped in, and does not seal. Add a sealing element.
    de: Eine Schnappverbindung ist nach dem Einrasten fast spannungsfrei und nicht dicht. Ein Dichtelement vorsehen.
  source: potente §7.1.1
  examples: {fires: {must_seal: true}, silent: {}}

- id: snap.spring-back
  when: {stays_strained: {known: false}}
  then: advise
  because:
    en: Let it spring back fully once joined. The permissible strains hold only for a moment.
    de: Nach dem Fügen ganz zurückfedern lassen. Die zulässigen Dehnungen gelten nur kurzzeitig.
  source: potente §7.1.1, Table 7.3
  examples: {fires: {}, silent: {lasting_deflection: 0.5}}
