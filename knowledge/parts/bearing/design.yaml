keep: [bearing.width-ratio]
remedies:
  - {field: width, to: [1.5, shaft_diameter], step: 1, when: {kind: [bush, flanged], given.length: false}}
  - {field: length, to: [1.5, shaft_diameter], step: 1, when: {kind: [bush, flanged], given.length: true}}
  - {field: shaft_diameter, to: [1, width], step: 1, when: &sleeve {kind: [bush, flanged]}}
  - {field: outer_diameter, to: [3, shaft_diameter], step: 1, when: {kind: thrust_washer}}
  - {field: outer_diameter, from: [1, flange_outside], to: [2, housing_diameter], step: 1, when: {kind: flanged}}
  - {field: length, to: [3, length], step: 5, when: {kind: pad}}
  - {field: width, to: [3, width], step: 5, when: {kind: pad}}
  - {field: lubrication, values: [continuous], when: {dust: false}}
  - {field: lubricant, values: [grease]}
  - {field: positive_lock, values: [true], lifts_conditions: true, when: *sleeve}
  - {field: slit, values: [true], when: {max_clearance: {known: true}}}
  - {field: confined, values: [true]}
  - {field: counterpart, values: [hardened_steel], when: {plastic_counterpart: true}}
  - {field: counterpart_hardness, values: [50], when: {soft_counterpart: true, counterpart: steel}, lifts_conditions: true}
  - {field: counterpart, values: [hardened_stainless], when: {counterpart: stainless}, lifts_conditions: true}
  - {field: counterpart, values: [hardened_steel], when: {counterpart: unhardened_steel}, lifts_conditions: true}
  - {field: anodised, values: [true], when: {counterpart: soft_metal}, lifts_conditions: true}
  - {field: temperature, to: 20, step: 5, lower: true}
  - {field: load, to: [0.1, load], lower: true}
  - {field: static_load, to: [0.1, static_load], lower: true}
  - {field: axial_load, to: [0.1, axial_load], lower: true}
  - {field: speed, to: [0.1, speed], lower: true}
  - {field: frequency, to: [0.1, frequency], lower: true}
  - {field: travel_speed, to: [0.1, travel_speed], lower: true}
margins: [load, static_load, axial_load, speed, frequency, travel_speed, temperature]
made_to_fit: [machined_bore, oversize]
doubts:
  counterpart_hardness: [30]
  counterpart_roughness: [6.3]
  temperature: [60, 100]
  temperature_min: [-20]
  humidity: [90]
  immersion: [water]
  exposure: [washdown]
  food_contact: [true]
  ph: [3, 11]
  life: [10000]
  housing: [plastic]
curves: {x: sliding_speed, y: pressure, sweep: [speed, frequency, travel_speed], checks: [pv, pressure]}
