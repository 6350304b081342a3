# From a figure's role, and the thing that it is said of, to a field.
rows of sizes:
  flange-row: {parts: [bearing], match: size&of_flange>outer_diameter diameter? times size>thickness, example: Bund Ø22x2}
  washer-row: {parts: [bearing], when: {kind: thrust_washer}, match: size&!is_outer>shaft_diameter by diameter? size&!is_inner>outer_diameter by size>thickness, example: Anlaufscheibe 30x52x2}
  pad-row: {parts: [bearing], when: {kind: pad}, match: size&!is_width>length times size>width times size>thickness, example: wear pad 120x80x15}
  flanged-row: {parts: [bearing], when: {kind: flanged}, match: size>shaft_diameter by size>housing_diameter by size>outer_diameter times size>width, within: [1, 1000], example: Bundbuchse 20/24/30x25}
  bush-row: {parts: [bearing], when: {kind: [null, flanged]}, match: size&!is_outer&!of_machine>shaft_diameter by diameter? size&!is_inner>housing_diameter by size>width, example: bush 25/30x40}
  rack-row: {parts: [gear], when: {kind: rack}, match: size&!role>width times size&!role>rack_height times size&!role>rack_length, example: Zahnstange 20x20x1000}
  hook-row: {parts: [snap_fit], match: size&!role&of_hook>length times size&!role>width times size&!role>thickness, example: hook 15 x 6 x 2}
  rolling-row: {parts: [press_fit], match: size&of_rolling>+foreign times size>diameter times size>length, example: ball bearing 25 x 52 x 15}
  other-row: {match: size&!role>+is_row times size&!role>+is_row times? size&!role?>+is_row, example: box 120x80x40}

bearings:
  flange-outside: {parts: [bearing], match: is_diameter|is_outer&of_flange>outer_diameter, example: flange 26 dia}
  flange-thickness: {parts: [bearing], match: is_thickness|is_width&of_flange>thickness, example: flange 2 thick}
  housing-bore: {parts: [bearing], when: {kind: [null, flanged]}, match: is_bore|is_inner|is_diameter&of_housing&!loosely>housing_diameter, example: housing is bored 50}
  shaft-diameter: {parts: [bearing], match: is_diameter|is_outer&of_shaft&!loosely>shaft_diameter, example: Achse Ø 50}
  shaft-size: {parts: [bearing], match: size&!role&of_shaft&!loosely&before_owner|by_owner>shaft_diameter, example: Welle 25 mm}
  housing-size: {parts: [bearing], when: {kind: [null, flanged]}, match: length&!role&of_housing&!loosely&before_owner|by_owner>housing_diameter, example: a 30 mm hole}
  bush-inside: {parts: [bearing], match: is_inner&!of_machine>shaft_diameter, example: 16 ID}
  washer-outside: {parts: [bearing], when: {kind: thrust_washer}, match: is_outer>outer_diameter, example: thrust washer 40 OD}
  bush-outside: {parts: [bearing], match: is_outer&!of_machine>housing_diameter, example: 20 OD}
  pad-length: {parts: [bearing], when: {kind: pad}, match: is_length&!of_machine>length, example: pad 120 long}
  bush-length: {parts: [bearing], when: {kind: [null, flanged]}, match: is_length&!of_machine|loosely&!of_shaft|loosely>width, within: [1, 400], example: 60 long}
  bush-width: {parts: [bearing], when: {kind: [null, flanged, pad]}, match: is_width&!of_machine|loosely>width, example: Lagerbreite 60}
  flat-thickness: {parts: [bearing], when: {kind: [pad, thrust_washer]}, match: is_thickness|is_height>thickness, example: pad 15 thick}
  seat-oversize: {parts: [bearing], match: is_interference>oversize, example: 0.1 mm oversize}

bores of bearings:
  spindle: {parts: [bearing], match: is_diameter&of_screw&!loosely>shaft_diameter, example: spindle diameter 15 mm}
  bush-bore: {parts: [bearing], match: is_bore&!of_machine&!of_housing>shaft_diameter, example: bushes 16 bore}
  loose-diameter: {parts: [bearing], match: is_diameter&of_shaft>shaft_diameter, example: der Zapfen ist hart und hat 35 mm Durchmesser}
  second-bore: {parts: [bearing], when: {kind: [null, flanged]}, match: is_bore>housing_diameter, example: "Welle 20, Bohrung 26"}

nuts:
  thread: {parts: [screw_nut], match: thread>thread, example: Tr 20x4}
  several-starts: {parts: [screw_nut], match: two_starts|many_starts&!@lead_and_pitch>+refused, asks: starts, example: Tr16x8 2 start}
  fastener-thread: {parts: [screw_nut], match: fastener&!@thread>thread, example: M8 threaded rod}
  screw-length: {parts: [screw_nut], match: is_length&of_screw|of_shaft&!loosely>spindle_length, example: the screw is 400 long}
  nut-length: {parts: [screw_nut], match: is_length|is_height&!of_machine>nut_length, within: [3, 160], example: 40 lg}
  long-screw: {parts: [screw_nut], match: is_length&of_screw|of_shaft>spindle_length, within: [160, 10000], example: "Spindel Tr20x4, 800 lang"}

