# The limits of both parts together keep the interference inside its window.
- id: press.band-as-given
  when: {interference_min: {known: true}, given.interference: true}
  then: {calculate: {band_low: interference_min, band_high: interference}}
  because:
    en: Both ends of the interference are given.
    de: Beide Enden des Übermaßes sind angegeben.
  source: polyadvisor
  basis: assumed
  examples: {fires: {interference: 0.3, interference_min: 0.2}, silent: {}}

- id: press.band-within-the-window
  when: {check.window: passed}
  then: {calculate: {band_top: "larger(most_interference, interference)"}}
  because:
    en: The band may reach the end of the window, or the interference that is given.
    de: Das Toleranzfeld darf bis ans Ende des Fensters oder bis zum angegebenen Übermaß reichen.
  source: polyadvisor
  basis: assumed
  examples: {fires: {}}

- id: press.band-without-a-window
  when: {check.window: failed}
  then: {calculate: {band_top: "larger(most_interference, interference)", band_bottom: "0"}}
  because:
    en: Without a window, the band ends at what the plastic bears.
    de: Ohne Fenster endet das Toleranzfeld bei dem, was der Kunststoff erträgt.
  source: polyadvisor
  basis: assumed
  examples: {fires: {torque: 16}, silent: {}}

- id: press.interference-band
  when: {interference: {known: true}}
  then:
    calculate:
      metal_tolerance: tolerance(table.iso286.it6, diameter)
      plastic_tolerance: tolerance(grade_column, diameter)
      band_width: total(metal_tolerance, plastic_tolerance)
      band_bottom: smaller(least_interference, interference)
      band_low: band_start(interference, band_width, band_bottom, band_top)
      band_end: total(band_low, band_width)
      band_high: smaller(band_end, band_top)
      band_left: difference(band_high, band_low)
      band_share: quotient(band_left, band_width)
      band_room: difference(band_top, band_bottom)
      half_band: quotient(band_left, 2)
      metal_band: smaller(metal_tolerance, half_band)
      largest_size: ["larger(length, outer_diameter)", length]
  because:
    en: The metal part is given IT6, and the plastic what is left of the window.
    de: Das Metallteil erhält IT6, der Kunststoff den Rest des Fensters.
  source: potente §7.2.3.1 (7.67)
  basis: assumed
  examples: {fires: {}}

- id: press.hub-limits
  when: {kind: hub, band_low: {known: true}}
  then:
    calculate:
      tightest_size: difference(diameter, band_high)
      loosest_step: total(band_low, metal_band)
      loosest_size: difference(diameter, loosest_step)
      bore_low: lower_limit(tightest_size, 0)
      rounded_limit: upper_limit(loosest_size, 0)
      bore_high: larger(rounded_limit, bore_low)
  because: {en: The shaft is h6., de: Die Welle hat h6.}
  source: polyadvisor
  basis: assumed
  examples: {fires: {}}

- id: press.bush-limits
  when: {kind: bush, band_low: {known: true}}
  then:
    calculate:
      loosest_step: total(band_low, metal_band)
      outside_low: lower_limit(diameter, loosest_step)
      rounded_limit: upper_limit(diameter, band_high)
      outside_high: larger(rounded_limit, outside_low)
  because: {en: The housing is H6., de: Das Gehäuse hat H6.}
  source: polyadvisor
  basis: assumed
  examples: {fires: {kind: bush, outer_diameter: null, inner_diameter: 14, torque: 0.5}, silent: {}}

- id: press.finer-than-usual
  when: {band_room: {known: true, above: 0}, interference_min: {known: false}}
  then: {check: band, value: band_width, limit: band_room, failing: caution, needed: true}
  because:
    en: The interference must be held closer than this plastic can usually be made. Measure the parts and pair them.
    de: Das Übermaß muss enger gehalten werden, als sich dieser Kunststoff üblich fertigen lässt. Die Teile messen und paaren.
  source: polyadvisor
  basis: assumed
  examples: {fires: {diameter: 3, outer_diameter: 6, length: 5, torque: 0.04}}

- id: press.point-becomes-a-band
  when: {stated_interference: true, interference_min: {known: false}, band_high: {known: true}, check.window: passed}
  then: advise
  because:
    en: No part is made to one figure. Your {interference} is drawn as {band_low} to {band_high}; give its lower end too, to set both ends yourself.
    de: Kein Teil wird auf ein einziges Maß gefertigt. Ihr Übermaß von {interference} ist als {band_low} bis {band_high} gezeichnet; mit dem Kleinstmaß dazu legen Sie beide Enden selbst fest.
  source: polyadvisor
  basis: assumed
  examples: {fires: {interference: 0.2}, silent: {}}
