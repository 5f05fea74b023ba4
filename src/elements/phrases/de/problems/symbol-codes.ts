import type { Sentences } from '../../sentences.js';

/** What is wrong with a symbol code, and what came of converting codes. */
export const codeProblems: Sentences = {
  empty: 'Geben Sie einen Symbolcode ein.',
  'too-short': 'Ein Code braucht mindestens vier Stellen: Schema, Zugehörigkeit, Dimension und Status.',
  'too-long': '„{found}“ ist zu viel. Ein Buchstabencode hat 15 Stellen.',
  length: 'Ein Zifferncode hat 20 oder 30 Ziffern; dieser hat {length}.',
  character: [
    'Stelle {first}: „{found}“[ ({codePoint})] ist {allowed:allowed}.',
    'Eine Tabellenkalkulation hat diesen Code zur Zahl {found} gemacht, und seine Ziffern sind verloren. Formatieren Sie die Spalte als Text und geben Sie ihn neu ein.',
  ],
  'ambiguous-dash':
    'Stelle {first}: „{found}“ kann für mehrere Striche stehen. Geben Sie einfache Bindestriche ein.',
  unsupported: 'Stelle {first}: „{found}“ steht für Wettersymbole, die nicht unterstützt werden.',
  scheme: 'Stelle {first}: „{found}“ ist kein Schema. Verwenden Sie S, G, I, O oder E.',
  version: 'Stellen {first} bis {last}: „{found}“ ist keine Version. Verwenden Sie 10 bis 16.',
  context:
    'Stelle {first}: „{found}“ ist kein Kontext. Verwenden Sie 0 (real), 1 (Übung) oder 2 (Simulation).',
  affiliation: [
    'Stelle {first}: „{found}“ ist keine Zugehörigkeit. Üblich sind F, H, N und U, in Zifferncodes 0 bis 6.',
    '„{found}“ ist keine Zugehörigkeit.',
  ],
  dimension: 'Stelle {first}: „{found}“ ist keine Dimension dieses Schemas.',
  'symbol-set': 'Stellen {first} bis {last}: „{found}“ ist kein Symbolsatz.',
  status: 'Stelle {first}: „{found}“ ist kein Status. Verwenden Sie P oder A, in Zifferncodes 0 bis 5.',
  headquarters: 'Stelle {first}: „{found}“ ist kein Gefechtsstandcode. Verwenden Sie 0 bis 7.',
  amplifier: 'Stellen {first} bis {last}: „{found}“ ist kein Code für Führungsebene oder Beweglichkeit.',
  function: 'Stellen {first} bis {last}: „{found}“ ist hier keine Funktion. Am nächsten liegt {parent}.',
  modifier: [
    '{?isMobility}Stellen {first} bis {last}: „{found}“ ist ein Code für Beweglichkeit. Er gehört zu Gerät, nicht zu Einheiten.',
    'Stellen {first} bis {last}: „{found}“ ist in diesem Symbolsatz kein Zusatz für Sektor {sector}.',
    'Stellen {first} bis {last}: „{found}“ ist kein Code für Gefechtsstand, Führungsebene oder Beweglichkeit.',
  ],
  country:
    'Stellen {first} bis {last}: „{found}“ ist kein Land. Verwenden Sie zwei Buchstaben oder zwei Striche.',
  'order-of-battle':
    'Stelle {first}: „{found}“ ist keine Gliederungsart. Verwenden Sie A, E, C, G, N, S, X oder einen Strich.',
  'codes-converted':
    'In {to:notation} umgewandelt: {converted:count}, davon {inexact:count} nur annähernd. Nicht umgewandelt: {left:count}.',
  'code-inexact': '{name} wurde zu {converted}, was vielleicht nur annähernd passt.',
  'code-locked': '{name} bleibt unverändert: Die Ebene ist gesperrt oder ausgeblendet.',
  'code-not-converted': '{name} bleibt unverändert: In {to:notation} gibt es keine Entsprechung.',
};
