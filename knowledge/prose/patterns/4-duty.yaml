# Loads, speeds, temperatures and times, which their units mostly tell.
doubts:
  weight: {match: mass&^weighs&!^each, asks: weight, example: it weighs 180 kg}
  shared-load: {parts: [bearing, screw_nut], match: mass|force&^several|^weighs&!^each, asks: shared, example: 1.2 t on two screws}
  which-gear: {parts: [gear], match: rpm|torque&@steps_up, asks: which_gear, example: speed increaser at 300 rpm}

what is driven:
  speed-of-what-is-driven: {parts: [gear], match: driven_thing acts filler? rpm>wheel_speed, example: the drum turns at 60 rpm}

loads:
  mating-force: {parts: [snap_fit], match: force&^joining>max_mating_force, example: push on with no more than 60 N}
  release-force: {parts: [snap_fit], match: force&^releasing>max_release_force, example: to open with 20 N}
  static-load: {parts: [bearing, screw_nut], match: force&^static>static_load, example: 900 N at rest}
  flange-load: {parts: [bearing], when: {kind: [null, flanged]}, match: force&^axial>axial_load, example: 200 N axial}
  rack-load: {parts: [gear], when: {kind: rack}, match: force&!mass|^load>load, example: rack with 300 N}
  most-to-release: {parts: [snap_fit], match: force at_most, asks: limit, example: pull-off 30 N max}
  at-most-to-what: {parts: [snap_fit], match: at_most force&!^load&!^joining&!^releasing, asks: limit, example: no more than 30 N}
  load: {parts: [bearing, screw_nut, snap_fit, press_fit], match: force&!mass|^load|^each>load, example: Last 8 kN}
  other-mass: {match: mass, asks: weight, example: a 350 kg gate}
  peak-at-the-wheel: {parts: [gear], match: torque&^torque_peak>peak_wheel_torque on_it link|filler? wheel, example: stall 9 Nm at the output}
  wheels-peak: {parts: [gear], match: wheel torque_peak ~2 torque>peak_wheel_torque, example: output stall torque 9 Nm}
  torque-at-the-wheel: {parts: [gear], match: torque&!^torque_peak>wheel_torque on_it link|filler? wheel, example: 10 Nm at the wheel}
  peak-of-the-wheel: {parts: [gear], match: torque&^torque_peak&of_wheel&!^^pinion&!^^sun&!^^motor>peak_wheel_torque, example: the wheel sees 11 Nm at the end stop}
  peak-torque: {parts: [gear], match: torque&^torque_peak>peak_torque, example: stall 9 Nm}
  wheel-torque: {parts: [gear], match: torque&of_wheel&!loosely>wheel_torque, example: output torque 8 Nm}
  driven-gears-torque: {parts: [gear], match: torque&of_gear&@is_driver>wheel_torque, example: "the gear takes 20 Nm, driven by a pinion"}
  torque-on-what-is-driven: {parts: [gear], match: torque>wheel_torque on_it link? driven_thing, example: 5 Nm on the drum}
  torque-of-what-is-driven: {parts: [gear], match: driven_thing acts filler? torque>wheel_torque, example: the drum needs 6 Nm}
  torque-at-that-speed: {parts: [gear], tagged: {wheel_speed: of_machine}, match: torque&^^driven_thing&!^^motor&!^^pinion>wheel_torque, example: the drum turns at 60 rpm and needs 6 Nm}
  first-gears-torque: {parts: [gear], tagged: {wheel_teeth: of_gear}, match: torque&^acts&!<pinion&!<mate&!<motor&@pinion|@mate>wheel_torque, example: "gear 50 teeth, carries 15 Nm, on a pinion"}
  first-wheels-torque: {parts: [gear], match: torque&of_wheel&^acts&!<pinion&!<worm&!<motor>wheel_torque, example: the wheel is of steel and takes 40 Nm}
  torque: {parts: [gear, press_fit], match: torque>torque, example: 2.5 Nm}
  power: {parts: [gear], match: power>power, example: 2.2 kW}

