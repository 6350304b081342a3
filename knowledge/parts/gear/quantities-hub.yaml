# The hub, the rim above it, and a bore that turns on its pin.
hub_torque: {unit: N·m, symbol: T_N, label: {en: Torque in the hub, de: Moment in der Nabe}}
key_width: {unit: mm, symbol: b_P, label: {en: Width of the key, de: Breite der Passfeder}}
key_height: {unit: mm, symbol: h−t₁, label: {en: Height of the key in the hub, de: Höhe der Passfeder in der Nabe}}
key_length: {unit: mm, symbol: l_t, label: {en: Bearing length of the key, de: Tragende Länge der Passfeder}}
keyway_depth: {unit: mm, symbol: t₂, label: {en: Depth of the keyway, de: Tiefe der Nabennut}}
flat_width: {unit: mm, symbol: b_Fl, label: {en: Width of the flat, de: Breite der Abflachung}}
flat_share: {symbol: f/d, label: {en: Depth of the flat over the diameter, de: Tiefe der Abflachung zum Durchmesser}}
hub_pressure: {unit: MPa, symbol: p_N, label: {en: Hub pressure, de: Nabenpressung}}
hub_limit: {unit: MPa, symbol: "p_N,zul", label: {en: Permissible hub pressure, de: Zulässige Nabenpressung}}
hub_reserve: {symbol: k_pl, label: {en: Reserve for yielding at an edge, de: Reserve durch Fließen an einer Kante}}
hub_softening: {symbol: k_N, label: {en: Strength left in the hub, de: Rest der Festigkeit in der Nabe}}
hub_ceiling: {unit: MPa, label: {en: Hub pressure that is surely too much, de: Sicher zu hohe Nabenpressung}}
hub_peak_pressure: {unit: MPa, symbol: p_Ns, label: {en: Hub pressure at the peak, de: Nabenpressung bei Spitzenlast}}
hub_peak_limit: {unit: MPa, symbol: "p_Ns,zul", label: {en: Permissible hub pressure at the peak, de: Zulässige Nabenpressung bei Spitzenlast}}
hub_friction: {symbol: μ_N, label: {en: Friction in the seat, de: Reibungszahl im Sitz}}
hub_lame: {symbol: K_N, label: {en: Hoop stress over pressure, de: Umfangsspannung zu Fügedruck}}
hub_factor: {symbol: K_N+ν, label: {en: Compliance of the hub, de: Nachgiebigkeit der Nabe}}
hub_strain_share: {symbol: k_ε, label: {en: Share of the yield stress for a lasting strain, de: Anteil der Streckspannung für Dauerdehnung}}
hub_strain: {unit: "%", symbol: ε_zul, label: {en: Permissible lasting strain, de: Zulässige Dauerdehnung}}
hub_interference: {unit: mm, symbol: U, decimals: 2, label: {en: Most interference, de: Größtes Übermaß}}
hub_growth: {unit: mm, symbol: ΔU, decimals: 2, label: {en: Interference lost to heat and moisture, de: Übermaßverlust durch Wärme und Feuchte}}
hub_creep: {symbol: r_N, label: {en: Stiffness left after 1000 h, de: Steifigkeitsanteil nach 1000 h}}
hub_relaxed: {unit: MPa, symbol: E_r, label: {en: Relaxation modulus of the hub, de: Relaxationsmodul der Nabe}}
hub_stiffness: {unit: MPa, symbol: E_r/K, label: {en: Relaxed stiffness of the hub, de: Steifigkeit der relaxierten Nabe}}
hub_grip_torque: {unit: N·m, symbol: T_N′, label: {en: Highest torque in the hub, de: Höchstes Moment in der Nabe}}
root_diameter: {unit: mm, symbol: d_f, decimals: 2, label: {en: Root diameter, de: Fußkreisdurchmesser}}
rim_thickness: {unit: mm, symbol: s_R, label: {en: Rim under the teeth, de: Zahnkranzdicke}}
least_rim: {unit: mm, symbol: "s_R,min", label: {en: Least rim, de: Kleinste Zahnkranzdicke}}
sound_rim: {unit: mm, label: {en: Outside of a ring with a full rim, de: Außendurchmesser eines Hohlrades mit vollem Kranz}}
rim_factor: {symbol: Y_B, label: {en: Rim factor, de: Zahnkranzfaktor}}
rimmed_stress: {unit: MPa, symbol: σ_F·Y_B, label: {en: Root stress on this rim, de: Zahnfußspannung bei diesem Kranz}}
pin_load: {unit: N, symbol: F_B, label: {en: Load on the pin, de: Last auf dem Bolzen}}
bore_pressure: {unit: MPa, symbol: p_B, label: {en: Pressure on the pin, de: Pressung am Bolzen}}
bore_speed: {unit: m/s, symbol: v_B, label: {en: Sliding speed on the pin, de: Gleitgeschwindigkeit am Bolzen}}
bore_pv: {unit: MPa·m/s, symbol: pv_B, label: {en: pv on the pin, de: pv-Wert am Bolzen}}
bore_share: {symbol: k_B, label: {en: Share of the pv limit left in the heat, de: Rest des pv-Richtwerts in der Wärme}}
bore_duty_share: {symbol: f_B, label: {en: Share of the warming with these pauses, de: Anteil der Erwärmung bei diesen Pausen}}
bore_rating: {unit: MPa·m/s, symbol: pv₀, label: {en: pv limit as a bush, de: pv-Richtwert als Buchse}}
bore_best_rating: {unit: MPa·m/s, symbol: pv₀′, label: {en: Highest pv limit as a bush, de: Höchster pv-Richtwert als Buchse}}
bore_pv_limit: {unit: MPa·m/s, symbol: pv_zul, label: {en: Permissible pv on the pin, de: Zulässiger pv-Wert am Bolzen}}
bore_pv_ceiling: {unit: MPa·m/s, label: {en: pv on the pin that is surely too much, de: Sicher zu hoher pv-Wert am Bolzen}}
bore_limit: {unit: MPa, symbol: "p_B,zul", label: {en: Permissible pressure on the pin, de: Zulässige Pressung am Bolzen}}
bore_wear_factor: {unit: 10⁻⁶ mm³/(N·m), symbol: K_B, label: {en: Wear factor of the bore, de: Verschleißfaktor der Bohrung}}
bore_wear_rate: {unit: µm/km, symbol: S_B, label: {en: Wear of the bore, de: Verschleiß der Bohrung}}
bore_life: {unit: h, symbol: H_B, digits: 2, label: {en: Life of the bore, de: Lebensdauer der Bohrung}}
bore_shrinkage: {unit: mm, decimals: 3, label: {en: Shrinkage of the bore in the cold, de: Schwindung der Bohrung in der Kälte}}
bore_running: {unit: mm, symbol: h₀, decimals: 3, label: {en: Running clearance of the bore, de: Betriebsspiel der Bohrung}}
bore_growth: {unit: mm, decimals: 3, label: {en: Growth that may close the bore, de: "Dehnung, die die Bohrung verengen kann"}}
bore_clearance: {unit: mm, symbol: h, decimals: 2, label: {en: Clearance on the pin, de: Spiel am Bolzen}}
hub_creep_floor: {symbol: r_min, label: {en: Stiffness left without data, de: Steifigkeitsanteil ohne Daten}}
bore_softening: {symbol: k_pB, label: {en: Share of the static limit left in the heat, de: Rest der Dauerdruckbelastung in der Wärme}}
bore_table_wear: {unit: 10⁻⁶ mm³/(N·m), symbol: K_T, label: {en: Wear factor by Licharz's test, de: Verschleißfaktor nach dem Versuch von Licharz}}
bore_ratio: {symbol: d_W/d, label: {en: Bore over pitch diameter, de: Bohrung zu Teilkreis}}
longest_bearing: {unit: mm, label: {en: Three shaft diameters, de: Drei Wellendurchmesser}}
useful_length: {unit: mm, label: {en: Longest hub that bears, de: Größte tragende Nabenlänge}}
hub_reach: {label: {en: Hub length over face width, de: Nabenlänge zu Zahnbreite}}
bearing_length: {unit: mm, symbol: l_tr, label: {en: Length of hub that bears, de: Tragende Nabenlänge}}
shaft_stress: {unit: MPa, symbol: τ_W, label: {en: Torsional stress of the shaft, de: Torsionsspannung der Welle}}
