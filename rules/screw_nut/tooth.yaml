# The nut's tooth as it is cut, with the play taken out of it, and what follows if it strips.
- id: nut.most-play
  then: {calculate: {most_play: "product(pitch, 0.25)"}}
  because:
    en: A nut is spent once half of its tooth, a quarter of the pitch, is gone.
    de: Eine Mutter ist verbraucht, wenn der halbe Zahn fehlt, ein Viertel der Steigung.
  source: helix-wear
  examples: {fires: {}}

- id: nut.play
  when: {material.structure: &plastic {not: metal}}
  then: {check: play, value: extra_play, limit: most_play}
  because:
    en: To stay free in heat and moisture it would lose over half of its tooth. Take a shorter nut or a coarser pitch.
    de: Um bei Wärme und Feuchte nicht zu klemmen, verlöre sie über den halben Zahn. Eine kürzere Mutter oder gröbere Steigung nehmen.
  source: helix-wear
  basis: assumed
  examples: {fires: {}, fails: {material: pa6-c, thread: Tr16x2, nut_length: 48, outdoor: true}}

- id: nut.depth-to-wear
  then:
    calculate:
      play_left: ["surplus(most_play, extra_play)", most_play]
      wear_depth_allowed: smaller(permissible_wear, play_left)
  because:
    en: What is cut away for play can no longer wear away.
    de: Was für das Spiel weggeschnitten ist, kann nicht mehr verschleißen.
  source: helix-wear
  basis: assumed
  examples: {fires: {}}

- id: nut.printed-upright
  when: {is_printed: true}
  then: {calculate: {tooth_yield: ["product(material.yield_stress_conditioned, 0.4)", "product(material.yield_stress, 0.4)"]}}
  because:
    en: A printed thread shears between its layers, where the weakest prints keep 40 % of their strength.
    de: Ein gedrucktes Gewinde schert zwischen den Schichten ab, wo die schwächsten Druckteile 40 % ihrer Festigkeit behalten.
  source: polymide-copa
  basis: assumed
  examples: {fires: {material: petg, process: printed}, silent: {}}

- id: nut.moist-strength
  when: {material.family: polyamide}
  then:
    calculate:
      moist_strength: product(material.yield_stress, 0.55)
      tooth_yield: [material.yield_stress_conditioned, moist_strength]
  because:
    en: Moist polyamide is weaker. Without a figure it keeps 55 %, less than any that has one.
    de: Feuchtes Polyamid ist schwächer. Ohne eigenen Wert behält es 55 %, weniger als jedes mit einem.
  source: polyadvisor
  basis: assumed
  examples: {fires: {material: pa6-c-oil}, silent: {}}

- id: nut.tooth-as-drawn
  when: {material.structure: *plastic}
  then:
    calculate:
      tooth_yield: material.yield_stress
      tooth_angle: look_up(table.profiles.flank_angle, profile)
      tooth_lost: ["total(extra_play, wear_depth_allowed)", extra_play]
      tooth_root: tooth_root_thickness(pitch, thread_depth, tooth_angle, tooth_lost)
      thread_shear: thread_shear(most_load, nominal_diameter, turns, tooth_root)
      shear_share: softening(clearance_temperature, face_limit, 0.6)
      shear_ceiling: product_of_three(0.6, tooth_yield, shear_share)
      shear_limit: product(shear_ceiling, 0.5)
  because:
    en: The turns shear at their root, thinned by play and wear. A lasting load may use half of the strength.
    de: Die Gänge scheren am Fuß ab, der durch Spiel und Verschleiß dünner ist. Eine Dauerlast darf die halbe Festigkeit nutzen.
  source: stommel
  basis: assumed
  examples: {fires: {}}

- id: nut.thread-shear
  when: {material.structure: *plastic, utilisation.play: {at_most: 1}}
  then: {check: thread_shear, value: thread_shear, limit: shear_limit, beyond_doubt: shear_ceiling}
  because:
    en: Its turns, {tooth_root} thick after play and wear, can strip.
    de: Ihre Gänge, nach Spiel und Verschleiß {tooth_root} dick, können ausreißen.
  source: stommel
  basis: assumed
  examples: {fires: {}, fails: {load: 30000, speed: 0}}

- id: nut.safety-nut
  when: {any: [{must_self_lock: true}, {static_load: {known: true}}]}
  then: advise
  because:
    en: A worn thread strips without warning and drops its load. Where that endangers people, add a safety nut, and check the play regularly.
    de: Ein verschlissenes Gewinde reißt ohne Vorwarnung aus und lässt die Last fallen. Wo das Menschen gefährdet, eine Sicherheitsfangmutter vorsehen und das Spiel regelmäßig prüfen.
  source: grob-safety-nut
  examples: {fires: {must_self_lock: true}, silent: {}}

- id: nut.if-it-lifts
  when: {must_self_lock: false, static_load: {known: false}, load: {known: true, at_least: 500}}
  then: advise
  because:
    en: If it lifts its load, add a safety nut. If it can run into a stop, add a torque limiter.
    de: Hebt sie ihre Last, eine Sicherheitsfangmutter vorsehen. Kann sie auf einen Anschlag fahren, einen Drehmomentbegrenzer.
  source: grob-safety-nut
  basis: assumed
  examples: {fires: {}, silent: {load: 50}}

- id: nut.pounded
  when:
    shaken: true
    vibration: false
    static_load: {known: false}
    material.structure: *plastic
    utilisation.pressure: {known: true, above: 0.33}
  then: caution
  because:
    en: "Not assessed: the shocks, which can treble the load. Give the peak as its load at rest."
    de: "Nicht bewertet: die Stöße, die die Last verdreifachen können. Die Spitze als Last im Stillstand angeben."
  source: polyadvisor
  basis: assumed
  examples: {fires: {load_type: shocks, load: 6000, speed: 1}, silent: {load_type: shocks, load: 50}}
