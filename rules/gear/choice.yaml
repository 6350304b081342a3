- id: gear.hot-oil
  when: {material.family: compressed_wood, lubricant: oil, temperature: {above: 80, at_most: 110}}
  then: {prefer: 0.15}
  because:
    en: Oil at {temperature} is at or beyond the limit of thermoplastics. Compressed wood bears it and damps well.
    de: Öl von {temperature} liegt an oder über der Grenze der Thermoplaste. Pressholz verträgt es und dämpft gut.
  source: dynamit-nobel §d
  note: {en: The threshold is ours., de: Der Schwellenwert ist unsere Annahme.}
  examples:
    fires: {material: lignofol-ez, temperature: 90}
    silent: {material: lignofol-ez, temperature: 50}

- id: gear.oil-uptake
  when:
    material.uptake_in_4_days: {at_least: 5}
    any: [{lubricant: oil}, {humidity: {above: 70}}, {wet: true}]
  then: {avoid: 0.08}
  because:
    en: It takes up {material.uptake_in_4_days} of water in four days, and oil in like order, so it swells.
    de: Der Werkstoff nimmt in vier Tagen {material.uptake_in_4_days} Wasser auf und Öl in ähnlicher Abstufung, quillt also.
  source: dynamit-nobel §b.6
  note: {en: The threshold is ours., de: Der Schwellenwert ist unsere Annahme.}
  examples: {fires: {material: lignofol-z}, silent: {material: lignofol-ez}}

- id: gear.runs-dry-longest
  when: {mesh_lubrication: dry, material.wear_rank: 1, wear_weight: {at_least: 0.8}, utilisation.wear: {known: true, at_most: 1}}
  then: prefer
  because:
    en: It wears least, and so runs longest when lubricant is short.
    de: Der Werkstoff verschleißt am wenigsten und hat daher die besten Notlaufeigenschaften.
  source: dynamit-nobel §b.4
  examples: {fires: {material: pa66, lubricant: none, life: 20}, silent: {material: pa66}}

- id: gear.metal-partner
  when: {plastic_counterpart: false, given.counterpart: false}
  then: advise
  because:
    en: Make the other gear of steel or cast iron. The plastic one damps the noise without hardening and grinding.
    de: Das Gegenrad aus Stahl oder Guss fertigen. Das Kunststoffrad dämpft das Geräusch ohne Härten und Schleifen.
  source: dynamit-nobel §d
  examples: {fires: {}, silent: {counterpart: pom}}

- id: gear.prefer-plastic-wheel
  when: {kind: {not: [planetary, worm]}, plastic_gear: pinion, gear_ratio: {known: true, above: 1}, plastic_counterpart: false}
  then: advise
  because:
    en: "A plastic wheel with a metal pinion is the better pair: it saves more weight and its teeth carry more."
    de: "Besser ist ein Großrad aus Kunststoff mit Metallritzel: Es spart mehr Gewicht, und seine Zähne tragen mehr."
  source: dynamit-nobel §d
  examples: {fires: {plastic_gear: pinion}, silent: {}}

- id: gear.steel-mate-rusts
  when:
    counterpart: [steel, unhardened_steel, hardened_steel, cast_iron]
    mesh_lubrication: {not: oil}
    any: [{wet: true}, {splashed: true}, {mesh_lubrication: dry, wettest: {above: 70}}]
  then: caution
  because:
    en: A plain steel gear rusts here, and rust grinds the plastic one away. Take a stainless one, or keep the wet out.
    de: Ein Rad aus unlegiertem Stahl rostet hier, und Rost schmirgelt das Kunststoffrad weg. Ein rostfreies nehmen oder die Nässe fernhalten.
  source: polyadvisor
  basis: assumed
  examples: {fires: {lubricant: grease, exposure: washdown}, silent: {lubricant: grease}}

- id: gear.soft-metal-mate
  when: {counterpart: soft_metal, anodised: false, lubrication: {not: dry}, utilisation.root_stress: {known: true, above: 0.33}}
  then: caution
  because:
    en: Bare aluminium or brass flanks wear and charge the lubricant with grit. At this load take steel or hard-anodised aluminium.
    de: Blanke Flanken aus Aluminium oder Messing verschleißen und verunreinigen den Schmierstoff. Bei dieser Last Stahl oder hart eloxiertes Aluminium nehmen.
  source: igus-shafts
  basis: assumed
  examples: {fires: {material: pom-c, power: 6, counterpart: aluminium}, silent: {material: pom-c, power: 0.1, counterpart: aluminium}}

- id: gear.torque-limiter
  when: {any: [{highest_torque: {known: true}}, {vibration: true}, {dust: true}, {kind: rack}]}
  then: advise
  because:
    en: A jam or an end stop puts the motor's full torque on one tooth. Fit a torque limiter or a shear pin.
    de: Ein Blockieren oder ein Endanschlag legt das volle Motormoment auf einen Zahn. Einen Drehmomentbegrenzer oder Scherstift vorsehen.
  source: polyadvisor
  basis: assumed
  examples: {fires: {vibration: true}, silent: {}}

- id: gear.no-credit-for-wear
  when: {check.wear: {known: true, not: passed}, trust.gear_wear: weak, material.wear_rank: {known: true, below: 2}}
  then: {avoid: 0.1}
  because:
    en: It ranks first for wear, but no figure shows that it outlasts POM here.
    de: Beim Verschleiß steht er vorn, doch kein Messwert zeigt, dass er hier länger hält als POM.
  source: polyadvisor
  basis: assumed
  examples:
    fires: {material: pa66, lubrication: dry, lubricant: null}
    silent: {material: pom-c, lubrication: dry, lubricant: null}
