# By canonical unit: a value in another unit is (value + offset) · factor. Case, spaces and dots are ignored.
N:
  N: {also: [newton, newtons]}
  daN: {factor: 10}
  kN: {factor: 1000}
  kp: {factor: 9.80665, also: [kgf, kg, kgs, kilo, kilos, Kilogramm]}
  g: {factor: 0.00980665, also: [gf, gram, grams, Gramm]}
  t: {factor: 9806.65, also: [tf, tonne, tonnes, ton, tons, Tonnen]}
  lbf: {factor: 4.4482216152605, imperial: true, also: [lb, lbs, pound, pounds]}
  ozf: {factor: 0.278013850953781, imperial: true, also: [oz, ounce, ounces]}
  kip: {factor: 4448.2216152605, imperial: true}
mm:
  mm: {also: [millimetre, millimetres, millimeter, millimeters]}
  µm: {factor: 0.001, also: [um]}
  cm: {factor: 10}
  m: {factor: 1000, also: [metre, metres, meter, meters]}
  in: {factor: 25.4, imperial: true, also: [inch, inches, '"', "″", "”", Zoll]}
  thou: {factor: 0.0254, imperial: true, also: [mil, mils]}
  ft: {factor: 304.8, imperial: true, also: [foot, feet, "'", "′"]}
1/in:
  1/in: {also: [/in, DP, P, pitch]}
m²:
  m²: {}
  dm²: {factor: 0.01}
  cm²: {factor: 0.0001}
  mm²: {factor: 0.000001}
  in²: {factor: 0.00064516, imperial: true}
  ft²: {factor: 0.09290304, imperial: true}
µm:
  µm: {also: [um, micron, µm Rz, Rz]}
  mm: {factor: 1000}
  µin: {factor: 0.0254, imperial: true, also: [uin, microinch, microinches]}
mm²:
  mm²: {}
  cm²: {factor: 100}
  in²: {factor: 645.16, imperial: true}
mm³:
  mm³: {}
  cm³: {factor: 1000}
  in³: {factor: 16387.064, imperial: true}
MPa:
  MPa: {also: [N/mm², MN/m²]}
  Pa: {factor: 0.000001, also: [N/m²]}
  kPa: {factor: 0.001}
  GPa: {factor: 1000, also: [kN/mm², GN/m²]}
  bar: {factor: 0.1}
  kp/cm²: {factor: 0.0980665, also: [kg/cm², kgf/cm²]}
  kp/mm²: {factor: 9.80665, also: [kg/mm², kgf/mm²]}
  psi: {factor: 0.006894757293168, imperial: true}
  ksi: {factor: 6.894757293168, imperial: true}
kW:
  kW: {}
  W: {factor: 0.001, also: [watt, watts]}
  PS: {factor: 0.73549875}
  hp: {factor: 0.7456998715823, imperial: true, also: [horsepower, horse]}
N·m:
  N·m: {}
  N·mm: {factor: 0.001, also: [mN·m]}
  N·cm: {factor: 0.01}
  kN·m: {factor: 1000}
  kp·m: {factor: 9.80665, also: [mkp, kgf·m]}
  kp·cm: {factor: 0.0980665, also: [cmkp, kgf·cm, kg·cm]}
  lbf·ft: {factor: 1.3558179483314, imperial: true, also: [ft·lbf, ft·lb, lb·ft, ft·lbs, foot pounds]}
  lbf·in: {factor: 0.1129848290276, imperial: true, also: [in·lbf, in·lb, lb·in, in·lbs, inch pounds, inch·lbs]}
  ozf·in: {factor: 0.00706155181423, imperial: true, also: [oz·in, in·oz, in·ozf]}
rpm:
  rpm:
    also: [1/min, /min, min⁻¹, U/min, Upm, r/min, rev/min, rpms, revs, revs per minute, revolutions per minute, turns a minute,
      turns per minute, revs a minute, revolutions a minute, rotations per minute, Umdrehungen/Minute,
      Umdrehungen pro Minute, Umdrehung pro Minute, Umdrehungen in der Minute, Umdrehungen/min, Umdr/min, Touren]
  1/s: {factor: 60, also: [/s, s⁻¹, rps, U/s]}
  rad/s: {factor: 9.549296585514}
1/min:
  1/min:
    also: [/min, min⁻¹, cpm, cycles/min, per minute, cycles per minute, a minute, pro Minute, cycles a minute, times a minute,
      times per minute, mal pro Minute, Doppelhübe pro Minute, Doppelhübe/min, Zyklen pro Minute, Zyklen/min, Takte pro Minute]
  Hz: {factor: 60, also: [1/s, /s, cps, per second, cycle per second, cycles per second]}
  1/h: {factor: 0.016666666666666666, also: [/h, per hour, cycles per hour, an hour, pro Stunde]}
m/min:
  m/min: {}
  m/s: {factor: 60}
  mm/s: {factor: 0.06, also: [mm per second, mm pro Sekunde]}
  mm/min: {factor: 0.001}
  in/min: {factor: 0.0254, imperial: true, also: [ipm, inches a minute, inches per minute]}
  in/s: {factor: 1.524, imperial: true}
  ft/min: {factor: 0.3048, imperial: true, also: [fpm, feet per minute, "' a minute"]}
  ft/s: {factor: 18.288, imperial: true}
  km/h: {factor: 16.666666666666668}
  mph: {factor: 26.8224, imperial: true}
°C:
  °C: {also: [C, degC, "°", Grad, Grad C, Celsius, Grad Celsius, degrees C, degrees Celsius]}
  °F: {offset: -32, factor: 0.5555555555555556, imperial: true, also: [F, degF, Fahrenheit, degrees F, degrees Fahrenheit]}
  K: {offset: -273.15}
h:
  h: {also: [hr, hrs, hour, hours, Std, Stunden, Betriebsstunden]}
  min: {factor: 0.016666666666666666, also: [mins, minute, minutes, Minuten]}
  s: {factor: 0.0002777777777777778, also: [sec, secs, second, seconds, Sek, Sekunde, Sekunden]}
  d: {factor: 24, calendar: true, also: [day, days, Tage]}
  week: {factor: 168, calendar: true, also: [weeks, Woche, Wochen]}
  month: {factor: 730.5, calendar: true, also: [months, Monat, Monate]}
  a: {factor: 8766, calendar: true, also: [year, years, yr, yrs, Jahr, Jahre]}
min:
  min: {also: [minutes, Minuten]}
  s: {factor: 0.016666666666666666}
  h: {factor: 60}
degrees:
  "°": {also: [deg, degree, degrees, Grad]}
  rad: {factor: 57.29577951308232}
g/cm³:
  g/cm³: {also: [kg/dm³]}
  kg/m³: {factor: 0.001}
"%":
  "%": {also: [percent, Prozent, "% ED"]}
"% RH":
  "%": {also: ["% RH", "% r. F.", "% r. H.", "% rel. LF", RH]}
HRC:
  HRC: {also: [RC]}
pcs:
  pcs: {also: [pc, pieces, piece, Stück, Stk, Stck, St, off, ea, units]}
