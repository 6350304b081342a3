# The parts, and what they work with.
bush: >
  du bush, du buchse, bush, bushes, bushing, bushings, bearing, bearings, sleeve, sleeves, liner, liners, buchse, buchsen, büchse, büchsen, lager, lagern, hülse,
  hülsen, lagerung, lagerschale, lagerschalen, plain bearing, plain bearings, sleeve bearing, sleeve bearings, *buchse, *buchsen, *büchse, *büchsen,
  *lager, *lagerung, *hülse, bundbuchse, bundbuchsen, flanschbuchse, flanschbuchsen, bundlager, top hat, gleitlager, journal bearing
plain_bearing: plain bearing, plain bearings, sleeve bearing, sleeve bearings, journal bearing, *gleitlager*, gleitbuchse*, lagerbuchse*, pivot, pivots, hinge, hinges, *lagerung
rolling: skate bearing, skate bearings, ball bearing, ball bearings, roller bearing, kugellager, wälzlager, *kugellager, *wälzlager
flanged: flanged, top hat, tophat, with flange, with a flange, mit bund, bundbuchse, bundbuchsen, flanschbuchse, flanschbuchsen, bundlager, flange bush, flange bushing, flange bushings, flange bearing
flange: flange, bund, flansch, collar, kragen
washer: thrust washer, thrust washers, thrust ring, thrust bearing, anlaufscheibe*, anlaufring*, axialscheibe*, *gleitscheibe*, druckscheibe*, axiallager
pad: >
  wear pad, wear pads, slide pad, slide pads, slider pad, slider pads, sliding pad, sliding pads, pad, pads, wear strip, wear strips, wear plate, wear plates,
  slide plate, slide plates, glide block, glide blocks, slide block, slide blocks, guide shoe, guide shoes, gleitplatte*, gleitleiste*, gleitstück*,
  gleitstein*, gleitklotz, gleitklötze, gleitschuh*, gleitbacke*, gleitschiene*
shaft: >
  shaft, shafts, axle, axles, pin, pins, rod, rods, journal, journals, stub, kingpin, stem, rudder stock, rudder post, pintle, dowel, arbor, welle, wellen, achse,
  achsen, achs, bolzen, zapfen, stange, stangen, stift, *welle, *wellen, *bolzen, *zapfen, führungsstange*, kolbenstange, ruderschaft
housing: housing, housings, hole, holes, tube, block, seat, casting, bracket, gehäuse, aufnahme, sitz, loch, rohr, *gehäuse, *rohr, lagerbock, lagerauge, auge, lagersitz
hub: hub, hubs, boss, knob, knobs, nabe, naben, *nabe
nut: nut, nuts, half nut, mutter, muttern, *mutter, *muttern
screw: screw, screws, spindle, spindles, leadscrew, leadscrews, lead screw, threaded rod, allthread, studding, spindel, spindeln, *spindel, *spindeln, gewindestange
lead_screw: leadscrew, leadscrews, lead screw, acme, trapezoidal, trapez*, gewindespindel, hubspindel
gear: gear, gears, cog, cogs, gearwheel, gearwheels, zahnrad, zahnräder, zahnrads, zahnrades, *zahnrad, *zahnräder, stirnrad, stirnräder, kegelrad, kegelräder, wechselrad, wechselräder, zahnradpaar, verzahnung
a_pinion: pinion, pinions, ritzel, *ritzel
pinion: small one, smaller one, das kleine, das kleine rad, pinion, pinions, small gear, smaller gear, driver, input, motor gear, ritzel, ritzels, *ritzel, kleine rad, kleines rad, kleinrad, antrieb, eingang
wheel: >
  big one, bigger one, large one, larger one, das große, wheel, wheels, big gear, large gear, larger gear, bigger gear, bull gear, driven gear, output, carrier, steg, worm wheel, wormwheel, worm gear, rad, großrad, große rad,
  großes rad, großen rad, abtrieb, schneckenrad, schneckenräder, tellerrad
rack: rack, racks, gear rack, zahnstange, zahnstangen
worm: worm, schnecke
worm_drive: worm, worm wheel, wormwheel, worm gear, schnecke*
spur: spur, straight cut, geradverzahn*, gerade verzahnt, stirnrad, stirnräder, stirnradpaar, stirnradstufe
helical: helical, schrägverzahn*, schräg verzahnt, schrägstirnrad
other_gear: >
  hypoid*, crown gear, crown wheel, face gear, spiral bevel, zerol, crossed helical, cycloid*, kronenrad, kronrad, spiralkegelrad*, spiralverzahn*,
  bogenverzahn*, schraubrad, schraubräder, zykloid*
