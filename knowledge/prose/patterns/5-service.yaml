# What words alone say. The first pattern to give a field a value stands.
lubrication:
  oil-bath: {match: oil_bath&!negated, sets: {lubrication: continuous, lubricant: oil}, example: oil bath}
  in-hot-oil: {match: within hot_place oil, sets: {lubrication: continuous, lubricant: oil}, example: in hot oil}
  in-a-named-oil: {match: within hot_place? an_oil&!negated, sets: {exposure: immersed}, example: in engine oil}
  no-lubricant: {match: lubricate|grease|oil&negated, sets: {lubrication: dry}, example: no grease please}
  dry: {match: dry&!negated, sets: {lubrication: dry}, example: Trockenlauf}

lubricants:
  greased-once: {when: {lubrication: null}, match: grease&!^old&!negated&^once, sets: {lubrication: initial, lubricant: grease}, example: einmal gefettet}
  greased: {when: {lubrication: null}, match: grease&!^old&!negated&!^unreachable, sets: {lubricant: grease}, example: packed with grease}
  oiled: {when: {lubrication: null}, match: oil&!^old&!negated&!^touches&!^splash, sets: {lubricant: oil}, example: it is oiled}

surroundings:
  not-outdoors: {match: outdoors&negated, sets: {outdoor: false}, example: kein Außeneinsatz}
  indoors: {match: indoors&!negated&!@outdoors, sets: {outdoor: false}, example: indoors}
  outdoors: {match: outdoors, sets: {outdoor: true}, example: im Freien}
  no-food: {match: food&negated, sets: {food_contact: false}, example: kein Lebensmittelkontakt}
  food: {match: food, sets: {food_contact: true}, example: food grade}
  touches-food: {match: edible&^touches&!negated, sets: {food_contact: true}, example: it touches the dough}
  no-dust: {match: dust&negated, sets: {dust: false}, example: no dust}
  dust: {match: dust&!idiom, sets: {dust: true}, example: grit gets everywhere}
  shocks: {match: shocks&!negated, sets: {vibration: true}, example: heavy vibration}
  sea: {match: sea&!denied&!^splash, sets: {immersion: seawater}, example: in sea water}
  submerged: {match: submerged&!denied&!@sea&!@chemical, sets: {immersion: water}, example: under water}
  splashed: {match: splash&!negated&@medium, sets: {exposure: splash}, example: splashes of diesel}
  washed: {match: washdown&!negated, sets: {exposure: washdown}, example: daily washdown}
  strong-medium: {match: percent>+strength ~1 chemical|substance&!denied>media, example: 10% caustic soda}
  medium-so-strong: {match: chemical|substance&!denied>media percent>+strength, example: Natronlauge 2 %}
  medium: {match: chemical|substance&!denied&!of_machine|!before_owner>media, example: diesel}
  splash-water: {match: water|sea&^splash&!denied>media, example: splashes of water}

water:
  other-water: {when: {immersion: null, media: null}, match: water&!denied&!before_owner>media, example: runs in pool water}

making and running:
  printed: {match: printed&!negated&!@to_be_turned, sets: {process: printed}, example: 3d printed}
  moulded: {match: moulded&!negated, sets: {process: moulded}, example: Spritzguss}
  machined: {match: machined&!negated, sets: {process: machined}, example: machined from rod}
  linear: {parts: [bearing], match: linear, sets: {motion: linear}, example: linear bushings}
  swings: {parts: [bearing], when: {kind: [null, flanged, thrust_washer], stroke: null}, match: swings&!negated&!@linear, sets: {motion: oscillating}, example: it swings}
  knurled: {parts: [press_fit], match: knurled&of_shaft&before_owner&!negated, sets: {positive_lock: knurl}, example: a knurled shaft}
  self-locking: {match: self_locking&!negated, sets: {must_self_lock: true}, example: Selbsthemmung ist Pflicht}
  must-not-run-back: {match: runs_back&negated, sets: {must_self_lock: true}, example: must not creep back}
  fixed-ends: {match: fixed_at_both_ends, sets: {mounting: fixed-fixed}, example: fixed at both ends}
  supported-ends: {match: supported_at_both_ends, sets: {mounting: supported-supported}, example: beidseitig gelagert}
  fixed-and-floating: {match: fixed_and_floating, sets: {mounting: fixed-supported}, example: fixed and floating}
  free-end: {match: held_at_one_end, sets: {mounting: fixed-free}, example: einseitig gelagert}
  in-tension: {match: in_tension, sets: {pulls_only: true}, example: nur auf Zug}
  out-of-reach: {match: unreachable, sets: {inaccessible: true}, example: inaccessible}
  reversing: {match: reversing&!negated, sets: {reversing: true}, example: runs in both directions}
  open: {match: open, sets: {enclosure: open}, example: offenes Getriebe}
  closed: {match: closed, sets: {enclosure: closed}, example: geschlossenes Getriebe}
  both-plastic: {match: both_plastic&^plastic|^material|both_plastic, sets: {plastic_gear: both}, example: both gears plastic}
  joined-once: {match: joined_once, sets: {frequent: false}, example: nur einmal montiert}
  seldom: {match: often&negated, sets: {frequent: false}, example: nicht oft geöffnet}
  all-of-a-plastic: {parts: [gear], match: all_of_them printed|moulded|machined? filler|link? material|plastic&!copper_alloy, sets: {plastic_gear: both}, example: "gears, both POM"}
  often: {match: often&!negated, sets: {frequent: true}, example: opened several times a day}
  seals: {match: seals&!negated, sets: {must_seal: true}, example: watertight}
  quiet-first: {match: quiet&^foremost, sets: {priorities: noise}, example: quiet is the main concern}
  wear-first: {match: wear&^foremost, sets: {priorities: wear}, example: wichtig ist wenig Verschleiß}
  price-first: {match: cheap&^foremost, sets: {priorities: price}, example: cost is the priority}

what is only implied:
  releasable: {parts: [snap_fit], when: {frequent: [null, false], max_release_force: null}, match: releasable&!negated&!^old&!^failed&!@joined_once, sets: {return_angle: 45}, example: a releasable hook}
  bought: {parts: [bearing], match: off_the_shelf&!@material&!@custom&!^no, sets: {materials: bought bearings}, example: an off the shelf bush}
  wet-place: {when: {immersion: null, media: null, exposure: null}, match: wet_place&!negated>+refused, asks: how_wet, example: in a swimming pool}
  hot-place: {when: {temperature: null, temperature_peak: null}, match: hot_place&!negated>+refused, asks: how_hot, example: in a baking oven}
  cold-place: {when: {temperature: null, temperature_min: null}, match: cold_place&!negated>+refused, asks: how_cold, example: im Tiefkühlhaus}

symptoms:
  melted: {match: melted&!negated&!^symptom_before&!^^question|!^wish, sets: {symptom: melted}, example: it melted}
  seized: {match: seized&!negated&!^symptom_before&!^wish, sets: {symptom: seized}, example: locked solid}
  broken: {match: broken&!negated&!^symptom_before&!^wish&!^^question, sets: {symptom: broken}, example: ist gebrochen}
  loose: {match: loose&!turns_freely&!negated&!^symptom_before&!^wish, sets: {symptom: loose}, example: works loose}
  worn: {match: worn&!negated&!^symptom_before&!^wish, sets: {symptom: worn}, example: worn out}
  noisy: {match: noisy&!negated&!^symptom_before&!^wish, sets: {symptom: noisy}, example: it squeaks}
