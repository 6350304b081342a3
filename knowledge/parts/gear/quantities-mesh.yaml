# Geometry and stresses, which hold whatever the material.
transverse_angle: {unit: degrees, symbol: α_t, label: {en: Transverse pressure angle, de: Stirneingriffswinkel}}
base_helix: {unit: degrees, symbol: β_b, label: {en: Base helix angle, de: Grundschrägungswinkel}}
tight_angle: {unit: degrees, symbol: α_wt0, label: {en: Working angle without backlash, de: Betriebseingriffswinkel ohne Flankenspiel}}
working_angle: {unit: degrees, symbol: α_wt, label: {en: Working pressure angle, de: Betriebseingriffswinkel}}
meshed_centres: {unit: mm, symbol: a₀, decimals: 2, label: {en: Centre distance without backlash, de: Achsabstand ohne Flankenspiel}}
working_centres: {unit: mm, symbol: a, decimals: 2, published_as: centre_distance, label: {en: Centre distance, de: Achsabstand}}
pinion_base: {unit: mm, symbol: d_b1, label: {en: Base diameter of the pinion, de: Grundkreis des Ritzels}}
wheel_base: {unit: mm, symbol: d_b2, label: {en: Base diameter of the wheel, de: Grundkreis des Großrades}}
pinion_tip: {unit: mm, symbol: d_a1, label: {en: Tip diameter of the pinion, de: Kopfkreis des Ritzels}}
wheel_tip: {unit: mm, symbol: d_a2, label: {en: Tip diameter of the wheel, de: Kopfkreis des Großrades}}
pinion_overlap: {symbol: ε₁, label: {en: The pinion's share of the contact ratio, de: Kopfüberdeckung des Ritzels}}
wheel_overlap: {symbol: ε₂, label: {en: The wheel's share of the contact ratio, de: Kopfüberdeckung des Gegenrades}}
contact_ratio: {symbol: ε_α, label: {en: Contact ratio, de: Profilüberdeckung}}
face_overlap: {symbol: ε_β, label: {en: Overlap ratio, de: Sprungüberdeckung}}
mesh_curvature: {symbol: κ, label: {en: Curvature of the mesh, de: Krümmungsmaß des Eingriffs}}
loss_factor: {symbol: H_V, label: {en: Tooth loss factor, de: Zahnverlustgrad}}
sharing_factor: {symbol: Y_ε·Y_β, label: {en: Factor for overlap and helix, de: Überdeckungs- und Schrägenfaktor}}
flank_factor: {symbol: Z_H·Z_ε·Z_β, label: {en: Factor for the flanks' geometry, de: Geometriefaktor der Flanken}}
pinion_virtual: {symbol: z_n1, label: {en: Virtual teeth of the pinion, de: Ersatzzähnezahl des Ritzels}}
wheel_virtual: {symbol: z_n2, label: {en: Virtual teeth of the wheel, de: Ersatzzähnezahl des Großrades}}
pinion_form: {symbol: Y_Fa1, label: {en: Form factor of the pinion, de: Formfaktor des Ritzels}}
wheel_form: {symbol: Y_Fa2, label: {en: Form factor of the wheel or rack, de: Formfaktor des Gegenrades}}
pinion_notch: {symbol: Y_Sa1, label: {en: Notch factor of the pinion, de: Spannungskorrekturfaktor des Ritzels}}
wheel_notch: {symbol: Y_Sa2, label: {en: Notch factor of the wheel or rack, de: Spannungskorrekturfaktor des Gegenrades}}
pinion_stress: {unit: MPa, symbol: σ_F1, label: {en: Root stress of the pinion, de: Zahnfußspannung des Ritzels}}
wheel_stress: {unit: MPa, symbol: σ_F2, label: {en: Root stress of the wheel or rack, de: Zahnfußspannung des Gegenrades}}
pinion_flank: {unit: mm, symbol: l_Fl1, label: {en: Active flank of the pinion, de: Aktive Flanke des Ritzels}}
wheel_flank: {unit: mm, symbol: l_Fl2, label: {en: Active flank of the wheel or rack, de: Aktive Flanke des Gegenrades}}
wheel_heat_teeth: {symbol: z_ϑ2, label: {en: Teeth that share the wheel's heat, de: 'Zähne, die die Wärme des Gegenrades teilen'}}
wheel_mesh_speed: {unit: rpm, symbol: n_E2, label: {en: Meshes a minute of the wheel's tooth, de: Eingriffe je Minute eines Gegenradzahns}}
wheel_growing: {unit: mm, symbol: d_w2, label: {en: Diameter of the wheel that grows, de: Wachsender Durchmesser des Gegenrades}}
pinion_least_shift: {symbol: x_min1, decimals: 2, label: {en: Shift that the pinion needs, de: Nötige Profilverschiebung des Ritzels}}
wheel_least_shift: {symbol: x_min2, decimals: 2, label: {en: Shift that the wheel needs, de: Nötige Profilverschiebung des Großrades}}
pinion_undercut: {label: {en: 'Undercut of the pinion, in modules', de: Unterschnitt des Ritzels in Moduln}}
wheel_undercut: {label: {en: 'Undercut of the wheel, in modules', de: Unterschnitt des Großrades in Moduln}}
pinion_tip_land: {label: {en: 'Tip thickness of the pinion, in modules', de: Zahnkopfdicke des Ritzels in Moduln}}
root_stress: {unit: MPa, symbol: σ_F, label: {en: Root stress, de: Zahnfußspannung}}
own_speed: {unit: rpm, symbol: n, label: {en: Meshes a minute of a plastic tooth, de: Eingriffe je Minute eines Kunststoffzahns}}
own_teeth: {symbol: z_ϑ, label: {en: Teeth that share its heat, de: 'Zähne, die die Wärme teilen'}}
own_flank: {unit: mm, symbol: l_Fl, label: {en: Active flank, de: Aktive Flanke}}
own_growing: {unit: mm, symbol: d_w, label: {en: Diameter that grows, de: Wachsender Durchmesser}}
mate_stress: {unit: MPa, symbol: σ_FG, label: {en: Root stress of the other gear, de: Zahnfußspannung des anderen Rades}}
mate_speed: {unit: rpm, symbol: n_G, label: {en: Meshes a minute of the other gear's tooth, de: Eingriffe je Minute eines Zahns des anderen Rades}}
mate_teeth: {symbol: z_ϑG, label: {en: Teeth of the other gear, de: Zähne des anderen Rades}}
mate_growing: {unit: mm, symbol: d_wG, label: {en: Diameter of the other gear, de: Durchmesser des anderen Rades}}
mesh_pinion: {symbol: z_v1, label: {en: Teeth of the pinion that is rated, de: Zähne des nachgerechneten Ritzels}}
mesh_wheel: {symbol: z_v2, label: {en: Teeth of the wheel that is rated, de: Zähne des nachgerechneten Großrades}}
mesh_pinion_size: {unit: mm, symbol: d_v1, label: {en: Diameter of the pinion that is rated, de: Durchmesser des nachgerechneten Ritzels}}
mesh_wheel_size: {unit: mm, symbol: d_v2, label: {en: Diameter of the wheel that is rated, de: Durchmesser des nachgerechneten Großrades}}
mesh_module: {unit: mm, symbol: m_m, label: {en: Module that is rated, de: Nachgerechneter Modul}}
mesh_transverse: {unit: mm, symbol: m_mt, label: {en: Transverse module that is rated, de: Nachgerechneter Stirnmodul}}
mesh_width: {unit: mm, symbol: b_e, label: {en: Width that bears, de: Tragende Breite}}
load_factor: {symbol: K, label: {en: Load factor, de: Lastfaktor}}
rolling_power: {unit: kW, symbol: P_W, label: {en: Power that passes the teeth, de: Leistung im Eingriff}}
rubbing_speed: {unit: m/s, symbol: v_ϑ, label: {en: Speed that cools the teeth, de: "Geschwindigkeit, die die Zähne kühlt"}}
total_loss: {symbol: "H_V,ges", label: {en: Loss factor of all meshes, de: Zahnverlustgrad aller Eingriffe}}
own_loss: {symbol: H_V′, label: {en: Loss factor of its own meshes, de: Zahnverlustgrad seiner Eingriffe}}
mate_loss: {symbol: H_VG, label: {en: Loss factor of the other gear's meshes, de: Zahnverlustgrad der Eingriffe des anderen Rades}}
own_ring_curvature: {symbol: (u−1)/z_H, label: {en: Curvature of the plastic ring's mesh, de: Krümmungsmaß am Hohlrad aus Kunststoff}}
bent_both_ways: {type: boolean, label: {en: Bent both ways in each turn, de: Bei jeder Umdrehung wechselnd gebogen}}
