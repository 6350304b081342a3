# Which part each material is said of.
housings:
  aluminium-housing: {parts: [bearing, gear], match: aluminium&of_housing&!loosely, sets: {housing: aluminium}, example: Alugehäuse}
  steel-housing: {parts: [bearing], match: steel|cast_iron&of_housing&!loosely, sets: {housing: steel}, example: cast iron housing}
  plastic-housing: {parts: [bearing], match: plastic|material&!metal&of_housing&before_owner&@bush>+elsewhere, sets: {housing: plastic}, example: a bush in a PVC housing}
  another-part: {parts: [bearing, screw_nut, gear], match: material&of_machine&before_owner&@bush|@nut|@gear>+elsewhere, example: the bush guides a PVC roller}
  metal-around-it: {parts: &sliding [bearing, screw_nut], match: within article? metal&!role&!of_shaft&!of_screw&!of_housing>+elsewhere machine|lever|wheel|rolls, example: in an aluminium lever}
  plastic-around-it: {parts: *sliding, match: within|pushed_home article material&!role&!of_housing>+elsewhere machine|lever|wheel|rolls, example: in a nylon wheel}
  of-a-washer-beside-it: {parts: [bearing], when: {kind: [null, flanged]}, match: material&of_washer&!loosely>+elsewhere, example: "a bush, next to it a bronze thrust washer"}
  of-a-lever: {parts: *sliding, match: lever filler link? metal&!role>+elsewhere, example: der Hebel ist aus Aluminium}
  what-is-pressed-in: {parts: [press_fit], when: {kind: hub}, match: copper_alloy&of_bush|of_shaft&before_owner>+elsewhere, sets: {counterpart: soft_metal}, example: a hub on a brass bush}
  housings-metal: {parts: [bearing, screw_nut], match: steel|stainless|cast_iron|aluminium&of_housing|of_machine&!loosely>+elsewhere, example: stainless housing}
  iron-part: {match: cast_iron&of_bush|of_nut|of_gear|of_wheel&!loosely&^failed|^old>+elsewhere, sets: {replaces: cast_iron}, example: the cast iron bush is worn}
  steel-part: {match: steel|stainless&of_bush|of_nut&before_owner&^failed|^old>+elsewhere, sets: {replaces: steel}, example: the steel bush is worn}
  metal-part: {match: steel|stainless|cast_iron&of_bush|of_nut&before_owner>+elsewhere, example: the steel bush}

special mates:
  hardened-stainless: {match: stainless&!role&^hardened, sets: {counterpart: hardened_stainless}, example: hardened stainless shaft}
  chromed: {match: chromed&!role, sets: {counterpart: hard_chrome}, example: chromed rod}
  stainless: {match: stainless&!role&!negated, sets: {counterpart: stainless}, example: 316 s/s}
  unhardened: {match: unhardened&!role, sets: {counterpart: unhardened_steel}, example: mild steel}
  hardened: {match: hardened&!role&!negated, sets: {counterpart: hardened_steel}, example: gehärtet}

mates:
  anodised: {match: anodised&!role, sets: {counterpart: soft_metal, anodised: true}, example: anodised rail}
  steel: {match: steel&!role&!negated, sets: {counterpart: steel}, example: Stahlwelle}
  cast-iron: {match: cast_iron&!role, sets: {counterpart: cast_iron}, example: against cast iron}
  aluminium: {match: aluminium&!role&!of_machine&!of_housing|!@teeth, sets: {counterpart: soft_metal}, example: aluminium shaft}
  brass-pinion: {parts: [gear], match: copper_alloy&^pinion&!^^remade&of_pinion|of_machine&!loosely&!^failed&!^old&@gear|@wheel|@rack>+elsewhere, sets: {counterpart: soft_metal}, example: a gear on a brass pinion}
  brass-gear: {parts: [gear], match: copper_alloy&of_gear&!loosely&!^failed&!^old&@of_plastic>+elsewhere, sets: {counterpart: soft_metal}, example: a 20 tooth POM gear on a brass gear}
  brass-mate: {match: copper_alloy&of_shaft|of_screw|of_worm|of_mate|of_wheel&!loosely&!^remade&!^failed&!^old>+elsewhere, sets: {counterpart: soft_metal}, example: brass shaft}

