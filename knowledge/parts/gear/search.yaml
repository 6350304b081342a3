# What `polyadvisor design` tries. The teeth are the fewest that need no undercut and meet the ratio.
sizes:
  - {field: helix_angle, values: [15], when: {kind: helical}}
  - {field: module, keys: table.modules.series, when: {normal_module: {known: false}, worm_module: {known: false}}}
  - {field: sun_teeth, values: [18, 20, 21, 24, 27, 30, 32, 36, 42, 48], first_sound: true, when: {kind: planetary, sun_count: {known: false}}}
  - field: pinion_teeth
    values: [18, 19, 20, 21, 22, 24, 25, 30, 32, 36, 40]
    first_sound: true
    when: {kind: {not: planetary}, small_teeth: {known: false}}
  - {field: pinion_diameter, times: [10, 14, 25], of: worm_module, first_sound: true, when: {kind: worm, small_diameter: {known: false}}}
  - {field: width, times: [0.2, 0.25, 0.28], of: cone_distance, step: 0.5, more_is_safer: true, when: {kind: bevel}}
  - {field: width, times: [6, 8, 10], of: normal_module, more_is_safer: true, when: {kind: worm}}
  - {field: width, times: [6, 8, 10, 12, 15], of: normal_module, more_is_safer: true}
  - {field: hub_length, times: [1, 1.5, 2, 3], of: shaft_diameter, from: [1, width], when: {hub: [key, flat, press]}}
means:
  - {field: pinion_shift, times: [1], of: pinion_least_shift, step: 0.05, costs: [1.01], when: {pinion_undercut: {above: 0.01}}}
  - {field: wheel_shift, times: [1], of: wheel_least_shift, step: 0.05, costs: [1.01], when: {kind: {not: bevel}, wheel_undercut: {above: 0.01}}}
  - {field: lubricant, values: [grease, oil], costs: [1.3, 5], when: {given.lubrication: false, wet: false, dust: false, food_contact: false}}
  - {field: life, values: [500], costs: [1], when: {process: printed}}  # A print is a wearing part.
  - {field: life, values: [1000], costs: [5], when: {process: {not: printed}, given.lubrication: true, lubrication: dry}}
  - {field: hub, values: [insert], costs: [1.5], when: {hub: [key, flat]}}
  - {field: hub, values: [insert], costs: [3], when: {hub: free}}
  - {field: key_count, values: [2], costs: [1.4], when: {hub: [key, flat]}}
fittings:
  - field: shaft_diameter
    values: [3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 50, 60, 70, 80, 100, 120]
    when: {shaft_diameter: {known: false}, tip_diameter: {known: true}, own_gear: {not: ring}}
keep: [gear.whole-teeth, gear.count-the-planets, gear.planet-undercut, gear.ring-must-be-shifted]
tolerated:
  [gear.the-wheels-hub, gear.worm-on-stand-ins, gear.worm-holds, gear.bent-both-ways, gear.plastic-worm, gear.pressed-for-good, process.prove-the-print]
bulk: [{of: [gear_diameter, gear_diameter, overall_width]}, {of: [small_diameter, small_diameter, width]}]
dearer:
  - {when: {normal_module: [0.3, 0.4, 0.6, 0.7, 0.9]}, factor: 3}  # Few shops have these cutters.
  - {when: {process: machined, normal_module: {below: 1}}, factor: 2}
  - {when: {process: printed, normal_module: {below: 1}}, factor: 30}
  - {when: {kind: {not: bevel}, width_ratio: {below: 7}}, factor: 1.3}
  - {when: {width_ratio: {above: 12.5}}, factor: 1.4}
  - {when: {hub_reach: {above: 2.5}}, factor: 2}  # So long a boss is mostly chips.
  - {when: {bore_ratio: {below: 0.12}}, factor: 2}
  - {when: {bore_ratio: {above: 0.5}}, factor: 1.5}
  - {when: {shaft_stress: {above: 0, below: 4}, shaft_diameter: {above: 8}}, factor: 1.7}  # The shaft is far thicker than steel needs.
  - {when: {shaft_stress: {above: 0, below: 1.6}, shaft_diameter: {above: 8}}, factor: 1.7}
  - {when: {shaft_stress: {above: 25}}, factor: 50}
avoided:
  - {when: {pinion_undercut: {above: 0.01}}, factor: 1.5}
  - {when: {utilisation.wear: {known: true, above: 3}}, factor: 3}
