nut_pv_dry:
  {unit: MPa·m/s, symbol: pv_tr, range: [0.001, 100], label: {en: "Nut pv limit, dry, continuous", de: "pv-Grenzwert der Mutter, trocken, Dauerbetrieb"}}
nut_pv_dry_intermittent:
  {unit: MPa·m/s, range: [0.001, 100], label: {en: "Nut pv limit, dry, intermittent", de: "pv-Grenzwert der Mutter, trocken, Aussetzbetrieb"}}
nut_pv_lubricated:
  {unit: MPa·m/s, symbol: pv_ges, range: [0.001, 100], label: {en: "Nut pv limit, lubricated, continuous", de: "pv-Grenzwert der Mutter, geschmiert, Dauerbetrieb"}}
nut_pv_lubricated_intermittent:
  {unit: MPa·m/s, range: [0.001, 100], label: {en: "Nut pv limit, lubricated, intermittent", de: "pv-Grenzwert der Mutter, geschmiert, Aussetzbetrieb"}}
nut_pressure:
  {type: curve, along: °C, unit: MPa, symbol: p_stat, range: [0.1, 1000], label: {en: Static limit of a nut by temperature, de: Statische Grenzpressung der Mutter nach Temperatur}}
