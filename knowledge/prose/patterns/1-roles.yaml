# What each figure is called. The groups run in order, and within one the text is read from the left.
figures:
  thousands: {match: bare>+thousands thousand, example: 25k pcs}
  below-zero: {match: minus figure>+below_zero, example: minus 20 Grad}
  under-zero: {match: figure>+below_zero under_zero, example: 25 Grad unter Null}
  either-way: {parts: [bearing], match: plus_minus angle&!^hot&^^swings|!@rpm&^^swings|!<temperature>+either_way, example: swings ±30°}
  each-way: {parts: [bearing], match: angle>+either_way each_way, example: 45° each way}
  from-angle-to-angle: {parts: [bearing], match: moves_by|swings ~1 angle&!^hot&!^on_it>+is_an_end to sign? angle>+is_an_end, example: it moves from -20° to +40°}
  tolerance: {match: plus_minus size>+is_tolerance, example: 20 mm +/-0.1}
  in-words: {match: spelled>+refused amount, example: two tonnes}
  one-ratio: {parts: [gear], match: "to_one>ratio bare", within: [1, 200], example: "3:1"}

labels:
  pull-off-limit: {parts: [snap_fit], match: pulls_off ~1 at_most force>max_release_force, example: should pull off with no more than 25 N}
  module-before: {parts: [gear], match: module&!old&!^old filler? size&!role>+is_module, example: Modul 2}
  module-after: {parts: [gear], match: size&!role&!@is_module>+is_module module, example: 1.5 mod}
  old-module: {parts: [gear], match: module filler? size&!role>+was_module, example: bisher Modul 1}
  pitch-before: {parts: [gear], match: diametral bare&!role>+is_pitch, example: DP 16}
  pitch-after: {parts: [gear], match: bare&!role>+is_pitch diametral, example: 48 pitch}
  first-teeth: {parts: [gear], match: first_teeth bare>pinion_teeth, example: z1 = 24}
  second-teeth: {parts: [gear], match: second_teeth bare>wheel_teeth, example: z2 = 72}
  two-counts: {parts: [gear], match: bare&!role>+is_teeth and|by|to|link bare&!role>+is_teeth teeth, example: 14 and 56 teeth}
  teeth-after: {parts: [gear], match: bare&!role>+is_teeth teeth, example: 64 teeth}
  teeth-before: {parts: [gear], match: teeth pinion|wheel? filler? bare&!role>+is_teeth, example: z=18}
  ratio-before: {parts: [gear], match: ratio filler? filler? bare&!role>ratio, within: [1, 200], example: i=30}
  centres-before: {parts: [gear], match: centres filler? filler? size&!role>centre_distance, example: Achsabstand 60}
  centres-after: {parts: [gear], match: size&!role>centre_distance centres, example: 31 mm centres}
  pressure-angle-after: {parts: [gear], match: angle|bare>+is_pressure_angle pressure_angle, example: 20° PA}
  pressure-angle-before: {parts: [gear], match: pressure_angle&!material filler? angle|bare>+is_pressure_angle, example: Eingriffswinkel 20°}
  shaft-angle-before: {parts: [gear], match: shaft_angle filler? angle|bare>shaft_angle, example: Achswinkel 60°}
  shaft-angle-after: {parts: [gear], match: angle>shaft_angle shaft_angle, example: 60° shaft angle}
  helix-before: {parts: [gear], match: helix filler? angle|bare>helix_angle, example: helix 15°}
  helix-after: {parts: [gear], match: angle>helix_angle helix, example: 15° helix}
  lead-in-before: {parts: [snap_fit], match: lead_in filler? angle|bare>lead_angle, example: Einführschräge 30°}
  lead-in-after: {parts: [snap_fit], match: angle>lead_angle lead_in, example: 30° lead-in}
  return-before: {parts: [snap_fit], match: return_face filler? angle|bare>return_angle, example: Haltefläche 90°}
  return-after: {parts: [snap_fit], match: angle>return_angle return_face, example: 45° return angle}
  pitch-circle: {match: pitch_diameter diameter? filler? size&!role>+is_pitch_circle, example: Teilkreis 40}
  pitch-circle-after: {match: size&!role>+is_pitch_circle pitch_diameter, example: 40 PCD}
  radius-before: {match: a_radius filler? size&!role>+is_radius, example: radius 10}
  radius-after: {match: size&!role>+is_radius a_radius, example: 10 mm radius}
  wall-before: {match: wall filler? size&!role>+is_wall, example: wall 2 mm}
  wall-after: {match: size&!role>+is_wall wall, example: 2 mm wall}
  height-before: {match: height filler? size&!role>+is_height, example: Höhe 20}
  height-after: {match: size&!role>+is_height height, example: 20 high}
  most-play: {parts: [bearing], match: clearance at_most size&!role>max_clearance, example: Spiel max 0.15}
  play-before: {match: clearance filler? filler? size&!role>+is_play, example: Spiel 0.2}
  play-after: {match: size&!role>+is_play filler? clearance, example: 2 mm of play}
  undercut-before: {parts: [snap_fit], match: undercut filler? filler? link? size&!role>undercut, example: has to bend 1.2 mm}
  undercut-after: {parts: [snap_fit], match: size&!role>undercut filler? undercut, example: 1 mm undercut}
  interference-before: {match: interference filler? filler? size&!role>+is_interference, example: "Übermaß 0,2 mm"}
  interference-after: {match: size&!role>+is_interference filler? interference, example: 0.15 mm oversize}
  root-radius: {parts: [snap_fit], match: radius filler? size&!role>root_radius, example: Fußradius 0.6}
  span-after: {parts: [screw_nut], match: size&!role>spindle_length span, example: 900 mm between bearings}
  span-before: {parts: [screw_nut], match: span length_is? filler? size&!role>spindle_length, example: freie Länge 800}
  stroke-before: {parts: [bearing, screw_nut], match: stroke filler? filler? size&!role>stroke, sets: {motion: linear}, example: Hub 350 mm}
  stroke-after: {parts: [bearing, screw_nut], match: size&!role>stroke filler? stroke, sets: {motion: linear}, example: 300 mm Verfahrweg}
  inner-before: {match: inner diameter? filler? filler? diameter? size&!role>+is_inner, example: innen 28}
  inner-after: {match: size&!role>+is_inner diameter? inner, example: 16 ID}
  outer-before: {match: outer diameter? german? hub|bush? filler? filler? diameter? size&!role>+is_outer, example: außen Ø18}
  outer-after: {match: size&!role>+is_outer diameter? outer, example: 24 OD}
  bore-before: {match: bore diameter? filler? filler? link? diameter? size&!role>+is_bore, example: is bored 50}
  bore-after: {match: size&!role>+is_bore diameter? bore, example: 16 bore}
  length-before: {match: length_is filler? filler? size&!role>+is_length, example: Länge 72}
  length-after: {match: size&!role>+is_length length_so, example: 60 long}
  engaged: {parts: [press_fit], match: engaged filler? size&!role>length, example: the shaft goes in 12 mm}
  width-before: {match: width_is filler? filler? size&!role>+is_width, example: Breite 25}
  width-after: {match: size&!role>+is_width width_so, example: 6 wide}
  thickness-before: {match: thickness_is filler? filler? size&!role>+is_thickness, example: Stärke 10 mm}
  thickness-after: {match: size&!role>+is_thickness thickness_so, example: 1.5 thick}
  diameter-before: {match: diameter filler? filler? size&!role>+is_diameter, example: Ø 50}
  diameter-after: {match: size&!role>+is_diameter diameter|er, example: 30 mm dia}
  quantity-before: {match: quantity filler? filler? bare|pieces>quantity, example: qty 8}
  hardness-before: {match: hardness>counterpart_hardness, example: 58 HRC}
  roughness: {match: rz bare|roughness>counterpart_roughness, example: Rz 4}
  acidity: {match: ph filler? bare>ph, example: pH 3}

