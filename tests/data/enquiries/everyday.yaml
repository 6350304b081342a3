# Invented enquiries, model-written and model-labelled.
- enquiry: |
    The nylon bushes in our yard gate have swollen and gone solid on the pins. Pins are 20 mm stainless, bushes 30 long, and the gate opens through about 110 degrees. It's out in all weathers, what should we fit instead?
  fields: {part: bearing, replaces: [pa6], symptom: seized, shaft_diameter: 20, counterpart: stainless, width: 30, swing_angle: 110, outdoor: true}
  may: [motion, kind]
- enquiry: |
    Need a bush for the rocker arm on a bagging machine. It rocks 15° either side of centre, 40 times a minute, on a 16 mm hard chromed pin, with roughly 450 N on it. The arm it sits in is aluminium and we can't have any grease near the bags.
  fields: {part: bearing, swing_angle: 30, frequency: 40, shaft_diameter: 16, counterpart: hard_chrome, load: 450, housing: aluminium, lubrication: dry}
  may: [motion, kind]
- enquiry: |
    Paddle shaft on a curd vat, 35 mm 316 shaft doing 28 rpm, and the bush is in contact with the product. It stirs for 10 minutes, then stands for 20. End of shift it gets hosed with 1.5% caustic soda at 70 °C for a quarter of an hour.
  fields: {part: bearing, shaft_diameter: 35, counterpart: stainless, speed: 28, food_contact: true, duty: 33.3, media: [caustic soda], exposure: washdown, temperature_peak: 70, peak_duration: 15}
  may: [motion, kind]
- enquiry: |
    front wheels on my ride-on mower are flopping about, the oilite bushings wore right through after maybe 300 hours. 3/4" axle, flanged, 1-3/8" hole in the wheel, lots of sand where I mow. got some delrin rod in the shop, would that hold up?
  fields: {part: bearing, replaces: [sintered-bronze], symptom: worn, service_life: 300, shaft_diameter: 19.05, kind: flanged, housing_diameter: 34.925, dust: true, materials: [pom-c]}
  may: [motion, outdoor]
- enquiry: |
    Could you price eight slide pads, 80 long by 40 wide by 10 thick, for a saw carriage? The carriage weighs 120 kg, shared evenly by four pads, and goes 600 mm out and back six times a minute on cast iron ways.
  fields: {part: bearing, kind: pad, quantity: 8, length: 80, width: 40, thickness: 10, load: 294.2, stroke: 600, frequency: 6, counterpart: cast_iron}
  may: [motion, travel_speed, dust]
- enquiry: |
    Hallo, die Messingbuchsen an der Klappe von unserem Futtermischwagen sind total ausgeschlagen. Bolzen ist 25er, ungehärteter Stahl, die Klappe geht ca. 70 Grad auf und wieder zu. Abschmieren tut da keiner, soll also trocken laufen.
  fields: {part: bearing, replaces: [brass], symptom: worn, shaft_diameter: 25, counterpart: unhardened_steel, swing_angle: 70, lubrication: dry}
  may: [motion, kind, outdoor, dust]
- enquiry: |
    Wir suchen 24 Gleitbuchsen 30/36 x 40 für die Umlenkrollen einer Kistenwaschanlage. Sie laufen ständig unter Wasser bei 55 °C, Achse V4A, 90 U/min, je Buchse etwa 60 kg. Betrieb 16 Stunden am Tag.
  fields: {part: bearing, quantity: 24, shaft_diameter: 30, housing_diameter: 36, width: 40, immersion: water, temperature: 55, counterpart: stainless, speed: 90, load: 588.4, hours_per_day: 16}
  may: [motion, kind, outer_diameter, lubricant, lubrication, exposure, media]
- enquiry: |
    Schwenkhebel am Ausschleuser: ±20°, alle 3 Sekunden einmal hin und zurück, 1,2 kN auf dem Lager. Die Welle hat 20 mm und ist gehärtet, der Lagerbock ist aus Alu. Geht da POM oder lieber iglidur J?
  fields: {part: bearing, swing_angle: 40, frequency: 20, load: 1200, shaft_diameter: 20, counterpart: hardened_steel, housing: aluminium, materials: [pom-c, iglidur-j]}
  may: [motion, kind]
