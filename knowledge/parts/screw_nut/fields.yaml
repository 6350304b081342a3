load:
  label: {en: Axial load, de: Axiallast}
  aliases: [Last, Belastung, Kraft, Axialkraft]
  help: {en: The highest force along the spindle., de: Die größte Kraft längs der Spindel.}
static_load:
speed:
  when: {any: [{travel_speed: {known: false}}, {speed: {known: true}}]}
  in_step_with: travel_speed
  label: {en: Spindle speed, de: Spindeldrehzahl}
  help: {en: "Or give the travel speed. Take 0 if the nut only holds the load.", de: "Oder die Verfahrgeschwindigkeit angeben. 0, wenn die Mutter die Last nur hält."}
travel_speed:
  plausible: [0, 30]
  when: {any: [{speed: {known: false}}, {travel_speed: {known: true}}]}
  in_step_with: speed
  help: {en: How fast the nut moves along., de: Wie schnell sich die Mutter längs bewegt.}
thread:
  type: thread
  label: {en: Thread, de: Gewinde}
  help: {en: "Such as Tr20x4, Tr40x14P7, T8x8, 1/2-10 Acme, M10 or 5/16-18. Leave it out to have one proposed.", de: "Etwa Tr20x4, Tr40x14P7, T8x8, 1/2-10 Acme, M10 oder 5/16-18. Ohne Angabe wird ein Gewinde vorgeschlagen."}
nut_length: &size
  unit: mm
  symbol: l
  range: [0.01, 100000]
  plausible: [5, 400]
  label: {en: Nut length, de: Mutterlänge}
  aliases: [Mutternlänge]
  help: {en: The length of thread in the nut. Leave it out to have one proposed., de: Die Gewindelänge der Mutter. Ohne Angabe wird eine Länge vorgeschlagen.}
spindle_length:
  <<: *size
  symbol: L
  plausible: [30, 8000]
  label: {en: Spindle length, de: Spindellänge}
  aliases: []
  help: {en: "The longest unsupported length, for buckling and critical speed.", de: "Die größte ungestützte Länge, für Knickung und kritische Drehzahl."}
stroke:
  at_most: spindle_length
mounting:
  default: fixed-free
  when: &with_spindle {spindle_length: {known: true}}
  label: {en: Spindle mounting, de: Spindellagerung}
  aliases: [Lagerung]
  help: {en: A fixed end cannot tilt. A supported one sits in a single bearing., de: Ein festes Ende kann nicht kippen. Ein loses sitzt in einem einzelnen Lager.}
  choices:
    fixed-free: {en: fixed and free, de: fest und frei, aliases: [fest-frei, cantilever]}
    supported-supported: {en: supported at both ends, de: beidseitig lose, aliases: [lose-lose, pinned-pinned, simple-simple, simply supported]}
    fixed-supported: {en: fixed and supported, de: fest und lose, aliases: [fixed-pinned, fixed-simple, fixed-floating, fest-los]}
    fixed-fixed: {en: fixed at both ends, de: beidseitig fest, aliases: [fest-fest]}
pulls_only:
  type: boolean
  default: false
  when: *with_spindle
  label: {en: Spindle only in tension, de: Spindel nur auf Zug}
  help: {en: A spindle that is never pushed cannot buckle., de: "Eine Spindel, die nie gedrückt wird, kann nicht knicken."}
alignment:
  default: medium
  when: *with_spindle
  label: {en: Alignment, de: Einbaupräzision}
  help: {en: How well nut and spindle are aligned., de: Wie genau Mutter und Spindel fluchten.}
  choices:
    good: {en: within 0.05 mm, de: "innerhalb 0,05 mm", aliases: [gut]}
    medium: {en: within 0.10 mm, de: "innerhalb 0,10 mm", aliases: [mittel]}
    low: {en: within 0.25 mm, de: "innerhalb 0,25 mm", aliases: [niedrig, poor]}
buckling_safety: &factor
  symbol: S_K
  range: [1, 100]
  plausible: [2, 10]
  default: 2.5
  when: *with_spindle
  label: {en: Safety against buckling, de: Knicksicherheit}
  help: {en: The catalogue asks for at least 2 on its own lower curve., de: "Der Katalog verlangt mindestens 2 auf seine eigene, niedrigere Kurve."}
