- id: gear.growth
  then: {calculate: {thermal_growth: "thermal_growth(gear_diameter, material.expansion, hottest, 20)"}}
  because: {en: Plastics grow with heat far more than steel., de: Kunststoffe dehnen sich bei Wärme weit stärker als Stahl.}
  source: dynamit-nobel §b.6
  examples: {fires: {}}

- id: gear.warmest-tooth
  when: {rated_kind: true}
  then:
    calculate:
      tooth_rise: difference(root_temperature, temperature)
      warmest_tooth: total(hottest, tooth_rise)
      heat_strain: heat_strain(material.expansion, warmest_tooth, 20)
      shaft_expansion: look_up(table.shafts.expansion, counterpart)
      housing_expansion: look_up(table.housings.expansion, housing)
      housing_growth: heat_strain(housing_expansion, hottest, 20)
  because: {en: Gears and housing grow from 20 °C., de: Räder und Gehäuse wachsen ab 20 °C.}
  source: dynamit-nobel §b.6
  examples: {fires: {}, silent: {kind: bevel, helix_angle: 35}}

- id: gear.laminate-growth
  when: {material.structure: laminate}
  then: {calculate: {gear_growth: heat_strain}}
  because:
    en: There is no figure for how far a laminate swells.
    de: Für die Quellung von Schichtstoffen gibt es keinen Wert.
  source: dynamit-nobel §b.6
  basis: assumed
  examples: {fires: {}, silent: &pom {material: pom-c}}

- id: gear.thermoplastic-growth
  when: {material.structure: {not: laminate}}
  then: {calculate: {gear_growth: "total(heat_strain, swelling)"}}
  because:
    en: Cut dry, it grows with heat and moisture.
    de: Trocken gefertigt wächst das Rad mit Wärme und Feuchte.
  source: dynamit-nobel §b.6
  examples: {fires: *pom, silent: {}}

- id: gear.metal-growth
  when: {plastic_counterpart: false}
  then: {calculate: {mate_growth: "heat_strain(shaft_expansion, hottest, 20)"}}
  because: {en: The metal gear grows a little., de: Das Metallrad wächst ein wenig.}
  source: dynamit-nobel §b.6
  examples: {fires: {}, silent: {counterpart: same}}

- id: gear.polyamide-mate-growth
  when: {counterpart: pa, material.family: {not: polyamide}}
  then: {calculate: {mate_swelling: "ramp(wettest, 50, 100, 1.2, 3.8)", mate_growth: "total(heat_strain, mate_swelling)"}}
  because:
    en: An unnamed polyamide swells as the worst of Table 4's do.
    de: Ein ungenanntes Polyamid quillt wie die ungünstigsten aus Tabelle 4.
  source: licharz-bearings §1.6 Table 4
  basis: assumed
  examples: {fires: {<<: *pom, counterpart: pa}, silent: *pom}

- id: gear.plastic-mate-growth
  when: {plastic_counterpart: true}
  then: {calculate: {mate_growth: gear_growth}}
  because:
    en: The other plastic gear is taken to grow as this one does.
    de: Das andere Kunststoffrad wächst angenommen wie dieses.
  source: polyadvisor
  basis: assumed
  examples: {fires: {counterpart: same}, silent: {}}

- id: gear.moulded-run-out
  when: {rated_kind: true, process: {not: machined}}
  then: {derive: {own_run_out: 0.13}}
  because:
    en: Moulded gears readily hold a total composite error of 0.13 mm. A print is taken to do as well.
    de: Spritzgegossene Räder halten eine Wälzabweichung von 0,13 mm ohne Weiteres. Für ein gedrucktes gilt angenommen dasselbe.
  source: sdp-si-errors
  basis: assumed
  examples: {fires: {process: moulded}, silent: {}}

- id: gear.allowance-for-the-ring
  when: {kind: [internal, planetary]}
  then:
    calculate:
      ring_run_out: tolerance(table.iso286.it9, ring_diameter)
      plain_backlash: product(normal_module, 0.04)
      least_backlash: backlash_with_run_out(plain_backlash, working_angle, ring_run_out, 0)
  because:
    en: A ring's run-out comes on top of 0.04 modules.
    de: Der Rundlauffehler eines Hohlrades kommt zu 0,04 Modul hinzu.
  source: polyadvisor
  basis: assumed
  examples: {fires: &ring {kind: internal, material: pom-c}, silent: {}}

