size: {type: text, label: {en: Thread size, de: Gewindegröße}}
nominal_diameter: {unit: mm, symbol: d, label: {en: Nominal diameter, de: Nenndurchmesser}}
pitch: {unit: mm, symbol: P, label: {en: Pitch, de: Teilung}}
lead: {unit: mm, symbol: P_h, label: {en: Lead, de: Steigung}}
starts: {symbol: z, label: {en: Starts, de: Gangzahl}}
thread_depth: {unit: mm, symbol: h_G, label: {en: Bearing depth, de: Tragtiefe}}
pitch_diameter: {unit: mm, symbol: d₂, decimals: 2, label: {en: Pitch diameter, de: Flankendurchmesser}}
lead_angle: {unit: degrees, symbol: α, label: {en: Lead angle, de: Steigungswinkel}}
length_ratio: {symbol: l/d, label: {en: Nut length over diameter, de: Mutterlänge zu Durchmesser}}
turns: {label: {en: Turns of thread in the nut, de: Tragende Gewindegänge}}
spindle_speed: {unit: rpm, symbol: n_s, label: {en: Speed of the spindle, de: Drehzahl der Spindel}}
speed_by_travel: {unit: rpm, symbol: n_tr, label: {en: Speed that the travel needs, de: Drehzahl aus der Verfahrgeschwindigkeit}}
speed_mismatch: {label: {en: Mismatch of the two speeds, de: Abweichung der beiden Geschwindigkeiten}}
bearing_area: {unit: mm², symbol: A_t, label: {en: Projected bearing area, de: Projizierte Auflagefläche}}
pressure: {unit: MPa, symbol: p_t, label: {en: Pressure on the projected area, de: Pressung auf der projizierten Fläche}}
flank_pressure: {unit: MPa, symbol: p_f, label: {en: Flank pressure, de: Flankenpressung}}
sliding_speed: {unit: m/s, symbol: v, label: {en: Sliding speed, de: Gleitgeschwindigkeit}}
pv: {unit: MPa·m/s, symbol: pv, label: {en: pv value, de: pv-Wert}}
projected_pv: {unit: MPa·m/s, symbol: pv_t, label: {en: pv on the projected area, de: pv-Wert auf der projizierten Fläche}}
intermittent: {type: boolean, label: {en: Intermittent duty, de: Aussetzbetrieb}}
pv_limit: {unit: MPa·m/s, symbol: pv_zul, label: {en: pv limit, de: Zulässiger pv-Wert}}
pressure_limit: {unit: MPa, symbol: p_zul, label: {en: Pressure limit, de: Zulässige Pressung}}
allowed_zone:
  symbol: Z
  label: {en: Hardest zone allowed, de: Höchster zulässiger Bereich}
  choices: {A: {en: A, de: A}, B: {en: B, de: B}, C: {en: C, de: C}}
