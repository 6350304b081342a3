- id: counterpart.is-plastic
  when: {counterpart: [pa, pom, pet, same, plastic]}
  then: {derive: {plastic_counterpart: true}}
  because: {en: The counterpart is a plastic., de: Der Gegenwerkstoff ist ein Kunststoff.}
  source: dynamit-nobel Fragebogen 1
  examples: {fires: {counterpart: pom}, silent: {}}

- id: counterpart.is-metal
  then: {derive: {plastic_counterpart: false}}
  because: {en: The counterpart is a metal., de: Der Gegenwerkstoff ist ein Metall.}
  source: dynamit-nobel Fragebogen 1
  examples: {fires: {}, silent: {counterpart: pom}}

- id: counterpart.is-soft
  when:
    part: &sliding [bearing, screw_nut, gear]
    any:
      - {counterpart_hardness: {below: 50}}
      - {part: [bearing, screw_nut], counterpart: [unhardened_steel, stainless, cast_iron], counterpart_hardness: {known: false}}
      - {part: [bearing, screw_nut], counterpart: soft_metal, anodised: false}
  then: {derive: {soft_counterpart: true}}
  because: {en: The counterpart is softer than 50 HRC., de: Der Gegenwerkstoff ist weicher als 50 HRC.}
  source: licharz-bearings §1.3
  examples: {fires: {counterpart: soft_metal}, silent: {counterpart_hardness: 50}}

- id: counterpart.hardness
  when: {part: *sliding, soft_counterpart: true}
  then: advise
  because:
    en: A counterpart of at least 50 HRC runs best. On a softer face, roughness peaks break off and grind both parts.
    de: Ein Gleitpartner mit mindestens 50 HRC läuft am besten. Auf weicheren Flächen brechen Rauheitsspitzen ab und schmirgeln beide Teile.
  source: licharz-bearings §1.3
  examples: {fires: {counterpart_hardness: 30}, silent: {counterpart_hardness: 58}}

- id: counterpart.worn-by-glass
  when:
    part: [bearing, gear]
    material.glass_fibre: {known: true, not: false}
    material.family: polyamide
    any: [{part: bearing}, {part: gear, any: [{lubrication: {not: continuous}}, {counterpart: {not: [hardened_steel, hardened_stainless, hard_chrome]}}]}]
  then: caution
  because:
    en: Its glass fibres wear the mating part. Run it against hardened steel, well lubricated.
    de: Seine Glasfasern verschleißen das Gegenstück. Gegen gehärteten Stahl und gut geschmiert laufen lassen.
  source: ensinger-glass
  examples: {fires: {part: gear, material: pa66-gf30}, silent: {part: gear, material: pa66-gf30, counterpart: hardened_steel}}

- id: counterpart.specify-hardness
  when: {part: [bearing, screw_nut], counterpart: [steel, hardened_steel], counterpart_hardness: {known: false}}
  then: advise
  because:
    en: A counterpart of at least 50 HRC lasts longest. A softer one wears both parts faster.
    de: Ein Gleitpartner mit mindestens 50 HRC hält am längsten. Ein weicherer verschleißt beide Teile schneller.
  source: licharz-bearings §1.3
  examples: {fires: {}, silent: {counterpart_hardness: 58}}

- id: counterpart.stainless-is-soft
  when:
    part: [screw_nut, bearing]
    any:
      - {counterpart: stainless}
      - {needs_stainless: true, counterpart: [steel, unhardened_steel, hardened_steel, cast_iron]}
  then: advise
  because:
    en: "Two demands conflict: stainless A2 and A4 cannot be hardened to 50 HRC. For a long life take hard chrome or a hardenable stainless steel."
    de: "Zwei Forderungen stehen im Konflikt: A2 und A4 lassen sich nicht auf 50 HRC härten. Für lange Lebensdauer Hartchrom oder härtbaren Edelstahl wählen."
  source: licharz-bearings §1.3, §1.5
  basis: assumed
  note:
    en: The conflict is with lineartechnik p. 4. The way out is ours.
    de: Der Widerspruch besteht zu lineartechnik S. 4. Der Ausweg ist unser Vorschlag.
  examples: {fires: {humidity: 85}, silent: {humidity: 85, counterpart: hard_chrome}}