- id: gear.run-out
  when: {rated_kind: true}
  then:
    calculate:
      own_run_out: tolerance(table.iso286.it9, own_growing)
      mate_run_out: tolerance(table.iso286.it9, mate_growing)
      least_backlash: product(normal_module, 0.04)
      running_backlash: backlash_with_run_out(least_backlash, working_angle, own_run_out, mate_run_out)
  because:
    en: 0.04 modules must be left where both gears run out toward each other. A cut gear runs out by IT9 of its diameter.
    de: 0,04 Modul müssen bleiben, wo beide Räder zueinander schlagen. Ein gefrästes Rad schlägt um IT9 seines Durchmessers.
  source: polyadvisor
  basis: assumed
  note:
    en: No maker's figure was found for either.
    de: Für beides fand sich kein Herstellerwert.
  examples: {fires: {}}

- id: gear.ring-in-the-cold
  when: {kind: [internal, planetary], any: [{own_gear: ring}, {plastic_counterpart: true}]}
  then:
    calculate:
      ring_shrinkage: shrinkage_against(ring_diameter, material.expansion, 11, coldest)
      cold_backlash: backlash_with_run_out(running_backlash, working_angle, ring_shrinkage, 0)
  because:
    en: A plastic ring closes on its pinion in the cold.
    de: Ein Hohlrad aus Kunststoff schrumpft in der Kälte auf sein Ritzel.
  source: polyadvisor
  basis: assumed
  examples: {fires: *ring, silent: {}}

- id: gear.backlash-to-cut
  when: {rated_kind: true}
  then:
    calculate:
      backlash:
        - backlash_to_cut(cold_backlash, working_angle, own_growing, gear_growth, mate_growing, mate_growth, housing_growth)
        - backlash_to_cut(running_backlash, working_angle, own_growing, gear_growth, mate_growing, mate_growth, housing_growth)
  because:
    en: That much must be left when the gears have outgrown their housing.
    de: So viel muss bleiben, wenn die Räder stärker gewachsen sind als ihr Gehäuse.
  source: polyadvisor
  basis: assumed
  examples: {fires: {}}

- id: gear.backlash-from-centres
  when: {rated_kind: true}
  then:
    calculate:
      centre_backlash: ["backlash_of_offset(centre_offset, normal_module, working_angle)", "0"]
      tooth_allowance: surplus(backlash, centre_backlash)
      centre_opening: centres_for_backlash(tooth_allowance, working_angle)
  because:
    en: Centres that are wider than the tight mesh give backlash. The rest is taken off the teeth.
    de: Ein Achsabstand über dem spielfreien Eingriff gibt Flankenspiel. Der Rest wird den Zähnen genommen.
  source: polyadvisor
  basis: assumed
  examples: {fires: {}}

- id: gear.centres-give-the-backlash
  when: {tooth_allowance: {known: true, at_most: 0}}
  then: {derive: {backlash_source: centres}}
  because:
    en: The centre distance gives all the backlash.
    de: Der Achsabstand gibt das ganze Flankenspiel.
  source: polyadvisor
  basis: assumed
  examples: {fires: {centre_distance: 251.5}, silent: {}}

- id: gear.wider-than-needed
  when: {tooth_allowance: {known: true, at_most: 0}}
  then:
    calculate:
      actual_backlash: centre_backlash
  because:
    en: The centre distance gives more backlash than is needed.
    de: Der Achsabstand ergibt mehr Flankenspiel als nötig.
  source: polyadvisor
  basis: assumed
  examples: {fires: {centre_distance: 252}, silent: {}}

- id: gear.thin-the-metal-gear
  when: {rated_kind: true, plastic_counterpart: false}
  then: {derive: {backlash_source: metal_gear, thinning: 0}}
  because:
    en: The metal gear can spare it, so the plastic teeth keep their full thickness.
    de: Das Metallrad kann es entbehren; die Kunststoffzähne behalten ihre volle Dicke.
  source: polyadvisor
  basis: assumed
  examples: {fires: {}, silent: {counterpart: same}}

