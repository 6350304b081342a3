# One heat balance for bushes and nuts. Each part's own rules give its sizes and its printed limits.
- id: heat.measured-face
  when: {part: &sliding [bearing, screw_nut], surface_temperature: {known: true}}
  then:
    calculate:
      running_temperature: larger(temperature, surface_temperature)
      sizing_temperature: larger(hottest, surface_temperature)
  because: {en: The sliding face is the warmest place., de: Die Gleitfläche ist die wärmste Stelle.}
  source: licharz-bearings §1.6
  examples: {fires: {surface_temperature: 60}, silent: {}}

- id: heat.unmeasured-face
  when: {part: *sliding}
  then: {calculate: {running_temperature: temperature, sizing_temperature: hottest}}
  because:
    en: The part is at least as warm as its surroundings.
    de: Das Teil ist mindestens so warm wie seine Umgebung.
  source: licharz-bearings §1.6
  examples: {fires: {}, silent: {surface_temperature: 60}}

- id: heat.dry-as-stated
  when: {part: *sliding, wet: true, immersion: none, given.exposure: false, given.lubrication: true, lubrication: dry}
  then: {derive: {film_coefficient: 20}}
  because:
    en: It is said to run dry, so a liquid that is only assumed to stay on it does not cool it.
    de: Es soll trocken laufen. Eine Flüssigkeit, deren dauernder Kontakt nur angenommen ist, kühlt daher nicht.
  source: polyadvisor
  basis: assumed
  examples: {fires: {media: water, lubrication: dry}, silent: [{media: water}, {immersion: water, lubrication: dry}]}

- id: heat.under-water
  when: {part: *sliding, wet: true}
  then: {derive: {film_coefficient: 200}}
  because: {en: Water cools ten times as well as air., de: Wasser kühlt zehnmal so gut wie Luft.}
  source: polyadvisor
  basis: assumed
  examples: {fires: {immersion: water}, silent: {}}

- id: heat.in-air
  when: {part: *sliding}
  then: {derive: {film_coefficient: 20}}
  because:
    en: With 20 W/(m²·K) to the air, the balance meets the printed pv limits at ordinary sizes.
    de: Mit 20 W/(m²·K) an die Luft trifft die Bilanz bei üblichen Größen die gedruckten pv-Werte.
  source: licharz-bearings §1.6 Table 4
  basis: assumed
  examples: {fires: {}, silent: {immersion: water}}

- id: heat.metal-wall
  when: {part: *sliding, material.structure: metal}
  then: {derive: {wall_conductivity: 46}}
  because: {en: A metal wall is taken to conduct as steel does., de: Eine Metallwand leitet angenommen wie Stahl.}
  source: igus-pv
  basis: assumed
  examples: {fires: {material: bronze}, silent: {}}

- id: heat.plastic-wall
  when: {part: *sliding}
  then: {derive: {wall_conductivity: 0.24}}
  because: {en: A plastic wall insulates., de: Eine Kunststoffwand isoliert.}
  source: igus-pv
  examples: {fires: {}, silent: {material: bronze}}

- id: heat.stroke
  when: {part: *sliding, stroke: {known: true}}
  then: {calculate: {swept_conductance: "swept_conductance(swept_area, film_coefficient)"}}
  because:
    en: A stroke spreads the heat over all that it sweeps.
    de: Ein Hub verteilt die Wärme auf die überstrichene Fläche.
  source: polyadvisor
  basis: assumed
  examples: {fires: {stroke: 200, travel_speed: 0.24, speed: null}, silent: {}}

- id: heat.short-stroke
  when: {part: *sliding, stroke_ratio: {known: true, below: 2}, utilisation.pv: {above: 0.5, at_most: 1}}
  then: caution
  because:
    en: A stroke of only {stroke} keeps its heat and its debris in the contact, and the pv limit does not allow for that. Check its temperature in a trial.
    de: Ein Hub von nur {stroke} hält Wärme und Abrieb im Kontakt, und der pv-Grenzwert berücksichtigt das nicht. Die Temperatur im Versuch prüfen.
  source: polyadvisor
  basis: assumed
  examples: {fires: {part: screw_nut, stroke: 20, load: 900}, silent: {}}

