# The largest shaft must fit, and the bush must grip in the largest housing.
safe_high:
  [load, static_load, axial_load, speed, swing_angle, frequency, stroke, travel_speed, shaft_diameter, housing_diameter,
   surface_temperature]
safe_low: [width, length, outer_diameter, thickness, oversize, max_clearance, permissible_sinkage]
percent_of: {oversize: housing_diameter}
shorthand:
  - {fields: [part], words: [glide block, slide block, wear pad, pad, Gleitplatte, Gleitstück, Gleitleiste], means: {part: bearing, kind: pad}}
  - {fields: [part], words: [flanged bush, Bundbuchse], means: {part: bearing, kind: flanged}}
  - {fields: [part], words: [thrust washer, Anlaufscheibe], means: {part: bearing, kind: thrust_washer}}
loose_keys:
  - {words: [rpm], fields: [speed]}
  - {words: [shaft, axle, pin, rod, Welle, Achse, Bolzen, Zapfen], fields: [shaft_diameter, counterpart]}
  - {words: [ID, inner diameter, inside diameter, bore, innen, Innendurchmesser], fields: [shaft_diameter]}
  - {words: [OD, außen], fields: [outer_diameter]}
  - {words: [bush, bushing, Buchse], fields: [materials, width]}
  - {words: [speed, Geschwindigkeit], fields: [speed, travel_speed]}
  - {words: [housing, Gehäuse], fields: [housing, housing_diameter]}
ingredients:
  wheel_diameter: [roller diameter, Raddurchmesser, Rollendurchmesser]
  road_speed: [ground speed, Fahrgeschwindigkeit]
  run_time: [on time, Einschaltzeit]
  pause_time: [off time, Pausenzeit]
  cycle_time: [Zykluszeit, Spieldauer]
