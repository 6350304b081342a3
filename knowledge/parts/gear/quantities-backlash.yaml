own_run_out: {unit: mm, symbol: F_r, decimals: 2, label: {en: Run-out of the plastic gear, de: Rundlauffehler des Kunststoffrades}}
mate_run_out: {unit: mm, symbol: F_r′, decimals: 2, label: {en: Run-out of the other gear, de: Rundlauffehler des Gegenrades}}
running_backlash: {unit: mm, symbol: j_r, decimals: 2, label: {en: Backlash wanted with the run-out, de: Nötiges Flankenspiel samt Rundlauf}}
centre_backlash: {unit: mm, symbol: j_a, decimals: 2, label: {en: Backlash from the centre distance, de: Flankenspiel aus dem Achsabstand}}
tooth_allowance: {unit: mm, symbol: j_s, decimals: 2, label: {en: Backlash from the teeth, de: Flankenspiel aus den Zähnen}}
centre_opening: {unit: mm, symbol: Δa, decimals: 2, label: {en: Wider centres that give as much, de: Gleichwertige Vergrößerung des Achsabstands}}
thinning: {unit: mm, symbol: Δs, decimals: 2, label: {en: Thinning of a plastic tooth, de: Schwächung eines Kunststoffzahns}}
backlash_limit: {unit: mm, symbol: j_max, decimals: 2, label: {en: Most backlash, de: Größtes Flankenspiel}}
backlash_ceiling: {unit: mm, decimals: 2, label: {en: Backlash that is surely too much, de: Sicher zu großes Flankenspiel}}
backlash_source:
  label: {en: Taken from, de: Abgenommen an}
  choices:
    centres: {en: the centre distance, de: Achsabstand}
    metal_gear: {en: the metal teeth, de: Metallzähne}
    both_gears: {en: both gears' teeth, de: Zähne beider Räder}
actual_backlash: {unit: mm, symbol: j_a, label: {en: Backlash at these centres, de: Flankenspiel bei diesem Achsabstand}}
