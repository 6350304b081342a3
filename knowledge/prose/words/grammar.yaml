# Each tag with its words. `*` stands for more letters, and `=` marks a word whose case counts.
german: der, die, das, und, ist, mit, für, aus, wir, ich, ein, eine, bei, von, nicht, keins, auf, bitte, werkstoff, welle, länge, breite, modul, buchse
english: the, and, is, with, for, we, of, to, it, on, at, please, shaft, long, wide, qty, bush
and: and, und, but, aber, sowie, while, weil, because, though
link: >
  w, in, im, on, of, for, to, with, at, by, from, into, onto, over, through, against, between, per, is, are, was, has, the, a, an, or, x,
  off, and, auf, aus, an, am, für, mit, bei, von, vom, zu, zur, zum, gegen, über, zwischen, pro, je, ist, sind, hat, der, die, das, den, dem,
  ein, eine, einer, einem, oder, und, as, als, so, that, which, driving, drives, meshing, runs, treibt, läuft, long, lang, wide, breit, thick,
  dick, lg
filler: >
  is, are, was, be, of, about, approx, approximately, around, roughly, only, just, some, maybe, measures, measured, has, at, max, maximum, a,
  up to, should, will, would, must, ca, circa, etwa, rund, ungefähr, ist, sind, hat, beträgt, von, nur, maximal, soll, mit, so, um, nominal,
  measure, mikes, misst, war, now, neu, new, like, est, =x
abbreviation: mind, ca, approx, max, min, est, bzw, evtl, inkl, ggf, dia, lg, werkst, mat, qty, nom, zzgl, durchm, temp, mod, incl, thk
"no": "mustnt, shouldnt, anything but, except, other than, außer, no, not, never, without, dont, doesnt, cant, cannot, wont, isnt, arent, non, nor, kein*, ohne, nicht, nie, niemand, weder, nobody, nobodys, nothing, nichts, keins"
not_after: not allowed, not possible, not permitted, not required, not needed, not an option, forbidden, prohibited, verboten, unerwünscht, nicht in Frage, nicht infrage, nicht möglich, nicht erlaubt, nicht zulässig, nicht nötig, nicht erforderlich, geht nicht, entfällt, fällt aus, ausgeschlossen
by: x, ×, /
times: x, ×, mal
to: to, bis, up to, …, –, "-"
minus: minus
thousand: =k, =K
or: or, oder, vs, versus, /
er: er
after_inch: of, round, long, wide, thick, dia, diameter, od, id, x, shaft, bore, face, rod, pin, lg, stainless, steel, stroke, travel, thk
old: >
  old, original, originals, originally, existing, current, currently, present, presently, at the moment, replace, replacing, replacement for,
  instead of, previously, previous, used to, had, stock, factory, oem, so far, bisher*, derzeit*, aktuell*, zzt, zur zeit, zurzeit, momentan, alte*,
  vorhanden*, ersetz*, ersatz für, statt, anstatt, anstelle, früher, vorher, originale*, verbaut, jetzige*, bestehende*, im einsatz
wish: >
  would, could, should, can, want, wanted, id like, wed like, thinking, considering, prefer, preferably, try, better, switch, switching, make, making,
  quote, need, suggest*, propos*, instead, taugt, wäre, würde, soll, sollen, möchte*, gern*, lieber, besser, geht, eignet, überlege*, dachte,
  umstell*, vorschlag, anbieten, benötige*, brauche*, neu, new, alternativ*
filled: filled, reinforced, gefüllt*, verstärkt*
was: was, were, war, waren
idiom: hot rolled, hot dip, hot dipped, hot swap, hot job, pool table, cleaned with a dry, staubsauger*, auf lager, ab lager, in stock, bearing in mind, no problem, not sure, nicht sicher
on_it: at, on, am, an, beim
onto: auf
within: in, into, im, inside
article: a, an, the, einem, einer, ein, eine, der, die, das, dem
for_it: for, für
we: wir, ich
remade: to be made, to be replaced, replaced by, replaced with, it in plastic, ersetzt
lasting: continuously, permanently, constantly, dauernd, ständig
beside: next to it, alongside, daneben
custom: custom, bespoke, sonder*
