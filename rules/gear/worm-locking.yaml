# Whether a worm holds its load.
- id: gear.friction-angles
  when: {kind: worm}
  then:
    calculate:
      locking_angle: friction_angle(worm_friction)
      sure_locking_angle: friction_angle(least_worm_friction)
      locking_margin: difference(locking_angle, worm_angle)
  because:
    en: A worm locks if its lead angle is below the angle of friction.
    de: Eine Schnecke hemmt, wenn ihr Steigungswinkel unter dem Reibungswinkel liegt.
  source: vdi-2736-3
  examples: {fires: &worm {kind: worm, module: 2, pinion_diameter: 20, ratio: 40, width: 16, power: null, wheel_torque: 10, speed: 1400, lubricant: grease, material: pom-c}, silent: {}}

- id: gear.worm-holds
  when: {kind: worm, must_self_lock: true}
  then: {check: self_locking, value: worm_angle, limit: sure_locking_angle, beyond_doubt: locking_angle}
  because:
    en: Once it has run in, the load can turn the worm back. Fit a brake, or lower the lead angle with a larger worm of one start.
    de: Nach dem Einlaufen kann die Last die Schnecke zurückdrehen. Eine Bremse vorsehen, oder eine eingängige, größere Schnecke.
  source: vdi-2736-3
  basis: assumed
  examples: {fires: &locked {<<: *worm, must_self_lock: true}, fails: *locked, silent: *worm}

- id: gear.shaken-loose
  when: {check.self_locking: passed, vibration: true}
  then: caution
  because:
    en: Shocks and vibration let even a locking worm creep back. Fit a brake.
    de: Stöße und Schwingungen lassen auch eine selbsthemmende Schnecke zurückwandern. Eine Bremse vorsehen.
  source: polyadvisor
  basis: assumed
  examples: {fires: {<<: *locked, pinion_diameter: 50, vibration: true}, silent: *locked}

- id: gear.worm-runs-back
  when: {kind: worm, must_self_lock: false, locking_margin: {known: true, below: 0}}
  then: advise
  because:
    en: At a lead angle of {worm_angle} the load can turn the worm back.
    de: Bei {worm_angle} Steigungswinkel kann die Last die Schnecke zurückdrehen.
  source: vdi-2736-3
  examples: {fires: {<<: *worm, pinion_teeth: 2}, silent: *worm}

- id: gear.worm-may-lock
  when: {kind: worm, must_self_lock: false, locking_margin: {known: true, at_least: 0}}
  then: advise
  because:
    en: "At a lead angle of {worm_angle} it may or may not hold its load, as the friction goes. Do not rely on it: state that it must hold the load by itself."
    de: Bei {worm_angle} Steigungswinkel hält sie die Last je nach Reibung, oder auch nicht. Nicht darauf verlassen, sondern Selbsthemmung fordern.
  source: vdi-2736-3
  examples: {fires: *worm, silent: *locked}