gears:
  module: {parts: [gear], match: is_module>module, example: m=3}
  diametral-pitch: {parts: [gear], match: is_pitch|per_inch>diametral_pitch, example: 16 DP}
  pressure-angle: {parts: [gear], match: is_pressure_angle>pressure_angle, example: 20° PA}
  face: {parts: [gear], match: is_width|is_thickness&!of_hub&!of_machine|loosely>width, example: 20 face}
  sun-teeth: {parts: [gear], when: {kind: planetary}, match: is_teeth&of_sun&!loosely>sun_teeth, example: planetary with an 18 tooth sun}
  planet-teeth: {parts: [gear], when: {kind: planetary}, match: is_teeth&of_planet&!loosely>planet_teeth, example: planets with 27 teeth}
  ring-teeth: {parts: [gear], when: {kind: [planetary, internal]}, match: is_teeth&of_ring_gear&!loosely>ring_teeth, example: Hohlrad 72 Zähne}
  ring-before: {parts: [gear], when: {kind: [planetary, internal]}, match: a_ring filler? is_teeth|bare>ring_teeth, within: [24, 400], example: "planetary, ring 72"}
  ring-after: {parts: [gear], when: {kind: [planetary, internal]}, match: is_teeth>ring_teeth ~1 a_ring, example: "planetary, 72 tooth ring"}
  bare-sun: {parts: [gear], when: {kind: planetary}, match: sun filler? bare&!role>sun_teeth, within: [6, 200], example: "planetary, sun 18"}
  bare-planet: {parts: [gear], when: {kind: planetary}, match: planet filler? bare&!role>planet_teeth, within: [9, 200], example: planets 27}
  bare-ring: {parts: [gear], when: {kind: planetary}, match: ring_gear filler? bare&!role>ring_teeth, within: [24, 400], example: "Planetengetriebe, Hohlrad 72"}
  planet-count: {parts: [gear], when: {kind: planetary}, match: bare|spelled&!role>planets times? ~1 planet, within: [2, 8], example: three planets}
  gear-bore: {parts: [gear], when: {kind: [null, spur, helical, worm, bevel, planetary]}, match: is_bore&!of_machine&!of_housing&!of_pinion&!of_worm&!of_sun>shaft_diameter, example: gear with an 8 mm bore}
  planet-pin: {parts: [gear], when: {kind: planetary}, match: is_diameter|length&of_shaft&!loosely&^planet>shaft_diameter, example: planets on 6 mm pins}
  seat: {parts: [gear], match: length&!role|is_diameter&of_shaft&!loosely&@pressed|@turns_freely|@keyed|@flatted>shaft_diameter, example: "module 1 gear, 40 teeth, pressed on a 6 mm shaft"}
  hub-length: {parts: [gear], match: is_length|is_width&of_hub&!loosely>hub_length, example: "gear, hub 25 long"}
  worm-diameter: {parts: [gear], when: {kind: worm}, match: is_diameter|is_pitch_circle&of_worm&!loosely>pinion_diameter, example: worm diameter 16 mm}
  carrier-held: {parts: [gear], when: {kind: planetary}, match: carrier filler? held, sets: {held: carrier}, example: "planetary, carrier fixed"}
  held-carrier: {parts: [gear], when: {kind: planetary}, match: held carrier, sets: {held: carrier}, example: planetary with a fixed carrier}
  sun-held: {parts: [gear], when: {kind: planetary}, match: sun filler? held, sets: {held: sun}, example: "planetary, sun fixed"}
  held-sun: {parts: [gear], when: {kind: planetary}, match: held sun, sets: {held: sun}, example: planetary with a fixed sun}
  metal-hub: {parts: [gear], match: metal_hub&!negated, sets: {hub: insert}, example: gear with a metal hub}
  pressed-on: {parts: [gear], match: pressed|press_fit&!negated&!@metal_hub&@is_bore|@of_shaft, sets: {hub: press}, example: "module 1 gear, 20 teeth, 6 mm bore, pressed on"}
  turns-freely: {parts: [gear], match: turns_freely, sets: {hub: free}, example: Zahnrad läuft lose}
  grub-screw: {parts: [gear], match: grub_screw&!negated&!@metal_hub&!@keyed, asks: grub_screw, example: gear with a grub screw}
  keyed: {parts: [gear], match: keyed&!negated&!@metal_hub&@is_bore, sets: {hub: key}, example: gear with a 20 bore and keyway}
  flatted: {parts: [gear], match: flatted&!negated&@is_bore, sets: {hub: flat}, example: "gear, 5 mm bore, D-shaft"}
  worm-wheel-teeth: {parts: [gear], when: {kind: worm}, match: is_teeth>wheel_teeth, example: worm wheel with 40 teeth}
  pinion-teeth: {parts: [gear], match: is_teeth&of_pinion&!loosely>pinion_teeth, example: 15 tooth pinion}
  wheel-teeth: {parts: [gear], match: is_teeth&of_wheel&!loosely>wheel_teeth, example: 63T wheel}
  one-start: {parts: [gear], when: {kind: worm}, match: one_start, sets: {pinion_teeth: 1}, example: single start worm}
  two-starts: {parts: [gear], when: {kind: worm}, match: two_starts, sets: {pinion_teeth: 2}, example: two start worm}