- enquiry: |
    Moin, hab mir für meinen Trommelpolierer Lagerbuchsen aus PLA gedruckt, nach 6 Stunden waren die geschmolzen. 10 mm Stahlwelle, 280 Umdrehungen. Was nehme ich besser, wenn ich sie mir drehen lasse?
  fields: {part: bearing, replaces: [pla], symptom: melted, service_life: 6, shaft_diameter: 10, counterpart: steel, speed: 280, process: machined}
  may: [motion, kind]
- enquiry: |
    Für einen Drehteller brauche ich eine Anlaufscheibe, innen 40, außen 75, 4 mm stark, darauf liegen 2,5 kN. Der Teller dreht 15 Sekunden mit 8 U/min und steht dann 45 Sekunden. Abends wird alles mit Isopropanol abgewischt.
  fields: {part: bearing, kind: thrust_washer, shaft_diameter: 40, outer_diameter: 75, thickness: 4, load: 2500, speed: 8, duty: 25, media: [isopropanol]}
  may: [motion, exposure]
- enquiry: |
    The brass nut on my printer's Z axis squeals like mad. It's the usual T8x8 stainless leadscrew, lifting about 3 kg. Is there a plastic one that will run without oil?
  fields: {part: screw_nut, replaces: [brass], symptom: noisy, thread: T8x8, counterpart: stainless, load: 29.4, lubrication: dry}
  may: [priorities]
- enquiry: |
    Height adjuster on a packing bench, Tr20x4, 1.5 kN on the nut, 300 mm of travel. The motor runs two minutes at most and then rests for eighteen. It mustn't creep down when the power is off.
  fields: {part: screw_nut, thread: Tr20x4, load: 1500, stroke: 300, duty: 10, must_self_lock: true}
  may: []
- enquiry: |
    Building a CNC router with 1/2-10 Acme rod, plain steel, and I want to cut my own nuts from UHMW or acetal. Rapids are 60 inches a minute and I figure 40 lb of push. MDF dust gets on everything.
  fields: {part: screw_nut, thread: 1/2-10 Acme, counterpart: steel, materials: [pe-uhmw, pom-c], travel_speed: 1.524, load: 177.9, dust: true}
  may: [process]
- enquiry: |
    We have worn out the second bronze nut on a sluice gate this year. Tr36x6 stainless spindle, turned at 40 rpm, 9 kN to lift. It is outdoors and nobody can get down there to grease it.
  fields: {part: screw_nut, replaces: [bronze], symptom: worn, thread: Tr36x6, counterpart: stainless, speed: 40, load: 9000, outdoor: true, inaccessible: true}
  may: [lubrication, corrosive]
- enquiry: |
    Please advise on a lead screw nut, 32 mm long, for the Tr16x4 screw that feeds a ham slicer; it sits in an aluminium block and may touch the meat. The room is at 6 °C, but the daily washdown is with 80 °C water for ten minutes. We would need 150.
  fields: {part: screw_nut, nut_length: 32, thread: Tr16x4, housing: aluminium, food_contact: true, temperature: 6, temperature_peak: 80, peak_duration: 10, exposure: washdown, quantity: 150}
  may: [media, temperature_min]
- enquiry: |
    Guten Tag, an unserer Hebebühne ist die Tragmutter aus Polyamid gebrochen. Gewinde Tr 40x7, pro Säule hängen 1,25 t dran. Die Spindel wird bei der Montage einmal eingefettet.
  fields: {part: screw_nut, replaces: [pa6], symptom: broken, thread: Tr40x7, load: 12258, lubrication: initial, lubricant: grease}
  may: [pulls_only, must_self_lock]
- enquiry: |
    Spindelmutter für die Dachlüftung im Gewächshaus gesucht, Tr18x4 aus V2A, 800 N, 120 U/min. Der Antrieb läuft höchstens 3 Minuten in der Stunde. Drinnen haben wir bis 95 % Luftfeuchte und um die 40 Grad.
  fields: {part: screw_nut, thread: Tr18x4, counterpart: stainless, load: 800, speed: 120, duty: 5, humidity: 95, temperature: 40}
  may: [corrosive]
- enquiry: |
    will mir nen Kameraslider bauen mit ner M8 Gewindestange aus Edelstahl und die Mutter aus PETG drucken. sind nur so 20 N, 5 mm pro Sekunde, 70 cm Fahrweg. hält das?
  fields: {part: screw_nut, thread: M8, counterpart: stainless, materials: [petg], process: printed, load: 20, travel_speed: 0.3, stroke: 700}
  may: []
