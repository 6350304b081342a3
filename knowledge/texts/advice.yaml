# Words that go into the advice itself, whatever the view.
"yes": {en: "yes", de: ja}
"no": {en: "no", de: nein}
material: {en: Material, de: Werkstoff}
passed: {en: passed, de: erfüllt}
failed: {en: failed, de: nicht erfüllt}
not_known: {en: not known, de: unbekannt}
table: {en: table, de: Tabelle}
utilisation_of: {en: "Utilisation ({check})", de: "Auslastung ({check})"}
was_given: {en: "{name} given", de: "{name} angegeben"}
trust_in: {en: "Evidence ({name})", de: "Beleg ({name})"}
trust_firm: {en: firm, de: fest}
trust_fair: {en: a distributor's, de: von einem Händler}
trust_weak: {en: weak, de: schwach}
by_material: {en: by material, de: je nach Werkstoff}
borrowed: {en: "Taken over from {material}.", de: "Von {material} übernommen."}
over_limit: {en: "{check}: {value} against a limit of {limit} ({utilisation}).", de: "{check}: {value} bei zulässigen {limit} ({utilisation})."}
none_allowed: {en: "{check}: {value}, where none is permissible.", de: "{check}: {value}, zulässig ist hier nichts."}
below_minimum: {en: "{check}: {value} is below the limit of {limit}.", de: "{check}: {value} liegt unter der Grenze von {limit}."}
falls_short: {en: "{check}: {limit}, where {value} is needed.", de: "{check}: {limit} statt der geforderten {value}."}
on_a_class_figure: {en: on a figure of its class, de: mit einem Wert seiner Klasse}
beyond_doubt: {en: "and past the {limit} that is surely too much", de: "und {limit} sind sicher zu viel"}
within_doubt:
  en: That is an estimate, so use it only if a trial proves it.
  de: Das beruht auf einer Schätzung oder schwachen Quelle; daher nur nach erfolgreichem Versuch einsetzen.
not_checked: {en: "{check} not checked: {lack}.", de: "{check} nicht geprüft: {lack}."}
not_assessed: {en: "Not assessed: {lack}.", de: "Nicht bewertet: {lack}."}
not_made: {en: "{check} (needs {names})", de: "{check} (braucht {names})"}
needs_answers: {en: "the request lacks {names}", de: "in der Anfrage fehlt {names}"}
needs_data: {en: "no data on {names}", de: "keine Daten zu {names}"}
out_of_range: {en: "this duty is outside the range of {names}", de: "dieser Betriebsfall liegt außerhalb des Bereichs von {names}"}
not_applicable: {en: "{name} ({value}) does not go with the other answers. Check it.", de: "{name} ({value}) passt nicht zu den übrigen Angaben. Bitte prüfen."}
not_used: {en: "{name} ({value}) is not assessed for this part.", de: "{name} ({value}) wird bei diesem Bauteil nicht bewertet."}
unusual: {en: "{name} {value} is unusual ({low} to {high}). Check the value and its unit.", de: "{name} {value} ist ungewöhnlich ({low} bis {high}). Bitte Wert und Einheit prüfen."}
unrated: {en: "No data rate this part for: {names}. That priority adds nothing to any score.", de: "Für dieses Bauteil fehlen Daten zu: {names}. Diese Priorität trägt zu keiner Punktzahl bei."}

suitable: {en: suitable, de: geeignet}
conditional: {en: conditional, de: bedingt geeignet}
unverified: {en: unverified, de: nicht nachgewiesen}
unsuitable: {en: unsuitable, de: ungeeignet}

given: {en: given, de: angegeben}
printed: {en: printed, de: gedruckt}
corrected: {en: corrected, de: korrigiert}
outside: {en: outside source, de: Fremdquelle}
assumed: {en: assumed, de: angenommen}

class_standard: {en: a standard, de: Norm}
class_maker: {en: a maker, de: Hersteller}
class_handbook: {en: a handbook, de: Fachbuch}
class_house: {en: your catalogue, de: Hauskatalog}
class_distributor: {en: a distributor, de: Händler}
class_weak: {en: a weak source, de: schwache Quelle}

effect_exclude: {en: excludes, de: schließt aus}
effect_unverified: {en: leaves unverified, de: lässt offen}
effect_caution: {en: sets a condition, de: stellt eine Bedingung}
effect_avoid: {en: weighs against, de: spricht dagegen}
effect_prefer: {en: weighs for, de: spricht dafür}
effect_advise: {en: advises, de: rät}
effect_derive: {en: derives, de: leitet ab}
effect_calculate: {en: calculates, de: berechnet}
effect_check: {en: checks, de: prüft}
effect_refuse: {en: refuses the input, de: weist die Eingabe zurück}
resistance_chart: {en: Resistance chart, de: Beständigkeitsliste}
on_the_floor:
  en: "That rests on the worst of its class, for want of its own figure ({names}). Ask the supplier for it."
  de: "Das beruht auf dem schlechtesten Wert seiner Klasse, da der eigene fehlt ({names}). Beim Lieferanten erfragen."
