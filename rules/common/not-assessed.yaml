# What the user states and no rule can judge becomes a condition, and is never dropped.
# `known: true` keeps these rules from raising open questions.
- id: unassessed.stresses
  when: {other_stresses: {known: true}}
  then: caution
  because:
    en: "Not assessed: {other_stresses}. Prove it by a test."
    de: "Nicht bewertet: {other_stresses}. Durch Versuch nachweisen."
  source: dynamit-nobel Fragebogen 5
  examples: {fires: {other_stresses: sunlight}, silent: {}}

- id: unassessed.bending
  when: {part: [bearing, screw_nut, press_fit], stress_bending: {known: true, not: none}}
  then: caution
  because: {en: "Not assessed: bending. Check it separately.", de: "Nicht bewertet: Biegung. Gesondert nachweisen."}
  source: dynamit-nobel Fragebogen 2
  examples: {fires: {stress_bending: permanent}, silent: {stress_bending: none}}

- id: unassessed.torsion
  when: {any: [{stress_torsion: {known: true, not: none}}, {torsional_stress: {known: true, above: 0}}]}
  then: caution
  because:
    en: "Not assessed: torsion of the part's body. Check it separately."
    de: "Nicht bewertet: Verdrehung des Bauteilkörpers. Gesondert nachweisen."
  source: dynamit-nobel Fragebogen 2
  examples: {fires: {stress_torsion: permanent}, silent: {stress_torsion: none}}

- id: unassessed.compression
  when: {part: [gear, snap_fit], stress_compression: {known: true, not: none}}
  then: caution
  because: {en: "Not assessed: compression. Check it separately.", de: "Nicht bewertet: Druck. Gesondert nachweisen."}
  source: dynamit-nobel Fragebogen 2
  examples: {fires: {stress_compression: permanent}, silent: {stress_compression: none}}

- id: unassessed.tension
  when: {stress_tension: {known: true, not: none}}
  then: caution
  because:
    en: "Not assessed: tension in the part's body. Check it separately."
    de: "Nicht bewertet: Zug im Bauteilkörper. Gesondert nachweisen."
  source: dynamit-nobel Fragebogen 2
  examples: {fires: {stress_tension: permanent}, silent: {stress_tension: none}}

- id: unassessed.shear
  when: {stress_shear: {known: true, not: none}}
  then: caution
  because:
    en: "Not assessed: shear in the part's body. Check it separately."
    de: "Nicht bewertet: Schub im Bauteilkörper. Gesondert nachweisen."
  source: dynamit-nobel Fragebogen 2
  examples: {fires: {stress_shear: permanent}, silent: {stress_shear: none}}

- id: unassessed.fatigue
  when: {any: [{load_cycles: {known: true, above: 0}}, {load_swing: {known: true}}]}
  then: caution
  because:
    en: "Not assessed: fatigue under a changing load. It is rated at the load that you gave, which must be the highest of the swing. Prove it by a test."
    de: "Nicht bewertet: Ermüdung unter wechselnder Last. Gerechnet ist mit der angegebenen Last; sie muss die höchste des Lastspiels sein. Durch Versuch nachweisen."
  source: dynamit-nobel Fragebogen 3
  examples: {fires: {load_cycles: 30}, silent: {load_cycles: 0}}

- id: unassessed.life
  when: {part: snap_fit, life: {known: true, above: 0}, stays_strained: {known: false}}
  then: caution
  because:
    en: "Not assessed: a life of {life}. The sources have no method for it, so prove it by a test."
    de: "Nicht bewertet: eine Lebensdauer von {life}. Die Quellen haben dafür kein Verfahren; durch Versuch nachweisen."
  source: dynamit-nobel Fragebogen 11
  examples: {fires: {life: 5000}, silent: {}}

- id: unassessed.life-criterion
  when: {any: [{life_criterion: {known: true, not: [general, wear, fatigue]}}, {part: [bearing, screw_nut, snap_fit, press_fit], life_criterion: {known: true, not: [general, wear]}}]}
  then: caution
  because:
    en: "Not assessed: life against {life_criterion}. Prove it by a test."
    de: "Nicht bewertet: Lebensdauer bezüglich {life_criterion}. Durch Versuch nachweisen."
  source: dynamit-nobel Fragebogen 11
  examples: {fires: {life: 5000, life_criterion: fatigue}, silent: {life: 5000, life_criterion: wear}}

- id: unassessed.dust
  when: {part: gear, dust: true}
  then: caution
  because: {en: "Not assessed: dust in the mesh. Enclose the gears.", de: "Nicht bewertet: Staub im Eingriff. Das Getriebe kapseln."}
  source: dynamit-nobel §d
  basis: assumed
  examples: {fires: {dust: true}, silent: {}}

- id: unassessed.shocks
  when: {part: [bearing, screw_nut], vibration: true, static_load: {known: false}, utilisation.pressure: {known: true, above: 0.33}}
  then: caution
  because:
    en: "Not assessed: the shocks, which can treble the load. Give the peak as its load at rest."
    de: "Nicht bewertet: die Stöße, die die Last verdreifachen können. Die Spitze als Last im Stillstand angeben."
  source: polyadvisor
  basis: assumed
  examples: {fires: {part: bearing, vibration: true, load: 8000, speed: 1}, silent: {part: bearing, vibration: true}}

- id: unassessed.unread
  when: {unread: {known: true}}
  then: caution
  because:
    en: "Not read from the enquiry: {unread}. Check that none of it bears on the part."
    de: "Aus der Anfrage nicht gelesen: {unread}. Prüfen, ob davon etwas das Teil betrifft."
  source: polyadvisor
  basis: assumed
  examples: {fires: {unread: 60 kg}, silent: {}}
