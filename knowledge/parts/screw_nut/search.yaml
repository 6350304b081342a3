# What `polyadvisor design` tries. Several starts serve only where the travel speed is what is asked for.
sizes:
  - {field: thread, keys: table.drive_threads.diameter, when: {given.travel_speed: true, given.speed: false}}
  - {field: thread, keys: table.spindles.max_length}
  - {field: mounting, values: [fixed-free, fixed-supported, fixed-fixed], when: {spindle_length: {known: true}}}
  - {field: nut_length, times: [1, 1.5, 2, 3], of: nominal_diameter, more_is_safer: true}
means:
  - {field: lubrication, values: [initial, continuous], costs: [1.2, 5], when: {dust: false, wet: false, food_contact: false, inaccessible: false}}
keep: [catalogue.too-long]
tolerated: [screw.holds-at-least-friction, process.prove-the-print]  # A brake costs less than a spindle that is large enough to lock.
tolerated_if: {wear.required-life: {steady_film: true}}  # The estimate gives a lubricant no credit.
worse_when_larger: [play]
bulk: [{of: [nut_diameter, nut_diameter, nut_length]}]
dearer:
  - {when: {in_catalogue: false}, factor: 2}
  - {when: {size: [Tr10x3, Tr14x3, Tr14x4, Tr16x2, Tr18x4, Tr26x5, Tr28x5]}, factor: 1.6}  # Not every dealer has these.
  - {when: {starts: {above: 1}}, factor: 2.5}
  - {when: {mounting: fixed-supported}, factor: 1.3}
  - {when: {mounting: fixed-fixed}, factor: 1.8}
  - {when: {length_ratio: {below: 1.4}}, factor: 1.6}
  - {when: {length_ratio: {above: 2.2}}, factor: 1.5}
avoided:
  # A life that suits a machine, where none is asked for and no lubricant is supplied.
  - {when: {<<: &unoiled {life: {known: false}, steady_film: false}, elapsed_life: {below: 1000}}, factor: 3}
  - {when: {<<: *unoiled, elapsed_life: {below: 3000}}, factor: 1.5}
  - {when: {<<: *unoiled, elapsed_life: {below: 300}}, factor: 10}
  # With a supply it should outlast a failure of that, on a spindle that is not spindly.
  - {when: {steady_film: true, elapsed_life: {below: 300}}, factor: 3}
  - {when: {pressure: {above: 4}}, factor: 3}
  - {when: {nominal_diameter: {above: 20}, pressure: {below: 0.3}}, factor: 3}  # The spindle is far thicker than its load needs.
