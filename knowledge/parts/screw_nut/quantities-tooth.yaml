most_play: {unit: mm, symbol: a_max, label: {en: Most axial play, de: Größtes Axialspiel}}
play_left: {unit: mm, symbol: a_R, label: {en: Play left for wear, de: Für Verschleiß verbleibendes Spiel}}
moist_strength: {unit: MPa, symbol: σ_f, label: {en: Estimated strength when moist, de: Geschätzte Festigkeit im feuchten Zustand}}
tooth_yield: {unit: MPa, symbol: σ_S, label: {en: Yield stress in service, de: Streckspannung im Betrieb}}
tooth_angle: {unit: degrees, symbol: β_Z, label: {en: Half angle of the tooth, de: Halber Zahnwinkel}}
tooth_lost: {unit: mm, symbol: Δs_Z, label: {en: Thickness lost to play and wear, de: Dickenverlust durch Spiel und Verschleiß}}
tooth_root: {unit: mm, symbol: s_F, label: {en: Thickness at the tooth's root, de: Dicke am Zahnfuß}}
thread_shear: {unit: MPa, symbol: τ, label: {en: Shear in the turns, de: Scherspannung in den Gängen}}
shear_share: {symbol: k_τ, label: {en: Strength left in this heat, de: Bei dieser Wärme verbleibende Festigkeit}}
shear_ceiling: {unit: MPa, symbol: τ_B, label: {en: Short-term shear strength, de: Kurzzeit-Scherfestigkeit}}
shear_limit: {unit: MPa, symbol: τ_zul, label: {en: Permissible shear, de: Zulässige Scherspannung}}
