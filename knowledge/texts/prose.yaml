no_text:
  en: needs the words of an enquiry, such as "nylon bush on a 25 mm shaft, 300 N at 100 rpm".
  de: braucht den Wortlaut einer Anfrage, etwa "Buchse aus POM auf Welle 25 mm, 300 N bei 100 U/min".
no_part:
  en: This names none of our parts. We advise on plain bearings, lead-screw nuts, gears, snap-fits and press-fits; if it is one, say which.
  de: Hier ist keines unserer Bauteile genannt. Wir beraten zu Gleitlagern, Spindelmuttern, Zahnrädern, Schnapp- und Pressverbindungen; ist es eines davon, bitte nennen.
weight:
  en: "{words} may be a weight. What force acts on this one part? Give it as load."
  de: "{words} kann ein Gewicht sein. Welche Kraft wirkt auf dieses eine Teil? Als Last (load) angeben."
grub_screw:
  en: "{words}: a screw in plastic strips its thread and is not rated. Is there a metal hub or a flat? Give hub."
  de: "{words}: Eine Schraube im Kunststoff reißt aus und ist nicht bewertet. Gibt es eine Metallnabe oder eine Abflachung? Als Sitz (hub) angeben."
shared:
  en: "{words} may be shared among several parts. What acts on one? Give it as load."
  de: "{words} kann sich auf mehrere Teile verteilen. Was wirkt auf eines? Als Last (load) angeben."
read: {en: Read, de: Gelesen}
not_read: {en: Not read, de: Nicht gelesen}
to_settle: {en: To settle, de: Zu klären}
delete_when_settled:
  en: Put these into their fields, or delete the line if they do not matter.
  de: In die passenden Felder eintragen oder die Zeile löschen, wenn es nicht darauf ankommt.
limit:
  en: "{words} may be a limit for opening it, or a load to hold. Give it as max_release_force or as load."
  de: "{words} kann die Grenze zum Öffnen oder eine zu haltende Last sein. Als max_release_force oder load angeben."
filled:
  en: "{words} is a filled grade that we cannot place. Name it under materials, if we have it."
  de: "{words} ist eine gefüllte Sorte, die wir nicht zuordnen können. Unter materials nennen, falls vorhanden."
which_gear:
  en: "The larger gear seems to drive. Is {words} the pinion's (speed, torque) or the wheel's (wheel_speed, wheel_torque)?"
  de: "Das größere Rad scheint zu treiben. Gilt {words} am Ritzel (speed, torque) oder am Rad (wheel_speed, wheel_torque)?"
starts:
  en: "{words}: with several starts, write the lead and then the pitch, as in Tr16x8P4. Give it as thread."
  de: "{words}: Bei mehreren Gängen erst die Steigung und dann die Teilung schreiben, etwa Tr16x8P4. Als Gewinde (thread) angeben."
wheel:
  en: "{words}: how large is it? Its bush turns at the rate that follows. Give wheel_diameter and road_speed, or speed."
  de: "{words}: Wie groß ist es? Daraus folgt die Drehzahl der Buchse. wheel_diameter und road_speed oder speed angeben."
how_hot:
  en: "{words}: how hot does the part get there? Give temperature."
  de: "{words}: Wie heiß wird das Teil dort? Als Temperatur (temperature) angeben."
how_cold:
  en: "{words}: how cold does the part get there? Give temperature_min."
  de: "{words}: Wie kalt wird das Teil dort? Als tiefste Temperatur (temperature_min) angeben."
how_wet:
  en: "{words}: does the part get wet there, and with what? Give immersion, or media and exposure."
  de: "{words}: Wird das Teil dort nass, und womit? immersion oder media und exposure angeben."
