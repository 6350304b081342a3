# What a figure is called. A tag that ends in `_is` stands before the figure, and one in `_so` after it.
inner: id, i d, inside diameter, inner diameter, internal diameter, inside dia, inner dia, inside, inner, innen, innendurchmesser, innenmaß, =di, =Di, =d, =d1
outer: od, o d, outside diameter, outer diameter, external diameter, outside dia, outer dia, outside, outer, außen, aussen, außendurchmesser, außenmaß, =da, =Da, =D, =d2
bore: bore, bored, bores, bohrung, bohrungen, gebohrt, reamed
diameter: dia, diam, *durchmesser, fugen, diameter, durchmesser, durchm, dm, ø, ⌀, round, across
pitch_diameter: pitch diameter, pitch circle, pcd, teilkreis, teilkreisdurchmesser
length_is: length, overall length, total length, oal, engagement, länge, gesamtlänge, baulänge, gewindelänge, mutterlänge, einpresstiefe, fugenlänge, fügelänge, =L, =l, =LG
length_so: of engagement, long, lg, length, overall length, oal, in length, engagement, deep, lang, lange, langen, langer, tief, =L
width_is: breit, width, face width, facewidth, face, breite, zahnbreite, =b, =B, =W
width_so: wide, face, face width, facewidth, width, breit, breite, zahnbreite, =W
thickness_is: dick, *dicke, thickness, thk, dicke, stärke, =t, =s, =h
thickness_so: thick, thk, thickness, dick, stark, =T
wall: wall, wall thickness, wand, wandstärke, wanddicke
height: height, high, tall, höhe, hoch
clearance: clearance, play, slop, backlash, gap, spiel, luft
undercut: undercut, undercuts, overhang, hinterschnitt, hinterschneidung, auslenkung, federweg, rasthöhe, deflection, deflect, deflects, bend, bends, flex, flexes, ausgelenkt, ausfedern, biegen, einfedern, auslenken
interference: interference, oversize, undersize, oversized, undersized, übermaß, überdeckung, untermaß
stroke: fahrweg, stroke, strokes, travel, travels, =Hub, hublänge, hubweg, verfahrweg, verstellweg, weg, stellweg
centres: centres, centers, centre distance, center distance, ctrs, between centres, achsabstand, achsenabstand
span: free length, between bearings, unsupported, between supports, between the bearings, freie länge, ungestützt, lagerabstand, knicklänge
module: module, mod, modul, normalmodul, normal module, =m, =mn, =M
diametral: diametral pitch, dp, pitch
teeth: teeth, tooth, =T, =t, zähne, zähnen, zähnezahl, zähnig*, =z, =Z
first_teeth: z1
second_teeth: z2
ratio: reduce, reduces, reducing, untersetzt, ratio, reduction, übersetzung, untersetzung, =i
pressure_angle: pressure angle, =PA, =pa, eingriffswinkel
helix: helix, helix angle, schrägungswinkel, schrägung, β, beta
lead_in: lead in, lead angle, lead in angle, entry angle, insertion angle, ramp, einführschräge, fügewinkel, einführwinkel, fügeschräge
return_face: holding face, return angle, retention angle, retaining angle, retaining face, retention face, catch face, locking face, rastfläche, return face, holding angle, haltefläche, haltewinkel, lösewinkel, rückhaltewinkel
one_start: single start, one start, 1 start, eingängig*, 1 gängig
two_starts: two start, double start, 2 start, zweigängig*, 2 gängig
speed: rotation, turns, spins, dreht, speed, drehzahl, rpm, =n, n1
turns: umdrehungen, umdr
load: >
  sitting on, acts on, wirken, wirkt, load, loads, loaded, force, thrust, carries, carry, carrying, push, pushes, pushing, pull, pulls, lift, lifts, lifting, sees, takes, supports, holds, hold, last, lasten, kraft,
  belastung, belastet, *last, *kraft, *belastung, trägt, tragen, drückt, drücken, hebt, heben, zieht, ziehen, halten
