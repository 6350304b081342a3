least_undercut: {unit: mm, symbol: f_min, label: {en: Undercut at its lower limit, de: Hinterschnitt am unteren Grenzmaß}}
half_undercut: {unit: mm, symbol: f/2, label: {en: Half the undercut, de: Halber Hinterschnitt}}
undercut_left: {symbol: k_f, label: {en: Share of the undercut that is sure, de: Sicherer Anteil des Hinterschnitts}}
drawn_share: {symbol: k_Z, label: {en: Share of the force at the lower limits, de: Anteil der Kraft an den unteren Grenzmaßen}}
drawn_force: {unit: N, symbol: Q_min, label: {en: Deflection force at the lower limits, de: Auslenkkraft an den unteren Grenzmaßen}}
warm_share: {symbol: k_ϑ, label: {en: Share left in this heat, de: Bei dieser Wärme verbleibender Anteil}}
warm_force: {unit: N, symbol: Q_ϑ, label: {en: Deflection force in this heat, de: Auslenkkraft bei dieser Wärme}}
warm_strength: {unit: MPa, symbol: σ_ϑ, label: {en: Yield stress in this heat, de: Streckspannung bei dieser Wärme}}
pulled_hard: {type: boolean, label: {en: The load can break it, de: Die Last kann sie brechen}}
overstressed: {type: boolean, label: {en: Catch or arm is overstressed, de: Rastfläche oder Arm ist überlastet}}
arm_width: {unit: mm, symbol: b_A, label: {en: Width of the arm, de: Breite des Arms}}
tip_width_share: {symbol: k_b, label: {en: Share of the width at the head, de: Anteil der Breite am Kopf}}
tip_thickness_share: {symbol: k_h, label: {en: Share of the thickness at the head, de: Anteil der Dicke am Kopf}}
thinner_wall: {unit: mm, symbol: s_i, label: {en: Wall of the inner part, de: Wand des Innenteils}}
bearing_wall: {unit: mm, symbol: s_min, label: {en: Wall that bears the pull, de: "Wand, die den Zug trägt"}}
catch_area: {unit: mm², symbol: A_R, label: {en: Area of the catch, de: Rastfläche}}
stress_per_load: {unit: 1/mm², symbol: σ/F, label: {en: Stress for each newton of pull, de: Spannung je Newton Zug}}
catch_pressure: {unit: MPa, symbol: p_R, label: {en: Pressure on the catch, de: Pressung an der Rastfläche}}
arm_stress: {unit: MPa, symbol: σ_A, label: {en: Tension with bending behind the catch, de: Zug mit Biegung hinter der Rastfläche}}
pull_limit: {unit: MPa, symbol: σ_zul, label: {en: Permissible stress under the pull, de: Zulässige Spannung unter dem Zug}}
catch_capacity: {unit: N, symbol: F_R, label: {en: Load that the catch bears, de: "Last, die die Rastfläche trägt"}}
arm_capacity: {unit: N, symbol: F_A, label: {en: Load that arm or tube bears, de: "Last, die Arm oder Rohr trägt"}}
body_capacity: {unit: N, symbol: F_K, label: {en: Load that catch and arm bear, de: "Last, die Rastfläche und Arm tragen"}}
breaking_limit: {unit: N, symbol: F_B, label: {en: Load that it bears without breaking, de: "Last, die sie ohne Bruch trägt"}}
head_hold: {unit: N, symbol: F_H′, label: {en: Load that head and ramp allow, de: "Last, die Kopf und Schräge zulassen"}}
spare_hold: {label: {en: Newtons to spare on head and ramp, de: Reserve an Kopf und Schräge in Newton}}
heat_slack: {unit: mm, symbol: Δf_w, label: {en: Undercut lost to heat, de: Verlust an Hinterschnitt durch Wärme}}
moisture_slack: {unit: mm, symbol: Δf_F, label: {en: Undercut lost to swelling, de: Verlust an Hinterschnitt durch Quellung}}
slack: {unit: mm, symbol: Δf_B, label: {en: Undercut lost in service, de: Verlust an Hinterschnitt im Betrieb}}
undercut_loss: {unit: mm, symbol: Δf, label: {en: Undercut lost in all, de: Verlust an Hinterschnitt insgesamt}}
mate_expansion: {unit: 10⁻⁶/K, symbol: α_G, label: {en: Expansion of the other part, de: Wärmedehnung des Gegenstücks}}
extra_expansion: {unit: 10⁻⁶/K, symbol: Δα, label: {en: Extra expansion of the outer part, de: Mehrdehnung des Außenteils}}
pull_ceiling: {unit: MPa, symbol: σ_max, label: {en: Stress that is surely too much, de: Sicher zu hohe Spannung}}
buckling_force: {unit: N, symbol: F_K, label: {en: Buckling load of the arm, de: Knicklast des Arms}}
