edge: {unit: mm, symbol: e, label: {en: Distance to the stretched face, de: Abstand zur Zugseite}}
bending_modulus: {unit: mm³, symbol: W, label: {en: Modulus of the section, de: Widerstandsmoment des Querschnitts}}
centroid: {unit: mm, symbol: y_s, label: {en: Centroid from the centre, de: Schwerpunktabstand vom Mittelpunkt}}
inertia: {unit: mm⁴, symbol: J, label: {en: Second moment of area, de: Flächenträgheitsmoment}}
convex_edge: {unit: mm, symbol: e₂, label: {en: Distance to the convex side, de: Abstand zur konvexen Seite}}
concave_edge: {unit: mm, symbol: e₁, label: {en: Distance to the concave side, de: Abstand zur konkaven Seite}}
hook_height: {unit: mm, label: {en: Height with the head, de: Höhe mit Kopf}}
taper_factor: {symbol: k, label: {en: Taper factor, de: Verjüngungsfaktor}}
slenderness: {symbol: l/e, label: {en: Length over edge distance, de: Länge zu Randfaserabstand}}
relative_undercut: {label: {en: Undercut over length or diameter, de: Hinterschnitt zu Länge oder Durchmesser}}
relative_radius: {symbol: R/e, label: {en: Root radius over edge distance, de: Fußradius zu Randfaserabstand}}
hub_ratio: {symbol: w_N, label: {en: Diameter ratio of the hub, de: Durchmesserverhältnis der Nabe}}
shaft_ratio: {symbol: u, label: {en: Diameter ratio of the shaft, de: Durchmesserverhältnis der Welle}}
wall: {unit: mm, symbol: s, label: {en: Wall thickness, de: Wanddicke}}
hub_potente: {symbol: X_N, label: {en: Hub factor by Potente, de: Nabenfaktor nach Potente}}
hub_delpy: {symbol: X_ND, label: {en: Hub factor by Delpy, de: Nabenfaktor nach Delpy}}
hub_thin: {symbol: X_Nd, label: {en: Hub factor for a thin wall, de: "Nabenfaktor, dünnwandig"}}
shaft_potente: {symbol: X_W, label: {en: Shaft factor by Potente, de: Wellenfaktor nach Potente}}
shaft_delpy: {symbol: X_WD, label: {en: Shaft factor by Delpy, de: Wellenfaktor nach Delpy}}
shaft_thin: {symbol: X_Wd, label: {en: Shaft factor for a thin wall, de: "Wellenfaktor, dünnwandig"}}
by_potente: {symbol: X_P, label: {en: Geometry factor by Potente, de: Geometriefaktor nach Potente}}
by_delpy: {symbol: X_D, label: {en: Geometry factor by Delpy, de: Geometriefaktor nach Delpy}}
by_thin_wall: {symbol: X_d, label: {en: Geometry factor for a thin wall, de: "Geometriefaktor, dünnwandig"}}
joining_factor: {symbol: X, label: {en: Geometry factor for joining, de: Geometriefaktor fürs Fügen}}
holding_factor: {symbol: X_H, label: {en: Geometry factor for holding, de: Geometriefaktor fürs Halten}}
potente_share: {symbol: a_P, label: {en: Softer part's share by Potente, de: Anteil des weicheren Teils nach Potente}}
delpy_share: {symbol: a_D, label: {en: Softer part's share by Delpy, de: Anteil des weicheren Teils nach Delpy}}
undercut_share: {symbol: a, label: {en: Share of the undercut, de: Anteil am Hinterschnitt}}
remote_distance: {unit: mm, symbol: δ_min, label: {en: Distance that counts as far from the end, de: Mindestabstand für endferne Verbindung}}
distance_factor: {symbol: k_δ, label: {en: Factor for the distance from the end, de: Faktor für den Endabstand}}
bar_ratio: {symbol: b/a, label: {en: Ratio of the bar's sides, de: Seitenverhältnis des Stabes}}
twist_constant: {symbol: K, label: {en: Twist constant, de: Verdrehkonstante}}
section_constant: {symbol: W_p/a³, label: {en: Section constant, de: Querschnittskonstante}}
twist_angle: {unit: degrees, symbol: β, label: {en: Angle of twist, de: Verdrehwinkel}}
shear_strain: {unit: "%", symbol: γ, label: {en: Shear strain, de: Schubverformung}}
lever_force: {unit: N, symbol: Q₂, label: {en: Force on the release lever, de: Kraft am Lösehebel}}
strain: {unit: "%", symbol: ε, label: {en: Strain, de: Dehnung}}
single_strain_limit: {unit: "%", symbol: ε₁, label: {en: Permissible strain for one joining, de: Zulässige Dehnung bei einmaligem Fügen}}
strain_limit: {unit: "%", symbol: ε_zul, label: {en: Permissible strain, de: Zulässige Dehnung}}
dry_secant: {unit: MPa, symbol: E_sd, label: {en: "Secant modulus, dry", de: "Sekantenmodul, trocken"}}
moisture_factor: {symbol: k_F, label: {en: Stiffness left when conditioned, de: Steifigkeitsanteil nach Konditionierung}}
service_modulus: {unit: MPa, symbol: E_sH, label: {en: Secant modulus in service, de: Sekantenmodul im Betrieb}}
service_strength: {unit: MPa, symbol: σ_SH, label: {en: Yield stress in service, de: Streckspannung im Betrieb}}
joining_friction: {symbol: μ_F, label: {en: Friction for joining, de: Reibungszahl fürs Fügen}}
holding_friction: {symbol: μ_H, label: {en: Friction for holding, de: Reibungszahl fürs Halten}}
deflection_force: {unit: N, symbol: Q, label: {en: Deflection force, de: Auslenkkraft}}
service_deflection_force: {unit: N, symbol: Q_H, label: {en: Deflection force in service, de: Auslenkkraft im Betrieb}}
joining_lock: {symbol: μ·tan α, label: {en: Locking ratio on joining, de: Hemmzahl beim Fügen}}
release_lock: {symbol: μ·tan α_H, label: {en: Locking ratio on release, de: Hemmzahl beim Lösen}}
holding_lock: {symbol: μ_H·tan α_H, label: {en: Locking ratio at the least friction, de: Hemmzahl bei kleinster Reibung}}
inseparable: {type: boolean, label: {en: Inseparable, de: Unlösbar}}
mating_force: {unit: N, symbol: F_F, label: {en: Mating force, de: Fügekraft}}
release_force: {unit: N, symbol: F_L, label: {en: "Release force, at most", de: "Lösekraft, höchstens"}}
holding_force: {unit: N, symbol: F_H, label: {en: "Holding force, at least", de: "Haltekraft, mindestens"}}
ramp_holding_force: {unit: N, symbol: F_R, label: {en: Force that opens the ramp, de: Öffnungskraft über die Halteschräge}}
shear_limit: {unit: N, symbol: F_B/S, label: {en: Permissible shear force, de: Zulässige Scherkraft}}
excess_strain: {unit: "%", label: {en: Strain beyond the yield point, de: Dehnung über der Streckgrenze}}
shear_capacity: {unit: N, symbol: F_B, label: {en: Force that shears it off, de: Abscherkraft}}
lasting_share: {symbol: a_D, label: {en: Share of the deflection that lasts, de: Bleibender Anteil der Auslenkung}}
lasting_strain: {unit: "%", symbol: ε_D, label: {en: Lasting strain, de: Dauerdehnung}}
lasting_strain_ceiling: {unit: "%", label: {en: Lasting strain that is surely too much, de: Sicher zu große Dauerdehnung}}
relaxed_force: {unit: N, symbol: Q_r, label: {en: Spring force after relaxing, de: Federkraft nach Relaxation}}
relaxed_force_ceiling: {unit: N, label: {en: Spring force that is surely out of reach, de: Sicher unerreichbare Federkraft}}
opening_force: {unit: N, symbol: Q_Ö, label: {en: Force to deflect it in service, de: Auslenkkraft zum Öffnen im Betrieb}}
layer_strain: {unit: '%', symbol: ε_B, label: {en: Breaking strain of the print, de: Bruchdehnung des Druckteils}}
breaking_share: {unit: '%', symbol: ε_B30, label: {en: Share of the breaking strain, de: Anteil der Bruchdehnung}}
elastic_strain: {unit: '%', symbol: ε_el, label: {en: Strength over modulus, de: Festigkeit durch Modul}}
undercut_tolerance: {unit: mm, symbol: T_f, decimals: 2, label: {en: Tolerance of the undercut, de: Toleranz des Hinterschnitts}}