each: each, per bush, per bushing, per bearing, per pad, per nut, apiece, je, pro lager, pro buchse, pro mutter, jede, jeder, jedes, jeweils
weighs: weighs, weigh, weight, weighing, total, altogether, between them, shared, gross, wiegt, wiegen, gewicht, *gewicht, schwer*, insgesamt, gesamt*, zusammen
several: two, three, four, both, pair, zwei, drei, vier, beide, beiden
axial: axial, axially, thrust, end load, axiallast, axialkraft, axiale*
static: static, at rest, standstill, stationary, statisch*, stillstand, ruhend*
joining: go in, goes in, push on, pushes on, push in, insertion, insert, assembly, assemble, mating force, to fit, close, fügekraft, montagekraft, fügen, eindrück*
releasing: remove, get it off, aufziehen, abziehen, release, open, opening, lösekraft, lösen, öffnen
torque_peak: end stop, hard stop, anschlag, blocked, stalled, stall, peak, jam, starting, spitze*, blockier*, anlauf*, kurzzeitig
peak: sterilised, sterilized, autoclaved, sterilisieren, sterilisiert, autoklaviert, peak, peaks, briefly, brief, short, spikes, short term, occasionally, momentarily, cleaning, washdown, kurzzeitig*, kurz, spitze, spitzen, kurzfristig*, reinigung, zeitweise
cold: down to, winter, frost, lowest, minimum, as low as, tiefst*, runter
hot: sun, sonne, temperature, temperatures, temp, ambient, hot, warm, heat, oven, temperatur, *temperatur, *temperaturen, umgebung, heiß, wärme, ofen, dauernd, sommer, summer
so_often: twice, zweimal, dreimal
each_minute: every minute, a minute, per minute, each minute, pro minute, je minute, in der minute
swings: auf und zu, auf und wieder zu, open and shut, opens and closes, swing, swings, swinging, rocks, rocking, oscillat*, back and forth, to and fro, swivel*, schwenk*, pendel*, oszill*, hin und her
duty: duty, duty cycle, of the time, =ED, einschaltdauer
humidity: humidity, =RH, luftfeuchte, luftfeuchtigkeit, feuchte
daily: a day, per day, daily, day, am tag, pro tag, täglich, tag
life: life, required, design life, gefordert*, mindestens, lifetime, last for, to last, must last, should last, out of it, lebensdauer, standzeit, laufzeit, halten
lasted: after, lasted, lasts, every, within, only, nach, alle, hielt, hielten, gehalten, nur
quantity: lot size, run of, qty, quantity, menge, stückzahl, anzahl, losgröße, bedarf, jahresbedarf, lot of, batch of
piece: stück, stk, pieces, pcs, off
made: made, please, spares, davon
need: suchen, suche, möchten, would like, need, needs, want, require, order, quote, quote for, make, make us, make me, supply, price for, benötige, benötigen, brauche, brauchen, bräuchte, bräuchten, bitte, über
sets: sets, parts, pairs, teile, satz, sätze, paar
one: just one, just the one, only one, one off, a single one, einzelstück, ein stück, nur eins, nur eine
ph: =pH, =PH, =ph, ph wert
rz: =Rz
moment: moment, drehmoment, torque, leistung, blech, rohr
engaged: goes in, goes on, engages
inches: inches, inch, zoll
other_symbol: n2, p1, t1, t2, d3, b1, b2, l1, l2
a_tooth: teeth, tooth, zähne, zähnen, zähnezahl, zähnig*
a_module: module, modul, normalmodul, normal module
radius: root radius, fillet, fußradius, ausrundung
lever: lever, hebel, hebelarm
amount: tonne, tonnes, ton, tons, kilo, kilos, kg, pounds, newtons, kn, hundred, thousand, times, degrees, inch, inches, tonnen, hundert, tausend, mal, grad, zoll
a_radius: radius, halbmesser
steps_up: speed increaser, increaser, step up, overdrive, ins schnelle
drives: driving, drives, treibt
driven_by: driven by, angetrieben von, angetrieben durch, angetrieben vom, getrieben von
many_starts: three start, 3 start, four start, 4 start, multi start, 2 starts, 3 starts, 4 starts, dreigängig*, viergängig*, mehrgängig*, 3 gängig, 4 gängig
switched_on: "on, running, ein, an, lauf, betrieb"
switched_off: "pauses, stops, steht, off, rest, pause, idle, aus, stillstand"
every: every, each, per, alle, pro, je, jede
an_hour: an hour, per hour, in der stunde, pro stunde, hour, stunde
after_time: "and, und, on, off, pause, rest, every, ein, aus, alle, lauf, betrieb, stillstand"
runs: run, runs, running, moves, operates, works, turns, travels, läuft, fährt, dreht, arbeitet, laufzeit, betrieb
acts: turns, runs, carries, transmits, needs, takes, läuft, dreht, überträgt, braucht
moves_by: opens, rotates, turns, moves, tilts, through, öffnet, dreht, kippt
each_way: each way, either way, either side, each side, to each side, to either side, nach jeder seite, je seite, nach beiden seiten
under_zero: below zero, below freezing, unter null
pulls_off: pull off, pulls off, pop off, pops off, come off, abziehen, abzugskraft
