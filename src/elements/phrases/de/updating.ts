import type { Phrases } from '../phrases.js';
import { count, distance, graphics } from './counting.js';

export const updating: Phrases['updating'] = {
  mode: 'Abgleichen',
  source: 'Abgleichen mit',
  pasted: 'Eingefügte Zellen',
  unsourced: 'Grafiken ohne bekannte Quelle',
  anySource: 'Grafiken mit den IDs der Datei',
  fits: {
    likely: 'Die Datei sieht aus wie eine neue Fassung davon.',
    exported: 'Die Datei wurde aus diesen Grafiken exportiert.',
    possible: 'Ob die Datei dazu gehört, ist nicht sicher. Prüfen Sie die Änderungen unten.',
    none: 'Die Datei sieht nicht wie eine Fassung davon aus. Prüfen Sie die Änderungen unten.',
    several: 'Die Datei passt zu mehreren früheren Importen. Wählen Sie einen aus.',
    nothing: 'Kein früherer Import passt. Wählen Sie einen aus, oder andere Spalten für die Zuordnung.',
  },
  alreadyThere: (rows, name) =>
    `${count(rows)} ${rows === 1 ? 'Zeile passt zu einer Grafik' : 'Zeilen passen zu Grafiken'} der Lage (${name}).`,
  ifThere: {
    ask: 'Ist es eine neue Fassung, gleichen Sie ab. Sind es andere Einheiten, fügen Sie sie hinzu.',
    add: 'Hinzufügen legt sie doppelt an.',
    replace: 'Ein Abgleich würde den Rest der Lage erhalten.',
  },
  chooseMode: 'Wählen Sie, was mit der Datei geschehen soll.',
  emptyCells: 'Eine leere Zelle lässt den Wert auf der Karte, wie er ist.',
  sameName: (name) => `${name} wurde schon importiert, aber diese Zeilen passen nicht dazu.`,
  compare: 'Vergleichen',
  matchedBy: (columns) => `Zuordnung der Zeilen nach: ${columns}`,
  keys: { id: 'ID', name: 'Bezeichnung und übergeordnetem Verband' },
  matchHelp:
    'Wählen Sie die Spalten, die zusammen jede Zeile eindeutig machen. Ohne Auswahl geschieht das automatisch.',
  groups: {
    added: 'Neu',
    changed: 'Geändert',
    edited: 'Nur auf der Karte geändert',
    unchanged: 'Unverändert',
    missing: 'Fehlt in der Datei',
    deleted: 'Seit dem letzten Import hier gelöscht',
    unclear: 'Nicht zuzuordnen',
    refused: 'Ausgelassen: Ebene gesperrt oder ausgeblendet',
  },
  missing: { keep: 'Behalten', remove: 'Entfernen' },
  edited: { keep: 'Behalten', overwrite: 'Wie in Datei' },
  rows: { skip: 'Auslassen', add: 'Hinzufügen' },
  doubts: {
    'duplicate-key': 'Der Schlüssel ist nicht eindeutig.',
    'no-key': 'Der Schlüssel fehlt.',
    elsewhere: 'Eine gleiche Grafik stammt aus anderer Quelle.',
  },
  staysOn: (layer) => `Bleibt, weil die Ebene „${layer}“ gesperrt oder ausgeblendet ist.`,
  row: (number) => `Zeile ${number}`,
  count,
  moved: (metres) => `um ${distance(metres)} verschoben`,
  changed: 'geändert',
  fields: { geometry: 'Form', style: 'Stil', other: 'Weitere Daten' },
  effect: (changed, added, removed) =>
    changed > 0
      ? `Ändert ${graphics(changed)}${added ? `, fügt ${count(added)} hinzu` : ''}${removed ? `, entfernt ${count(removed)}` : ''}.`
      : added > 0
        ? `Fügt ${graphics(added)} hinzu${removed ? `, entfernt ${count(removed)}` : ''}.`
        : removed > 0
          ? `Entfernt ${graphics(removed)}.`
          : 'Ändert nichts.',
};
