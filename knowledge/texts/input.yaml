# Problems with a request. Each follows the name of its field, and says how to mend it.
did_you_mean: {en: 'Did you mean "{guess}"?', de: 'Meinten Sie "{guess}"?'}
not_a_mapping:
  en: A request is a mapping of fields to values, starting with `part`.
  de: Eine Anfrage ordnet Feldern Werte zu, beginnend mit `part`.
too_many_keys: {en: "A request holds at most {limit} fields.", de: "Eine Anfrage enthält höchstens {limit} Felder."}
unknown_format:
  en: "{value} is not a request format that this release reads (it reads {known}). Update polyadvisor."
  de: "{value} ist kein Anfrageformat, das diese Version liest (sie liest {known}). Bitte polyadvisor aktualisieren."
no_part: {en: "is missing. Give one of: {options}.", de: "fehlt. Möglich sind: {options}."}
unknown_key:
  en: "is not a field. {hint} `polyadvisor fields {part}` lists them."
  de: "ist kein Feld. {hint} `polyadvisor fields {part}` listet alle auf."
other_part:
  en: "belongs to another part ({owners}), not to this one ({part}). Remove it. {hint}"
  de: "gehört zu einem anderen Bauteil ({owners}), nicht zu diesem ({part}). Bitte entfernen. {hint}"
twice: {en: "is given twice, as {first} and {second}. Keep one.", de: "ist doppelt angegeben, als {first} und {second}. Bitte nur einmal."}
not_a_number: {en: "{value} is not a number. Write one such as 12.5.", de: "{value} ist keine Zahl. Beispiel: 12,5."}
not_whole: {en: "{value} must be a whole number.", de: "{value} muss eine ganze Zahl sein."}
ambiguous:
  en: "{value} can mean {small} or {large}. Write one of these."
  de: "{value} kann {small} oder {large} bedeuten. Bitte eine dieser Schreibweisen wählen."
wrong_unit: {en: "the unit {unit} does not fit. Use one of: {options}.", de: "die Einheit {unit} passt nicht. Möglich sind: {options}."}
takes_no_unit: {en: "is a plain number. Leave out {unit}.", de: "ist eine reine Zahl. Bitte {unit} weglassen."}
out_of_range: {en: "{value} is impossible. Give a value from {low} to {high}.", de: "{value} ist nicht möglich. Zulässig sind {low} bis {high}."}
not_yes_or_no: {en: "{value} is neither yes nor no. Write yes or no.", de: "{value} ist weder ja noch nein. Bitte ja oder nein angeben."}
not_text: {en: "{value} is not text. Put it in quotes.", de: "{value} ist kein Text. Bitte in Anführungszeichen setzen."}
not_a_list: {en: "{value} is not a list. Write names with commas between them.", de: "{value} ist keine Liste. Bitte Namen mit Kommas trennen."}
too_long: {en: "is longer than {limit} characters. Shorten it.", de: "ist länger als {limit} Zeichen. Bitte kürzen."}
unknown_choice: {en: "{value} is not known. {hint} Choose from: {options}.", de: "{value} ist unbekannt. {hint} Möglich sind: {options}."}
unknown_material:
  en: "{value} is not a known material. {hint} `polyadvisor materials` lists them."
  de: "{value} ist kein bekannter Werkstoff. {hint} `polyadvisor materials` listet alle auf."
unknown_rule:
  en: "{value} is not a known rule. {hint} `polyadvisor rules` lists them."
  de: "{value} ist keine bekannte Regel. {hint} `polyadvisor rules` listet alle auf."
unknown_field: {en: "{value} is not a field of this part. {hint}", de: "{value} ist kein Feld dieses Bauteils. {hint}"}
not_a_candidate:
  en: "{value} is not among the materials judged. {hint} They are: {options}."
  de: "{value} gehört nicht zu den bewerteten Werkstoffen. {hint} Bewertet wurden: {options}."
bad_priorities:
  en: "name each criterion once, either in order (price, wear) or each with a weight (price: 2, wear: 1)."
  de: "jedes Kriterium einmal nennen, als Reihenfolge (Preis, Verschleiß) oder jedes mit Gewicht (Preis: 2, Verschleiß: 1)."
bad_weights:
  en: weights run from 0 to 1000000, and at least one must be above 0.
  de: Gewichte liegen zwischen 0 und 1000000; mindestens eines muss größer als 0 sein.
impossible_thread:
  en: "{value} cannot be made: the pitch must be above 0, and at most the lead and half the diameter. With several starts, name the pitch too, as in Tr8x8P2."
  de: "{value} ist nicht herstellbar: Die Teilung muss größer als 0 und höchstens gleich der Steigung und dem halben Durchmesser sein. Mehrgängig bitte mit Teilung, etwa Tr8x8P2."