zone_limit: {unit: MPa·m/s, symbol: pv_max, label: {en: Limit of the zone, de: Grenze des Bereichs}}
zone_pv: {unit: MPa·m/s, label: {en: pv with the inertia factor, de: pv-Wert mit Trägheitsfaktor}}
keyway_pressure: {unit: MPa, symbol: p_F, label: {en: Keyway pressure, de: Pressung in der Passfedernut}}
effective_friction: {symbol: f, label: {en: Friction on the flank, de: Wirksame Reibungszahl}}
efficiency: {symbol: η, label: {en: Efficiency of the thread, de: Wirkungsgrad des Gewindes}}
dry_friction: {symbol: f_t, label: {en: Dry friction on the flank, de: Wirksame Trockenreibungszahl}}
dry_efficiency: {symbol: η_t, label: {en: Efficiency when dry, de: Wirkungsgrad im Trockenlauf}}
nut_torque: {unit: N·m, symbol: M_d, label: {en: Torque on the nut, de: Drehmoment an der Mutter}}
slippery: {type: boolean, label: {en: Too little friction to hold, de: Zu wenig Reibung für Selbsthemmung}}
shaken: {type: boolean, label: {en: The screw is shaken, de: Die Spindel wird erschüttert}}
back_driving: {symbol: tan α/f, label: {en: Slope over friction, de: Steigung zu Reibung}}
thread_torque: {unit: N·m, symbol: M_G, label: {en: Thread torque, de: Gewindemoment}}
torque: {unit: N·m, symbol: M, label: {en: Torque, de: Drehmoment}}
drive_torque: {unit: N·m, symbol: M_A, label: {en: Drive torque with margins, de: Antriebsmoment mit Zuschlägen}}
drive_power: {unit: kW, symbol: P_A, label: {en: Drive power, de: Antriebsleistung}}
crest_clearance: {unit: mm, symbol: a_c, label: {en: Crest clearance, de: Spitzenspiel}}
root_ratio: {label: {en: Root over pitch diameter, de: Kern- zu Flankendurchmesser}}
root_stress: {unit: MPa, symbol: σ_v, label: {en: Stress in the spindle's root, de: Vergleichsspannung im Spindelkern}}
permissible_stress: {unit: MPa, symbol: σ_zul, label: {en: Permissible stress in the spindle, de: Zulässige Spannung der Spindel}}
key_ratio: {label: {en: Keyway radius over thread diameter, de: Nutradius zu Gewindedurchmesser}}
length_factor: {symbol: k_L, label: {en: Buckling length factor, de: Knicklängenbeiwert}}
slenderness: {symbol: λ, label: {en: Slenderness, de: Schlankheitsgrad}}
transition: {symbol: λ₀, label: {en: Slenderness at which Euler begins, de: Grenzschlankheitsgrad}}
relative_slenderness: {symbol: λ/λ₀, label: {en: Relative slenderness, de: Bezogener Schlankheitsgrad}}
buckling_load: {unit: N, symbol: F_K, label: {en: Buckling load, de: Knicklast}}
permissible_load: {unit: N, symbol: F_zul, label: {en: Permissible thrust, de: Zulässige Druckkraft}}
eigenvalue: {symbol: βL, label: {en: Eigenvalue, de: Eigenwert}}
critical_speed: {unit: rpm, symbol: n_k, label: {en: Critical speed, de: Kritische Drehzahl}}
permissible_speed: {unit: rpm, symbol: n_zul, label: {en: Permissible speed, de: Zulässige Drehzahl}}
must_be_stainless: {type: boolean, label: {en: Stainless steel is required, de: Rostfreier Stahl ist erforderlich}}
in_din103: {type: boolean, label: {en: Listed in the DIN 103 table, de: In der Tabelle nach DIN 103}}
in_catalogue: {type: boolean, label: {en: Spindle in the catalogue, de: Spindel im Katalog}}
has_round_nut: {type: boolean, label: {en: Cylindrical nut in the catalogue, de: Zylindrische Mutter im Katalog}}
has_flange_nut: {type: boolean, label: {en: Flange nut in the catalogue, de: Flanschmutter im Katalog}}
stock_length: {unit: mm, label: {en: Longest catalogue spindle, de: Größte Kataloglänge der Spindel}}
excess_length: {unit: mm, label: {en: Length beyond the catalogue, de: Länge über dem Katalogmaß}}
round_nut_sizes: {type: text, label: {en: Sizes of the cylindrical nuts, de: Maße der zylindrischen Muttern}}
flange_nut_diameter: {unit: mm, label: {en: Body of the flange nut, de: Körperdurchmesser der Flanschmutter}}
flange_nut_length: {unit: mm, label: {en: Length of the flange nut, de: Länge der Flanschmutter}}
nut_diameter: {unit: mm, symbol: D, label: {en: Outside diameter of the nut, de: Außendurchmesser der Mutter}}
paused_pv_limit: {unit: MPa·m/s, symbol: pv_i, label: {en: pv limit with pauses, de: pv-Grenzwert für Aussetzbetrieb}}
milder_zone:
  symbol: Z₀
  label: {en: Next milder zone, de: Nächstmilderer Bereich}
  choices: {A: {en: A, de: A}, B: {en: B, de: B}}
zone_duty: {unit: "%", symbol: ED_Z, label: {en: Duty that the zone allows, de: Einschaltdauer des Bereichs}}
milder_duty: {unit: "%", symbol: ED₀, label: {en: Duty that the milder zone allows, de: Einschaltdauer des milderen Bereichs}}
hardest_limit: {unit: MPa·m/s, symbol: pv_Z, label: {en: Limit of the hardest zone, de: Grenze des höchsten Bereichs}}
milder_limit: {unit: MPa·m/s, symbol: pv_Z0, label: {en: Limit of the milder zone, de: Grenze des milderen Bereichs}}
wet_flanks: {type: boolean, label: {en: Lubricant or water on the flanks, de: Schmierstoff oder Wasser auf den Flanken}}
pairing_friction: {symbol: μ_P, label: {en: Least friction of the pairing, de: Kleinste Reibungszahl der Paarung}}
least_friction: {symbol: μ_min, label: {en: Least friction, de: Kleinste Reibungszahl}}
locking_friction: {symbol: μ_H, label: {en: Friction that holds the load, de: Reibungszahl für Selbsthemmung}}
growth: {unit: "%", symbol: e, label: {en: Growth from heat and moisture, de: Dehnung durch Wärme und Feuchte}}
cold_shrinkage: {unit: mm, symbol: Δ_k, label: {en: Shrinkage against the spindle, de: Schrumpfung gegenüber der Spindel}}
extra_play: {unit: mm, symbol: Δa, decimals: 2, label: {en: Axial play to add, de: Zusätzliches Axialspiel}}
profile:
  label: {en: Thread profile, de: Gewindeprofil}
  choices:
    trapezoidal: {en: trapezoidal, de: Trapezgewinde}
    acme: {en: Acme, de: Acme-Gewinde}
    stub_acme: {en: stub Acme, de: Stub-Acme-Gewinde}
    square: {en: square, de: Flachgewinde}
    metric: {en: metric fastener, de: metrisches Spitzgewinde}
    unified: {en: unified fastener, de: UN-Spitzgewinde}
depth_share: {symbol: k_H, label: {en: Bearing depth over pitch, de: Tragtiefe zu Teilung}}
pitch_line_share: {symbol: k_d2, label: {en: Depth to the pitch diameter over pitch, de: Tiefe bis zum Flankendurchmesser zu Teilung}}
root_share: {symbol: k₃, label: {en: Depth to the root over pitch, de: Tiefe bis zum Kern zu Teilung}}
pitch_line_depth: {unit: mm, label: {en: Outside less pitch diameter, de: Außen- minus Flankendurchmesser}}
root_depth: {unit: mm, label: {en: Outside less root diameter without clearance, de: Außen- minus Kerndurchmesser ohne Spiel}}
most_load: {unit: N, symbol: F_max, label: {en: Highest thrust, de: Größte Axialkraft}}
lowering_torque: {unit: N·m, symbol: M_ab, label: {en: Lowering torque, de: Senkmoment}}
brake_torque: {unit: N·m, symbol: M_Br, label: {en: Torque that holds the load without friction, de: Haltemoment ohne Reibung}}
speed_ceiling: {unit: rpm, symbol: n₈₀, label: {en: Highest speed that screw makers allow, de: Höchste Drehzahl nach Spindelherstellern}}
maker_speed: {unit: rpm, label: {en: 80 % of the critical speed, de: 80 % der kritischen Drehzahl}}
pv_ceiling: {unit: MPa·m/s, label: {en: pv that is surely too much, de: Sicher zu hoher pv-Wert}}
best_inertia_factor: {symbol: "f_i,max", label: {en: Highest inertia factor for this load, de: Höchster Trägheitsfaktor für diese Last}}
friction_surcharge: {symbol: k_μ, label: {en: "Thread torque run dry, over the catalogue's", de: "Gewindemoment trocken, bezogen auf das des Katalogs"}}
dry_drive_torque: {unit: N·m, symbol: "M_A,tr", label: {en: "Drive torque with this nut, dry", de: "Antriebsmoment mit dieser Mutter, trocken"}}
