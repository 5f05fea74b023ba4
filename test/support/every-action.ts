// Tries whatever an editor has registered, so that a command or tool is covered from the day it is added.

const FEATURE = JSON.stringify({
  type: 'Feature',
  geometry: { type: 'Point', coordinates: [10, 50] },
  properties: {},
});

const file = new File([FEATURE], 'point.geojson');

/** Something of each sort near 10 E, 50 N, on two layers, with a step to undo and one to redo. */
export function furnish(editor) {
  const ring = [
    [10, 50],
    [10.02, 50],
    [10.02, 49.99],
    [10, 50],
  ];
  const graphics = [
    { id: 'unit', sidc: 'SFGPUCI--------', geometry: { type: 'Point', coordinates: [10, 50] } },
    { id: 'line', geometry: { type: 'LineString', coordinates: ring.slice(0, 3) } },
    { id: 'area', geometry: { type: 'Polygon', coordinates: [ring] } },
    {
      id: 'circle',
      kind: 'circle',
      geometry: { type: 'Point', coordinates: [10, 50] },
      parameters: { radius: 500 },
    },
  ];
  editor.apply([
    { type: 'add-layer', layer: { id: 'plan', name: 'Plan', order: 'a1' } },
    ...graphics.map((graphic) => ({ type: 'add', graphic })),
  ]);
  editor.run('select', { ids: ['unit'] });
  editor.run('copy');
  editor.apply([{ type: 'update-settings', fields: { symbolSize: 31 } }]);
  editor.run('undo');
}

export const SELECTIONS = [[], ['unit'], ['line'], ['unit', 'line', 'area', 'circle']];

/** Commands take the arguments that they know by name, so one object serves them all. */
export function someArguments() {
  return {
    ...{ file, files: [file], text: FEATURE, name: 'Renamed', layer: 'plan', id: 'plan', ids: ['unit'] },
    ...{
      position: [10.01, 50],
      right: 5,
      down: 5,
      tool: 'edit',
      sidc: 'SHGPUCI--------',
      affiliation: 'hostile',
    },
    ...{
      labels: { speed: '1' },
      style: { stroke: 'red' },
      parameters: { radius: 9 },
      hidden: true,
      locked: true,
    },
  };
}

/** The changes that reach the overlay from now on, whatever their origin. */
export function changesTo(editor) {
  const changes = [];
  editor.subscribe((update) => update.type === 'change' && changes.push(...update.changes));
  return changes;
}