speed_safety:
  <<: *factor
  symbol: S_n
  plausible: [1.3, 4.5]
  default: null
  label: {en: Safety on the critical speed, de: Sicherheit gegen die kritische Drehzahl}
  help: {en: Replaces the factor that follows from the alignment., de: Ersetzt den Koeffizienten aus der Einbaupräzision.}
root_diameter:
  <<: *size
  symbol: d₃
  plausible: [3, 200]
  when: *with_spindle
  label: {en: Root diameter, de: Kerndurchmesser}
  aliases: []
  help: {en: Only if it differs from the thread's standard., de: "Nur, wenn er von der Gewindenorm abweicht."}
modulus:
  plausible: [60000, 220000]
  default:
    - {when: {counterpart: [stainless, hardened_stainless]}, value: 193000}
    - {when: &steel {counterpart: [steel, unhardened_steel, hardened_steel, hard_chrome, stainless, hardened_stainless]}, value: 210000}
  when: *with_spindle
  label: {en: Modulus of the spindle, de: E-Modul der Spindel}
  help: {en: Steel has 210000 MPa., de: Stahl hat 210000 MPa.}
spindle_yield:
  unit: MPa
  symbol: R_e
  range: [1, 5000]
  plausible: [100, 1500]
  default: [{when: *steel, value: 190}]
  when: *with_spindle
  label: {en: Yield stress of the spindle, de: Streckgrenze der Spindel}
  help: {en: It limits a short spindle. Soft stainless steel has 190 MPa., de: Sie begrenzt eine kurze Spindel. Weicher Edelstahl hat 190 MPa.}
spindle_density:
  unit: g/cm³
  symbol: ρ_S
  range: [0.1, 25]
  plausible: [1, 9]
  default: [{when: *steel, value: 7.85}]
  when: *with_spindle
  label: {en: Density of the spindle, de: Dichte der Spindel}
  help: {en: Steel has 7.85 g/cm³., de: "Stahl hat 7,85 g/cm³."}
must_self_lock:
  type: boolean
  default: false
  label: {en: Must hold the load by itself, de: Selbsthemmung gefordert}
  aliases: [Selbsthemmung, selbsthemmend]
  help: {en: Whether the load must stay put with the drive off and no brake., de: Ob die Last ohne Antrieb und ohne Bremse stehen bleiben muss.}
load_type:
  default: [{when: {vibration: true}, value: shocks}, {value: smooth}]
  when: {any: [{lubrication: {not: dry}}, {load_type: {known: true}}]}
  label: {en: Kind of load, de: Belastungsart}
  help: {en: It lowers the limit of a bronze nut., de: Sie senkt den Grenzwert einer Bronzemutter.}
  choices:
    smooth: {en: "steady, with ramps", de: "konstant, mit Rampen"}
    abrupt: {en: "steady, with abrupt starts", de: "konstant, schlagartiger Anlauf"}
    varying: {en: strongly varying, de: stark veränderlich}
    shocks: {en: shocks and vibration, de: Schläge und Schwingungen}
inertia_factor:
  symbol: f_i
  range: [0.01, 1]
  plausible: [0.17, 1]
  label: {en: Inertia factor, de: Trägheitsfaktor}
  help: {en: For bronze only. It replaces the factor that follows from the kind of load., de: Nur für Bronze. Er ersetzt den Faktor aus der Belastungsart.}
corrosive:
  type: boolean
  default: false
  label: {en: Corrosive surroundings, de: Korrosive Umgebung}
  aliases: [korrosiv]
  help: {en: "Such as chlorides, or wherever rust is not allowed.", de: "Etwa Chloride, oder wo kein Rost zulässig ist."}
inaccessible:
  type: boolean
  default: false
  label: {en: Out of reach for lubrication, de: Für Schmierung unzugänglich}
  aliases: [unzugänglich]
  help: {en: A spindle that nobody oils will rust., de: "Eine Spindel, die niemand ölt, rostet."}
lead_accuracy:
  unit: mm
  range: [0.0001, 10]
  plausible: [0.01, 0.5]
  label: {en: Lead error allowed in 300 mm, de: Zulässiger Steigungsfehler auf 300 mm}
  aliases: [Steigungsgenauigkeit]
  help: {en: Only for a spindle that positions., de: Nur bei Positionierspindeln.}
key_height: &key
  <<: *size
  symbol: h
  plausible: [1, 20]
  label: {en: Height of the keyway's flank, de: Höhe der Nutflanke}
  aliases: []
  help: {en: If a key holds the nut in its housing., de: Wenn eine Passfeder die Mutter im Gehäuse hält.}
key_radius:
  <<: *key
  symbol: r_m
  plausible: [4, 150]
  label: {en: Radius of the keyway's flank, de: Radius der Nutflanke}
  help: {en: From the axis to the middle of the loaded flank., de: Von der Achse bis zur Mitte der tragenden Flanke.}
key_length:
  <<: *key
  symbol: b
  plausible: [5, 400]
  at_most: nut_length
  label: {en: Length of the keyway's flank, de: Länge der Nutflanke}
  help: {en: The length over which the key bears., de: "Die Länge, auf der die Passfeder trägt."}
key_count:
  type: integer
  symbol: i
  range: [1, 100]
  plausible: [1, 4]
  default: 1
  when: {key_height: {known: true}}
  label: {en: Number of keys, de: Anzahl der Nutflanken}
  help: {en: How many flanks carry the torque., de: Wie viele Flanken das Drehmoment tragen.}
friction:
  default: 0.2
  help: {en: For the drive torque. The catalogue takes 0.2 for starting., de: "Für das Antriebsmoment. Der Katalog nimmt 0,2 für den Anlauf."}
flank_angle:
  unit: degrees
  symbol: β
  range: [0, 45]
  plausible: [0, 30]
  label: {en: Half flank angle, de: Halber Flankenwinkel}
  aliases: [Flankenwinkel]
  help: {en: It follows from the thread. For Tr the catalogue leaves it out; the true 15° add about 3 % of torque., de: Er folgt aus dem Gewinde. Bei Tr vernachlässigt ihn der Katalog; die tatsächlichen 15° ergeben etwa 3 % mehr Drehmoment.}
collar_diameter:
  <<: *key
  symbol: d_c
  range: [0, 100000]
  plausible: [0, 300]
  label: {en: Mean collar diameter, de: Mittlerer Bunddurchmesser}
  help: {en: If a sliding collar takes the thrust., de: Wenn ein gleitender Bund die Axialkraft aufnimmt.}
collar_friction:
  symbol: μ_c
  range: [0, 2]
  plausible: [0, 0.5]
  default: 0.2
  when: {collar_diameter: {known: true}}
  label: {en: Collar friction, de: Reibungszahl am Bund}
  help: {en: The friction coefficient at the collar., de: Die Reibungszahl zwischen Bund und Auflage.}
loss_margin: &margin
  symbol: k₁
  range: [1, 10]
  plausible: [1, 2]
  default: 1.3
  label: {en: Margin for drive losses, de: Zuschlag für Antriebsverluste}
  help: {en: 1.2 to 1.3 for bearings and belts., de: "1,2 bis 1,3 für Lager und Riemen."}
starting_margin:
  <<: *margin
  symbol: k₂
  default: 1.5
  label: {en: Margin for starting, de: Zuschlag für den Anlauf}
  help: {en: "1.5 for a motor with little starting torque, else 1.", de: "1,5 bei Motoren mit niedrigem Anlaufmoment, sonst 1."}
counterpart:
  label: {en: Spindle material, de: Spindelwerkstoff}
  aliases: [Gegenwerkstoff, Gleitpartner]
housing:
surface_temperature:
permissible_wear:
  unit: mm
  symbol: Δs
  range: [0.001, 100]
  plausible: [0.02, 3]
  label: {en: Permissible wear, de: Zulässiger Verschleiß}
  help: {en: How much the axial play may grow before the nut is worn out., de: "Um wie viel das Axialspiel wachsen darf, bis die Mutter verschlissen ist."}
priorities:
