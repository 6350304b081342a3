keep: [nut.far-too-long, catalogue.too-long]
remedies:
  - {field: nut_length, to: [3, nominal_diameter], step: 1}
  - {field: nut_length, to: [1, nominal_diameter], step: 1, lower: true}
  - {field: thread, keys: table.spindles.max_length, measure: nominal_diameter, when: {profile: [trapezoidal, square]}}
  - {field: thread, keys: table.acme_sizes.diameter, measure: nominal_diameter, when: {profile: [acme, stub_acme]}}
  - {field: thread, keys: table.metric_sizes.diameter, measure: nominal_diameter, when: {profile: metric}}
  - {field: thread, keys: table.unified_sizes.diameter, measure: nominal_diameter, when: {profile: unified}}
  - {field: lubrication, values: [continuous], when: {dust: false, inaccessible: false}}
  - {field: lubricant, values: [grease]}
  - {field: mounting, values: [fixed-free, supported-supported, fixed-supported, fixed-fixed]}
  - {field: alignment, values: [low, medium, good]}
  - {field: key_count, to: 4, step: 1}
  - {field: key_length, to: [1, nut_length], step: 1}
  - {field: duty, to: 10, step: 10, lower: true}
  - {field: spindle_length, to: [0.3, spindle_length], lower: true}
  - {field: temperature, to: 20, step: 5, lower: true}
  - {field: load, to: [0.1, load], lower: true}
  - {field: static_load, to: [0.1, static_load], lower: true}
  - {field: speed, to: [0.1, speed], lower: true}
  - {field: travel_speed, to: [0.1, travel_speed], lower: true}
margins: [load, static_load, speed, travel_speed, temperature]
doubts:
  spindle_length: [500, 1000, 2000]
  alignment: [low]
  load_type: [abrupt, shocks]
  must_self_lock: [true]
  temperature: [60, 90]
  temperature_min: [-20]
  humidity: [90]
  exposure: [washdown]
  food_contact: [true]
  ph: [3, 11]
curves: {x: sliding_speed, y: flank_pressure, sweep: [speed, travel_speed], checks: [pv, pressure]}