mitre: mitre, miter
bevel: bevel, mitre, miter, kegelrad*, kegelräder
sun: sun, sun gear, sun wheel, sun pinion, sonne, sonnenrad, sonnenrads, sonnenrades, sonnenritzel
planet: planet, planets, planet gear, planet gears, planet wheel, planet wheels, planeten, planetenrad, planetenräder, planetenrädern
ring_gear: ring gear, internal gear, annulus, hohlrad, hohlrades, hohlrads, innenzahnrad, innenzahnkranz
a_ring: ring
carrier: carrier, planet carrier, steg, planetenträger
held: fixed, held, stationary, locked, fest, festgehalten, feststehend*, steht
shaft_angle: shaft angle, achswinkel, achsenwinkel
internal: internal gear, ring gear, internal teeth, internally toothed, annulus, hohlrad*, innenverzahn*, innenzahnrad, innenzahnkranz
idler: idler, idlers, idler gear, zwischenrad, zwischenräder, zwischenzahnrad
metal_hub: metal hub, steel hub, brass hub, aluminium hub, hub insert, brass insert, metal insert, metallnabe, stahlnabe, messingnabe, alunabe
turns_freely: runs loose, runs free, runs freely, turns freely, spins freely, läuft lose, lose laufend*, dreht frei
grub_screw: grub screw, set screw, setscrew, madenschraube, gewindestift
keyed: key, keyed, keyway, keyways, passfeder*, keilnut
flatted: d shaft, d-shaft, d bore, d-bore, d flat, d-flat, d-welle, abgeflacht*, abflachung, with a flat
planetary: planetary, epicyclic, planet, planets, planet gear, planet gears, planet wheel, planet wheels, planetenrad, planetenräder, planeten, planeten*
mate: mating, mate, counterface, counterpart, mating gear, other gear, rail, rails, track, gegenrad, gegenfläche, gegenlauf*, gegenstück, gegenpart*, gleitpartner, schiene, schienen, runs against, running against, runs on, running on, slides on, sliding on, meshes with, meshing with, läuft gegen, läuft auf, gleitet auf, kämmt mit
snap: >
  pop onto, rastet, ball socket, ball cup, ball stud, snap fit, snap fits, snapfit, snap hook, snap hooks, snap tab, snap tabs, snap latch, snap clip, snap clips, snap arm, snap joint, snap on, snap ring, snaps over,
  snaps onto, snaps into, snap over, snap into, snap onto, snap together, snaps on, pops onto, pops on, clip, clips, latch, latches, buckle, cantilever, schnapp*,
  *schnapp*, rastnase*, rasthaken, rastung, rastlasche*, rastverbindung, rastarm*, einrast*, klips*, *clip, *clips, aufgeclipst, kugelpfanne
hook: snap hook, snap hooks, hook, hooks, arm, arms, tab, tabs, finger, fingers, beam, cantilever, clip, clips, latch, haken, *haken, federarm, lasche, laschen, rastnase*, rastarm*
cantilever: cantilever, hook, hooks, *haken
annular: rundum, over a bead, annular, all the way round, all the way around, ringschnapp*, umlaufend*, ringwulst
ball: ball socket, ball cup, ball, ball stud, ball joint, kugel, kugelkopf, kugelzapfen, kugelschnapp*, kugelpfanne
torsion: torsion bar, torsion snap, torsionsschnapp*
press_fit: press fit, press fits, pressfit, press fitted, interference fit, push fit, friction fit, pressverb*, presssitz, presspassung, pressitz
press: press
pressed: pushed onto, presses onto, press onto, pressed onto, pressed, press on, press in, pressing, to press, we press, i press, aufgepresst*, eingepresst*, aufpressen, einpressen, aufzupressen, einzupressen, gepresst, pressen
pressed_in: pressed into, pressed in, press into, press in, eingepresst*, einpressen, einzupressen
machine: carriage, sprocket, schlitten, kettenrad, 3d printer, 3d printers, 3d drucker, 3d druckers, nozzle, düse, drucktemperatur, düsentemperatur, motor, motors, engine, machine, box, enclosure, gate, door, table, drum, roller, rollers, pulley, tank, lid, boat, frame, maschine, tor, tisch, trommel, rolle, *rolle, *rollen, deckel, behälter, scheibe
steel: c45, steel, stahl, stahl*, carbon steel, silver steel, silberstahl, 4140, 42CrMo4, cold rolled, drill rod, EN8
unhardened: unhardened, mild steel, not hardened, ungehärtet*, nicht gehärtet, baustahl, st37, st52, s235, s355, 1018
hardened: hardened, case hardened, induction hardened, gehärtet*, einsatzgehärtet*, induktivgehärtet*, cf53
stainless: stainless, stainless steel, =SS, inox, niro, nirosta, edelstahl, edelstahl*, rostfrei*, v2a, v4a, =VA, =A2, =A4, chromstahl
chromed: chromed, hard chrome, hard chromed, chrome, chrome plated, *verchromt*, hartchrom
cast_iron: cast iron, grey iron, gray iron, grauguss, gusseisen, guss, gg25, sphäroguss
aluminium: aluminium, aluminum, alu, ally, alloy, 6061, 6082, 7075
anodised: anodised, anodized, hard anodised, hard anodized, *eloxiert*
copper_alloy: oilite, sintered bronze, sinterbronze, bronze, brass, messing, rotguss, gunmetal, phosphor bronze, rg7
plastic: it in plastic, plastic, plastics, kunststoff, plastik, polymer
additive: moly, mos2, gf, gf25, gf30, glass, glass fibre, glass fiber, carbon, cf, graphite, glasfaser, kohlefaser, grafit, graphit
pushed_home: pressed into, pressed in, press into
a_metal: metal, metall
rolls: wheel, wheels, castor, castors, caster, casters, roller, rollers, rad, räder, laufrad, laufräder, rolle, rollen, *rolle, *rollen
a_sleeve: bush, bushes, bushing, bushings, buchse, buchsen, *buchse, *buchsen
plug: plug, plugs, stopfen
driven_thing: drum, table, turntable, paddle, auger, winch, spool, trommel, tisch, drehteller, winde
motor: motor, engine, stepper, *motor
a_material: material, plastic, werkstoff, kunststoff
an_oil: engine oil, motor oil, hydraulic oil, motoröl, hydrauliköl
off_the_shelf: off the shelf, ready made, catalogue bush, no lathe, fertige buchse, fertigbuchse, kaufteil, katalogteil, von der stange
knurled: knurled, knurl, gerändelt*, rändel*
a_stage: zahnradpaar, *radpaar, *radstufe, getriebestufe, untersetz*
