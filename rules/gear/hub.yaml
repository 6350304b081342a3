# The plastic gear's seat on its shaft: a key, a flat or a press fit.
- id: gear.hub-as-wide-as-the-teeth
  when: {hub: {known: true}}
  then: {calculate: {hub_length: width}}
  because:
    en: The hub is as long as the teeth are wide.
    de: Die Nabe ist so lang, wie die Zähne breit sind.
  source: polyadvisor
  basis: assumed
  examples: {fires: &key {material: pom-c, shaft_diameter: 80}, silent: {}}

- id: gear.length-that-bears
  when: {hub: {known: true}}
  then:
    calculate:
      longest_bearing: product(shaft_diameter, 3)
      useful_length: larger(width, longest_bearing)
      hub_reach: quotient(hub_length, width)
      bearing_length: smaller(hub_length, useful_length)
  because:
    en: A long hub twists, so that no more than three diameters of it bear, or the teeth's own width.
    de: Eine lange Nabe verdrillt sich, sodass höchstens drei Durchmesser von ihr tragen, oder die Zahnbreite.
  source: polyadvisor
  basis: assumed
  examples: {fires: {shaft_diameter: 20}, silent: {}}

- id: gear.no-torque-in-the-hub
  when: {hub: {known: true}, bent_both_ways: true}
  then: {derive: {hub_torque: 0}}
  because:
    en: A planet or idler passes no torque to its pin.
    de: Ein Planet oder Zwischenrad gibt kein Moment an seinen Bolzen ab.
  source: polyadvisor
  basis: assumed
  examples: {fires: {<<: *key, idler: true}, silent: *key}

- id: gear.planets-have-no-key
  when: {kind: planetary, own_gear: wheel, hub: [key, flat, press]}
  then: {refuse: hub}
  because:
    en: Planets turn on their pins, and pass no torque to a shaft. To check the sun's seat, give plastic_gear=sun.
    de: Planeten laufen auf ihren Bolzen und geben kein Moment an eine Welle ab. Für den Sitz der Sonne plastic_gear=sun angeben.
  source: polyadvisor
  basis: assumed
  examples: {fires: {kind: planetary, sun_teeth: 18, ring_teeth: 72, shaft_diameter: 10, hub: key}, silent: {}}

- id: gear.the-wheels-hub
  when: {plastic_gear: both, hub: {known: true, not: [free, insert]}, own_gear: pinion, gear_ratio: {known: true, above: 1.1}}
  then: caution
  because:
    en: "Not assessed: the wheel's seat, which carries {gear_ratio} times the torque. Ask again for the wheel alone."
    de: "Nicht bewertet: der Sitz des Rades, der das {gear_ratio}-fache Moment trägt. Für das Rad allein noch einmal anfragen."
  source: polyadvisor
  basis: assumed
  examples: {fires: {plastic_gear: both, shaft_diameter: 20}, silent: {plastic_gear: both, shaft_diameter: 20, ratio: 1}}

- id: gear.the-other-hub
  when: {plastic_gear: [both, all], hub: {known: true}}
  then: advise
  because:
    en: "Only one gear's seat is checked. The other carries a different torque: ask again for that gear alone."
    de: "Geprüft ist nur der Sitz eines Rades. Das andere überträgt ein anderes Moment: für dieses Rad gesondert anfragen."
  source: polyadvisor
  basis: assumed
  examples: {fires: {plastic_gear: both, shaft_diameter: 20}, silent: {}}

- id: gear.torque-in-the-pinions-hub
  when: {hub: {known: true}, own_gear: pinion}
  then: {calculate: {hub_torque: pinion_torque}}
  because:
    en: The hub bears the pinion's torque.
    de: Die Nabe trägt das Ritzelmoment.
  source: polyadvisor
  basis: assumed
  examples: {fires: {<<: *key, shaft_diameter: 30, plastic_gear: pinion}, silent: *key}

- id: gear.torque-in-the-wheels-hub
  when: {hub: {known: true}, own_gear: wheel}
  then: {calculate: {hub_torque: large_torque}}
  because:
    en: The hub bears the wheel's torque.
    de: Die Nabe trägt das Radmoment.
  source: polyadvisor
  basis: assumed
  examples: {fires: *key, silent: {}}

