# Headings and phrases of the terminal, the report and the page.
recommendation: {en: "{part}: {name} ({verdict})", de: "{part}: {name} ({verdict})"}
design_fails: {en: "{part}: the design fails, whatever the material", de: "{part}: Die Konstruktion versagt, gleich mit welchem Werkstoff"}
proposal: {en: "{part}: {name} with {size}", de: "{part}: {name} mit {size}"}
no_size: {en: "{part}: no standard size works in any material", de: "{part}: Keine Standardgröße genügt, in keinem Werkstoff"}
incomplete: {en: "{part}: no material is verified yet", de: "{part}: Noch ist kein Werkstoff nachgewiesen"}
nothing_verified: {en: "{part}: the data do not verify any material", de: "{part}: Die Daten reichen für keinen Nachweis"}
nothing_usable: {en: "{part}: no material is usable as designed", de: "{part}: So ist kein Werkstoff verwendbar"}
stop: {en: STOP, de: HALT}
needed: {en: Still needed, de: Es fehlt noch}
leading: {en: Ahead so far, de: Bisher vorn}
note: {en: Note, de: Hinweis}
today: {en: Buy today, de: Heute}
our_mapping: {en: "{today} (our mapping)", de: "{today} (unsere Zuordnung)"}
understood: {en: Read as, de: Gelesen als}
why: {en: Why, de: Warum}
condition: {en: Condition, de: Bedingung}
no_conditions: {en: "None, if the assumptions below hold.", de: "Keine, sofern die Annahmen unten zutreffen."}
runner_up: {en: Runner-up, de: Zweite Wahl}
none: {en: None., de: Keine.}
check: {en: "{label} {value}, limit {limit} ({utilisation})", de: "{label} {value}, Grenze {limit} ({utilisation})"}
check_needed: {en: "{label} {limit}, needed {value} ({utilisation})", de: "{label} {limit}, gefordert {value} ({utilisation})"}
basis: {en: "basis: {basis}", de: "Grundlage: {basis}"}
score: {en: "Score {score}: {parts}", de: "Punktzahl {score}: {parts}"}
bonus: {en: "rules {points}", de: "Regeln {points}"}
no_data: {en: (no data), de: (keine Daten)}
see_stop: {en: See STOP above., de: Siehe HALT oben.}
lacks_data: {en: "No data on: {names}.", de: "Keine Daten zu: {names}."}
check_the_request: {en: Check the request, de: Bitte die Anfrage prüfen}
sizes: {en: Smallest size that works, de: Kleinste ausreichende Größe}
confirm_size: {en: "For the full advice, add the size to the request: {pairs}", de: "Für die vollständige Empfehlung die Größe in die Anfrage übernehmen: {pairs}"}
no_size_for: {en: "No standard size works in: {names}.", de: "Keine Standardgröße genügt mit: {names}."}
remedies: {en: "Remedies, each proved by a run", de: "Abhilfen, jede nachgerechnet"}
nearest_misses: {en: "Nearest misses, and what would mend each", de: Knapp verfehlt und was jeweils hilft}
no_remedy: {en: "No change or pair of changes was found for: {names}.", de: "Keine Änderung und kein Paar von Änderungen gefunden für: {names}."}
ranking: {en: Ranking, de: Rangfolge}
material: {en: Material, de: Werkstoff}
verdict: {en: Verdict, de: Urteil}
score_column: {en: Score, de: Punkte}
governing: {en: Governing check, de: Maßgebend}
conditions: {en: Conditions on the others, de: Bedingungen für die übrigen}
unverified: {en: "Unverified, which is not a pass", de: "Nicht nachgewiesen, also nicht bestanden"}
never_fit: {en: "Never fit for this part: {names}.", de: "Für dieses Bauteil nie geeignet: {names}."}
rejected: {en: Rejected, de: Ausgeschieden}
advice: {en: Design advice, de: Konstruktionshinweise}
advice_for: {en: "Design advice for {name}", de: "Konstruktionshinweise für {name}"}
dimensions: {en: For the drawing, de: Für die Zeichnung}
blank: {en: Blank, de: Rohling}
firmness: {en: How firm is this?, de: Wie belastbar ist das?}
assumed: {en: Assumed, de: Angenommen}
not_made: {en: Not checked, de: Nicht geprüft}
open: {en: Open questions, de: Offene Fragen}
test_first:
  en: These are guide values. Test the part before series use.
  de: Dies sind Richtwerte. Das Teil vor dem Serieneinsatz erproben.
more:
  en: "More: --explain {material}, --remedies, -o report.html"
  de: "Mehr: --explain {material}, --remedies, -o bericht.html"
