# The part at its hottest, coldest and wettest. Every other rule reads these facts, not the fields behind them.
- id: temperature.with-peak
  when: {temperature_peak: {known: true}}
  then: {calculate: {hottest: "larger(temperature, temperature_peak)"}}
  because: {en: The peak is the highest temperature., de: Die Spitze ist die höchste Temperatur.}
  source: dynamit-nobel Fragebogen 6
  examples: {fires: {temperature_peak: 70}, silent: {}}

- id: temperature.with-cold
  when: {temperature_min: {known: true}}
  then: {calculate: {coldest: "smaller(temperature, temperature_min)"}}
  because: {en: The part also meets the cold., de: Das Teil ist auch der Kälte ausgesetzt.}
  source: dynamit-nobel Fragebogen 6
  examples: {fires: {temperature_min: -10}, silent: {}}

- id: temperature.steady
  then: {calculate: {hottest: temperature, coldest: temperature}}
  because:
    en: Where no peak or low is given, the running temperature stands for it.
    de: Ohne Angabe von Spitze oder Tiefstwert gilt dafür die Betriebstemperatur.
  source: dynamit-nobel Fragebogen 6
  examples: {fires: {}, silent: {temperature_peak: 70, temperature_min: 0}}

- id: media.wet
  when:
    any:
      - {immersion: [water, seawater]}
      - {lubrication: continuous, lubricant: water}
      - {exposure: immersed, any: [{watery: true}, {sounds_watery: true}, {ph: {known: true}}]}
  then: {derive: {wet: true}}
  because: {en: The part is always wet., de: Das Teil ist ständig nass.}
  source: dynamit-nobel Fragebogen 8, 10
  examples: {fires: {immersion: water}, silent: {}}

- id: media.not-wet
  then: {derive: {wet: false}}
  because: {en: The part is not under water., de: Das Teil liegt nicht im Wasser.}
  source: dynamit-nobel Fragebogen 10
  examples: {fires: {}, silent: {immersion: water}}

- id: media.splashed
  when: {any: [{watery: true}, {sounds_watery: true}, {ph: {known: true}}, {exposure: washdown}, {lubricant: {known: true, not: [oil, grease, graphite, mos2, other]}}]}
  then: {derive: {splashed: true}}
  because:
    en: Water reaches the part, if only at times.
    de: Wasser erreicht das Teil, wenn auch nur zeitweise.
  source: polyadvisor
  basis: assumed
  examples: {fires: {media: water, exposure: splash}, silent: {media: diesel}}

- id: media.not-splashed
  then: {derive: {splashed: false}}
  because:
    en: No watery medium is named.
    de: Es ist kein wässriges Medium genannt.
  source: polyadvisor
  basis: assumed
  examples: {fires: {}}

- id: service.soaked
  when: {wet: true}
  then: {derive: {wettest: 100}}
  because: {en: In water it soaks to saturation., de: In Wasser sättigt sich der Werkstoff.}
  source: licharz-bearings §2.3
  examples: {fires: {immersion: water}, silent: {}}

- id: service.in-air
  when: {wet: false}
  then: {calculate: {wettest: humidity}}
  because: {en: The air brings the moisture., de: Die Feuchte kommt aus der Luft.}
  source: licharz-bearings §2.3
  examples: {fires: {}, silent: {immersion: water}}

- id: service.moisture
  when: {part: [bearing, screw_nut, press_fit, gear]}
  then:
    calculate:
      moisture_uptake: moisture_uptake(material.uptake_in_air, material.uptake_in_water, wettest)
      swelling: swelling_strain(moisture_uptake, material.density)
  because: {en: A part that is machined dry swells in service., de: Ein trocken gefertigtes Teil quillt im Betrieb.}
  source: licharz-bearings §2.3
  basis: assumed
  note:
    en: Uptake is linear between dry, the printed value at 50 % RH, and saturation. Swelling is uptake times density over three.
    de: Die Aufnahme ist linear zwischen trocken, dem Wert bei 50 % r. F. und Sättigung. Die Quellung ist Aufnahme mal Dichte durch drei.
  examples: {fires: {material: pa66}}

- id: service.swells-as-the-old-part
  when: {part: [bearing, screw_nut, gear], given.symptom: true, symptom: seized, swelling: {known: true, above: 1.5}}
  then: caution
  because:
    en: The old part seized, and this material swells by {swelling}. Soak a sample, and try its fit before you rely on it.
    de: Das alte Teil hat geklemmt, und dieser Werkstoff quillt um {swelling}. Eine Probe wässern und ihre Passung vorher prüfen.
  source: licharz-bearings §2.3
  basis: assumed
  examples:
    fires: {symptom: seized, immersion: water, material: pa66}
    silent: {symptom: seized, immersion: water, material: pom-c}