speeds:
  from-one-to-another: {parts: [gear], match: rpm|bare&^ratio>speed to rpm>wheel_speed, within: [0, 50000], example: reduce 1450 rpm to 480 rpm}
  von-auf: {parts: [gear], match: rpm|bare&@ratio|@a_stage>speed onto rpm>wheel_speed, within: [0, 50000], example: Zahnradpaar von 1450 auf 480 U/min}
  input-speed: {parts: [gear], match: pinion filler? rpm>speed, within: [0, 50000], example: input 1450 rpm}
  driven-gears-speed: {parts: [gear], match: rpm&of_gear&@is_driver>wheel_speed, example: "the gear runs at 100 rpm, driven by a pinion"}
  first-gears-speed: {parts: [gear], tagged: {wheel_teeth: of_gear}, match: rpm&^acts&!<pinion&!<mate&!<motor&@pinion|@mate>wheel_speed, example: "gear 50 teeth, turns at 100 rpm, on a pinion"}
  first-wheels-speed: {parts: [gear], match: rpm&of_wheel&^acts&!<pinion&!<worm&!<motor>wheel_speed, example: the wheel is of steel and turns at 30 rpm}
  speed-at-the-wheel: {parts: [gear], match: rpm>wheel_speed on_it link|filler? wheel, example: 60 rpm at the output}
  wheel-speed: {parts: [gear], match: rpm&of_wheel&!loosely>wheel_speed, example: wheel speed 60 rpm}
  cycles: {parts: [bearing], match: per_minute&!^speed|@swings&!rpm|@swings|@linear>frequency, example: 12 Doppelhübe pro Minute}
  cycles-in-words: {parts: [bearing], match: so_often&@swings|@linear>frequency each_minute, example: it swings twice a minute}
  other-cycles: {parts: [bearing], match: so_often&@swings|@linear>+refused, example: it swings twice an hour}
  screw-speed: {parts: [screw_nut], match: rpm>speed, within: [0, 3000], example: 100 rpm}
  speed: {parts: [bearing, gear], match: rpm>speed, within: [0, 50000], example: 100 rpm}
  named-speed: {parts: [bearing, screw_nut, gear], match: speed filler? bare&!role>speed, example: Drehzahl 300}
  turns: {parts: [bearing, gear], match: bare&!role>speed turns, within: [30, 50000], example: 1100 Umdrehungen}
  road-speed: {parts: [bearing], when: {kind: [null, flanged]}, match: of_a_vehicle&@rolls&!@linear&!@stroke&!@rpm>road_speed, example: wheel bush at 5 km/h}
  travel: {parts: [bearing, screw_nut], match: velocity>travel_speed, example: 10 mm/s}
  rack-travel: {parts: [gear], when: {kind: rack}, match: velocity>travel_speed, example: rack at 12 m/min}
  swing: {parts: [bearing], match: angle&^^swings|either_way&!^hot&!is_an_end>swing_angle, sets: {motion: oscillating}, example: it rocks 40 degrees}
  opens-by: {parts: [bearing], match: moves_by filler? angle&!@rpm&!^hot&!is_an_end&!^on_it>swing_angle, sets: {motion: oscillating}, example: the flap opens 110°}

wheels:
  wheel-size: {parts: [bearing], tagged: &rolling {road_speed: velocity}, match: length&!role|is_diameter>wheel_diameter diameter? rolls, example: a 200 mm wheel at 5 km/h}
  size-of-the-wheel: {parts: [bearing], tagged: *rolling, match: rolls ~1 length&!role|is_diameter>wheel_diameter, example: "Rad Ø 200 mm, 5 km/h"}

wheels of no size:
  which-wheel: {parts: [bearing], when: {wheel_diameter: null}, tagged: *rolling, match: rolls, asks: wheel, example: a wheel at 5 km/h}

