# How the part runs, what it meets, and how it failed.
lubricate: lube, lubed, lubricat*, lubricant, greasing, oiling, relubric*, schmieren, schmierung, geschmiert, *schmierung, schmierstoff, schmiermittel, abschmieren, nachschmieren
grease: eingefettet, grease, greased, greasing, fett, gefettet*, fetten, fettschmierung, schmierfett, fettfüllung, fettgeschmiert, abgeschmiert
oil: oil, oiled, oiling, öl, geölt*, ölen, ölschmierung, ölgeschmiert, gear oil, getriebeöl
oil_bath: öl im bad, ölumlauf*, circulating oil, oil bath, in oil, oil sump, splash lubricated, ölbad, im öl, in öl, ölsumpf, tauchschmierung
once: once, on assembly, at assembly, when fitted, when assembled, beim einbau, initial, initially, for life, einmal, einmalig*, montage, anfangs*, lebensdauer*
dry: run dry, runs dry, running dry, dry running, dry, unlubricated, ungreased, greaseless, lube free, grease free, oil free, trockenlauf*, trocken, ungeschmiert*, schmierfrei*, fettfrei*, schmierungsfrei*, schmiermittelfrei*
unreachable: get down there, inaccessible, hard to reach, get at, get to it, unzugänglich*, herankommt, rankommt, schwer zugänglich
outdoors: outdoors, outdoor, all weathers, weather, in the rain, gets rain, rain, regen, open air, out in the, lives outside, sits outside, stands outside, is outside, kept outside, left outside, used outside, outside all, draußen, im freien, außeneinsatz, außenbereich, witterung, bewittert, freien, freiland, wetter
indoors: indoors, indoor, in der halle, innenbereich, innenraum, drinnen
dust: dust, *dust, späne, dusty, dirt, dirty, grit, gritty, sand, sandy, mud, muddy, abrasive, soil, staub*, *staub, dreck*, schmutz*, schlamm, sandig*, erde, abrasiv*, matsch
food: food, food grade, food safe, foodsafe, fda, lebensmittel*, *lebensmittel*, 1935/2004
touches: contact, touch, touches, kontakt, berührung
edible: dough, meat, cheese, curd, produce, chocolate, teig, fleisch, käse, schokolade, produkt
submerged: submerged, immersed, under water, underwater, below the waterline, in the water, in water, always wet, unter wasser, unterwasser, im wasser, in wasser, getaucht, eingetaucht, untergetaucht, wasserlinie
sea: sea water, seawater, salt water, saltwater, meerwasser, salzwasser, seewasser, ostsee, nordsee
water: water, wasser, fresh water, süßwasser
splash: spritzt, splash, splashes, splashed, spray, drips, spritzer, spritzwasser
washdown: rinsed, gespült, cleaned daily, cleaned with, cleaned every, cleaned for, steam cleaned, washed daily, washed with, washed every, washed at, cleaning with, cleaning in place, reinigung mit, tägliche reinigung, nassreinigung, washdown, washed down, wash down, hosed, hosed down, pressure washed, abgespritzt, gereinigt, hochdruckreinig*
shocks: vibration, vibrations, vibrates, vibrating, shock, shocks, impacts, hammering, vibrationen, stöße, stoß*, erschütterung*, schläge, rüttel*
substance: >
  acid, acids, solvent, solvents, chemical, chemicals, remover, thinner, detergent, disinfectant, pickling, autoclav*, sterilis*, steriliz*, radiation,
  vacuum, boiling water, hot water, warm water, lösemittel*, lösungsmittel*, chemikalie*, beize, verdünner, verdünnung, autoklav*, *strahlung, vakuum,
  kochendem Wasser, kochendes Wasser, heißem Wasser, heißes Wasser, warmem Wasser, *säure*, *lauge, *laugen*, *chlorid, *chloride, *fluorid, *fluoride,
  *sulfat, *sulphate, *sulfate, *nitrat, *nitrate, *oxid, *oxide, *reiniger, *benzol, *benzene
