- id: press.limits
  then:
    calculate:
      least_pressure: least_pressure(friction_torque, load, safety_factor, diameter, length, friction)
      least_interference: interference_for(least_pressure, diameter, relaxed_stiffness, most_lost)
      most_pressure: pressure_at_strain(permissible_strain, modulus, strain_factor)
      most_interference: interference_for(most_pressure, diameter, stiffness, least_lost)
  because:
    en: The joint must still grip at its loosest, and not be overstrained at its tightest.
    de: Die Verbindung muss im losesten Zustand noch haften und darf im strammsten nicht überdehnt werden.
  source: potente §7.2.2.1 (7.54–7.56)
  note:
    en: Adding torque and force as vectors, and the losses to heat and moisture, are ours.
    de: Die vektorielle Summe von Moment und Kraft und die Verluste durch Wärme und Feuchte sind unsere Ergänzung.
  examples: {fires: {}}

- id: press.own-strain
  when: {given.permissible_strain: true}
  then: {calculate: {strain_ceiling: permissible_strain}}
  because:
    en: The grade's own lasting strain is given.
    de: Die eigene Dauerdehnung der Type ist angegeben.
  source: potente §7.2.4
  examples: {fires: {permissible_strain: 1.5}, silent: {}}

- id: press.doubt-on-the-strain
  then:
    calculate:
      strain_ceiling: product(permissible_strain, 1.5)
      pressure_ceiling: pressure_at_strain(strain_ceiling, modulus, strain_factor)
      interference_ceiling: interference_for(pressure_ceiling, diameter, stiffness, least_lost)
  because:
    en: An estimated lasting strain excludes only when it is exceeded by half.
    de: Eine geschätzte Dauerdehnung schließt erst aus, wenn sie um die Hälfte überschritten ist.
  source: polyadvisor
  basis: assumed
  examples: {fires: {}}

- id: press.window
  then: {check: window, value: least_interference, limit: most_interference, beyond_doubt: interference_ceiling}
  because:
    en: To grip it needs more interference than it bears for good. Use a positive lock, such as a key, a flat or a knurl.
    de: Zum Halten braucht es mehr Übermaß, als es dauernd erträgt. Formschluss verwenden, etwa Passfeder, Abflachung oder Rändel.
  source: potente §7.2.2.1 (7.54)
  examples: {fires: {}, fails: {torque: 100}}

- id: press.proposed-interference
  when: {check.window: passed}
  then:
    calculate:
      interference: midpoint(least_interference, most_interference)
      window_width: difference(most_interference, least_interference)
  because: {en: The middle of the window., de: Die Mitte des Übermaßfensters.}
  source: potente §7.2.3.1 (7.67)
  examples: {fires: {}, silent: {torque: 100}}

- id: press.most-that-it-bears
  when: {check.window: failed, utilisation.window: {at_most: 2}, most_interference: {above: 0}}
  then: {calculate: {interference: most_interference}}
  because:
    en: The most that it bears, as no window is open.
    de: Das größte, das es erträgt, da kein Fenster offen ist.
  source: polyadvisor
  basis: assumed
  examples: {fires: {torque: 16}, silent: {}}

- id: press.at-this-interference
  when: {interference: {known: true}}
  then:
    calculate:
      joint_pressure: joint_pressure(stiffness, interference, smoothing, diameter)
      hoop_stress: product(joint_pressure, hoop_factor)
      slip_force: slip_force(joint_pressure, diameter, length, friction)
      slip_torque: slip_torque(slip_force, diameter)
      tightest_interference: [band_high, interference]
      assembly_pressure: joint_pressure(stiffness, tightest_interference, smoothing, diameter)
      assembly_force: slip_force(assembly_pressure, diameter, length, material.friction_high)
      drawn_pressure: joint_pressure(stiffness, tightest_interference, least_lost, diameter)
      tightest_pressure: joint_pressure(stiffness, interference, least_lost, diameter)
      strain: strain_at_pressure(tightest_pressure, modulus, strain_factor)
      loosest_interference: [interference_min, interference]
      drawn_interference: [band_low, loosest_interference]
      relaxed_pressure: joint_pressure(relaxed_stiffness, drawn_interference, most_lost, diameter)
      relaxed_slip_force: slip_force(relaxed_pressure, diameter, length, friction)
      relaxed_slip_torque: slip_torque(relaxed_slip_force, diameter)
  because: {en: Pressure and grip follow from the interference., de: Fügedruck und Haftung folgen aus dem Übermaß.}
  source: potente §7.2.2.1, §7.2.3.1 (7.64)
  examples: {fires: {interference: 0.2}, silent: {torque: 100}}

- id: press.grip
  when: {stated_interference: true}
  then: {check: grip, value: least_interference, limit: loosest_interference, needed: true}
  because: {en: With this little interference it slips once it has relaxed., de: Mit so wenig Übermaß rutscht sie nach der Relaxation.}
  source: potente §7.2.2.1 (7.55, 7.56)
  examples: {fires: {interference: 0.2}, fails: {interference: 0.02}, silent: {}}

- id: press.strain
  when: {stated_interference: true}
  then: {check: strain, value: strain, limit: permissible_strain, beyond_doubt: strain_ceiling}
  because:
    en: With this much interference it can crack or yield.
    de: Mit so viel Übermaß kann es reißen oder fließen.
  source: potente §7.2.2.1 (7.54)
  examples: {fires: {interference: 0.2}, fails: {interference: 1}, silent: {}}

- id: press.keep-within-the-window
  when: {check.window: passed}
  then: advise
  because:
    en: The interference must stay between {least_interference} and {most_interference}. Measure both parts before joining them.
    de: Das Übermaß muss zwischen {least_interference} und {most_interference} bleiben. Beide Teile vor dem Fügen messen.
  source: potente §7.2.3.1 (7.67)
  examples: {fires: {}, silent: {torque: 100}}

- id: press.positive-lock
  when: {check.window: failed}
  then: advise
  because:
    en: Friction alone will not hold it. Use a positive lock, such as a key, a flat or a knurl.
    de: Reibung allein hält hier nicht. Formschluss vorsehen, etwa Passfeder, Abflachung oder Rändel.
  source: potente §7.2.2.1 (7.54)
  basis: assumed
  examples: {fires: {torque: 100}, silent: {}}

- id: press.bore-closure
  when: {kind: bush, inner_diameter: {above: 0}}
  then:
    calculate:
      bore_closure: bore_shrinkage(inner_diameter, bore_factor, joint_pressure, modulus)
      most_closure: bore_shrinkage(inner_diameter, bore_factor, assembly_pressure, modulus)
  because: {en: Pressing the bush in closes its bore., de: Das Einpressen verengt die Bohrung der Buchse.}
  source: potente §7.2.3.3 (7.75)
  basis: corrected
  note:
    en: The printed denominator has lost a plus. This form is the same in a rigid housing, and holds for any other.
    de: Im gedruckten Nenner fehlt ein Plus. Diese Form ist im starren Gehäuse dieselbe und gilt auch für jedes andere.
  examples: {fires: &bush {kind: bush, outer_diameter: null, inner_diameter: 14}, silent: {}}

- id: press.allow-for-closure
  when: {bore_closure: {above: 0}}
  then: advise
  because:
    en: The bore closes by {bore_closure}, and by {most_closure} at the tight end. Finish it after pressing in.
    de: Die Bohrung verengt sich um {bore_closure}, am engen Ende um {most_closure}. Nach dem Einpressen fertig bearbeiten.
  source: potente §7.2.3.3
  examples: {fires: *bush, silent: {}}
