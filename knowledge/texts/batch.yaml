misspelt:
  en: 'The column {column} is passed through and not used. Did you mean "{guess}"?'
  de: 'Die Spalte {column} wird nur durchgereicht und nicht ausgewertet. Meinten Sie "{guess}"?'
namesake:
  en: 'The column {column} is passed through and not used, because none of its cells fits the field "{field}". If it means that field, mend the cells. If not, {usage} ends this notice.'
  de: 'Die Spalte {column} wird nur durchgereicht und nicht ausgewertet, weil keine ihrer Zellen zum Feld "{field}" passt. Ist das Feld gemeint, bitte die Zellen korrigieren. Sonst entfällt dieser Hinweis mit {usage}.'
if_not_the_field:
  en: "If the column {column} means something else, leave it unread with {usage}."
  de: "Bedeutet die Spalte {column} etwas anderes, lässt sie sich mit {usage} durchreichen."
no_column:
  en: "{name} is not a column of the table. {hint} Choose from: {columns}."
  de: "{name} ist keine Spalte der Tabelle. {hint} Möglich sind: {columns}."
part_needed:
  en: "{column} names the part, which every row needs. Leave it out of this option."
  de: "{column} nennt das Bauteil, das jede Zeile braucht. Bitte hier weglassen."
unread_sheets: {en: "Only the first sheet with a table is read. Not read: {sheets}.", de: "Nur das erste Blatt mit einer Tabelle wird gelesen. Nicht gelesen: {sheets}."}
passed_through: {en: "Passed through and not used: {columns}.", de: "Nur durchgereicht und nicht ausgewertet: {columns}."}
worker_died: {en: A worker process died. Run it again with fewer --jobs., de: Ein Arbeitsprozess wurde beendet. Bitte mit weniger --jobs wiederholen.}
our_fault:
  en: "polyadvisor itself failed on this row ({cause}). Please report it with the row."
  de: "polyadvisor selbst ist an dieser Zeile gescheitert ({cause}). Bitte mit der Zeile melden."
not_json: {en: "The line is not valid JSON ({cause}).", de: "Die Zeile ist kein gültiges JSON ({cause})."}
bad_row: {en: "Row {row}: {error}", de: "Zeile {row}: {error}"}
progress: {en: Advising, de: Berechne}
done:
  en: "{rows} rows written to {output}: {usable} with a usable material, {unusable} without, {bad} with errors."
  de: "{rows} Zeilen nach {output} geschrieben: {usable} mit verwendbarem Werkstoff, {unusable} ohne, {bad} mit Fehlern."
refused_before:
  en: "{error} The row is unchanged. Mend it, or clear its error cell."
  de: "{error} Die Zeile ist unverändert. Bitte korrigieren oder ihre Fehlerzelle leeren."
