# What can be known of a material. A rule reads a property as material.<name>.

family:
  label: {en: Family, de: Werkstofffamilie}
  choices:
    polyamide: {en: polyamide, de: Polyamid}
    pom: {en: POM, de: POM}
    pet: {en: PET, de: PET}
    pbt: {en: PBT, de: PBT}
    polyethylene: {en: polyethylene, de: Polyethylen}
    polypropylene: {en: polypropylene, de: Polypropylen}
    ptfe: {en: PTFE, de: PTFE}
    peek: {en: PEEK, de: PEEK}
    pps: {en: PPS, de: PPS}
    polycarbonate: {en: polycarbonate, de: Polycarbonat}
    styrenic: {en: styrene polymer, de: Styrolpolymer}
    pvc: {en: PVC, de: PVC}
    acrylic: {en: acrylic, de: Acrylglas}
    cellulose_ester: {en: cellulose ester, de: Celluloseester}
    cotton_laminate: {en: cotton laminate, de: Hartgewebe}
    compressed_wood: {en: compressed wood, de: Kunstharz-Pressholz}
    vulcanised_fibre: {en: vulcanised fibre, de: Vulkanfiber}
    moulding_compound: {en: moulding compound, de: Pressmasse}
    bronze: {en: copper alloy, de: Kupferlegierung}
    pla: {en: PLA, de: PLA}
    petg: {en: PETG, de: PETG}
    compound: {en: bearing compound, de: Gleitlagercompound}
    composite: {en: metal composite, de: Metallverbund}
    other: {en: other, de: sonstige}
structure:
  label: {en: Structure, de: Gefüge}
  choices:
    semi_crystalline: {en: semi-crystalline, de: teilkristallin}
    amorphous: {en: amorphous, de: amorph}
    laminate: {en: laminate, de: Schichtstoff}
    thermoset: {en: thermoset, de: Duroplast}
    metal: {en: metal, de: Metall}
glass_fibre: {type: boolean, label: {en: Glass-fibre reinforced, de: Glasfaserverstärkt}}
self_lubricating: {type: boolean, label: {en: Self-lubricating, de: Selbstschmierend}}

density: {unit: g/cm³, symbol: ρ, range: [0.1, 25], label: {en: Density, de: Dichte}}
modulus: {unit: MPa, symbol: E, range: [1, 1000000], label: {en: Modulus, de: Elastizitätsmodul}}
modulus_conditioned:
  {unit: MPa, symbol: E_c, range: [1, 1000000], label: {en: "Modulus, conditioned", de: "Elastizitätsmodul, konditioniert"}}
creep_modulus:
  {unit: MPa, symbol: E₁₀₀₀, range: [1, 1000000], label: {en: Creep modulus at 1000 h, de: Kriechmodul bei 1000 h}}
yield_stress:
  {unit: MPa, symbol: σ_S, range: [0.1, 5000], label: {en: Yield or breaking stress, de: Streck- oder Bruchspannung}}
yield_stress_conditioned:
  unit: MPa
  symbol: σ_Sc
  range: [0.1, 5000]
  label: {en: "Yield or breaking stress, conditioned", de: "Streck- oder Bruchspannung, konditioniert"}
yield_strain:
  {unit: "%", symbol: ε_S, range: [0.1, 100], label: {en: Yield or breaking strain, de: Streck- oder Bruchdehnung}}
expansion: {unit: 10⁻⁶/K, symbol: α_K, range: [0, 500], label: {en: Thermal expansion, de: Wärmeausdehnungskoeffizient}}
service_temperature:
  {unit: °C, symbol: T_max, range: [20, 600], label: {en: "Highest service temperature, unloaded", de: "Obere Gebrauchstemperatur, unbelastet"}}
short_term_temperature:
  {unit: °C, symbol: T_short, range: [20, 700], label: {en: "Highest temperature for short spells, unloaded", de: "Kurzzeitige Höchsttemperatur, unbelastet"}}
min_temperature:
  {unit: °C, symbol: T_min, range: [-273, 19], label: {en: Lowest service temperature, de: Untere Gebrauchstemperatur}}
uptake_in_air:
  {unit: "%", symbol: w₅₀, range: [0, 100], label: {en: Moisture uptake at 50 % RH, de: Feuchteaufnahme bei 50 % r. F.}}
uptake_in_water:
  {unit: "%", symbol: w_sat, range: [0, 100], label: {en: Uptake at saturation in water, de: Wasseraufnahme bei Sättigung}}

dilute_acids:
  label: {en: Resistance to dilute acids, de: Beständigkeit gegen verdünnte Säuren}
  choices: &resistance
    good: {en: good, de: gut}
    limited: {en: limited, de: bedingt}
    poor: {en: poor, de: unbeständig}
strong_acids: {label: {en: Resistance to strong acids, de: Beständigkeit gegen starke Säuren}, choices: *resistance}
dilute_alkalis: {label: {en: Resistance to dilute alkalis, de: Beständigkeit gegen verdünnte Laugen}, choices: *resistance}
strong_alkalis: {label: {en: Resistance to strong alkalis, de: Beständigkeit gegen starke Laugen}, choices: *resistance}
salt_water: {label: {en: Resistance to salt water, de: Beständigkeit gegen Salzwasser}, choices: *resistance}
hot_water: {label: {en: Resistance to hot water, de: Beständigkeit gegen Heißwasser}, choices: *resistance}
chart_column: {type: text, label: {en: Column in the resistance charts, de: Spalte in den Beständigkeitslisten}}
bears_sunlight: {type: boolean, label: {en: Bears sunlight as it is, de: Ohne Zusatz UV-beständig}}
food_grade: {type: boolean, label: {en: Food-contact grades offered, de: Lebensmitteltypen lieferbar}}

price: {range: [0.001, 10000], label: {en: "Relative price per kg, POM = 1", de: "Relativer Kilopreis, POM = 1"}}
house_price: {range: [0.000001, 1000000000], label: {en: "Price per kg, by the house's list", de: Kilopreis nach der Hausliste}}
in_stock: {type: boolean, label: {en: In stock, de: Auf Lager}}
machinability: {range: [1, 5], label: {en: "Machinability, 1 best to 5", de: "Zerspanbarkeit, 1 am besten bis 5"}}
availability: {range: [1, 5], label: {en: "Availability, 1 best to 5", de: "Verfügbarkeit, 1 am besten bis 5"}}