- id: gear.both-give-the-backlash
  when: {rated_kind: true, plastic_counterpart: true}
  then: {derive: {backlash_source: both_gears}}
  because:
    en: Of two plastic gears, each gives half.
    de: Von zwei Kunststoffrädern gibt jedes die Hälfte.
  source: polyadvisor
  basis: assumed
  examples: {fires: {counterpart: same}, silent: {}}

- id: gear.thin-both-gears
  when: {rated_kind: true, plastic_counterpart: true}
  then: {calculate: {thinning: "quotient(tooth_allowance, 2)"}}
  because:
    en: Each gear's teeth are thinner by half of what the centres do not give.
    de: Die Zähne jedes Rades sind um die Hälfte dessen dünner, was der Achsabstand nicht gibt.
  source: polyadvisor
  basis: assumed
  examples: {fires: {counterpart: same}, silent: {}}

- id: gear.backlash
  when: {backlash: {known: true}}
  then: advise
  because:
    en: Give the pair at least {backlash} of backlash, cold and dry, run-out included. It is rated with that taken from {backlash_source}.
    de: "Dem Paar kalt und trocken mindestens {backlash} Flankenspiel geben, Rundlauf eingerechnet. Gerechnet ist mit Abnahme an: {backlash_source}."
  source: dynamit-nobel §b.6
  examples: {fires: {}, silent: {kind: bevel, helix_angle: 35}}

- id: gear.stock-mate
  when: {backlash_source: metal_gear, centre_opening: {known: true}, kind: [spur, helical, worm]}
  then: advise
  because:
    en: A stock gear cannot be thinned. Open the centres by {centre_opening} instead, and give that centre distance to have it rated.
    de: Ein Katalogzahnrad lässt sich nicht dünner fräsen. Stattdessen den Achsabstand um {centre_opening} vergrößern und damit nachrechnen lassen.
  source: polyadvisor
  basis: assumed
  examples: {fires: {}, silent: {counterpart: same}}

- id: gear.backlash-in-modules
  then:
    calculate:
      relative_backlash: quotient(backlash, normal_module)
      backlash_limit: product(normal_module, 0.5)
      backlash_ceiling: normal_module
  because:
    en: Half a module leaves a thinned tooth a tip of 0.2 modules. A whole one cannot be had from teeth and centres together.
    de: Ein halber Modul lässt einem geschwächten Zahn 0,2 Modul Kopfdicke. Ein ganzer ist aus Zähnen und Achsabstand zusammen nicht zu holen.
  source: polyadvisor
  basis: assumed
  examples: {fires: {}}

- id: gear.grows-too-much
  when: {backlash: {known: true}}
  then: {check: backlash, value: backlash, limit: backlash_limit, beyond_doubt: backlash_ceiling}
  because:
    en: With that much backlash it barely meshes when cold and dry. Take a larger module, or a grade that grows less.
    de: Mit so viel Flankenspiel kämmt es kalt und trocken kaum noch. Einen größeren Modul oder eine Type nehmen, die weniger wächst.
  source: polyadvisor
  basis: assumed
  examples: {fires: {}, fails: {material: pa6, immersion: water}}

- id: gear.rack-grows
  when: {kind: rack, plastic_gear: [wheel, both, all], gear_growth: {known: true, above: 0.1}}
  then: advise
  because:
    en: The rack grows by {gear_growth} in length. Mount it in short pieces, with slotted holes.
    de: Die Zahnstange wächst um {gear_growth} in der Länge. In kurzen Stücken mit Langlöchern befestigen.
  source: dynamit-nobel §b.6
  examples: {fires: {kind: rack, plastic_gear: wheel, material: pa66}, silent: {}}

- id: gear.swells-in-water
  when: {wet: true, material.uptake_in_4_days: {at_least: 2}}
  then: caution
  because:
    en: It swells in water. Soak a sample and set the backlash by it.
    de: Der Werkstoff quillt in Wasser. Eine Probe wässern und das Flankenspiel danach festlegen.
  source: dynamit-nobel §b.6
  basis: assumed
  examples: {fires: {immersion: water}, silent: {immersion: water, material: dynal}}