- id: counterpart.bare-soft-metal
  when: {part: [screw_nut, gear], counterpart: soft_metal, anodised: false, any: [{part: screw_nut}, {part: gear, lubrication: dry}]}
  then: caution
  because:
    en: Bare aluminium or brass scores and then grinds its partner. Take steel or hard-anodised aluminium for more than light use.
    de: Blankes Aluminium oder Messing riefelt und schmirgelt dann den Partner. Für mehr als leichten Betrieb Stahl oder hart eloxiertes Aluminium nehmen.
  source: igus-shafts
  basis: assumed
  examples: {fires: {part: screw_nut, counterpart: aluminium}, silent: {part: screw_nut, counterpart: anodised aluminium}}

- id: counterpart.anodised
  when: {part: [bearing, screw_nut, gear], counterpart: soft_metal, anodised: true}
  then: advise
  because:
    en: Order a hard anodic coat, not a decorative one, and keep sawn ends out of the contact. Once the coat is through, wear is fast.
    de: Harteloxal bestellen, kein dekoratives, und gesägte Enden aus dem Kontakt halten. Ist die Schicht durch, verschleißt es schnell.
  source: igus-shafts
  basis: assumed
  examples: {fires: {counterpart: anodised aluminium}, silent: {counterpart: aluminium}}

- id: counterpart.rusts-in-a-joint
  when:
    part: [snap_fit, press_fit]
    counterpart: [steel, unhardened_steel, hardened_steel, cast_iron]
    any: [{wet: true}, {splashed: true}]
  then: advise
  because:
    en: Plain steel rusts here, and rust swells a joint. Make the counterpart stainless, or plate it.
    de: Unlegierter Stahl rostet hier, und Rost treibt eine Verbindung auf. Das Gegenstück rostfrei oder beschichtet ausführen.
  source: polyadvisor
  basis: assumed
  examples: {fires: {immersion: water}, silent: {}}

- id: unassessed.plastic-counterpart
  when:
    counterpart: [pa, pom, pet, plastic]
    any: [{all_media: {known: true}}, {ph: {known: true}}, {coldest: {below: -20}}, {hottest: {above: 80}}]
  then: caution
  because:
    en: "Not assessed: how the other part ({counterpart}) bears these surroundings. Run it as a request of its own."
    de: "Nicht bewertet: wie das Gegenstück ({counterpart}) diese Umgebung verträgt. Als eigene Anfrage rechnen."
  source: polyadvisor
  basis: assumed
  examples: {fires: {counterpart: pom, media: diesel}, silent: {media: diesel}}

- id: counterpart.words-for-others
  when: {mating_parts: {known: true}, given.counterpart: false}
  then:
    derive: {mate_words: alu brass messing bronze stainless edelstahl rostfrei plastic kunststoff nylon polyamid acetal guss iron}
  because:
    en: A description can name another material than steel.
    de: Eine Beschreibung kann einen anderen Werkstoff als Stahl nennen.
  source: polyadvisor
  basis: assumed
  examples: {fires: {mating_parts: shaft}}

- id: counterpart.in-words
  when: {mate_words: {known: true}}
  then:
    calculate:
      listed_mates: media_in(mating_parts)
      names_another_mate: holds_a_word(listed_mates, mate_words)
  because:
    en: The mating parts are searched for such a word.
    de: Die Gegenstücke werden nach einem solchen Wort durchsucht.
  source: polyadvisor
  basis: assumed
  examples: {fires: {mating_parts: shaft}}

- id: counterpart.not-as-described
  when: {names_another_mate: true}
  then: caution
  because:
    en: It is rated against steel, but runs with {mating_parts}. Give that material as counterpart.
    de: "Gerechnet ist gegen Stahl, genannt ist aber: {mating_parts}. Diesen Werkstoff als counterpart angeben."
  source: polyadvisor
  basis: assumed
  examples: {fires: {mating_parts: aluminium shaft}, silent: {mating_parts: steel shaft}}