broken_starts:
  en: "the lead of {lead} mm is no whole multiple of the pitch of {pitch} mm."
  de: "die Steigung {lead} mm ist kein ganzes Vielfaches der Teilung {pitch} mm."
must_be_above: {en: "{value} {unit} must be above {other} ({limit} {unit}).", de: "{value} {unit} muss größer sein als {other} ({limit} {unit})."}
must_be_below: {en: "{value} {unit} must be below {other} ({limit} {unit}).", de: "{value} {unit} muss kleiner sein als {other} ({limit} {unit})."}
must_be_at_least: {en: "{value} {unit} must be at least {other} ({limit} {unit}).", de: "{value} {unit} darf nicht kleiner sein als {other} ({limit} {unit})."}
must_be_at_most: {en: "{value} {unit} must be at most {other} ({limit} {unit}).", de: "{value} {unit} darf nicht größer sein als {other} ({limit} {unit})."}
refused: {en: "{reason}", de: "{reason}"}
unknown_argument:
  en: "is not an argument of {calculator}. {hint} It takes: {options}."
  de: "ist kein Argument von {calculator}. {hint} Möglich sind: {options}."
missing_argument: {en: "is missing; {calculator} needs it.", de: "fehlt; {calculator} braucht diese Angabe."}
one_material: {en: name one material., de: bitte genau einen Werkstoff angeben.}
no_datum: {en: "{material} has no data for: {datum}. Choose another material.", de: "für {material} fehlt: {datum}. Bitte einen anderen Werkstoff wählen."}
needs_material: {en: "is missing. Name one, or give: {datum}.", de: "fehlt. Bitte einen Werkstoff nennen oder angeben: {datum}."}
beyond_formula:
  en: 'the formula for "{result}" does not hold for these values. Check: {inputs}.'
  de: 'die Formel für "{result}" gilt für diese Werte nicht. Bitte prüfen: {inputs}.'
no_durable:
  en: durable-rules cannot be imported here. Use the builtin matcher, which gives the same advice.
  de: durable-rules lässt sich hier nicht importieren. Der Matcher builtin liefert dieselbe Empfehlung.
not_a_pair: {en: "{value} is not KEY=VALUE. Only the first argument may be a file.", de: "{value} hat nicht die Form FELD=WERT. Nur das erste Argument darf eine Datei sein."}
no_request:
  en: Give a request file or KEY=VALUE pairs, such as `part=bearing load=300`. `polyadvisor ask` guides you through one.
  de: Bitte eine Anfragedatei oder Paare FELD=WERT angeben, etwa `Bauteil=Gleitlager Last=300`. `polyadvisor ask` führt durch die Fragen.
not_a_thread:
  en: "{value} is not a thread that we can read. Write it as in Tr30x6, Tr40x14P7, T8x8, 1/2-10 Acme, 3/8-8 Acme 2 start, M10, 5/16-18 or Sq20x4."
  de: "{value} ist kein lesbares Gewinde. Schreibweisen: Tr30x6, Tr40x14P7, T8x8, 1/2-10 Acme, 3/8-8 Acme 2-gängig, M10, 5/16-18 oder Sq20x4."
which_profile:
  en: "{value} is no standard UNC or UNF size. Name its profile: {size} Acme, {size} stub Acme, {size} square or {size} UN."
  de: "{value} ist keine UNC- oder UNF-Normgröße. Bitte das Profil nennen: {size} Acme, {size} Stub Acme, {size} square oder {size} UN."
which_printer_lead:
  en: "{value} is sold with several leads. How far does the nut move in a turn? Write T8x8, T8x4 or T8x2."
  de: "{value} gibt es mit mehreren Steigungen. Wie weit fährt die Mutter je Umdrehung? Bitte T8x8, T8x4 oder T8x2 angeben."
which_pitch:
  en: "{value} names no pitch. Add it after an x, as in {size}x2."
  de: "{value} nennt keine Steigung. Bitte nach einem x ergänzen, etwa {size}x2."
one_value:
  en: "{value} has two ends, and neither is the safe one here. Give one value, and try the other too."
  de: "{value} hat zwei Enden, und keines ist hier das sichere. Bitte einen Wert angeben und den anderen ebenfalls prüfen."
