import { count, distance } from './counting.js';

const graphics = (number: number): string => `${count(number)} graphic${number === 1 ? '' : 's'}`;

export const updating = {
  mode: 'Update',
  source: 'What to update',
  pasted: 'Pasted cells',
  unsourced: 'Graphics with no known source',
  anySource: 'The graphics that have its ids',
  fits: {
    likely: 'This looks like a new version of it.',
    exported: 'This file was exported from these graphics.',
    possible: 'It is not certain that this file belongs to it. Check the changes below.',
    none: 'This file does not look like a version of it. Check the changes below.',
    several: 'This file fits more than one earlier import. Choose which to update.',
    nothing: 'No earlier import fits this file. Choose one, or other columns to match by.',
  },
  alreadyThere: (rows: number, name: string) =>
    `${count(rows)} ${rows === 1 ? 'row matches a graphic' : 'rows match graphics'} on the overlay (${name}).`,
  ifThere: {
    ask: 'If this is a new version, update them. If these are other units, add them.',
    add: 'Adding makes a second copy.',
    replace: 'An update would keep the rest of the overlay.',
  },
  chooseMode: 'Choose what to do with this file.',
  emptyCells: 'An empty cell leaves the value on the map as it is.',
  sameName: (name: string) => `${name} was imported before, but these rows do not look like it.`,
  compare: 'Compare',
  matchedBy: (columns: string) => `Rows are matched by: ${columns}`,
  keys: { id: 'id', name: 'designation and higher formation' },
  matchHelp: 'Tick the columns that together tell one row from another. With none ticked, it is automatic.',
  groups: {
    added: 'Added',
    changed: 'Changed',
    edited: 'Edited on the map only',
    unchanged: 'Unchanged',
    missing: 'Missing from the file',
    deleted: 'Deleted here since the last import',
    unclear: 'Cannot be matched',
    refused: 'Left out: locked or hidden layer',
  },
  missing: { keep: 'Keep', remove: 'Remove' },
  edited: { keep: 'Keep edits', overwrite: 'Use the file' },
  rows: { skip: 'Leave out', add: 'Add' },
  doubts: {
    'duplicate-key': 'Its key is not unique.',
    'no-key': 'It has no key.',
    elsewhere: 'An equal graphic came from elsewhere.',
  },
  staysOn: (layer: string) => `It stays, as the layer “${layer}” is locked or hidden.`,
  row: (number: number) => `Row ${number}`,
  count,
  moved: (metres: number) => `moved ${distance(metres)}`,
  changed: 'changed',
  fields: { geometry: 'Shape', style: 'Style', other: 'Other data' },
  effect: (changed: number, added: number, removed: number) =>
    changed > 0
      ? `Changes ${graphics(changed)}${added ? `, adds ${count(added)}` : ''}${removed ? `, removes ${count(removed)}` : ''}.`
      : added > 0
        ? `Adds ${graphics(added)}${removed ? `, removes ${count(removed)}` : ''}.`
        : removed > 0
          ? `Removes ${graphics(removed)}.`
          : 'Changes nothing.',
};