- id: gear.twist-of-the-shaft
  when: {hub: {known: true}}
  then:
    calculate:
      shaft_stress: torsional_stress(hub_torque, shaft_diameter)
  because:
    en: The shaft's stress shows whether it is in proportion to the torque.
    de: Die Spannung der Welle zeigt, ob sie zum Moment passt.
  source: polyadvisor
  basis: assumed
  examples: {fires: {shaft_diameter: 20}, silent: {}}

- id: gear.key
  when: {hub: key}
  then:
    calculate:
      key_width: band(table.keys.width, shaft_diameter)
      key_height: band(table.keys.standing_height, shaft_diameter)
      keyway_depth: band(table.keys.hub_depth, shaft_diameter)
      key_length: bearing_key_length(bearing_length, key_width)
      hub_pressure: key_pressure(shock_factor, hub_torque, shaft_diameter, key_height, key_length, key_count)
      hub_reserve: "1"
  because:
    en: A standard round-ended key bears with what stands out of the shaft.
    de: Eine rundstirnige Normpassfeder trägt mit dem, was aus der Welle ragt.
  source: din-6885
  examples: {fires: *key, silent: {}}

- id: gear.usual-flat
  when: {hub: flat}
  then: {calculate: {flat_depth: "product(shaft_diameter, 0.1)"}}
  because:
    en: A tenth of the shaft, as on small motors.
    de: Ein Zehntel der Welle, wie bei Kleinmotoren.
  source: polyadvisor
  basis: assumed
  examples: {fires: &flat {<<: *key, hub: flat}, silent: *key}

- id: gear.flat
  when: {hub: flat}
  then:
    calculate:
      flat_share: quotient(flat_depth, shaft_diameter)
      flat_width: flat_width(shaft_diameter, flat_depth)
      hub_pressure: flat_pressure(shock_factor, hub_torque, bearing_length, flat_width, key_count)
      hub_reserve: "1.5"
  because:
    en: Half of the flat bears, most at its edge. Yielding there can spread the load by half.
    de: Die halbe Fläche trägt, am stärksten an der Kante. Fließen kann dort die Last um die Hälfte umlagern.
  source: polyadvisor
  basis: assumed
  examples: {fires: *flat, silent: *key}

- id: gear.flat-too-deep
  when: {flat_share: {known: true, above: 0.5}}
  then: {refuse: flat_depth}
  because:
    en: "{flat_depth} is over half of the shaft. Give what is cut away, not what is left."
    de: "{flat_depth} ist mehr als die halbe Welle. Bitte angeben, was abgetragen ist, nicht was bleibt."
  source: polyadvisor
  basis: assumed
  examples: {fires: {<<: *flat, flat_depth: 70}, silent: *flat}

- id: gear.seat-only-assumed
  when: {hub: [key, flat], given.hub: false, given.hub_length: false}
  then: {derive: {hub_ceiling: 100000}}
  because:
    en: A seat that is only assumed rules nothing out, since a metal hub may be meant.
    de: Ein nur angenommener Sitz schließt nichts aus, da eine Metallnabe gemeint sein kann.
  source: polyadvisor
  basis: assumed
  examples: {fires: {shaft_diameter: 20}, silent: {shaft_diameter: 20, hub: key}}

- id: gear.hub-of-a-laminate
  when: {hub: &positive [key, flat], material.structure: laminate}
  then: {derive: {hub_limit: 21, hub_peak_limit: 21, hub_ceiling: 108}}
  because:
    en: A fabric laminate's keyway bears 21 MPa. That serves for all laminates, and excludes at their least strength in bending.
    de: Die Nut in Hartgewebe trägt 21 MPa. Das gilt hier für alle Schichtstoffe; ausgeschlossen wird bei ihrer kleinsten Biegefestigkeit.
  source: tufnol-gears
  basis: assumed
  examples: {fires: {shaft_diameter: 80}, silent: *key}

- id: gear.hub-of-a-thermoplastic
  when: {hub: *positive, new_rating: true}
  then:
    calculate:
      hub_limit: extend(material.nut_pressure, warmest_tooth)
      hub_softening: softening(warmest_tooth, tooth_limit, 0.4)
      hub_ceiling: product_of_three(mesh_yield, hub_softening, hub_reserve)
      hub_peak_limit: product(hub_limit, 1.8)
  because:
    en: No maker's limit was found, so that of a nut's flanks stands in. A rare peak gets 1.8 times that, as POM's static limit is. Only yielding excludes.
    de: Ein Herstellerwert fand sich nicht; ersatzweise gilt der für Mutterflanken. Eine seltene Spitze erhält das 1,8-Fache, wie die statische Grenze von POM. Erst Fließen schließt aus.
  source: licharz-nuts §3.2
  basis: assumed
  examples: {fires: *key, silent: {}}

