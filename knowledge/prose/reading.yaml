# How the reader takes a text apart. words/ has its vocabulary, and patterns/ what it makes of it.

# Taken out before the words. Every repeat is bounded, so that no text can make one backtrack far.
shapes:
  - {tag: foreign, pattern: '\b(?:https?://|www\.)\S{1,200}|\b[\w.]{1,40}@[\w.-]{1,60}', example: "www.example.org/25"}
  - {tag: foreign, pattern: '\b\d{1,2}\.\d{1,2}\.(?:\d{4}|\d{2}\b|(?=\s))(?<!\d\.\d\.)|\b\d{4}-\d\d-\d\d\b|\b\d{1,2}/\d{1,2}/20\d\d\b', example: "15.03.2026"}
  - {tag: foreign, pattern: '\b\d\d/20\d\d\b|\b(?:of|from|since|in|our|von|aus|seit) (?:19[4-9]|20[0-3])\d\b(?! ?[a-z]{1,3}\b(?<!and)(?<!ist)(?<!is))|\b\d{1,3}(?:[.,]\d)? ?(?:dB|kV)\b', example: 09/2027}
  - {tag: foreign, pattern: '(?:[$£€]|\b(?:EUR|CHF|USD|GBP)) ?\d[\d.,'']{0,12}|\b\d[\d.,]{0,12}(?:,-)? ?(?:[€£]|(?:EUR|Euro|CHF|Franken|USD|dollars|bucks|quid|cents?)\b)', example: "£0.85"}
  - {tag: foreign, pattern: '\b\d{1,3}(?:/\d{3})? ?(?:V|VAC|VDC|volts?|(?-i:A)|amps?|Ah|ph|phase|bar|psi|lit(?:re|er)s?|gal(?:lons?)?)\b|\b[56]0 ?Hz\b', example: "230 V"}
  - {tag: foreign, pattern: '(?<![\w,.])(?:\+\d\d|0\d{2,4})[ /-]\d{2,8}(?:[ -]\d{1,6}){0,3}', example: "030 23125 418"}
  - tag: foreign
    pattern: '\b(?:pos|position|item|line|nr|no|number|ref|rev|order|po|rfq|model|modell|typ|type|serial|drawing|dwg|zeichnung|art|artikel|din|iso|nema|(?<![\d] )(?-i:KW)|week|baujahr|bj|tel|projekt|project|job|auftrag|bestellung|anfrage)\b[ .:#-]{0,3}(?:(?-i:[A-Z]{1,4})[ -]?(?<!tr)(?<!tr ))?\d[\w-]{0,20}(?![.,]?\d| ?(?:mm|x|×|/|"|pcs|off|stück|stk)(?![a-z]))'
    example: Pos. 10
  - {tag: refused, pattern: '(?<![\w/×.,-])\d{1,3}[ \u00a0\u202f]\d{3} ?(?:N|daN|rpm|U/min|1/min|h|Std|Stk|Stück|pcs|kg)\b', example: 2 500 N}
  - {tag: stainless, pattern: '\b1\.4\d{3}\b(?! ?(?:mm|in\b|"))|\b(?:aisi ?|ss ?)(?:30[34]|316)l?\b|\b(?:30[34]|316)l?(?: ?(?:ss|s/s|stainless)\b|(?= (?:shaft|rod|pin)))', example: "1.4301"}
  - {tag: rolling, pattern: '\b6[0-3]?[0-2]\d(?:[ -]?(?:2?RS|ZZ|2Z))?[ -](?:ball bearings?|(?:skate )?bearing|(?:rillen)?kugellager)\b|\b(?:rillen)?kugellager 6[0-3]?[0-2]\d\b', example: 6204 bearing}
  - {tag: plus_minus, pattern: '±|\+ ?/ ?[-−]|\+[-−]', example: "+/-"}
  - {tag: lead_and_pitch, pattern: '\btr?[ .-]{0,2}\d{1,3} ?[x×*] ?\d{1,2} ?\(?p ?\d{1,2}(?:[.,]\d)?\)?(?: ?(?:lh|links)\b)?', example: Tr 16x8 P4}
  - tag: thread
    pattern: '\b(?:tr?|trapez(?:gewinde|oidal)?)[ .-]{0,2}\d{1,3}(?:[.,]\d)? ?[x×*] ?\d{1,2}(?:[.,]\d)?(?: ?\(?p ?\d{1,2}(?:[.,]\d)?\)?)?(?: ?(?:lh|links)\b)?|\bm ?\d{1,2} ?[x×] ?[0-4](?:[.,]\d{1,2})?\b|\b\d{1,2} ?[x×] ?\d{1,2}(?= (?:trapez|tr\b))'
    example: Tr 20x4
  - tag: thread
    pattern: '(?<![\w/.-])(?:(?:\d[ -])?\d{1,2}/\d{1,2}|\d(?:\.\d{1,3})?|\.\d{2,3}) ?(?:"|in|inch)? ?[-x] ?\d{1,2}(?![\d/.]\d|/)(?: ?tpi)?(?: (?:lh|rh))?(?: (?:stub )?acme| un[cf]\b)(?: lh\b)?|\bacme (?:\d[ -])?\d(?:/\d{1,2})?"?-\d{1,2}\b|(?<![\w/.-])\d{1,2}/\d{1,2}"?-\d{1,2}(?![\d/])'
    example: 1/2-10 Acme
  - {tag: fastener, pattern: '\b(?-i:M)(?:[568]|1[0246]|2[04]|30)\b(?![.,]\d)', example: M8}

