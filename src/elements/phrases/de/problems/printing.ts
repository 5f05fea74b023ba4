import type { Sentences } from '../../sentences.js';

export const printProblems: Sentences = {
  printing: 'Die Seite wird erstellt…',
  'print-incomplete': '{name} wurde erstellt, enthält aber nicht alles.',
  'print-off-page': ({ count }) =>
    `${count} ${count === 1 ? 'Grafik liegt' : 'Grafiken liegen'} außerhalb der Seite.`,
  'print-too-many-sheets':
    'Das wären mehr als {most} Blätter. Wählen Sie einen kleineren Maßstab, größeres Papier oder weniger Ebenen.',
  'print-cross-missing': 'Ein Passkreuz fehlt, weil kein Gitterschnittpunkt frei war.',
  'print-scale-varies':
    'Die Blätter liegen so weit auseinander, dass der wahre Maßstab um bis zu {percent} % vom angegebenen abweicht.',
  'print-legend-full':
    'Symbolarten, für die in der Legende kein Platz ist: {count}. Größeres Papier bietet mehr.',
  'print-page-too-large':
    'Bei {dpi} dpi wäre die Seite {width:count} Punkte breit, und ein Browser kann {limit:count} zeichnen. Wählen Sie höchstens {highest} dpi.',
  'print-out-of-memory':
    'Der Browser hat zu wenig Speicher für diese Seite. Wählen Sie eine geringere Auflösung oder kleineres Papier.',
  'print-not-projected':
    '{name} rechnet in Grad und hat daher keinen einheitlichen Maßstab. Wählen Sie ein projiziertes System.',
  'print-outside-crs':
    'Die Seite liegt außerhalb dessen, was {name} zeigen kann. Wählen Sie ein anderes System.',
  'print-layer-missing': 'Die Datei der Ebene „{name}“ liegt nicht vor, daher fehlt die Ebene auf der Seite.',
  'print-tiles-missing':
    'Kacheln der Grundkarte, die nicht geladen werden konnten und Lücken lassen: {failed}.',
  'print-tiles-refused':
    'Der Server der Grundkarte erlaubt den Export seiner Kacheln nicht oder ist nicht erreichbar. Die Seite lässt sich ohne Grundkarte erstellen.',
};