- enquiry: |
    Für die Formatverstellung an einem Füller benötigen wir 12 Trapezmuttern Tr24x5, 48 mm lang, Axialkraft 2 kN. Beim Reinigen bekommen sie Spritzer von 2%iger Salpetersäure ab. Geschmiert werden darf nicht.
  fields: {part: screw_nut, quantity: 12, thread: Tr24x5, nut_length: 48, load: 2000, media: [nitric acid], exposure: splash, lubrication: dry}
  may: [corrosive, food_contact]
- enquiry: |
    Die Bronzemutter im Vorschub hat nach rund 900 Betriebsstunden gefressen. Spindel Tr30x6, gehärtet, 1,4 m frei zwischen den Lagern, 250 U/min; die Kraft kenne ich leider nicht. Sie fährt 20 s und hat dann 60 s Pause – wäre Gusspolyamid mit Öl eine Alternative?
  fields: {part: screw_nut, replaces: [bronze], symptom: seized, service_life: 900, thread: Tr30x6, counterpart: hardened_steel, spindle_length: 1400, speed: 250, duty: 25, materials: [pa6-c-oil]}
  may: [mounting, lubricant, lubrication]
- enquiry: |
    A 17 tooth steel pinion on the motor drives a 68 tooth gear, and it's the big one we'd like in plastic. Module 2, 20 mm face. The motor does 1400 rpm and we need 18 Nm at the output shaft.
  fields: {part: gear, pinion_teeth: 17, wheel_teeth: 68, counterpart: steel, plastic_gear: wheel, module: 2, width: 20, speed: 1400, wheel_torque: 18}
  may: [kind, ratio]
- enquiry: |
    The little nylon gear in my old lathe's feed has snapped three teeth off. It has 20 teeth, 16 DP, half an inch wide, and meshes with an 80 tooth cast iron one that turns at about 50 rpm. What should I cut the new one from?
  fields: {part: gear, replaces: [pa6], symptom: broken, plastic_gear: pinion, pinion_teeth: 20, diametral_pitch: 16, width: 12.7, wheel_teeth: 80, counterpart: cast_iron, wheel_speed: 50}
  may: [kind, ratio, process]
- enquiry: |
    Looking for a plastic rack for a sliding driveway gate, module 4, to go with the 15 tooth steel pinion already on the opener. The gate weighs 400 kg but takes only 300 N to pull along, at 10 m/min. It's outside, down to -15 °C in winter.
  fields: {part: gear, kind: rack, plastic_gear: wheel, module: 4, pinion_teeth: 15, counterpart: steel, load: 300, travel_speed: 10, outdoor: true, temperature_min: -15}
  may: [reversing, enclosure]
- enquiry: |
    hi, printing both gears for a pet feeder in PLA, 12 and 48 teeth, mod 1.5. the small one goes on the stepper, which gives 0.3 Nm, and the big one should do 15 rpm. it would run 30 seconds in every ten minutes, no grease
  fields: {part: gear, plastic_gear: both, process: printed, materials: [pla], pinion_teeth: 12, wheel_teeth: 48, module: 1.5, torque: 0.3, wheel_speed: 15, duty: 5, lubrication: dry}
  may: [kind, ratio, counterpart]
- enquiry: |
    The worm wheel in our awning drive was acetal and has worn down to stumps. Single start steel worm at 2800 rpm, 40 teeth on the wheel, module 1, packed with grease for life. The wheel sees 4 Nm normally and 11 Nm when it hits the end stop.
  fields: {part: gear, kind: worm, plastic_gear: wheel, replaces: [pom-c], symptom: worn, pinion_teeth: 1, counterpart: steel, speed: 2800, wheel_teeth: 40, module: 1, lubricant: grease, lubrication: initial, wheel_torque: 4, peak_wheel_torque: 11}
  may: [ratio, outdoor, reversing, enclosure]