# The tag of a figure, by the canonical unit of its own.
dimensions:
  {N: force, mm: length, kW: power, N·m: torque, rpm: rpm, 1/min: per_minute, m/min: velocity, °C: temperature, h: time,
   degrees: angle, "%": percent, "% RH": damp, pcs: pieces, HRC: hardness, 1/in: per_inch, µm: roughness}
not_units: [a, A, d, D, s, S, g, G, p, P, pitch, k, K, T, M, n, min, Rz, RH, RC, PC, "'", mil, OFF]
short_times: [s, min]  # Units only before a word that is tagged after_time, and s before a comma.
unit_tags:  # What the unit itself says of a figure.
  mass: [kg, kgs, kilo, kilos, kilogramm, t, ton, tons, tonne, tonnen, tonnes, lb, lbs, pound, pounds]
  of_a_vehicle: [kmh, mph]
any_case: [pom, pla, abs, pvc, pbt, pp]

spelled:
  {two: 2, three: 3, four: 4, five: 5, six: 6, eight: 8, ten: 10, twelve: 12, dozen: 12, twenty: 20, fifty: 50, zwei: 2, drei: 3,
   vier: 4, fuenf: 5, sechs: 6, acht: 8, zehn: 10, zwoelf: 12, zwanzig: 20, twice: 2, zweimal: 2, dreimal: 3}

# Tags that follow from others: any of the first list, and none of the second.
implied:
  a_bush: [[bush], [rolling]]
  thread: [[lead_and_pitch], []]
  metal: [[steel, stainless, hardened, unhardened, cast_iron, aluminium, copper_alloy, a_metal], []]
  failed: [[worn, broken, seized, loose, melted, noisy], []]
  chemical: [[medium], [water, sea, oil, grease, edible, dust]]

# The things that a figure or a material can be said of. Of two tags on one word, the first counts.
objects: [rolling, flange, nut, sun, planet, ring_gear, pinion, wheel, rack, worm, hub, bush, washer, pad, hook, ball, screw, shaft, housing, gear, mate, machine]

# What speaks for each part. The highest sum wins, from 2 up.
parts:
  screw_nut: {nut: 4, thread: 4, lead_screw: 3, screw: 0.5}
  gear: {gear: 2, a_pinion: 3, rack: 3, worm: 2, a_tooth: 3, a_module: 3, teeth: 0.5, module: 0.5, wheel: 0.5, per_inch: 2, spur: 2, helical: 2, bevel: 2,
    planetary: 2, internal: 2, other_gear: 2, worm_drive: 2}
  snap_fit: {snap: 6, undercut: 3, hook: 1.5}
  press_fit: {press_fit: 4, pressed: 2.5, interference: 2.5, hub: 1, press: 1.2, pushed_home: 2.3, rolling: 1, loose: 1, rpm: -1.5, velocity: -1.5, plain_bearing: -2.5, a_tooth: -1}
  bearing: {a_bush: 2.2, rolling: 1.6, plain_bearing: 2, washer: 3, pad: 3, rpm: 0.4, shaft: 0.4, swings: 1}

# Two figures that are not told apart are put in this order, the smaller first.
ordered: {pinion_teeth: wheel_teeth, wheel_speed: speed}

# The fields that a request makes of other figures.
composed: {speed: [wheel_diameter, road_speed], duty: [run_time, pause_time, cycle_time]}