- id: heat.surroundings
  when: {part: *sliding}
  then:
    calculate:
      shaft_conductivity: look_up(table.shafts.conductivity, counterpart)
      shaft_expansion: look_up(table.shafts.expansion, counterpart)
      housing_surface: look_up(table.housings.surface, housing)
      housing_expansion: look_up(table.housings.expansion, housing)
      fin_conductance: shaft_conductance(heat_diameter, shaft_conductivity, film_coefficient, shaft_surface)
      shaft_conductance: ["total(fin_conductance, swept_conductance)", fin_conductance]
      heat_load: load
      heat_share: duty_factor(duty, 30, 0.25)
  because:
    en: Heat leaves along the shaft and through the housing, and pauses let it go.
    de: Wärme fließt über die Welle und durch das Gehäuse ab, und Pausen lassen sie entweichen.
  source: licharz-bearings §1.6, §3.2
  basis: assumed
  examples: {fires: {}}

- id: heat.at-the-printed-limit
  when: {part: *sliding, reference_pv: {known: true}, material.sliding_friction: {known: true}}
  then:
    calculate:
      bearable_flux: flux_at_limit(ordinary_conductance, face_limit)
      limit_flux: flux_at_printed_pv(material.sliding_friction, reference_pv, bearable_flux)
  because:
    en: Its dry friction gives the heat at its printed pv limit, where an ordinary size is at most at its temperature limit.
    de: Die Trockenreibung ergibt die Wärme am gedruckten pv-Wert, bei dem eine übliche Größe höchstens die Grenztemperatur erreicht.
  source: licharz-bearings §1.6 Table 4
  basis: assumed
  examples: {fires: {}, silent: {material: pa6-c-mos2}}

- id: heat.without-friction-data
  when: {part: *sliding}
  then: {calculate: {limit_flux: "flux_at_limit(ordinary_conductance, face_limit)"}}
  because:
    en: At its pv limit an ordinary size is taken to reach its temperature limit.
    de: Am pv-Richtwert erreicht eine übliche Größe angenommen ihre Grenztemperatur.
  source: licharz-bearings §1.6
  basis: assumed
  examples: {fires: {material: bronze}, silent: {}}

- id: heat.friction
  when: {part: *sliding, surface_temperature: {known: false}, sliding_speed: {above: 0}}
  then:
    calculate:
      running_friction: friction_at_equal_heat(limit_flux, continuous_pv_limit, 0.04)
      friction_power: friction_power(running_friction, heat_load, sliding_speed)
      housing_conductance: housing_conductance(heat_area, wall, wall_conductivity, film_coefficient, housing_surface)
      friction_rise: friction_rise(friction_power, heat_share, shaft_conductance, housing_conductance)
      estimated_face: total(temperature, friction_rise)
      excess_heat: difference(estimated_face, face_limit)
      face_ceiling: surely_too_hot(face_limit, temperature, 0.5, 10)
      clearance_temperature: warmest_part(sizing_temperature, friction_rise, face_limit)
  because:
    en: Friction warms the face until shaft and housing carry its power away.
    de: Die Reibung erwärmt die Gleitfläche, bis Welle und Gehäuse ihre Leistung abführen.
  source: licharz-bearings §1.6
  basis: assumed
  examples: {fires: {}, silent: {surface_temperature: 60}}

- id: heat.no-friction
  when: {part: *sliding, friction_rise: {known: false}}
  then: {calculate: {clearance_temperature: sizing_temperature}}
  because: {en: No friction heat is added., de: Es kommt keine Reibungswärme hinzu.}
  source: licharz-bearings §2.3
  examples: {fires: {speed: 0}, silent: {}}

- id: heat.face
  when: {part: *sliding, surface_temperature: {known: false}, sliding_speed: {above: 0}, continuous_pv_limit: {known: true}}
  then: {check: face_temperature, value: estimated_face, limit: face_limit, beyond_doubt: face_ceiling, origin: 20}
  because:
    en: It cannot shed its {friction_power} of friction heat at {temperature}.
    de: Das Teil wird bei {temperature} seine Reibleistung von {friction_power} nicht los.
  source: licharz-bearings §1.6
  basis: assumed
  examples: {fires: {}, fails: {temperature: 78}, silent: {speed: 0}}

- id: heat.growth
  when: {part: *sliding}
  then: {calculate: {heat_strain: "heat_strain(material.expansion, clearance_temperature, 20)"}}
  because: {en: A part that is machined at 20 °C grows with heat., de: Ein bei 20 °C gefertigtes Teil wächst mit der Wärme.}
  source: licharz-bearings §2.3
  examples: {fires: {}}
