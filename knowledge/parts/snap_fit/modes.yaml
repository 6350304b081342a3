overload:
  checks: [strain, lasting_strain, catch_pressure, arm_stress, buckling]
  rules:
    [snap.check-the-arm, snap.creeps-in-shear, snap.bent-too-far, snap.strain-from-a-data-sheet, snap.beyond-a-data-sheet,
     snap.bar-too-flat, hook.bent-far, hook.sharp-root, ring.thick-shaft, torsion.twisted-far]
  cases: [{needs: [check.strain]}]
fatigue:
  cases:
    - when: {frequent: true}
      needs: [check.strain]
      passed: {en: "Its strain is within the {strain_limit} for frequent use.", de: "Seine Dehnung bleibt unter den {strain_limit} für häufige Betätigung."}
    - not_applicable: {en: It is joined once., de: Sie wird einmal gefügt.}
heat:
  cases:
    - {when: {temperature: {at_most: 30}, temperature_peak: {known: false}}, not_applicable: {en: It stays near room temperature., de: Sie bleibt nahe der Raumtemperatur.}}
    - {when: {temperature: {at_most: 30}}, needs: [check.peak_temperature]}
    - needs: [check.temperature]
wear:
  cases:
    - {when: {frequent: true}, not_asked: {en: "It is opened often, but the number of times is not stated.", de: "Sie wird oft geöffnet, doch wie oft, ist nicht angegeben."}}
    - not_applicable: {en: It does not slide in service., de: Sie gleitet im Betrieb nicht.}
seizing:
  checks: [room, mating_force, release_force]
  rules: [snap.locks, snap.will-not-open, snap.needs-a-release]
  cases:
    - when: {mating_force: {known: true}}
      passed: {en: "It slides in with {mating_force}.", de: "Sie lässt sich mit {mating_force} fügen."}
    - {when: {lead_angle: {at_most: 40}}, passed: {en: "A lead-in of {lead_angle} does not lock.", de: "Eine Fügeschräge von {lead_angle} hemmt nicht."}}
    - needs: [mating_force]
loosening:
  checks: [holding_force, spring_force, catch, slack, catch_pressure, arm_stress]
  rules: [snap.forces-are-estimates, snap.holds-less-when-warm, snap.lasting-load, snap.loses-its-force, snap.softer-than-the-old-part]
  cases:
    - {when: {load: {known: true}}, needs: [holding_force]}
    - not_asked: {en: No load to hold is given., de: Es ist keine Haltelast angegeben.}
cold:
  rules: [snap.join-it-warm]
mate:
  rules: [ring.unlike-partners, unassessed.plastic-catch]
  cases:
    - {when: {flexible: both}, needs: [check.strain], passed: {en: The strain is that of the softer part., de: Die Dehnung ist die des weicheren Teils.}}
    - not_applicable: {en: The other part is taken to be rigid., de: Das Gegenstück gilt als starr.}

lacking_a_method: [snap.check-the-arm]
of_no_mode: [snap.does-not-seal]