disagree: {en: "{first} and {second} disagree on {name}. Leave one out.", de: "{first} und {second} widersprechen sich bei {name}. Bitte eines weglassen."}
percent_of_what: {en: "is in per cent of {other}, which is missing. Give that, or a length.", de: "ist in Prozent von {other} angegeben, das fehlt. Bitte ergänzen oder eine Länge angeben."}
several_materials: {en: "{value} is a family. Name one of: {options}.", de: "{value} ist eine Familie. Bitte einen nennen: {options}."}
unrated_material:
  en: "{name} is {what}, which we have no data to rate. A house catalogue can add it from its data sheet."
  de: "{name} ist {what}; dafür fehlen uns die Daten. Ein Hauskatalog kann den Werkstoff nach seinem Datenblatt ergänzen."

# How an answer was read.
read_as: {en: "{name} is judged as: {members}. {remark}", de: "{name} wird bewertet als: {members}. {remark}"}
high_end: {en: "{name}: of {value} the upper end counts.", de: "{name}: Von {value} zählt das obere Ende."}
low_end: {en: "{name}: of {value} the lower end counts.", de: "{name}: Von {value} zählt das untere Ende."}
both_ends: {en: "{name}: of {value} the upper end counts, and the lower as: {other}.", de: "{name}: Von {value} zählt das obere Ende, das untere als: {other}."}
percent_of: {en: "{name} is read in per cent of: {other}.", de: "{name} wird in Prozent gelesen von: {other}."}
ra_as_rz: {en: "Ra {ra} µm is taken as Rz {rz} µm. The ratio varies with the process.", de: "Ra {ra} µm wird als Rz {rz} µm gelesen. Das Verhältnis hängt vom Verfahren ab."}
calendar_life: {en: "A life of {value} at {daily} h a day is {hours} running hours.", de: "Eine Lebensdauer von {value} bei {daily} h je Tag sind {hours} Betriebsstunden."}
round_the_clock:
  en: "A life of {value} is taken as {hours} running hours, at {daily} h a day. Give its hours a day if it runs less."
  de: "Eine Lebensdauer von {value} gilt als {hours} Betriebsstunden, bei {daily} h je Tag. Läuft es weniger, bitte die Stunden je Tag angeben."
unknown_medium:
  en: "{value} is not in the resistance charts. {hint} `polyadvisor media` lists the substances."
  de: "{value} steht nicht in den Beständigkeitslisten. {hint} `polyadvisor media` listet die Stoffe auf."
oil_bath:
  en: "Lasting contact with {medium} is taken as an oil bath. Give lubrication if it is not one."
  de: "Dauernder Kontakt mit {medium} gilt als Ölbad. Andernfalls lubrication angeben."
warm_medium:
  en: "{medium} is taken as {name} = {value} °C. Give the real figure if you know it."
  de: "{medium} gilt als {name} = {value} °C. Den wirklichen Wert angeben, falls bekannt."
thread_from:
  en: The thread is taken as the trapezoidal {thread}. For another profile, give it as thread.
  de: Als Gewinde gilt das Trapezgewinde {thread}. Ein anderes Profil als thread angeben.
thread_from_what:
  en: needs its diameter and its pitch or lead, or a name such as Tr20x4.
  de: braucht Durchmesser und Teilung oder Steigung, oder eine Bezeichnung wie Tr20x4.
wheel_speed:
  en: At that road speed the wheel turns at {speed} rpm.
  de: Bei dieser Fahrgeschwindigkeit dreht das Rad mit {speed} 1/min.
wheel_needs_both:
  en: follows from a wheel only with both wheel_diameter and road_speed.
  de: folgt aus einem Rad nur mit wheel_diameter und road_speed zusammen.
counted_life:
  en: A life of {value} is {hours} h at this speed.
  de: Eine Lebensdauer von {value} sind bei dieser Geschwindigkeit {hours} h.
not_above_zero: {en: "{value} must be a number above 0.", de: "{value} muss eine Zahl über 0 sein."}
duty_from:
  en: "From its times, it runs for {duty} % of its busiest hour."
  de: "Nach den Zeiten läuft es {duty} % seiner ungünstigsten Stunde."
duty_from_what:
  en: "needs run_time with either pause_time or a longer cycle_time, each with its unit, such as 30 s."
  de: "braucht run_time und entweder pause_time oder eine längere cycle_time, jeweils mit Einheit, etwa 30 s."
life_needs_a_rate:
  en: "{value} gives hours only with a rate: frequency for cycles, speed for turns, or travel_speed for km. Give that, or the hours."
  de: "{value} ergibt Stunden nur mit einer Rate: frequency für Zyklen, speed für Umdrehungen, travel_speed für km. Diese oder die Stunden angeben."
also_composed:
  en: is given both itself and by the values that make it. Keep one.
  de: ist selbst und zugleich über seine Bestandteile angegeben. Bitte nur einmal.
material_left_out:
  en: "{value} is not a material that we know, and is left out."
  de: "{value} ist kein uns bekannter Werkstoff und bleibt außer Betracht."
