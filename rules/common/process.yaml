- id: process.cannot-be-moulded
  when:
    process: moulded
    material.stock_only: {known: true, not: false}
    any: [{part: {not: gear}}, {quantity: {known: false}}, {quantity: {below: 1000}}]
  then: exclude
  because:
    en: It comes only as stock shapes, and cannot be injection-moulded.
    de: Den Werkstoff gibt es nur als Halbzeug; er lässt sich nicht spritzgießen.
  source: polyadvisor
  basis: assumed
  examples: {fires: {process: moulded, material: pa6-c}, silent: {material: pa6-c}}

- id: process.printed
  when: {any: [{process: printed}, {material.print_only: {known: true}}]}
  then: {derive: {is_printed: true}}
  because: {en: The part is printed., de: Das Teil wird gedruckt.}
  source: polyadvisor
  basis: assumed
  examples: {fires: {material: petg}, silent: {}}

- id: process.only-for-printing
  when: {material.print_only: {known: true}, given.process: true, process: {not: printed}}
  then: unverified
  because: {en: Its data are those of printed parts., de: Die Daten gelten für gedruckte Teile.}
  source: polyadvisor
  basis: assumed
  examples: {fires: {material: petg, process: moulded}, silent: {material: petg}}

- id: process.no-printed-data
  when: {process: printed, material.strain_along_layers: {known: false}}
  then: unverified
  because:
    en: There are no data for printed parts of it, and those of solid material do not hold.
    de: Für gedruckte Teile daraus fehlen Daten, und die des Vollmaterials gelten nicht.
  source: polyadvisor
  basis: assumed
  examples: {fires: {material: pom-c, process: printed}, silent: {material: abs, process: printed}}

- id: process.prove-the-print
  when: {is_printed: true}
  then: caution
  because:
    en: A print is as good as its machine, settings and orientation. Print it solid, and test a sample of each batch.
    de: Ein Druckteil ist so gut wie Maschine, Einstellungen und Lage. Massiv drucken und aus jedem Los ein Muster prüfen.
  source: polyadvisor
  basis: assumed
  examples: {fires: {material: petg}, silent: {}}

- id: process.stiffer-when-moulded
  when: {part: [snap_fit, press_fit], process: machined, material.glass_fibre: true}
  then: caution
  because:
    en: It is judged as cut from stock. Moulded, it is up to three times as stiff; give moulding as the process then.
    de: Bewertet ist ein aus Halbzeug gespantes Teil. Spritzgegossen ist es bis zu dreimal so steif; dann Spritzguss als Verfahren angeben.
  source: polyadvisor
  basis: assumed
  examples: {fires: {material: pc-gf30}, silent: {material: pc-gf30, process: moulded}}