- enquiry: |
    Unser Stirnradpaar aus Stahl ist viel zu laut, deshalb soll das Ritzel aus Kunststoff werden, das große Rad bleibt Stahl. Modul 3, 19 und 57 Zähne, 30 mm breit. Am großen Rad liegen 45 Nm bei 160 U/min an.
  fields: {part: gear, kind: spur, replaces: [steel], symptom: noisy, plastic_gear: pinion, counterpart: steel, module: 3, pinion_teeth: 19, wheel_teeth: 57, width: 30, wheel_torque: 45, wheel_speed: 160}
  may: [ratio, priorities]
- enquiry: |
    An meiner Fräse soll ein Ritzel aus POM auf der vorhandenen Zahnstange aus Edelstahl laufen, Modul 1,5, 24 Zähne. Der Motor bringt 1,8 Nm direkt aufs Ritzel, bei höchstens 300 U/min. Die Richtung wechselt dauernd.
  fields: {part: gear, kind: rack, plastic_gear: pinion, materials: [pom-c], counterpart: stainless, module: 1.5, pinion_teeth: 24, torque: 1.8, speed: 300, reversing: true}
  may: []
- enquiry: |
    Hallo zusammen, in Omas Brotschneidemaschine ist das große Plastikzahnrad zerbrochen, 62 Zähne, schrägverzahnt. Das kleine auf dem Motor ist aus Messing, hat 11 Zähne und sieht noch gut aus. Woraus lasse ich das nachmachen?
  fields: {part: gear, kind: helical, plastic_gear: wheel, replaces: [plastic], symptom: broken, wheel_teeth: 62, pinion_teeth: 11, counterpart: soft_metal}
  may: [ratio, quantity, food_contact]
- enquiry: |
    Für einen Stellantrieb planen wir zwei gespritzte Zahnräder, beide aus Kunststoff, m = 0,8, z1 = 14, z2 = 49, Losgröße 20.000. Das große Rad treibt mit 60 Ncm, das kleine dreht dabei 420 1/min. Auf 1 Minute Lauf folgen 4 Minuten Pause.
  fields: {part: gear, process: moulded, plastic_gear: both, module: 0.8, pinion_teeth: 14, wheel_teeth: 49, quantity: 20000, wheel_torque: 0.6, speed: 420, duty: 20}
  may: [kind, ratio, counterpart]
- enquiry: |
    Kegelradsatz 1:2 an einer Flaschenbahn, Modul 2,5: Das Edelstahlritzel mit 16 Zähnen bleibt, das Tellerrad brauchen wir in Kunststoff. Es sitzt mit Passfeder auf einer 25er Welle und macht 70 Umdrehungen pro Minute, übertragen werden 180 W. Der Trieb liegt offen und wird täglich mit Natronlauge abgespritzt.
  fields: {part: gear, kind: bevel, ratio: 2, module: 2.5, counterpart: stainless, pinion_teeth: 16, plastic_gear: wheel, hub: key, shaft_diameter: 25, wheel_speed: 70, power: 0.18, enclosure: open, media: [caustic soda], exposure: washdown}
  may: [wheel_teeth]
- enquiry: |
    The clip on our battery door keeps snapping off, it's ABS at the moment. The arm is 14 mm long, 6 wide and 1.5 thick and has to move 1.2 mm to clear the catch. Customers open it every day.
  fields: {part: snap_fit, replaces: [abs], symptom: broken, length: 14, width: 6, thickness: 1.5, undercut: 1.2, frequent: true}
  may: [kind, section]
- enquiry: |
    We need a moulded cap that snaps over a bead on a 32 mm stainless tube, with 0.8 mm undercut on the diameter. Staff pull it off several times a shift, so no more than 40 N to remove it. It goes through the dishwasher at 85 °C.
  fields: {part: snap_fit, kind: annular, process: moulded, diameter: 32, counterpart: stainless, undercut: 0.8, frequent: true, max_release_force: 40, temperature_peak: 85}
  may: [flexible, exposure, media, food_contact]
- enquiry: |
    printing a box with snap hooks on the lid, PETG or PLA? hooks are 20 long, 8 wide, 2 thick with a 1.5 mm lip, and they print standing up so the bend is across the layers. I need to get it open again now and then so I gave the back of the lip 45 degrees
  fields: {part: snap_fit, kind: hook, process: printed, materials: [petg, pla], length: 20, width: 8, thickness: 2, undercut: 1.5, layers: across, return_angle: 45}
  may: [frequent, section, counterpart]