what is left of gears:
  only-module: {parts: [gear], match: was_module>module, example: the old one is module 1}
  racks-pinion: {parts: [gear], when: {kind: rack}, match: is_teeth>pinion_teeth, example: rack on 40 teeth}
  few-teeth: {parts: [gear], when: &pair {kind: [null, spur, helical, rack, worm, bevel, internal]}, match: is_teeth&!^broken>pinion_teeth, within: [6, 29], example: 18 teeth}
  many-teeth: {parts: [gear], when: *pair, match: is_teeth>wheel_teeth, within: [10, 400], example: 64 teeth}
  other-teeth: {parts: [gear], when: *pair, match: is_teeth>pinion_teeth, within: [6, 400], example: 40 and 80 teeth}

snaps:
  arm-length: {parts: [snap_fit], when: {kind: [null, hook]}, match: is_length&!of_machine|loosely>length, example: 12 mm long}
  arm-width: {parts: [snap_fit], when: {kind: [null, hook]}, match: is_width&!of_machine|loosely>width, example: 6 wide}
  arm-thickness: {parts: [snap_fit], when: {kind: [null, hook]}, match: is_thickness>thickness, example: 1.5 thick}
  ring-outside: {parts: [snap_fit], when: {kind: [annular, ball]}, match: is_outer>outer_diameter, example: annular snap 36 OD}
  ring-diameter: {parts: [snap_fit], when: {kind: [annular, ball]}, match: is_diameter>diameter, example: Ringschnappverbindung Ø 24}
  ball-size: {parts: [snap_fit], when: {kind: [annular, ball]}, match: length&!role&of_ball|of_shaft&!loosely&before_owner|by_owner>diameter, example: a 10 mm ball}
  ring-interference: {parts: [snap_fit], match: is_interference>undercut, example: 0.5 mm interference}

what is pressed in, and where:
  hole-size: {parts: [press_fit], when: {kind: bush}, match: length&!role&of_housing&!loosely&before_owner|by_owner>diameter, example: sleeve pressed into a 22 mm hole}
  its-outside: {parts: [press_fit], when: {kind: hub}, match: is_outer&of_rolling|of_bush>diameter, example: "ball bearing 22 OD"}
  its-bore: {parts: [press_fit], when: {kind: hub}, match: is_inner|is_bore&of_rolling>+foreign, example: "ball bearing with an 8 mm bore"}

press fits:
  interference: {parts: [press_fit], match: is_interference>interference, example: 0.15 mm oversize}
  shaft: {parts: [press_fit], when: {kind: [null, hub]}, match: is_diameter&!of_hub&!of_machine&!of_wheel|loosely>diameter, example: Fugen-Ø 20}
  shaft-size: {parts: [press_fit], when: {kind: [null, hub]}, match: size&!role&of_shaft&!loosely&before_owner|by_owner>diameter, example: on a 12 mm shaft}
  hub-outside: {parts: [press_fit], when: {kind: [null, hub]}, match: is_outer|is_diameter&of_hub|is_outer>outer_diameter, example: boss is 24 OD}
  hole: {parts: [press_fit], when: {kind: bush}, match: is_bore|is_diameter&!of_bush|loosely>diameter, example: "sleeve pressed in, Bohrung 35"}
  fit-size: {parts: [press_fit], match: press_fit filler? length&!role>diameter, within: [2, 500], example: Presssitz 40 mm}
  bush-inside: {parts: [press_fit], when: {kind: bush}, match: is_inner|is_bore>inner_diameter, example: "sleeve pressed in, 16 ID"}
  bush-outside: {parts: [press_fit], when: {kind: bush}, match: is_outer&!of_housing|loosely>diameter, example: "sleeve pressed in, 22 OD"}
  joint-length: {parts: [press_fit], match: is_length|is_width&!of_shaft|loosely>length, within: [1, 300], example: 18 long}
  bearing-size: {parts: [press_fit], when: {kind: hub}, match: rolling filler? length&!role>diameter, example: Kugellager 22 mm}

bores of hubs:
  hub-bore: {parts: [press_fit], when: {kind: hub}, match: is_bore&!foreign&@rolling>diameter, example: "ball bearing in a wheel, 22 mm bore"}