labels further off:
  driven-pinion: {parts: [gear], match: drives link? is_teeth? ~3 a_pinion>+steps_up, example: driving a 20 tooth pinion}
  far-length: {match: length_is ~3 size&!role>+is_length, example: Länge in Laufrichtung 200}
  far-thickness: {match: thickness_is&!german&!teeth ~3 length&!role>+is_thickness, example: "Dicke am Fuß 1,8 mm"}
  far-width: {match: width_is ~3 length&!role>+is_width, example: width of the arm 6 mm}

whose teeth:
  driving-pinion: {parts: [gear], match: driven_by ~3 is_teeth? ~2 a_pinion>+is_driver, example: driven by a 20 tooth steel pinion}
  metal-before: {parts: [gear], match: metal&!^old&!^failed&!^remade spur|helical|bevel? gear|wheel|pinion sign|link? is_teeth&!before_owner>+of_metal, example: a steel gear with 60 teeth}
  metal-after: {parts: [gear], match: is_teeth&before_owner>+of_metal ~1 metal&!^old&!^failed&!^remade, example: a 60 tooth steel gear}
  plastic-before: {parts: [gear], match: plastic|material&!metal spur|helical|bevel? gear|wheel|pinion sign|link? is_teeth&!before_owner>+of_plastic, example: POM gear 20 teeth}
  plastic-and-module: {parts: [gear], match: plastic|material&!metal spur|helical|bevel? gear|wheel|pinion ~~2 is_module ~~2 is_teeth&!before_owner&of_gear>+of_plastic, example: "POM gear, module 2, 20 teeth"}
  plastic-after: {parts: [gear], match: is_teeth&before_owner>+of_plastic ~1 plastic|material&!metal, example: a 20 tooth nylon gear}
