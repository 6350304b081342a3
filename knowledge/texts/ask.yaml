# The questionnaire, in the terminal and on the page.
title: {en: Which plastic for this part?, de: Welcher Kunststoff für dieses Teil?}
keys:
  en: "Enter alone means \"don't know\". Type ? to hear why a question is asked, and < to go back."
  de: "Nur Eingabetaste heißt \"weiß nicht\". ? erklärt, warum gefragt wird; < geht zurück."
dont_know: {en: Don't know, de: Weiß nicht}
dont_know_assumes: {en: "Don't know (assumes {value})", de: "Weiß nicht (Annahme: {value})"}
assumed_option: {en: "{value} (assumed)", de: "{value} (angenommen)"}
why: {en: Why do you ask?, de: Warum diese Frage?}
back: {en: Back, de: Zurück}
usual: {en: "Plausible: {low} to {high}.", de: "Plausibel: {low} bis {high}."}
assumes: {en: "Assumed if you don't know: {value}.", de: "Annahme ohne Angabe: {value}."}
list_hint: {en: "Separate them with commas: {options}.", de: "Mit Kommas trennen: {options}."}
no_rule: {en: "No rule judges this. It steers the ranking or the remedies, or goes into the report.", de: "Keine Regel bewertet das. Es steuert Rangfolge oder Abhilfen oder geht in den Bericht."}
part_first: {en: The part decides which rules and materials apply., de: "Das Bauteil bestimmt, welche Regeln und Werkstoffe gelten."}
more_rules: {en: "and {count} more rules", de: "und {count} weitere Regeln"}
running: {en: "{count} of {total} materials are still in the running.", de: "{count} von {total} Werkstoffen sind noch im Rennen."}
your_answers: {en: Your answers, de: Ihre Antworten}
what_next: {en: What next?, de: Wie weiter?}
show_advice: {en: Show the advice, de: Empfehlung anzeigen}
change_answer: {en: Change an answer, de: Eine Antwort ändern}
refine: {en: Answer more questions, de: Weitere Fragen beantworten}
which: {en: Which one?, de: Welche?}
saved:
  en: "The answers are saved in {file}. Go on with `polyadvisor ask {file}`, or run `polyadvisor advise {file}`."
  de: "Die Antworten stehen in {file}. Weiter mit `polyadvisor ask {file}` oder auswerten mit `polyadvisor advise {file}`."
nothing_answered: {en: "The input ended before the part was named, so there is no advice.", de: "Die Eingabe endete vor der Angabe des Bauteils; daher gibt es keine Empfehlung."}

more_questions: {en: More questions, de: Weitere Fragen}
load_example: {en: Load an example, de: Beispiel laden}
open_request: {en: Open request, de: Anfrage öffnen}
save_request: {en: Save request, de: Anfrage speichern}
download_report: {en: Download report, de: Bericht herunterladen}
start_over: {en: Start over, de: Neu beginnen}
choose_part: {en: "Choose a part. The ranking appears here, and follows your answers.", de: "Bitte ein Bauteil wählen. Die Rangfolge erscheint hier und folgt Ihren Antworten."}
mend_first: {en: Mend these answers to see the ranking., de: "Bitte diese Antworten berichtigen, um die Rangfolge zu sehen."}
apply: {en: Apply, de: Übernehmen}
result: {en: Result, de: Ergebnis}
to_result: {en: Go to the result, de: Zum Ergebnis}
sketch: {en: "Sketch of the part, with the symbols of the questions", de: Skizze des Bauteils mit den Formelzeichen der Fragen}
weights_hint: {en: "Give weights, such as 2 and 1. Empty means that it does not count.", de: "Gewichte angeben, etwa 2 und 1. Leer heißt, es zählt nicht."}
offline: {en: The server does not answer. Your answers are kept in the address of this page., de: Der Server antwortet nicht. Ihre Antworten bleiben in der Adresse dieser Seite erhalten.}
needs_script: {en: This page needs JavaScript. `polyadvisor ask` does the same in a terminal., de: Diese Seite braucht JavaScript. `polyadvisor ask` leistet dasselbe im Terminal.}
us_units: {en: US units, de: US-Einheiten}
metric_units: {en: Metric units, de: Metrische Einheiten}
goal: {en: "What do you want to do?", de: "Was möchten Sie tun?"}
describe:
  en: Describe your part
  de: Beschreiben Sie Ihr Teil
describe_example:
  en: nylon bush on a 25 mm shaft, 300 N at 100 rpm
  de: Buchse aus POM auf Welle 25 mm, 300 N bei 100 U/min
fill_in:
  en: Fill in the form from this
  de: Formular daraus ausfüllen
from_text:
  en: From your words "{words}"
  de: Aus Ihren Worten "{words}"
describe_or_skip:
  en: "Describe your part, or press Enter to be asked:"
  de: "Beschreiben Sie Ihr Teil, oder Enter für die Fragen:"
download_part: {en: "Download to make it from:", de: "Zum Fertigen herunterladen:"}
