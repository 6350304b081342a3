# A gear that turns on its pin, whose bore is a plain bearing.
- id: gear.bore-as-a-bush
  when: {hub: free}
  then:
    calculate:
      pin_load: product_of_three(2, tooth_force, load_factor)
      bore_pressure: projected_pressure(pin_load, shaft_diameter, hub_length)
      bore_speed: surface_speed(shaft_diameter, own_speed)
      bore_pv: product(bore_pressure, bore_speed)
  because:
    en: The pin bears the forces of two meshes.
    de: Der Bolzen trägt die Kräfte zweier Eingriffe.
  source: licharz-bearings §3.1
  basis: assumed
  examples: {fires: &pin {material: pom-c, idler: true, shaft_diameter: 40, power: 0.5, lubricant: grease}, silent: {}}

- id: gear.oiled-pin
  when: {hub: free, mesh_lubrication: oil}
  then: {calculate: {bore_rating: material.pv_lubricated}}
  because:
    en: Oil reaches the pin.
    de: Öl erreicht den Bolzen.
  source: licharz-bearings §1.6 Table 4
  examples: {fires: {<<: *pin, lubricant: oil}, silent: *pin}

- id: gear.pin-without-a-supply
  when: {hub: free, mesh_lubrication: {not: oil}}
  then: {calculate: {bore_rating: "dry_pv_limit(material.pv_dry_slow, material.pv_dry_fast, bore_speed)"}}
  because:
    en: Grease on assembly counts as dry.
    de: Einbaufett zählt als Trockenlauf.
  source: licharz-bearings §1.6 Table 4
  examples: {fires: *pin, silent: {}}

- id: gear.lubricated-pin
  when: {hub: free, mesh_lubrication: {not: dry}}
  then: {calculate: {bore_best_rating: material.pv_lubricated}}
  because:
    en: While the grease lasts, it bears the lubricated limit.
    de: Solange das Fett reicht, gilt der geschmierte Richtwert.
  source: licharz-bearings §1.6 Table 4
  basis: assumed
  examples: {fires: *pin, silent: &dry {<<: *pin, lubricant: null}}

- id: gear.dry-pin
  when: {hub: free, mesh_lubrication: dry}
  then: {calculate: {bore_best_rating: bore_rating}}
  because:
    en: Dry, it bears no more than that.
    de: Trocken trägt sie nicht mehr.
  source: licharz-bearings §1.6 Table 4
  examples: {fires: *dry, silent: *pin}

- id: gear.limits-of-the-bore
  when: {hub: free}
  then:
    calculate:
      bore_share: softening(temperature, material.bearing_temperature, 0)
      bore_duty_share: duty_factor(duty, 30, 0.5)
      bore_pv_limit: scaled(bore_rating, bore_share, bore_duty_share)
      bore_pv_ceiling: scaled(bore_best_rating, 1.3, bore_duty_share)
      bore_softening: softening(warmest_tooth, material.bearing_temperature, 0.6)
      bore_limit: product(material.static_limit, bore_softening)
  because:
    en: The pv limit falls to nothing at the bearing's temperature limit, and rises with pauses. It excludes 30 % above its best.
    de: Der pv-Richtwert fällt bis zur Grenztemperatur des Lagers auf null und steigt mit Pausen. Ausgeschlossen wird 30 % über seinem besten Wert.
  source: licharz-bearings §1.6
  basis: assumed
  examples: {fires: *pin, silent: {}}

- id: gear.bore-pressure
  when: {hub: free}
  then: {check: bore_pressure, value: bore_pressure, limit: bore_limit, beyond_doubt: material.static_limit, only_with: shaft_diameter}
  because:
    en: Its bore creeps on the pin. Take a larger pin or a longer hub.
    de: Seine Bohrung kriecht auf dem Bolzen. Einen dickeren Bolzen oder eine längere Nabe vorsehen.
  source: licharz-bearings §1.6
  examples: {fires: *pin, fails: {<<: *pin, shaft_diameter: 2, power: 12}, silent: {}}

- id: gear.bore-pv
  when: {hub: free}
  then: {check: bore_pv, value: bore_pv, limit: bore_pv_limit, beyond_doubt: bore_pv_ceiling, only_with: shaft_diameter}
  because:
    en: Its bore runs hot on the pin. Keep it lubricated, lengthen the hub, or fit a rolling bearing.
    de: Seine Bohrung läuft auf dem Bolzen heiß. Geschmiert halten, die Nabe verlängern oder ein Wälzlager einsetzen.
  source: licharz-bearings §1.6
  examples: {fires: *pin, fails: {<<: *pin, power: 6}, silent: {}}

- id: gear.wear-of-the-bore
  when: {hub: free, mesh_lubrication: dry}
  then:
    calculate:
      bore_table_wear: quotient(material.sliding_wear, 0.05)
      bore_wear_factor: ["geometric_mean(bore_table_wear, material.wear_factor)", bore_table_wear, material.wear_factor]
      bore_wear_rate: product(bore_wear_factor, bore_pressure)
      bore_life: wear_life(wear_limit, bore_wear_rate, bore_speed)
  because:
    en: A dry bore wears as a bush does, and may lose as much as the flanks.
    de: Eine trockene Bohrung verschleißt wie eine Buchse und darf so viel verlieren wie die Flanken.
  source: licharz-bearings §3.4
  basis: assumed
  examples: {fires: *dry, silent: *pin}

- id: gear.bore-wears
  when: {hub: free, mesh_lubrication: dry}
  then: {check: bore_wear, value: life, limit: bore_life, failing: caution, needed: true, only_with: shaft_diameter}
  because:
    en: Dry, its bore wears out and lets the teeth ride up. Grease the pin.
    de: Trocken läuft seine Bohrung aus, und die Zähne steigen auf. Den Bolzen fetten.
  source: licharz-bearings §3.4
  basis: assumed
  examples: {fires: *dry, fails: *dry, silent: *pin}

- id: gear.clearance-on-the-pin
  when: {hub: free}
  then:
    calculate:
      bore_running: operating_clearance(shaft_diameter)
      bore_growth: percent_of(shaft_diameter, gear_growth)
      bore_shrinkage: shrinkage_against(shaft_diameter, material.expansion, 11, coldest)
      bore_clearance: clearance_for_both_ends(bore_running, bore_growth, 0, 0, bore_shrinkage)
  because:
    en: A bore that is warmer or wetter than the gear around it grows inward, and a cold one shrinks.
    de: Eine Bohrung, die wärmer oder feuchter ist als das Rad um sie, wächst nach innen; eine kalte schrumpft.
  source: licharz-bearings §2.1
  basis: assumed
  examples: {fires: *pin, silent: {}}

- id: gear.bore-it-free
  when: {bore_clearance: {known: true}}
  then: advise
  because:
    en: Give its bore {bore_clearance} of clearance on a hard, smooth pin.
    de: Der Bohrung {bore_clearance} Spiel auf einem harten, glatten Bolzen geben.
  source: licharz-bearings §2.1
  basis: assumed
  examples: {fires: *pin, silent: {}}

- id: gear.name-the-pin
  when: {bent_both_ways: true, shaft_diameter: {known: false}, tooth_force: {known: true}}
  then: advise
  because:
    en: Its pin bears twice the tooth force of {tooth_force}, and a plain bore often fails first. Give the pin as its shaft diameter.
    de: Sein Bolzen trägt das Doppelte der Zahnkraft von {tooth_force}, und eine einfache Bohrung versagt oft zuerst. Den Bolzen als Wellendurchmesser angeben.
  source: polyadvisor
  basis: assumed
  examples: {fires: {idler: true}, silent: *pin}