verdict_of: {en: "{name}: {verdict}, rank {rank}", de: "{name}: {verdict}, Rang {rank}"}
starting_facts: {en: What was known, de: Ausgangslage}
steps: {en: What followed, de: Was daraus folgte}
since: {en: "Since {facts}", de: "Wegen {facts}"}
working: {en: Working, de: Rechengang}
aliases: {en: Also called, de: Auch genannt}
parts: {en: Parts, de: Bauteile}
source: {en: Source, de: Quelle}
knowledge_is_sound:
  en: "No faults in {rules} rules, {examples} examples, {materials} materials and {values} values."
  de: "Keine Fehler in {rules} Regeln, {examples} Beispielen, {materials} Werkstoffen und {values} Werten."
report_title: {en: Material recommendation, de: Werkstoffempfehlung}
stamp: {en: "polyadvisor {version}, knowledge fingerprint {fingerprint}", de: "polyadvisor {version}, Fingerabdruck der Wissensbasis {fingerprint}"}
inputs: {en: Inputs, de: Eingaben}
reasons: {en: Conditions and reasons, de: Bedingungen und Gründe}
utilisation_chart: {en: Utilisation of the governing check, de: Auslastung im maßgebenden Nachweis}
score_chart: {en: Score by criterion, de: Punktzahl nach Kriterien}
duty_chart:
  en: Duty point against the limit curves, which end where the data do
  de: Betriebspunkt und Grenzkurven; sie enden, wo die Daten enden
duty_point: {en: Duty point, de: Betriebspunkt}
checks_for: {en: "Checks for {name}", de: "Nachweise für {name}"}
result: {en: Result, de: Ergebnis}
further_working: {en: Working for the drawing, de: Rechengang für die Zeichnung}
rules_for: {en: "Rules that fired for {name}", de: "Angewandte Regeln für {name}"}
rule: {en: Rule, de: Regel}
says: {en: What it says, de: Aussage}
data_notes: {en: Notes on the material's data, de: Anmerkungen zu den Werkstoffdaten}
sources: {en: Sources, de: Quellen}
release: {en: Release, de: Freigabe}
responsibility:
  en: The figures are guide values, not guaranteed properties. Whoever signs decides on the material, after a practical test before series use.
  de: Die Zahlen sind Richtwerte und keine zugesicherten Eigenschaften. Wer unterschreibt, entscheidet über den Werkstoff, nach praktischer Erprobung vor dem Serieneinsatz.
prepared_by: {en: Prepared by, de: Erstellt von}
checked_by: {en: Checked by, de: Geprüft von}
date: {en: Date, de: Datum}
order: {en: To order, de: Zu bestellen}
mass: {en: Mass, de: Masse}
without_data: {en: "No data to rate: {names}.", de: "Keine Daten zur Bewertung: {names}."}
weak_exclusion:
  en: "Note: {material} can be excluded on the weak source {source} ({data}), by {rules}."
  de: "Hinweis: {material} kann aufgrund der schwachen Quelle {source} ({data}) ausgeschlossen werden, durch {rules}."
chart_credit:
  en: Guide values at {temperature}, by Bürkle GmbH and Bürkert. Soak a sample before you rely on one.
  de: Richtwerte bei {temperature}, nach Bürkle GmbH und Bürkert. Vor dem Einsatz ein Muster einlagern.
check_short: {en: Check, de: Bitte prüfen}
main_sizes: {en: Sizes, de: Maße}
would_work: {en: Would work, de: Abhilfe}
unverified_short: {en: Unverified, de: Ohne Nachweis}
no_data_short: {en: No data, de: Keine Daten}
and_more: {en: "and {count} more", de: "und {count} weitere"}
other_reasons: {en: "{count} more for other reasons.", de: "{count} weitere aus anderen Gründen."}
unless: {en: If instead, de: Wäre es so}
as_advised: {en: see the design advice., de: siehe Konstruktionshinweise.}
more_short: {en: "More: --full, -o part.svg, -o report.html", de: "Mehr: --full, -o teil.svg, -o bericht.html"}
annex: {en: "Annex: the working", de: "Anhang: der Rechengang"}
bore_limits: {en: Bore, de: Bohrung}
outside_limits: {en: Outside, de: Außenmaß}
life: {en: Life, de: Standzeit}
safety: {en: Safety, de: Sicherheit}
not_assessed: {en: Not assessed, de: Nicht bewertet}
without: {en: "none of: {names}", de: "nichts davon: {names}"}
if_it_failed: {en: "Over the limit: {because}", de: "Über der Grenze gilt: {because}"}
ledger: {en: Ways of failing, de: Versagensarten}
reserve: {en: Dearer grades, de: Teurere Typen}
