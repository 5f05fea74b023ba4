import { unzipSync } from 'fflate';
import { createEditor } from '../../src/core.js';
import { defaultLayer, defaultSettings } from '../../src/model/overlay.js';
import { replacementChanges } from '../../src/model/replacement.js';

export const point = (x, y) => ({ type: 'Point', coordinates: [x, y] });
const line = (...coordinates) => ({ type: 'LineString', coordinates });

export const unit = (id, sidc, fields = {}) => ({
  id,
  kind: 'unit',
  layer: 'default',
  order: 'a0',
  sidc,
  geometry: point(9, 47),
  ...fields,
});

const named = (uniqueDesignation) => ({ labels: { uniqueDesignation } });

/** What the students may see. */
export const publicPart = {
  settings: { ...defaultSettings, name: 'Drill' },
  layers: [defaultLayer],
  graphics: [
    unit('own', 'SFGPUCI--------', named('ALPHA')),
    unit('other', 'SNGPUCE--------', { geometry: point(9.05, 47.02), ...named('BRAVO') }),
    unit('box', undefined, { kind: 'shape', geometry: line([9.01, 47.01], [9.02, 47.03]) }),
  ],
};

const hidingPlace = point(9.87654, 47.65432);

/** The same, with a hidden layer, a layer of hostile units only, and hostile things among the friendly ones. */
export const wholeExercise = {
  settings: {
    ...publicPart.settings,
    foreign: { summary: 'SECRET plan' },
    'import:sheet': { name: 'SECRET order of battle.csv' },
  },
  layers: [
    defaultLayer,
    { id: 'secret-notes', name: 'SECRET notes', order: 'a1', hidden: true },
    { id: 'secret-red', name: 'SECRET reserve', order: 'a2' },
  ],
  graphics: [
    ...publicPart.graphics.map((graphic) => ({ ...graphic, importedFrom: { source: 'sheet' } })),
    unit('secret-1', 'SHGPUCA--------', {
      geometry: hidingPlace,
      group: 'secret-group',
      parameters: { rings: [{ radius: 3000, label: 'SECRET ring' }], leader: [2, 2] },
      properties: { task: 'SECRET task' },
      ...named('SECRET1'),
    }),
    unit('secret-2', 'SSGPUCF--------', {
      layer: 'secret-red',
      geometry: point(9.8, 47.6),
      ...named('SECRET2'),
    }),
    unit('secret-3', 'SFGPUCR--------', {
      layer: 'secret-notes',
      geometry: point(8.5, 46.5),
      ...named('SECRET3'),
    }),
    unit('secret-4', '10062500001403000000', {
      kind: 'control-measure',
      geometry: line([9.7, 47.5], [9.9, 47.5]),
      ...named('SECRET4'),
    }),
    unit('secret-5', undefined, {
      kind: 'callout',
      geometry: line(hidingPlace.coordinates, [9.9, 47.7]),
      parameters: { text: 'SECRET ambush' },
    }),
    unit('secret-6', undefined, {
      kind: 'text',
      geometry: point(9.6, 47.6),
      group: 'secret-group',
      parameters: { text: 'SECRET intent' },
    }),
  ],
};

/** Names, ids and texts; codes and their names in a legend; and the hostile unit's position in degrees and in MGRS. */
export const SECRETS =
  /secret|SHGPUCA|SSGPUCF|SFGPUCR|100625|Armor|Artillery|hostile|9\.87654|47\.65432|32TNT65/i;

export const withoutHostile = ['friend', 'neutral', 'unknown', 'none'];

export function editorOf(overlay) {
  const editor = createEditor();
  editor.apply(replacementChanges(editor.state, overlay), { origin: 'load' });
  return editor;
}

/** The entries of a zip, or else the file itself, as text in which each byte is a character. */
export function entriesOf(bytes) {
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b;
  const entries = Object.entries(isZip ? unzipSync(bytes) : { '': bytes });
  return entries.map(([name, content]) => `${name}\n${Buffer.from(content).toString('latin1')}`);
}