- enquiry: |
    Plastic socket to pop onto a 10 mm steel ball on a throttle linkage. It has to stay on under a 60 N pull, but a mechanic should be able to get it off with 150 N at most. It's about 90 °C in there, with the odd splash of diesel.
  fields: {part: snap_fit, kind: ball, diameter: 10, counterpart: steel, load: 60, max_release_force: 150, temperature: 90, media: [diesel], exposure: splash}
  may: [flexible, frequent, vibration]
- enquiry: |
    Snap hooks for an outdoor sensor cover, clipped once into an aluminium frame and never opened again. 30° lead-in, 90° on the holding face, and they should go in with under 25 N. First run is 5,000 pieces.
  fields: {part: snap_fit, kind: hook, outdoor: true, counterpart: soft_metal, frequent: false, lead_angle: 30, return_angle: 90, max_mating_force: 25, quantity: 5000}
  may: [process]
- enquiry: |
    Die Rastnase an der Filterklappe von meinem Staubsauger ist abgebrochen, war irgendein Plastik. Die Zunge ist 18 mm lang, 10 breit und 2 dick, die Nase steht 1,5 mm vor. Ich möchte das Teil nachdrucken, die Klappe muss ständig auf und zu.
  fields: {part: snap_fit, replaces: [plastic], symptom: broken, length: 18, width: 10, thickness: 2, undercut: 1.5, process: printed, frequent: true}
  may: [kind, section, quantity]
- enquiry: |
    Wir brauchen Schnapphaken für eine Serviceklappe, Spritzguss, Hinterschnitt 1 mm, Hakenlänge 22 mm. Jeder Haken muss 15 N halten, soll sich aber mit höchstens 35 N wieder aufziehen lassen. Das Gerät wird täglich mit Ethanol abgewischt – ist PC da in Ordnung?
  fields: {part: snap_fit, kind: hook, process: moulded, undercut: 1, length: 22, load: 15, max_release_force: 35, media: [ethanol], materials: [pc]}
  may: [exposure, frequent]
- enquiry: |
    Deckel für eine Gewürzdose, rastet rundum über einen Wulst mit Ø 58 mm, die Dose selbst ist aus PET. Er kommt mit dem Inhalt in Berührung, muss dicht schließen und wird mehrmals am Tag geöffnet. Welcher Kunststoff, möglichst billig?
  fields: {part: snap_fit, kind: annular, diameter: 58, counterpart: pet, food_contact: true, must_seal: true, frequent: true, priorities: [price]}
  may: [flexible, process]
- enquiry: |
    Bei Frost brechen uns die Halteclips aus PP an der Außenverkleidung weg, wir haben hier bis minus 25 Grad. Sie rasten in ein Stahlblech ein und müssen dabei 2 mm ausfedern, Schenkel 25 mm lang und 2,5 mm dick. Zur Wartung müssen sie einmal im Jahr wieder raus.
  fields: {part: snap_fit, replaces: [pp], symptom: broken, outdoor: true, temperature_min: -25, counterpart: steel, undercut: 2, length: 25, thickness: 2.5}
  may: [kind, frequent, section]
- enquiry: |
    Rastwippe für ein Akkufach, die auf zwei runden Torsionsstäben sitzt, je 12 mm lang und 3 mm im Durchmesser. Von der Achse bis zur Rastnase sind es 15 mm, bis zur Drucktaste 20 mm, die Nase greift 1 mm hinter. Wird oft betätigt, gedacht hatten wir an POM.
  fields: {part: snap_fit, kind: torsion, arms: 2, bar_section: circle, bar_length: 12, bar_size: 1.5, lever_length: 15, release_lever: 20, undercut: 1, frequent: true, materials: [pom-c]}
  may: []
- enquiry: |
    I'm turning some acetal rollers, 40 mm outside, and want to press a 608 skate bearing (22 mm OD, 7 wide) into each. How much undersize should I bore them?
  fields: {part: press_fit, kind: hub, materials: [pom-c], outer_diameter: 40, diameter: 22, length: 7}
  may: [process, counterpart]
- enquiry: |
    The 6204 ball bearings keep coming loose in our nylon trolley wheels. The seat is 47 mm by 14 deep, with 0.15 mm interference, in a 70 mm boss. The trolleys are steam cleaned once a week, 95 °C for five minutes.
  fields: {part: press_fit, kind: hub, replaces: [pa6], symptom: loose, diameter: 47, length: 14, interference: 0.15, outer_diameter: 70, temperature_peak: 95, peak_duration: 5}
  may: [counterpart, exposure, media, bore]
