outer_lame: {symbol: Q_N, label: {en: Stress factor of the outer part, de: Spannungsfaktor des Außenteils}}
inner_lame: {symbol: Q_W, label: {en: Stress factor of the inner part, de: Spannungsfaktor des Innenteils}}
bore_factor: {symbol: Q₀, label: {en: Stress factor at the bore, de: Spannungsfaktor an der Bohrung}}
own_factor: {symbol: K, label: {en: Compliance factor of the plastic part, de: Nachgiebigkeitsfaktor des Kunststoffteils}}
other_factor: {symbol: K_G, label: {en: Compliance factor of the counterpart, de: Nachgiebigkeitsfaktor des Gegenstücks}}
hoop_factor: {symbol: Q, label: {en: Hoop stress over pressure, de: Umfangsspannung zu Fügedruck}}
own_strain_factor: {symbol: K_ε, label: {en: Strain factor of the plastic part, de: Dehnungsfaktor des Kunststoffteils}}
other_strain_factor: {symbol: K_εG, label: {en: Strain factor of the counterpart, de: Dehnungsfaktor des Gegenstücks}}
strain_factor: {symbol: K_max, label: {en: Governing strain factor, de: Maßgebender Dehnungsfaktor}}
stiffness: {unit: MPa, symbol: c₀, label: {en: Stiffness of the joint, de: Steifigkeit der Verbindung}}
relaxed_stiffness: {unit: MPa, symbol: c_r, label: {en: Stiffness after relaxation, de: Steifigkeit nach Relaxation}}
relaxed_share: {label: {en: Relaxation modulus over modulus, de: Relaxationsmodul zu E-Modul}}
smoothing: {unit: mm, symbol: G, decimals: 3, label: {en: Smoothing, de: Glättung}}
outgrowth: {unit: 10⁻⁶/K, symbol: Δα, label: {en: Extra expansion of the plastic, de: Mehrdehnung des Kunststoffs}}
undergrowth: {unit: 10⁻⁶/K, symbol: −Δα, label: {en: Extra expansion of the counterpart, de: Mehrdehnung des Gegenstücks}}
thermal_growth: {unit: mm, symbol: Δ_w, decimals: 3, label: {en: Thermal growth of the plastic, de: Wärmedehnung des Kunststoffteils}}
thermal_shrinkage: {unit: mm, symbol: Δ_k, decimals: 3, label: {en: Thermal shrinkage of the plastic, de: Kälteschrumpfung des Kunststoffteils}}
moisture_growth: {unit: mm, symbol: Δ_F, decimals: 3, label: {en: Growth from moisture, de: Quellung}}
growth: {unit: mm, symbol: Δ, decimals: 3, label: {en: Most growth of the plastic, de: Größte Ausdehnung des Kunststoffteils}}
most_lost: {unit: mm, symbol: U_v, decimals: 3, label: {en: Interference lost at the worst, de: Übermaßverlust im ungünstigsten Fall}}
least_lost: {unit: mm, symbol: U_v′, decimals: 3, label: {en: Interference lost at the tightest, de: Übermaßverlust im strammsten Fall}}
least_pressure: {unit: MPa, symbol: p_min, label: {en: Pressure needed, de: Mindestfügedruck}}
most_pressure: {unit: MPa, symbol: p_zul, label: {en: Pressure that it bears, de: Zulässiger Fügedruck}}
least_interference: {unit: mm, symbol: U_min, decimals: 3, label: {en: Least interference, de: Mindestübermaß}}
most_interference: {unit: mm, symbol: U_max, decimals: 3, label: {en: Most interference, de: Höchstübermaß}}
window_width: {unit: mm, decimals: 3, label: {en: Width of the window, de: Breite des Übermaßfensters}}
joint_pressure: {unit: MPa, symbol: p, label: {en: Joint pressure when new, de: Fügedruck nach dem Fügen}}
tightest_pressure: {unit: MPa, symbol: p_max, label: {en: Pressure at the tightest, de: Fügedruck im strammsten Fall}}
relaxed_pressure: {unit: MPa, symbol: p_r, label: {en: Pressure left at the worst, de: Restfügedruck im ungünstigsten Fall}}
hoop_stress: {unit: MPa, symbol: σ_φ, label: {en: Hoop stress when new, de: Umfangsspannung nach dem Fügen}}
strain: {unit: "%", symbol: ε, label: {en: Strain at the tightest, de: Dehnung im strammsten Fall}}
slip_force: {unit: N, symbol: F_R, label: {en: Slip force when new, de: Rutschkraft nach dem Fügen}}
slip_torque: {unit: N·m, symbol: M_R, label: {en: Slip torque when new, de: Rutschmoment nach dem Fügen}}
relaxed_slip_force: {unit: N, symbol: F_Rr, label: {en: Slip force at the worst, de: Rutschkraft im ungünstigsten Fall}}
relaxed_slip_torque: {unit: N·m, symbol: M_Rr, label: {en: Slip torque at the worst, de: Rutschmoment im ungünstigsten Fall}}
assembly_force: {unit: N, symbol: F_E, label: {en: "Press-in force, at most", de: "Einpresskraft, höchstens"}}
bore_closure: {unit: mm, symbol: ΔD₀, decimals: 3, label: {en: Closure of the bore, de: Verengung der Bohrung}}
loosest_interference: {unit: mm, symbol: U_l, label: {en: Interference at the loose end, de: Übermaß am losen Ende}}
metal_tolerance: {unit: mm, symbol: T_M, decimals: 3, label: {en: Tolerance of the metal part, de: Toleranz des Metallteils}}
plastic_tolerance: {unit: mm, symbol: T_K, decimals: 3, label: {en: Usual tolerance of the plastic, de: Übliche Toleranz des Kunststoffs}}
band_width: {unit: mm, label: {en: Both tolerances together, de: Beide Toleranzen zusammen}}
band_low: {unit: mm, symbol: U_k, decimals: 2, label: {en: Interference as drawn at least, de: Übermaß laut Zeichnung mindestens}}
band_end: {unit: mm, label: {en: End of the usual band, de: Ende des üblichen Toleranzfelds}}
band_high: {unit: mm, symbol: U_g, decimals: 2, label: {en: Interference as drawn at most, de: Übermaß laut Zeichnung höchstens}}
band_left: {unit: mm, decimals: 3, label: {en: Band that the window leaves, de: Toleranzfeld im Fenster}}
band_room: {unit: mm, symbol: T_F, decimals: 3, label: {en: Room for the tolerances, de: Raum für die Toleranzen}}
tightest_size: {unit: mm, label: {en: Bore at the tight end, de: Bohrung am festen Ende}}
loosest_step: {unit: mm, label: {en: Least interference with the metal's tolerance, de: Kleinstübermaß mit Metalltoleranz}}
loosest_size: {unit: mm, label: {en: Bore at the loose end, de: Bohrung am losen Ende}}
bore_mismatch: {label: {en: Disagreement of bore and inside diameter, de: Abweichung von Bohrung und Innendurchmesser}}
bore_interference: {unit: mm, symbol: U_B, label: {en: Shaft less the hub's bore, de: Welle abzüglich Nabenbohrung}}
bore_share: {label: {en: That over the diameter, de: Dies durch den Durchmesser}}
stated_interference: {type: boolean, label: {en: The interference is stated, de: Das Übermaß ist angegeben}}
strain_ceiling: {unit: "%", symbol: ε_max, label: {en: Strain that is surely too much, de: Sicher zu große Dehnung}}
pressure_ceiling: {unit: MPa, symbol: p_max′, label: {en: Pressure that is surely too much, de: Sicher zu hoher Fugendruck}}
interference_ceiling: {unit: mm, symbol: U_max′, label: {en: Interference that is surely too much, de: Sicher zu großes Übermaß}}
tightest_interference: {unit: mm, symbol: U_o, label: {en: Interference at the tight end, de: Übermaß am engen Ende}}
drawn_interference: {unit: mm, symbol: U_u′, label: {en: Least interference as drawn, de: Kleinstes Übermaß laut Zeichnung}}
assembly_pressure: {unit: MPa, symbol: p_o, label: {en: "Pressure on joining, at most", de: "Fugendruck beim Fügen, höchstens"}}
band_top: {unit: mm, symbol: U_⊤, label: {en: Highest that the band may reach, de: Obere Schranke des Toleranzfelds}}
band_bottom: {unit: mm, symbol: U_⊥, label: {en: Lowest that the band may reach, de: Untere Schranke des Toleranzfelds}}
half_band: {unit: mm, label: {en: Half the band, de: Halbes Toleranzfeld}}
metal_band: {unit: mm, symbol: T_M′, label: {en: The metal part's share of the band, de: Anteil des Metallteils am Toleranzfeld}}
rounded_limit: {unit: mm, label: {en: "Upper limit, rounded down", de: "Oberes Grenzmaß, abgerundet"}}
counterpart_stress: {unit: MPa, symbol: σ_G, label: {en: "Stress in the metal part, at most", de: "Spannung im Metallteil, höchstens"}}
drawn_pressure: {unit: MPa, symbol: "p_g,Z", label: {en: Joint pressure at the tight end of the drawing, de: Fugendruck am engen Ende der Zeichnung}}
end_face: {unit: mm², symbol: A_S, label: {en: End face, de: Stirnfläche}}
pushing_stress: {unit: MPa, symbol: σ_E, label: {en: Stress of pressing in, de: Spannung beim Einpressen}}
pushing_limit: {unit: MPa, symbol: "σ_E,zul", label: {en: Limit for pressing in, de: Grenze beim Einpressen}}
most_closure: {unit: mm, symbol: Δd_max, decimals: 3, label: {en: Most closing of the bore, de: Größte Verengung der Bohrung}}
band_share: {symbol: k_B, label: {en: Share of the usual tolerance that is left, de: Verbleibender Anteil der üblichen Toleranz}}
length_ratio: {symbol: l/D, label: {en: Length over diameter, de: Länge zu Durchmesser}}
friction_torque: {unit: N·m, symbol: T_R, label: {en: Torque that friction must carry, de: "Moment, das die Reibung tragen muss"}}
lock_pressure: {unit: MPa, symbol: p_F, label: {en: Pressure on the lock, de: Pressung am Formschluss}}
lock_limit: {unit: MPa, symbol: "p_F,zul", label: {en: Permissible pressure on the lock, de: Zulässige Pressung am Formschluss}}
lock_ceiling: {unit: MPa, label: {en: Pressure on the lock that is surely too much, de: Sicher zu hohe Pressung am Formschluss}}
lock_yield: {unit: MPa, symbol: σ_S, label: {en: Yield stress in service, de: Streckspannung im Betrieb}}
key_width: {unit: mm, symbol: b_P, label: {en: Width of the key, de: Breite der Passfeder}}
key_height: {unit: mm, symbol: h−t₁, label: {en: Height of the key in the hub, de: Höhe der Passfeder in der Nabe}}
key_length: {unit: mm, symbol: l_t, label: {en: Bearing length of the key, de: Tragende Länge der Passfeder}}
keyway_depth: {unit: mm, symbol: t₂, label: {en: Depth of the keyway, de: Tiefe der Nabennut}}
wall_over_the_key: {unit: mm, label: {en: Wall over the keyway, de: Wand über der Nut}}
key_room: {label: {en: "Wall over the keyway, in its depths", de: Wand über der Nut in Nuttiefen}}
