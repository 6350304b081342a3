- id: lubricant.no-graphite-with-pa
  when: {part: [screw_nut, bearing, gear], material.family: polyamide, lubricant: graphite}
  then: exclude
  because:
    en: Graphite makes polyamide stick and slip. Use grease or oil instead.
    de: Graphit fördert bei Polyamid den Stick-Slip-Effekt. Stattdessen Fett oder Öl verwenden.
  source: licharz-nuts §1.2
  note: {en: "Printed for nuts, and applied to every sliding part.", de: Gedruckt für Muttern und auf alle Gleitteile angewendet.}
  examples:
    fires: {material: pa6-c, lubricant: graphite}
    silent: {material: pom-c, lubricant: graphite}

- id: lubricant.not-oil-or-grease
  when: {part: &plain [screw_nut, bearing], lubrication: continuous, lubricant: [graphite, mos2, other]}
  then: caution
  because:
    en: The lubricated pv limits presume oil or grease. Prove them for {lubricant} by a test.
    de: Die pv-Werte für Schmierung setzen Öl oder Fett voraus. Für {lubricant} durch Versuch nachweisen.
  source: licharz-bearings §1.4
  basis: assumed
  examples: {fires: {lubrication: continuous, lubricant: other}, silent: {lubrication: continuous, lubricant: oil}}

- id: lubrication.dry-as-stated
  when: {part: *plain, wet: true, immersion: none, given.exposure: false, given.lubrication: true, lubrication: dry}
  then: {derive: {steady_film: false}}
  because:
    en: It is said to run dry, so a liquid that is only assumed to stay on it does not lubricate it.
    de: Es soll trocken laufen. Eine Flüssigkeit, deren dauernder Kontakt nur angenommen ist, schmiert daher nicht.
  source: polyadvisor
  basis: assumed
  examples: {fires: {media: water, lubrication: dry}, silent: [{media: water}, {immersion: water, lubrication: dry}]}

- id: lubrication.steady
  when:
    part: *plain
    any: [{lubrication: continuous, wet: false}, {lubrication: continuous, lubricant: [oil, grease]}, {wet: true, material.structure: {not: metal}}]
  then: {derive: {steady_film: true}}
  because:
    en: A supply of lubricant keeps it wetted. For a plastic, the water around it does too.
    de: Eine Schmierstoffzufuhr hält es benetzt. Bei einem Kunststoff tut das auch das umgebende Wasser.
  source: licharz-bearings §1.4
  basis: assumed
  examples: {fires: [{immersion: water}, {lubrication: water}, {media: water}], silent: {lubricant: grease}}

- id: lubrication.not-steady
  when: {part: *plain}
  then: {derive: {steady_film: false}}
  because:
    en: Without a steady supply of lubricant it counts as dry.
    de: Ohne ständige Schmierstoffzufuhr gilt es als trocken.
  source: licharz-bearings §1.4
  examples: {fires: {}}

- id: lubricant.water
  when:
    part: *plain
    wet: true
    steady_film: true
    check.pv: passed
    any: [{dry_utilisation: {above: 1}}, {sliding_speed: {above: 1}}]
  then: caution
  because:
    en: It passes only with the liquid around it as its lubricant, which lubricates less well than oil. Never let it run dry, and prove it by a test.
    de: Es besteht nur mit der umgebenden Flüssigkeit als Schmierstoff, und die schmiert schlechter als Öl. Nie trocken laufen lassen und durch Versuch nachweisen.
  source: toray-wear
  basis: assumed
  examples: {fires: {part: bearing, immersion: water, load: 1500}, silent: {part: bearing, immersion: water}}

- id: lubrication.once-on-assembly
  when: {part: *plain, lubrication: dry, dust: false, lubricant: {known: false}, wet: false, slipping_matters: {known: false}}
  then: advise
  because:
    en: If you can, grease it once on assembly and again as needed. It runs in better and lasts longer.
    de: Wenn möglich, beim Einbau einmal schmieren und nach Bedarf nachschmieren. Das verbessert Einlauf und Lebensdauer.
  source: licharz-bearings §1.4
  examples: {fires: {}, silent: {lubrication: initial}}

- id: lubrication.self-lubricating
  when: {part: *plain, lubrication: {not: continuous}, wet: false, material.self_lubricating: true, wear_weight: {at_least: 1}}
  then: {prefer: 0.03}
  because:
    en: It carries its own lubricant, so it wears least where none is supplied.
    de: Der Werkstoff trägt seinen Schmierstoff in sich und verschleißt daher ohne Nachschub am wenigsten.
  source: licharz-bearings §1.4
  examples: {fires: {material: pet-gl}, silent: {material: pet}}

- id: lubrication.none-in-dust
  when: {part: *plain, dust: true, material.structure: {not: metal}}
  then: advise
  because:
    en: In heavy dust, run it without lubricant. Dust and lubricant make a grinding paste.
    de: Bei starkem Staub auf Schmierung verzichten. Staub und Schmierstoff bilden eine Schleifpaste.
  source: licharz-bearings §1.4
  examples: {fires: {dust: true}, silent: {}}

- id: lubrication.seal-against-dust
  when: {part: *plain, dust: true, any: [{lubrication: continuous}, {wet: true}]}
  then: caution
  because:
    en: It is rated as lubricated, and dust spoils a lubricant. Seal it against the dust, or check it again as dry.
    de: Der Nachweis setzt Schmierung voraus, und Staub verdirbt den Schmierstoff. Gegen Staub abdichten oder trocken nachrechnen.
  source: licharz-bearings §1.4
  basis: assumed
  examples: {fires: {dust: true, lubrication: continuous}, silent: {dust: true}}

- id: lubricant.oil-or-grease
  when: {part: *plain, lubrication: continuous, lubricant: {known: false}, wet: false}
  then: advise
  because:
    en: Supply oil or grease of the kind used for metal bearings. The lubricated limits presume it.
    de: Öl oder Fett wie für Metalllager zuführen. Die Werte für Schmierung setzen das voraus.
  source: licharz-bearings §1.4
  examples: {fires: {lubrication: continuous}, silent: {lubrication: continuous, lubricant: oil}}
