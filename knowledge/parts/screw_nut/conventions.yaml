safe_high: [load, static_load, speed, travel_speed, spindle_length, surface_temperature, collar_diameter]
safe_low: [nut_length, stroke, root_diameter, spindle_yield, key_height, key_length, key_radius, permissible_wear]
loose_keys:
  - {words: [rpm], fields: [speed]}
  - {words: [screw, spindle, lead screw, Spindel], fields: [thread, counterpart]}
  - {words: [nut, Mutter], fields: [materials, nut_length]}
  - {words: [speed, Geschwindigkeit], fields: [speed, travel_speed]}
ingredients:
  diameter: [screw diameter, thread diameter, nominal diameter, Durchmesser, Nenndurchmesser, Spindeldurchmesser]
  pitch: [Teilung]
  lead: [Steigung]
  starts: [Gänge, Gangzahl]
  run_time: [on time, Einschaltzeit]
  pause_time: [off time, Pausenzeit]
  cycle_time: [Zykluszeit, Spieldauer]