- id: gear.hub-pressure
  when: {hub: *positive}
  then: {check: hub_pressure, value: hub_pressure, limit: hub_limit, beyond_doubt: hub_ceiling, only_with: shaft_diameter}
  because:
    en: Its seat on the shaft ({hub}) creeps and works loose, or splits the hub. Take a longer hub, a second key or flat, or a metal hub.
    de: Sein Sitz auf der Welle ({hub}) kriecht und schlägt aus oder sprengt die Nabe. Eine längere Nabe, eine zweite Passfeder oder Fläche oder eine Metallnabe vorsehen.
  source: din-6885
  basis: assumed
  examples: {fires: *key, fails: {<<: *key, shaft_diameter: 20}, silent: {}}

- id: gear.hub-near-a-stand-in
  when: {hub: *positive, new_rating: true, utilisation.hub_pressure: {known: true, above: 0.85, at_most: 1}}
  then: caution
  because:
    en: Its hub is near a limit of {hub_limit} that is borrowed from nuts. Look at the seat after a trial.
    de: Seine Nabe liegt nahe an einer Grenze von {hub_limit}, die von Muttern übernommen ist. Den Sitz nach einem Versuch ansehen.
  source: polyadvisor
  basis: assumed
  examples: {fires: {<<: *key, shaft_diameter: 64, power: 1.25}, silent: {<<: *key, power: 1}}

- id: gear.hub-at-the-peak
  when: {hub: *positive, highest_torque: {known: true}}
  then: {calculate: {hub_peak_pressure: "stress_at_peak(hub_pressure, shock_factor, highest_torque, pinion_torque)"}}
  because:
    en: The pressure grows with the torque.
    de: Die Pressung wächst mit dem Moment.
  source: polyadvisor
  basis: assumed
  examples: {fires: &stall {<<: *key, peak_torque: 200}, silent: *key}

- id: gear.hub-peak
  when: {hub_peak_pressure: {known: true}}
  then: {check: hub_peak, value: hub_peak_pressure, limit: hub_peak_limit, beyond_doubt: hub_ceiling}
  because:
    en: At the peak torque the shaft crushes its seat.
    de: Beim Spitzenmoment zerdrückt die Welle ihren Sitz.
  source: polyadvisor
  basis: assumed
  examples: {fires: *stall, fails: *stall, silent: *key}

- id: gear.cut-the-keyway-round
  when: {hub: key, key_width: {known: true}}
  then: advise
  because:
    en: Round the corners of its {key_width} keyway, and put it under a tooth. Use no taper key, and no grub screw without a metal bush.
    de: Die Ecken der Nut von {key_width} ausrunden und sie unter einen Zahn legen. Keinen Keil verwenden, und keinen Gewindestift ohne Metallbuchse.
  source: tufnol-gears
  basis: assumed
  examples: {fires: *key, silent: {}}

- id: gear.metal-insert
  when: {hub: insert}
  then: caution
  because:
    en: "Not assessed: the grip on its metal hub or bearing, and the hoop stress around it. Lock it positively, or rate it as a press fit."
    de: "Nicht bewertet: der Halt auf Metallnabe oder Lager und die Umfangsspannung darum. Formschlüssig sichern oder als Presssitz nachrechnen."
  source: polyadvisor
  basis: assumed
  examples: {fires: {<<: *key, hub: insert}, silent: *key}

- id: gear.no-shaft-in-a-ring
  when: {shaft_diameter: {known: true}, any: [{own_gear: ring}, {own_gear: wheel, kind: rack}]}
  then: {refuse: shaft_diameter}
  because:
    en: a ring or rack has no hub. Leave it out, or give plastic_gear=pinion.
    de: ein Hohlrad oder eine Zahnstange hat keine Nabe. Bitte weglassen oder plastic_gear=pinion angeben.
  source: polyadvisor
  basis: assumed
  examples: {fires: {kind: internal, shaft_diameter: 20}, silent: *key}
