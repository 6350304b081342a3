overload:
  checks: [peak_load, power, deflection, creep, load_figure, rim, bore_pressure]
  rules:
    [&unrated gear.not-rated*, gear.heavy-shocks, gear.too-weak, gear.too-brittle, gear.too-fast, gear.too-few-teeth, gear.too-many-starts]
  cases:
    - {when: {material.structure: laminate}, needs: [check.power]}
    - {when: {highest_torque: {known: true}}, needs: [check.peak_load]}
    - {when: {kind: worm}, needs: [check.load_figure]}
    - needs: [check.deflection]
fatigue:
  checks: [root_stress, root_shear, hot_root_stress, flank_pressure]
  rules:
    [*unrated, gear.worm-on-stand-ins, gear.bevel, gear.bent-both-ways, gear.looks-like-a-worm, gear.not-in-the-rating,
     gear.give-its-strength, gear.near-a-stand-in, gear.beyond-the-curve, gear.unevenly-loaded, gear.far-too-wide, gear.reversing,
     gear.flank-without-a-curve, gear.flank-beyond-its-curve, gear.fast, gear.fast-and-dry, gear.far-too-fast, gear.*undercut,
     gear.undercut-shortens-the-contact]
  cases:
    - {when: {kind: worm}, needs: [check.root_shear]}
    - needs: [check.root_stress]
heat:
  checks: [root_temperature, flank_temperature, bore_pv]
  rules: [*unrated, gear.laminate-near-its-limit, gear.needs-oil]
  cases: [{needs: [check.temperature, check.root_temperature]}]
wear:
  checks: [wear, bore_wear]
  rules: [*unrated, gear.wear-unknown, gear.grease-does-not-last, gear.thin-tips]
  cases:
    - {when: {wears: true}, needs: [check.wear]}
    - when: {kind: worm}
      needs: [check.load_figure]
      passed: {en: The load figure keeps a lubricated wheel's wear within bounds., de: Der Belastungskennwert hält den Verschleiß eines geschmierten Rades in Grenzen.}
    - not_applicable: {en: "Lubricated teeth fail by fatigue first, and VDI 2736 rates only dry ones for wear.", de: "Geschmierte Zähne versagen zuerst durch Ermüdung; VDI 2736 rechnet Verschleiß nur trocken."}
seizing:
  checks: [backlash, planet_room]
  rules:
    [*unrated, gear.swells-in-water, gear.loses-contact, gear.little-overlap, gear.pointed-teeth, gear.planets-do-not-go-in,
     gear.count-the-planets, gear.ring-does-not-fit, gear.ring-must-be-shifted, gear.tips-may-collide, gear.helix-is-not-the-lead]
  cases: [{needs: [check.backlash]}]
loosening:
  checks: [hub_pressure, hub_peak, self_locking]
  rules: [gear.hub-near-a-stand-in, gear.pressed-for-good, gear.metal-insert, gear.the-wheels-hub, gear.shaken-loose, gear.cannot-lock]
  cases:
    - {when: {hub: [key, flat, press]}, needs: [check.hub_pressure]}
    - when: {hub: free}
      needs: [check.bore_pressure]
      not_applicable: {en: It turns on its pin., de: Es läuft lose auf seinem Bolzen.}
    - {when: {must_self_lock: true}, needs: [check.self_locking]}
    - not_asked: {en: Its hub and fixing are not described., de: Nabe und Befestigung sind nicht beschrieben.}
attack:
  rules: [gear.hot-oil-ages-thermoplastics]
mate:
  checks: [mate_root_stress, mate_temperature, mate_wear, third_root_stress]
  rules:
    [gear.mate-not-rated, gear.plastic-worm, gear.both-plastic, gear.steel-mate-rusts, gear.soft-metal-mate, gear.far-rougher-than-the-table]
  cases:
    - {when: {plastic_counterpart: true}, needs: [check.mate_root_stress, check.mate_temperature]}
    - passed: {en: "A gear of {counterpart} is stronger than the plastic one.", de: "Ein Rad aus {counterpart} ist fester als das aus Kunststoff."}

lacking_a_method: [gear.not-in-the-rating, gear.flank-without-a-curve, gear.mate-not-rated, gear.plastic-worm, gear.metal-insert]
of_no_mode: [gear.too-thin, gear.too-dear, gear.whole-teeth, gear.cut-one-by-one]