- enquiry: |
    Plastic fan hub to be pushed onto a plain 8 mm stainless motor shaft, no key or flat. Hub is 18 across and grips over 15 mm, and it has to take 0.4 Nm in air at 55 °C. Should stay tight for five years.
  fields: {part: press_fit, kind: hub, diameter: 8, counterpart: stainless, positive_lock: none, outer_diameter: 18, length: 15, torque: 0.4, temperature: 55, life: 43800}
  may: []
- enquiry: |
    knob on my amp split down the side, think it was polystyrene. it just presses onto a 6mm knurled brass shaft, about 10mm deep. what should I print a new one in?
  fields: {part: press_fit, replaces: [ps], symptom: broken, diameter: 6, positive_lock: knurl, counterpart: soft_metal, length: 10, process: printed}
  may: [kind, quantity]
- enquiry: |
    We want to press a PET spacer sleeve, 20 mm bore and 25 long, into a 28 mm hole in a cast iron bracket. Nothing runs in it, it just must not push out under 200 N. The unit goes in a freezer store as cold as -30 °C.
  fields: {part: press_fit, kind: bush, materials: [pet], inner_diameter: 20, length: 25, diameter: 28, counterpart: cast_iron, load: 200, temperature_min: -30}
  may: [bore, outer_diameter, temperature]
- enquiry: |
    In eine Seilrolle aus Gusspolyamid soll ein Rillenkugellager 6205 (25 x 52 x 15) eingepresst werden, Nabe außen 80 mm. Die Rolle hängt im Freien, im Winter bis -20 °C, in der Sonne kurzzeitig 60 °C. Wie viel Übermaß brauchen wir?
  fields: {part: press_fit, kind: hub, materials: [pa6-c], diameter: 52, length: 15, outer_diameter: 80, outdoor: true, temperature_min: -20, temperature_peak: 60}
  may: [counterpart]
- enquiry: |
    Servus, bei meinen gedruckten Umlenkrollen aus PLA fallen nach einer Weile die Kugellager raus. Die Lager haben außen 16 mm und sind 5 breit, das Loch hab ich 15,9 gemacht, im Bauraum sind es 45 Grad. Wird das mit PETG besser?
  fields: {part: press_fit, kind: hub, process: printed, replaces: [pla], symptom: loose, diameter: 16, length: 5, bore: 15.9, temperature: 45, materials: [petg]}
  may: [interference, counterpart]
- enquiry: |
    Wir möchten 500 Mitnehmer aus Kunststoff auf gehärtete Wellen Ø 12 aufpressen, Sitzlänge 20 mm, Nabendurchmesser 26 mm. Sie müssen 1,5 Nm und axial 80 N halten, ohne zu rutschen. Ab und zu spritzt Hydrauliköl drauf.
  fields: {part: press_fit, kind: hub, quantity: 500, counterpart: hardened_steel, diameter: 12, length: 20, outer_diameter: 26, torque: 1.5, load: 80, media: [hydraulic oil], exposure: splash}
  may: [positive_lock]
- enquiry: |
    Das aufgepresste POM-Laufrad unserer Teichpumpe ist an der Nabe gerissen. Die Welle ist aus Edelstahl, 10 mm, gerändelt, Übermaß waren drei Zehntel. Das Rad ist dauernd unter Wasser.
  fields: {part: press_fit, kind: hub, replaces: [pom-c], symptom: broken, counterpart: stainless, diameter: 10, positive_lock: knurl, interference: 0.3, immersion: water}
  may: [outdoor, exposure, media]
- enquiry: |
    Eine Isolierhülse soll in ein Alugehäuse eingepresst werden, Gehäusebohrung 35 mm, Hülse innen 29 mm, 30 mm lang. Im Betrieb hat das 70 °C, beim Sterilisieren 20 Minuten lang 121 °C. Hält der Presssitz mit PEEK, oder reicht PA66?
  fields: {part: press_fit, kind: bush, counterpart: soft_metal, diameter: 35, inner_diameter: 29, length: 30, temperature: 70, temperature_peak: 121, peak_duration: 20, materials: [peek, pa66]}
  may: [bore, outer_diameter, media]