pauses:
  on-and-off: {parts: &sliding [bearing, screw_nut], match: time>run_time switched_on ~~2 time>pause_time switched_off, example: 1 minute on 9 minutes off}
  runs-then-pauses: {parts: *sliding, match: runs ~2 time>run_time ~~3 time>pause_time switched_off, example: "läuft 30 s, dann 5 min Pause"}
  so-long-every: {parts: *sliding, match: runs ~2 time&!calendar&!^switched_off>run_time ~1 every time&!calendar>cycle_time, example: runs 20 seconds every 5 minutes}
  every-hour: {parts: *sliding, match: runs ~2 time&!calendar&!^switched_off>run_time every? an_hour, sets: {cycle_time: 1 h}, example: runs 30 seconds every hour}
  every-minute: {parts: *sliding, match: runs ~2 time&!calendar&!^switched_off>run_time each_minute, sets: {cycle_time: 1 min}, example: runs for 10 seconds per minute}

temperatures:
  cold-to-hot: {match: bare|temperature&!is_an_end>temperature_min to|and sign? temperature>temperature, within: [-80, 300], example: -20 to 60 °C}
  cold: {match: temperature&!is_an_end>temperature_min, within: [-200, -0.1], example: -15 °C}
  bare-cold: {match: below_zero&bare&^cold|^^outdoors>temperature_min, within: [-60, -1], example: down to minus 12}
  how-long-a-peak: {match: time&!calendar&^peak|^washdown&^temperature&!^runs>peak_duration, example: washed at 80 °C for 20 minutes}
  wash-heat: {match: temperature&^washdown&<washdown&!^lasting>temperature_peak, example: hosed down with water at 80 °C}
  peak: {match: temperature&^peak>temperature_peak, example: kurzzeitig 60 °C}
  bare-peak: {match: peak&^^temperature ~3 bare&!role>temperature_peak, within: [30, 300], example: "dauernd 120 Grad, kurzzeitig 160"}
  low: {match: temperature&^cold>temperature_min, within: [-200, 10], example: down to 5 °C}
  running: {match: temperature&!angle|^hot&!^printed&!of_machine|!^^printed>temperature, within: [0, 300], example: at 80 °C}
  degrees: {parts: [bearing, screw_nut, press_fit], match: temperature&!@swings&!@per_minute|@rpm&!is_an_end&!^printed>temperature, within: [0, 300], example: bei 80 Grad}

times and counts:
  hours-a-day: {match: time&!^washdown|!<washdown>hours_per_day by? daily, example: 6 hrs a day}
  daily-hours: {match: daily filler? time&!^washdown>hours_per_day, example: täglich 8 Stunden}
  life: {match: time&!calendar&^life&!^failed>life, within: [1, 300000], example: 10000 h design life}
  served: {match: time&!calendar&^lasted&@failed>service_life, example: the POM bush melted after 200 hours}
  served-for-months: {match: calendar&^lasted&@failed&!^life>+foreign, example: it wore out after 6 months}
  long-time: {match: time&!calendar&!^lasted>life, within: [1000, 300000], example: for 40000 h}
  duty: {match: percent&^duty>duty, example: ED 20 %}
  humidity: {match: damp&!percent|^humidity>humidity, example: humidity 90 %}
  pieces: {match: pieces>quantity, example: 50 off}
  thousands-of-pieces: {match: thousands>quantity ~1 piece|sets, example: 25k pcs}
  so-many-times: {match: bare&!role>quantity times ~2 bush|nut|gear|pinion|washer|pad|rack, example: 4x Buchse}
  needs-so-many: {match: need we? filler? bare|spelled&!role>quantity ~4 bush|nut|gear|washer|pad|sets|link|end|made, example: we need 8 pads}
  so-many: {match: end|link|wish bare&!role>quantity bush|nut|washer|pad|sets&!^teeth, within: [2, 1000000], example: for 20 bushes}
  spelled-pieces: {match: spelled>quantity piece, example: zwei Stück}
  just-one: {match: one, sets: {quantity: 1}, example: just the one}