which gears, if it says so:
  both-of-plastic: {parts: [gear], when: &pair {kind: [null, spur, helical, bevel], idler: null}, tagged: {pinion_teeth: of_plastic, wheel_teeth: of_plastic}, match: word, sets: {plastic_gear: both}, example: "POM gear 20 teeth, nylon gear 60 teeth"}
  plastic-on-plastic: {parts: [gear], match: plastic|material&!metal&!^old gear|pinion drives|mate article? plastic|material&!metal gear|wheel|rack, sets: {plastic_gear: both}, example: a plastic gear driving a plastic rack}
  for-the-pinion: {parts: [gear], match: a_material for_it article is_teeth? ~2 pinion, sets: {plastic_gear: pinion}, example: which plastic for the pinion}

which gear:
  metal-pinion: {parts: [gear], when: {kind: [null, spur, helical, bevel, rack]}, match: steel|stainless|hardened|elsewhere&of_pinion&!loosely&!^remade, sets: {plastic_gear: wheel}, example: steel pinion}
  metal-wheel: {parts: [gear], when: {kind: [null, spur, helical, bevel]}, match: metal&of_wheel&!loosely&!^remade&!^old&!^failed&!^wish&@pinion, sets: {plastic_gear: pinion}, example: the big gear is brass and the pinion is new}
  plastic-rack: {parts: [gear], when: {kind: rack}, match: plastic|material&!metal&of_rack&!loosely, sets: {plastic_gear: wheel}, example: nylon rack}
  plastic-ring: {parts: [gear], when: {kind: planetary}, match: plastic|material&of_ring_gear&!loosely&!^planet, sets: {plastic_gear: ring}, example: "planetary, POM ring gear"}
  a-plastic-ring: {parts: [gear], when: {kind: planetary}, match: plastic|material a_ring, sets: {plastic_gear: ring}, example: planetary with a plastic ring}
  plastic-sun: {parts: [gear], when: {kind: planetary}, match: plastic|material&of_sun&!loosely&!^planet, sets: {plastic_gear: pinion}, example: "planetary, nylon sun gear"}
  plastic-wheel: {parts: [gear], match: plastic|material&of_wheel&!loosely, sets: {plastic_gear: wheel}, example: wheel to be plastic}
  plastic-pinion: {parts: [gear], match: plastic|material&of_pinion&!loosely&@wheel|@mate|@rack, sets: {plastic_gear: pinion}, example: POM pinion on a steel wheel}

which gear, by its teeth or its fate:
  failed-pinion: {parts: [gear], when: {kind: [null, spur, helical, bevel]}, match: pinion&^failed&!^wheel&!^gear, sets: {plastic_gear: pinion}, example: the small one has stripped}
  large-of-metal: {parts: [gear], when: *pair, tagged: {wheel_teeth: of_metal, pinion_teeth: is_teeth}, match: word, sets: {plastic_gear: pinion}, example: "gear 20 teeth, on a steel gear with 60 teeth"}
  small-of-plastic: {parts: [gear], when: *pair, tagged: {pinion_teeth: of_plastic}, match: word, sets: {plastic_gear: pinion}, example: "POM gear 20 teeth, on one with 60 teeth"}

old material:
  filled: {match: material&!role link? by? additive, asks: filled, example: POM with glass fibre}
  filled-with: {match: additive filled? material&!role, asks: filled, example: glass filled POM}
  named-as-old: {match: old ~4 material&!role>replaces, example: Original is white acetal}
  to-be-remade: {match: material&!role&^remade&!<remade>replaces, example: a brass bush to be replaced by POM}
  was: {match: was link? material&!role&@failed>replaces, example: It broke. It was brass.}
  failed: {match: material&!role&^failed&!^wish>replaces, example: the nylon gear has snapped}
  in-an-old-clause: {match: material&!role&^old&!^wish>replaces, example: it is POM at the moment}

failed material:
  failed-nearby: {match: material&!role&^^failed&!^wish>replaces, example: "the bush is of PA 66, and squeaks"}
  metal: {match: copper_alloy&!role&@plastic|@failed|@old&!^wish>replaces, example: a bronze bush that is to be of plastic}
  failed-elsewhere: {match: material&!role&@failed&!^wish&!^^question>replaces, example: It is PA 66. It broke.}

wanted material:
  wanted: {match: material&!role&!negated>materials, example: in POM}
  unwanted: {match: material&!role&denied>+refused, example: anything but POM}
