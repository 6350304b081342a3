# The kind of part, which later patterns ask for.
kinds:
  washer: {parts: [bearing], match: washer&!negated&!<a_sleeve|!^beside, sets: {kind: thrust_washer}, example: thrust washer}
  flanged: {parts: [bearing], match: flanged&!negated, sets: {kind: flanged}, example: top hat bush}
  pad: {parts: [bearing], match: pad&!negated, sets: {kind: pad}, example: wear pads}
  other-gear: {parts: [gear], match: other_gear, sets: {kind: other}, example: hypoid gear}
  rack: {parts: [gear], match: rack, sets: {kind: rack}, example: Zahnstange}
  worm: {parts: [gear], match: worm_drive, sets: {kind: worm}, example: worm wheel}
  helical: {parts: [gear], match: helical&!negated&!@other_gear, sets: {kind: helical}, example: helical pair}
  bevel: {parts: [gear], match: bevel&!@other_gear, sets: {kind: bevel}, example: Kegelrad}
  mitre: {parts: [gear], match: mitre, sets: {ratio: 1}, example: mitre gears}
  planetary: {parts: [gear], match: planetary, sets: {kind: planetary}, example: planet gears}
  idler: {parts: [gear], match: idler&!negated, sets: {idler: true}, example: idler gear}
  ball: {parts: [snap_fit], match: ball, sets: {kind: ball}, example: ball stud}
  annular: {parts: [snap_fit], match: annular, sets: {kind: annular}, example: Ringschnappverbindung}
  torsion: {parts: [snap_fit], match: torsion, sets: {kind: torsion}, example: torsion bar}
  into-plastic: {parts: [press_fit], match: pushed_home|pressed_in article? printed? plastic|material&!metal&!<plastic&!<material|<metal, sets: {kind: hub}, example: a brass bush pressed into a plastic lever}

what is pressed in:
  pressed-bush: {parts: [press_fit], match: bush|plug&!@hub&!@rolling&@housing|@pressed_in, sets: {kind: bush}, example: a sleeve pressed into a block}

usual kinds:
  with-a-flange: {parts: [bearing], match: flange&!negated ~1 size, sets: {kind: flanged}, example: Bund Ø22}
  internal: {parts: [gear], match: internal, sets: {kind: internal}, example: internal gear}
  spur: {parts: [gear], match: spur&!@internal, sets: {kind: spur}, example: spur gear}
  hook: {parts: [snap_fit], match: cantilever, sets: {kind: hook}, example: Schnapphaken}
  hub: {parts: [press_fit], match: hub|shaft|rolling, sets: {kind: hub}, example: on a shaft}
