up_to:
  en: up to {limit}
  de: bis {limit}
at_speed:
  en: " at {speed}"
  de: " bei {speed}"
at_rest:
  en: " at rest"
  de: " im Stillstand"
for_a_life:
  en: ", for {life}"
  de: ", für {life}"
hours:
  en: "{least} h"
  de: "{least} h"
hours_from_to:
  en: "{least} to {most} h"
  de: "{least} bis {most} h"
over_hours:
  en: over {least} h
  de: über {least} h
less_than_the_old:
  en: "{headline}. That is only {share} of the limit in {name}."
  de: "{headline}. Das sind nur {share} der Grenze in {name}."
headline:
  en: "{part} in {name}: {field} {rating} ({verdict})"
  de: "{part} aus {name}: {field} {rating} ({verdict})"
short_list:
  en: "{part}: a short list for these surroundings"
  de: "{part}: engere Wahl für diese Umgebung"
nothing:
  en: "{part}: no material can be rated"
  de: "{part}: Kein Werkstoff lässt sich berechnen"
bears_the_surroundings:
  en: Nothing in these surroundings speaks against it.
  de: In dieser Umgebung spricht nichts dagegen.
set_by:
  en: Set by
  de: Begrenzt durch
long_life:
  en: For {hours} h
  de: Für {hours} h
life:
  en: Life
  de: Lebensdauer
limit:
  en: Up to
  de: Bis
also:
  en: Also
  de: Außerdem
further:
  en: "{name} up to {limit}, on its own"
  de: "{name} bis {limit}, für sich allein"
strongest:
  en: Highest
  de: Am höchsten
taken:
  en: Taken
  de: Angesetzt
taken_as_usual:
  en: "{values}. You left that out; it is the usual."
  de: "{values}. Nicht angegeben; übliche Werte."
nothing_limits:
  en: nothing that is checked
  de: nichts Geprüftes
a_rule:
  en: the method's range
  de: Geltungsbereich
rest:
  en: at rest
  de: in Ruhe
by_speed:
  en: "{field} by speed"
  de: "{field} nach Geschwindigkeit"
title:
  en: What it can carry
  de: Was es tragen kann
to_rate:
  en: To rate it
  de: Zum Berechnen
give:
  en: "Give: {names}."
  de: "Angeben: {names}."
ruled_out:
  en: Ruled out
  de: Scheiden aus
no_margin:
  en: A limit uses its check in full. Give the real duty to learn the margin.
  de: Die Grenzwerte enthalten keine Reserve. Diese ergibt sich erst mit dem wirklichen Betrieb.
proposal:
  en: "{name}: {field} {rating}"
  de: "{name}: {field} {rating}"
legend:
  en: An asterisk marks a limit with conditions, and a dash a speed that it does not bear or a figure that we lack.
  de: Ein Stern kennzeichnet eine Grenze mit Bedingungen, ein Strich eine Geschwindigkeit, die es nicht erträgt, oder eine fehlende Angabe.
stated:
  en: You gave
  de: Angegeben
stated_share:
  en: "{name} {value}, which is {share} of that limit."
  de: "{name} {value}; das sind {share} dieser Grenze."
set_aside:
  en: "{name} {value}, which is set aside here."
  de: "{name} {value}; das bleibt hier außer Betracht."
