# The rating after VDI 2736.
mesh_lubrication:
  label: {en: Lubrication of the mesh, de: Schmierung des Eingriffs}
  choices: {oil: {en: in oil, de: in Öl}, grease: {en: greased, de: gefettet}, dry: {en: dry, de: trocken}}
mate_curve:
  label: {en: Fatigue curve of the other gear, de: Wöhlerkurve des anderen Rades}
  choices:
    pom: {en: POM, de: POM}
    pa66: {en: PA 66, de: PA 66}
    pa6: {en: "PA 66, falling faster as PA 6 does", de: "PA 66, steiler fallend wie bei PA 6"}
    pa46: {en: PA 46, de: PA 46}
    pa46-gf30: {en: PA 46 GF30, de: PA 46 GF30}
    peek: {en: PEEK, de: PEEK}
    pla: {en: PLA, de: PLA}
    petg: {en: PETG, de: PETG}
    abs: {en: printed ABS, de: gedrucktes ABS}
flank_curve: {type: text, label: {en: Flank curve, de: Flankenkurve}}
new_rating: {type: boolean, label: {en: Rated after VDI 2736, de: Nach VDI 2736 bewertet}}
mesh_friction: {symbol: μ, label: {en: Friction in the mesh, de: Reibungszahl im Eingriff}}
root_constant: {symbol: k_ϑF, label: {en: Heat constant of the root, de: Wärmekonstante des Zahnfußes}}
flank_constant: {symbol: k_ϑH, label: {en: Heat constant of the flank, de: Wärmekonstante der Flanke}}
enclosure_resistance: {unit: K·m²/W, symbol: R_λ, label: {en: Heat resistance of the housing, de: Wärmewiderstand des Gehäuses}}
housing_resistance: {unit: K/W, symbol: R_λ/A_G, label: {en: Warming of the housing for each watt, de: Erwärmung des Gehäuses je Watt}}
mesh_heat: {unit: W, symbol: P_V, label: {en: Heat of the mesh, de: Wärme des Eingriffs}}
root_temperature: {unit: °C, symbol: ϑ_Fuß, label: {en: Root temperature, de: Zahnfußtemperatur}}
flank_temperature: {unit: °C, symbol: ϑ_Fla, label: {en: Flank temperature, de: Flankentemperatur}}
tooth_limit: {unit: °C, symbol: ϑ_zul, label: {en: Temperature limit of the teeth, de: Grenztemperatur der Zähne}}
cycles: {symbol: N, digits: 2, label: {en: Load cycles, de: Lastspielzahl}}
tooth_strength: {unit: MPa, symbol: σ_FlimN, published_as: root_strength, label: {en: Permissible root stress, de: Zulässige Zahnfußspannung}}
strength_ceiling: {unit: MPa, label: {en: Root stress that is surely too much, de: Sicher zu hohe Zahnfußspannung}}
root_life: {unit: h, symbol: H_F, digits: 2, label: {en: Life of the root, de: Lebensdauer des Zahnfußes}}
reversing_strength: {unit: MPa, symbol: σ_FW, label: {en: Permissible root stress when reversing, de: Zulässige Zahnfußspannung bei Wechsellast}}
mate_cycles: {symbol: N_G, digits: 2, label: {en: Load cycles of the other gear, de: Lastspielzahl des anderen Rades}}
mate_temperature: {unit: °C, symbol: ϑ_FußG, label: {en: Root temperature of the other gear, de: Zahnfußtemperatur des anderen Rades}}
mate_share: {symbol: k_σG, label: {en: Share of the curve for the other gear, de: Anteil der Kurve für das andere Rad}}
mate_best_share: {symbol: k_σGmax, label: {en: Highest share for the other gear, de: Höchster Anteil für das andere Rad}}
mate_strength: {unit: MPa, symbol: σ_FlimG, label: {en: Permissible root stress of the other gear, de: Zulässige Zahnfußspannung des anderen Rades}}
mate_ceiling: {unit: MPa, label: {en: Root stress that is surely too much for the other gear, de: Sicher zu hohe Zahnfußspannung des anderen Rades}}
mesh_modulus: {unit: MPa, symbol: E_B, label: {en: Modulus in service, de: E-Modul im Betrieb}}
mesh_yield: {unit: MPa, symbol: σ_S, label: {en: Yield stress in service, de: Streckspannung im Betrieb}}
root_softening: {symbol: k_EF, label: {en: Stiffness left at the root, de: Steifigkeitsanteil am Zahnfuß}}
flank_softening: {symbol: k_EH, label: {en: Stiffness left at the flank, de: Steifigkeitsanteil an der Flanke}}
yield_softening: {symbol: k_S, label: {en: Yield stress left at the root, de: Anteil der Streckspannung am Zahnfuß}}
root_modulus: {unit: MPa, symbol: E_F, label: {en: Modulus at the root, de: E-Modul am Zahnfuß}}
flank_modulus: {unit: MPa, symbol: E_H, label: {en: 'Modulus at the flank, dry', de: 'E-Modul an der Flanke, trocken'}}
mate_root_modulus: {unit: MPa, symbol: E_G, label: {en: Modulus of the other gear, de: E-Modul des anderen Rades}}
mate_flank_modulus: {unit: MPa, symbol: E_HG, label: {en: Modulus of the other flank, de: E-Modul der Gegenflanke}}
mate_poisson: {symbol: ν_G, label: {en: Poisson's ratio of the other gear, de: Querkontraktionszahl des anderen Rades}}
elasticity_factor: {unit: √MPa, symbol: Z_E, label: {en: Elasticity factor, de: Elastizitätsfaktor}}
flank_pressure: {unit: MPa, symbol: σ_H, label: {en: Flank pressure, de: Flankenpressung}}
flank_strength: {unit: MPa, symbol: σ_HlimN, label: {en: Fatigue strength of the flank, de: Zeitwälzfestigkeit}}
flank_limit: {unit: MPa, symbol: σ_HP, label: {en: Permissible flank pressure, de: Zulässige Flankenpressung}}
flank_ceiling: {unit: MPa, label: {en: Flank pressure that is surely too much, de: Sicher zu hohe Flankenpressung}}
peak_stress: {unit: MPa, symbol: σ_Fs, label: {en: Root stress at the peak, de: Zahnfußspannung bei Spitzenlast}}
peak_limit: {unit: MPa, symbol: σ_FsP, label: {en: Permissible stress at the peak, de: Zulässige Spannung bei Spitzenlast}}
wear_coefficient: {unit: 10⁻⁶ mm³/(N·m), symbol: k_W, label: {en: Wear coefficient, de: Verschleißkoeffizient}}
borrowed_wear: {type: boolean, label: {en: The wear coefficient is not its own, de: Der Verschleißkoeffizient ist der von POM}}
wear_depth: {unit: mm, symbol: W_m, label: {en: Depth worn, de: Verschleißtiefe}}
wear_limit: {unit: mm, symbol: W_zul, label: {en: Permissible wear, de: Zulässiger Verschleiß}}
tooth_wear_life: {unit: h, symbol: H_W, digits: 2, published_as: wear_life, label: {en: Life until it is worn, de: Lebensdauer bis zum Verschleiß}}
deflection: {unit: mm, symbol: λ, label: {en: Tooth deflection, de: Zahnverformung}}
deflection_limit: {unit: mm, symbol: λ_zul, label: {en: Permissible deflection, de: Zulässige Verformung}}
tooth_rise: {unit: K, symbol: Δϑ, label: {en: Warming of the teeth, de: Erwärmung der Zähne}}
warmest_tooth: {unit: °C, symbol: ϑ_max, label: {en: Warmest that the gear gets, de: Höchste Radtemperatur}}
gear_growth: {unit: '%', symbol: e, label: {en: Growth of the plastic gear, de: Dehnung des Kunststoffrades}}
mate_growth: {unit: '%', symbol: e_G, label: {en: Growth of the other gear, de: Dehnung des anderen Rades}}
housing_growth: {unit: '%', symbol: e_H, label: {en: Growth of the housing, de: Dehnung des Gehäuses}}
least_backlash: {unit: mm, symbol: j₀, label: {en: Backlash wanted in service, de: Flankenspiel im Betrieb}}
backlash: {unit: mm, symbol: j, decimals: 2, label: {en: Backlash to cut, de: Zu fertigendes Flankenspiel}}
mate_swelling: {unit: '%', symbol: e_FG, label: {en: Swelling of the other gear, de: Quellung des anderen Rades}}
relative_backlash: {symbol: j/m, label: {en: Backlash in modules, de: Flankenspiel in Moduln}}
flank_doubt: {label: {en: Doubt on the flank curve, de: Unsicherheit der Flankenkurve}}
usual_strength: {unit: MPa, symbol: σ₁₀₇, label: {en: Root strength at 10⁷ cycles, de: Zahnfußfestigkeit bei 10⁷ Lastspielen}}
usual_factor: {unit: kp/cm², symbol: c₅, label: {en: Material factor at 5 m/s, de: Materialfaktor bei 5 m/s}}
reversal_share: {symbol: Y_M, label: {en: Share left under this kind of load, de: Anteil bei dieser Lastart}}
reversal_doubt: {symbol: Y_M′, label: {en: Highest share under this kind of load, de: Höchster Anteil bei dieser Lastart}}
drawn_stress: {unit: MPa, symbol: σ_F′, label: {en: Root stress of the teeth as cut, de: Zahnfußspannung der ausgeführten Zähne}}
one_way_stress: {unit: MPa, symbol: σ_Fe, label: {en: One-way stress that harms as much, de: Gleich schädigende Schwellspannung}}
root_limit: {unit: MPa, symbol: σ_FP′, label: {en: Limit of the root under this load, de: Grenze des Zahnfußes bei dieser Last}}
root_ceiling: {unit: MPa, label: {en: Root stress that excludes, de: Ausschließende Zahnfußspannung}}
mate_drawn_stress: {unit: MPa, symbol: σ_F2′, label: {en: Root stress of the other gear as cut, de: Zahnfußspannung des ausgeführten Gegenrades}}
mate_limit: {unit: MPa, symbol: σ_FP2′, label: {en: Limit of the other root under this load, de: Grenze des anderen Zahnfußes bei dieser Last}}
mate_root_ceiling: {unit: MPa, label: {en: Stress of the other root that excludes, de: Ausschließende Spannung des anderen Zahnfußes}}
mate_flank: {unit: mm, symbol: l_Fl2, label: {en: Active flank of the other gear, de: Aktive Flanke des Gegenrades}}
mate_flank_temperature: {unit: °C, symbol: ϑ_Fl2, label: {en: Flank temperature of the other gear, de: Flankentemperatur des Gegenrades}}
mate_heat_limit: {unit: °C, symbol: T_max2, label: {en: Temperature limit of the other gear, de: Grenztemperatur des Gegenrades}}
mate_wear_depth: {unit: mm, symbol: W_2, label: {en: Depth worn off the other gear, de: Abrieb am Gegenrad}}
mesh_work: {unit: MPa·m/s, label: {en: Load times speed of the teeth, de: Last mal Geschwindigkeit der Zähne}}
tooth_load: {unit: MPa, label: {en: Tooth force by width and module, de: Zahnkraft je Breite und Modul}}
face_size: {unit: mm², label: {en: Width times module, de: Breite mal Modul}}
breaking_stress: {unit: MPa, symbol: σ_B, label: {en: Stress at which it surely breaks, de: "Spannung, bei der es sicher bricht"}}
hot_strength: {unit: MPa, symbol: "σ_Flim,h", label: {en: Root strength at the peak temperature, de: Zahnfußfestigkeit bei Spitzentemperatur}}
hot_limit: {unit: MPa, symbol: "σ_FP,h", label: {en: Root limit at the peak temperature, de: Zulässige Zahnfußspannung bei Spitzentemperatur}}
holding_softening: {symbol: k_h, label: {en: Share of the strength that is left when hottest, de: Rest der Festigkeit bei höchster Temperatur}}
holding_yield: {unit: MPa, symbol: "σ_S,h", label: {en: Yield stress when hottest, de: Streckspannung bei höchster Temperatur}}
holding_limit: {unit: MPa, symbol: σ_D, label: {en: Limit for a load that is held, de: Grenze für eine gehaltene Last}}
reversed_power: {unit: kW, symbol: "P_zul,w", label: {en: "Permissible power, with any reversing load", de: "Zulässige Leistung, auch bei Wechsellast"}}
mate_best_curve: {type: text, label: {en: Best curve of the other gear, de: Beste Kurve des anderen Rades}}
mate_reversal: {symbol: Y_MG, label: {en: Share left to the other gear under its load, de: Anteil des anderen Rades bei seiner Lastart}}
mate_reversal_doubt: {symbol: Y_MG′, label: {en: Highest share left to the other gear, de: Höchster Anteil des anderen Rades}}
drive_reversal: {symbol: Y_M0, label: {en: Share left if the drive reverses, de: Anteil bei Richtungswechsel des Antriebs}}
curve_temperature: {unit: °C, symbol: ϑ_σ, label: {en: Temperature at which the root's curve is read, de: "Temperatur, bei der die Fußkurve abgelesen wird"}}
flank_curve_temperature: {unit: °C, symbol: ϑ_σH, label: {en: Temperature at which the flank's curve is read, de: "Temperatur, bei der die Flankenkurve abgelesen wird"}}
flank_beyond: {unit: K, label: {en: Flank temperature beyond its curve, de: Flankentemperatur jenseits der Kurve}}
curve_share: {symbol: k_σ′, label: {en: Share of the curve, de: Anteil der Kurve}}
layer_share: {symbol: k_⊥, label: {en: Share of the strength against the layers, de: Anteil der Festigkeit zu den Schichten}}
flank_share: {symbol: k_H, label: {en: Share of the flank's curve, de: Anteil der Flankenkurve}}
listed_wear: {unit: 10⁻⁶ mm³/(N·m), symbol: k_W0, label: {en: Wear coefficient as listed, de: Verschleißkoeffizient laut Tabelle}}
hot_ceiling: {unit: °C, label: {en: Surely too hot above, de: Sicher zu heiß über}}
peak_factor: {symbol: k_P, label: {en: Permissible peak over the yield stress, de: Zulässige Spitze zur Streckspannung}}
stated_mate_strength: {unit: MPa, symbol: σ_FlimG′, label: {en: Stated root strength of the other gear, de: Angegebene Zahnfußfestigkeit des anderen Rades}}
wears: {type: boolean, label: {en: It is rated for wear, de: Auf Verschleiß nachgerechnet}}
