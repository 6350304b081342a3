# Why one material is ahead of another. The first phrases are by criterion.
price: {en: costs less, de: kostet weniger}
strength: {en: bears more, de: trägt mehr}
strength_of_snap_fit: {en: is the tougher spring, de: ist die zähere Feder}
heat: {en: bears more heat, de: erträgt mehr Wärme}
wear: {en: wears less, de: verschleißt weniger}
weight: {en: weighs less, de: wiegt weniger}
stability: {en: keeps its size better, de: hält sein Maß besser}
machining: {en: machines better, de: lässt sich besser spanen}
noise: {en: runs more quietly, de: läuft leiser}
chemicals: {en: resists chemicals better, de: ist chemisch beständiger}
supply: {en: is easier to get, de: ist leichter zu bekommen}
friction: {en: has less friction, de: hat weniger Reibung}
wear_2: {en: wears half as fast, de: verschleißt halb so schnell}
wear_3: {en: wears a third as fast, de: verschleißt ein Drittel so schnell}
wear_4: {en: wears a quarter as fast, de: verschleißt ein Viertel so schnell}
wear_5: {en: wears a fifth as fast, de: verschleißt ein Fünftel so schnell}
wear_10: {en: wears far more slowly, de: verschleißt weit langsamer}
ahead: {en: 'Against {rival}, it {advantages}.', de: 'Im Vergleich mit {rival}: Es {advantages}.'}
fewer_conditions: {en: 'It has fewer or lighter conditions than {rival}.', de: 'Es hat weniger oder leichtere Bedingungen als {rival}.'}
level: {en: 'It is nearly level with {rival}.', de: 'Es liegt fast gleichauf mit {rival}.'}
only_one: {en: No other material passes., de: Kein anderer Werkstoff besteht.}
rival_leads: {en: 'It {advantages}, and wins if {criterion} counts more.', de: 'Es {advantages} und gewinnt, wenn {criterion} mehr zählt.'}
rival_has: {en: 'It {advantages}.', de: 'Es {advantages}.'}
rival_if_met: {en: 'It scores higher, and wins if you accept: {condition}', de: 'Es ist besser bewertet und gewinnt, wenn Sie dies hinnehmen: {condition}'}
rival_condition: {en: 'It has a further condition: {condition}', de: 'Es hat eine weitere Bedingung: {condition}'}
rival_behind: {en: It leads on nothing that you ask for., de: Es führt in keinem gefragten Kriterium.}
