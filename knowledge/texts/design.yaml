# Remedies, sizing and firmness.
instead_of: {en: "{name} {value} (now {before})", de: "{name} {value} (jetzt {before})"}
set_to: {en: "{name} {value}", de: "{name} {value}"}
and: {en: " and ", de: " und "}
remedy: {en: "{changes}: {verdict}", de: "{changes}: {verdict}"}
margin: {en: "{name} can rise by {rise}, to {value}.", de: "{name} darf um {rise} auf {value} steigen."}
ample_margin: {en: "{name} can rise beyond {value}.", de: "{name} darf über {value} hinaus steigen."}
no_margin: {en: "{name} is at its limit of {value}.", de: "{name} ist mit {value} an der Grenze."}
no_rival: {en: "No other material is usable, so priorities change nothing.", de: "Kein anderer Werkstoff ist verwendbar; die Prioritäten ändern also nichts."}
rival_has_conditions:
  en: "No priorities put {name} first, because it has conditions to meet."
  de: "Keine Prioritäten bringen {name} nach vorn, weil dafür Bedingungen zu erfüllen sind."
other_priorities: {en: "{name} comes first with the priorities {priorities}.", de: "{name} liegt vorn bei den Prioritäten {priorities}."}
no_other_priorities:
  en: "More weight on any one criterion does not put {name} first."
  de: "Mehr Gewicht auf einem einzelnen Kriterium bringt {name} nicht nach vorn."
lowers_verdict: {en: "{name}: {value} would make it {verdict}.", de: "{name}: {value} ergäbe das Urteil {verdict}."}
overtaken: {en: "{name}: {value} would put {rival} ahead.", de: "{name}: {value} brächte {rival} nach vorn."}
conditional_there: {en: It is only conditional there., de: Dort ist es nur bedingt geeignet.}
needs_new_sizes: {en: The drawing then needs other sizes., de: Die Zeichnung braucht dann andere Maße.}
needs_answers: {en: "Still needed: {names}.", de: "Es fehlt noch: {names}."}
practical: {en: To build, de: Zum Bauen}
relies_on: {en: "It relies on what we added: {means}.", de: "Das setzt voraus, was wir ergänzt haben: {means}."}
smallest: {en: Smallest, de: Am kleinsten}
cheapest: {en: Cheapest, de: Am günstigsten}
margin_aim: {en: Most margin, de: Meiste Reserve}
nearest: {en: Nearest miss, de: Am nächsten}
designs: {en: Designs, de: Entwürfe}
none_found: {en: "{part}: no design in standard sizes", de: "{part}: kein Entwurf in Normgrößen"}
not_yet: {en: "{part}: a design needs more answers", de: "{part}: Für einen Entwurf fehlen Angaben"}
in_the_way: {en: In the way, de: Hindernis}
to_take_one: {en: "For all of its advice, add to the request: {pairs}", de: "Für die ganze Empfehlung die Anfrage ergänzen um: {pairs}"}
proposed: {en: "{part}: {name}, in a size that we propose", de: "{part}: {name}, in einer vorgeschlagenen Größe"}
no_such_aim:
  en: "No design is worth offering as {aim}. This is the one to build."
  de: "Kein Entwurf lohnt sich als {aim}. Dies ist der zum Bauen."
