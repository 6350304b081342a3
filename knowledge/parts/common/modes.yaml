# The nine ways of failing, with what covers each in all parts. A part's own modes.yaml adds to it, and its cases go first.
# docs/rules.md has the format.
overload:
  label: {en: Overload, de: Überlast}
  checks: [static_pressure]
  rules:
    [unassessed.stresses, unassessed.bending, unassessed.torsion, unassessed.compression, unassessed.tension, unassessed.shear,
     unassessed.shocks, process.prove-the-print, process.no-printed-data, process.only-for-printing, process.stiffer-when-moulded]
fatigue:
  label: {en: Fatigue, de: Ermüdung}
  rules: [unassessed.fatigue, unassessed.vibration, unassessed.shocks, unassessed.life, unassessed.life-criterion]
heat:
  label: {en: Heat, de: Wärme}
  checks: [temperature, peak_temperature, face_temperature]
  rules: [heat.*, lubricant.*, lubrication.*]
wear:
  label: {en: Wear, de: Verschleiß}
  checks: [life]
  rules: [wear.*, unassessed.dust]
seizing:
  label: {en: Seizing, de: Klemmen}
  rules: [service.swells-as-the-old-part]
loosening:
  label: {en: Loosening, de: Lösen}
cold:
  label: {en: Cold, de: Kälte}
  checks: [cold]
  rules: [temperature.near-a-doubtful-cold-limit]
  cases:
    - {when: {coldest: {at_least: 0}}, not_applicable: {en: It does not freeze., de: Es tritt kein Frost auf.}}
    - needs: [check.cold]
attack:
  label: {en: Media and weather, de: Medien und Witterung}
  rules:
    [media.acid-*, media.alkali-*, media.mild-*, media.hot-water-*, media.harsh, media.salt-water, media.attacks, media.brief-*,
     media.homopolymer, media.no-column, media.not-rated, media.probably-attacks, media.doubtful, media.cracks-under-strain, media.rated-without-filler,
     unassessed.media, outdoors.*, joint.stress-cracking]
  cases:
    - when: {any: [{all_media: {known: true}}, {ph: {known: true}}, {wet: true}, {outdoor: true}]}
      passed: {en: Nothing that is named attacks it., de: Nichts von dem Genannten greift es an.}
    - not_asked: {en: No medium and no weather is named., de: Weder ein Medium noch Witterung ist genannt.}
mate:
  label: {en: The mating part, de: Gegenstück}
  rules: [counterpart.*, media.needs-a4, media.corrodes-*, unassessed.plastic-counterpart]

lacking_a_method: [unassessed.*, wear.no-figure]
of_no_mode: [unassessed.unread, food.*, process.cannot-be-moulded]