printed: print, prints, printed, printing, 3d print, 3d printed, 3d printing, fdm, sls, gedruckt*, drucken, drucke, 3d druck, filament
moulded: moulded, molded, moulding, molding, injection, spritzguss*, spritzgieß*, spritzgegossen*, gespritzt*
machined: drehen lasse, drehen lassen, machined, machine from, machine it, machining, turned from, milled, gedreht aus, gefräst*, zerspan*, spanend
linear: linear, linearly, reciprocat*, slides along, slide along, linearlager, linearführung, linearbuchse*, linearbewegung, längsbewegung
self_locking: self locking, selflocking, self lock, selbsthemm*
runs_back: back drive, backdrive, creep back, creep down, run back, wind down, run down, drop, absacken, zurücklaufen, absinken, durchsacken
reversing: reversing, reverses, both directions, both ways, reversier*, wechselnde drehrichtung, beide richtungen, drehrichtungswechsel
open: gears are open, getriebe ist offen, drive is open, open gears, open gearing, open drive, offenes getriebe, offen laufend*, läuft offen
closed: gearbox is sealed, getriebe ist geschlossen, sealed box, enclosed, closed gearbox, sealed gearbox, closed housing, geschlossenes getriebe, geschlossenen getriebe, geschlossenes gehäuse, geschlossenen gehäuse, gekapselt
all_of_them: both, all, beide, alles, alle
both_plastic: both gears plastic, both plastic, both gears, both in, beide räder, beide aus, beide zahnräder
often: once a day, twice a day, constantly, all the time, several times a day, times a day, every day, daily, frequently, often, repeatedly, regularly, many times, täglich, häufig*, oft, mehrmals, regelmäßig
joined_once: only once, one time, assembled once, fitted once, never opened, permanent, nur einmal, einmalig*, einmal montiert, unlösbar
seals: watertight, airtight, must seal, leak proof, wasserdicht, abdichten, dicht sein
quiet: quiet, quieter, noise, leise*, geräuscharm*
foremost: comes first, main concern, priority, most important, above all, matters most, wichtig*, vor allem, priorität
wear: wear, verschleiß
cheap: cheap, cheapest, cost, price is, günstig*, billig*, kosten
worn: >
  wear through, worn through, worn, wore, wears out, wear out, wearing out, wears, wearing, worn out, chewed, egged out, wallowed, shot, ground away, verschlissen*, verschleißt, verschleißen, abgenutzt*,
  abgerieben, eingelaufen*, ausgeschlagen*, durchgescheuert, runter, abgelaufen, ausgenudelt, ausgeleiert, abgeschliffen
broken: >
  kaputt, lost teeth, lost a tooth, missing teeth, broke, broken, breaks, break off, breaking, snapped, snapping, cracked, cracks, cracking, split, splits, splitting, stripped, strips, stripping, sheared, shattered, crumbled, gebrochen*,
  brechen, bricht, brach, abgebrochen*, ausgebrochen*, zerbrochen*, gerissen*, reißen, reißt, risse, geplatzt, abgeschert, zahnbruch, ausgerissen, zerbröselt
seized: swollen, gone solid, gequollen, aufgequollen, seized, seizes, seize up, seizing, locked solid, locked up, locks up, binds, binding, jammed, jams, stuck, stiff, frozen, gefressen, festgefressen, frisst, klemmt, klemmen, schwergängig*, festgegangen, blockiert, sitzt fest, sitzen fest, festgelaufen
loose: loose, loosens, loosened, slips, slipped, slipping, durchgerutscht, spins on, walks out, falls out, falling out, fall out, creeps out, locker, lose, lockert, lockern, gelockert, rutscht, rutschen, wandern, wandert, nicht mehr fest, dreht durch, drehen durch, löst sich, lösen sich
melted: melted, melts, melting, softened, went soft, goes soft, geschmolzen*, schmilzt, schmelzen, angeschmolzen, weggeschmolzen, verschmort, weich geworden
noisy: squeaks, squeak, squeaking, squeaky, squeals, squealing, noisy, rattles, creaks, whines, too loud, chatters, *lärm, kreisch*, quietsch*, quitsch*, klapper*, knarz*, zu laut, pfeift, rattert
symptom_before: before, until, if, whether, without, bevor, ob, falls
fixed_at_both_ends: fixed at both ends, fixed both ends, beidseitig fest, beidseitig eingespannt, fest fest
held_at_one_end: free end, one end only, unsupported end, einseitig gelagert, einseitig eingespannt, fliegend gelagert
in_tension: hangs from, hanging from, hanging load, hängende last, last hängt, only in tension, tension only, nur auf zug, nur zug
at_most: max, maximum, at most, no more than, höchstens, maximal
supported_at_both_ends: supported at both ends, supported both ends, bearings at both ends, bearings both ends, a bearing at each end, beidseitig gelagert
fixed_and_floating: fixed and floating, fixed supported, fest los, fest und loslager, fest los lagerung
releasable: opened, come off, pop off, unclip*, taken off, geöffnet, öffnen lassen, abnehmen, releasable, removable, detachable, separable, reopen*, opens by hand, opened by hand, open by hand, lösbar*, abnehmbar*, demontierbar*, zu öffnen
# Places that are no room, and of which the enquiry may give no figure.
hot_place: >
  hot, heiß, heißem, heißen, heißes, oven, ovens, furnace, kiln, dryer, sauna, boiler, fryer, dishwasher, engine bay, engine compartment, under the bonnet, under the hood, *ofen, *öfen,
  *trockner, fritteuse, spülmaschine, geschirrspüler, motorraum
cold_place: freezer, freezers, cold store, cold storage, cold room, cryogenic, tiefkühl*, kühlhaus, kühlraum, gefrier*
wet_place: >
  pool, pond, aquarium, sewage, sewer, wastewater, waste water, car wash, washing machine, dishwasher, shower, schwimmbad, schwimmbecken, teich,
  kläranlage, klärbecken, abwasser, waschanlage, waschstraße, waschmaschine, spülmaschine, geschirrspüler, dusche
to_be_turned: drehen lasse, drehen lassen
