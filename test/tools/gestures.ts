import { setLayerContent } from '../../src/editor/layer-contents.js';
import { terrainsOf } from '../../src/features/terrain/activate.js';
import { terrainLayer } from '../../src/features/terrain/terrain-layer.js';
import { tacticalEditing } from '../../src/tools/tactical/load-editing.js';
import { ridgeFiles } from '../features/terrain/ridge.js';
import { Desk } from '../support/desk.js';
import { clicks, handlesOf, square } from './support.js';

await tacticalEditing.load();

/** A square with a line, a circle and a unit beside it. */
export function scene() {
  const desk = new Desk().tool('edit');
  desk.addArea(square, { id: 'area' });
  desk.addLine(
    [
      [400, 0],
      [500, 0],
      [600, 100],
    ],
    { id: 'line' },
  );
  desk.add({
    id: 'circle',
    kind: 'circle',
    geometry: { type: 'Point', coordinates: desk.at(100, 500) },
    parameters: { radius: 800 },
  });
  desk.addUnit(500, 500, { id: 'unit' });
  return desk;
}

const drag = (from, to) => ({
  begin: (desk) => desk.down(...(typeof from === 'function' ? from(desk) : from)).move(...to),
  end: (desk) => desk.up(...to),
  isDrag: true,
});
const sketch = (...pixels) => ({
  begin: (desk) => clicks(desk, ...pixels).move(333, 333),
  end: (desk) => desk.key('Enter'),
});
const typed = (start, field, value) => ({
  begin: (desk) => start(desk).run('set-tool-field', { field, value }),
  end: (desk) => desk.run('submit-tool-fields'),
  isTyped: true,
});
const press = { begin: (desk) => desk.down(300, 300), end: (desk) => desk.up(300, 300), isDrag: true };
const path = sketch([50, -40], [60, 240], [300, 260]);

/** Each gesture in two halves, so that a test can come between them. `changes` is false for those that only look. */
export const gestures = [
  { tool: 'navigate', ...drag([100, 100], [150, 150]), changes: false },
  { tool: 'place', ...press },
  { tool: 'point', ...press },
  ...['multipoint', 'line', 'polygon', 'control-measure'].map((tool) => ({ tool, ...path })),
  ...['rectangle', 'circle', 'freehand'].map((tool) => ({ tool, ...drag([300, 300], [360, 340]) })),
  ...['ellipse', 'dimension'].map((tool) => ({ tool, ...sketch([300, 300], [380, 300]) })),
  { tool: 'text', ...typed((desk) => desk.click(300, 300), 'text', 'Ford') },
  { tool: 'callout', ...typed((desk) => desk.drag([300, 300], [360, 260]), 'text', 'Ford') },
  ...['measure', 'select-line'].map((tool) => ({ tool, ...path, changes: false })),
  ...['select-box', 'select-lasso'].map((tool) => ({
    tool,
    ...drag([-50, -50], [250, 250]),
    changes: false,
  })),
  { tool: 'edit', name: 'moving', ...drag([500, 500], [540, 520]) },
  { tool: 'edit', name: 'resizing', on: 'area', ...drag([214, 214], [260, 240]) },
  { tool: 'edit', name: 'a vertex', on: 'line', ...drag([500, 0], [500, 40]) },
  { tool: 'edit', name: 'a new vertex', on: 'line', ...drag([450, 0], [450, 40]) },
  { tool: 'edit', name: 'a radius', on: 'circle', ...drag([180, 500], [220, 500]) },
  {
    tool: 'edit',
    name: "a unit's knob",
    on: 'unit',
    ...drag((desk) => handlesOf(desk, 'round')[0] ?? [0, 0], [600, 500]),
  },
  { tool: 'edit', name: 'a typed angle', on: 'area', ...typed((desk) => desk.key('A'), 'angle', 20) },
  ...['rotate', 'scale'].map((tool) => ({ tool, on: 'area', ...drag([300, 100], [350, 200]) })),
  { tool: 'stretch', on: 'line', ...drag([600, 100], [700, 50]) },
  ...['reshape', 'split'].map((tool) => ({ tool, on: 'area', ...path })),
];

/** Puts terrain under the scene, outside the history. */
async function addRidge({ editor }) {
  const layer = terrainLayer(editor.state, 'ridge', 'ridge.asc');
  editor.apply([{ type: 'add-layer', layer }], { undoable: false });
  setLayerContent(editor, layer.id, { files: ridgeFiles() });
  await terrainsOf(editor).settled();
}

const clickLast = (first, last) => ({
  begin: (desk) => clicks(desk, ...first).move(...last),
  // After a cancel, this click starts another sketch instead of finishing one, and Escape drops that.
  end: (desk) => desk.click(...last).key('Escape'),
});

/** These tools can be chosen only after `setUp`, which takes time. */
export const terrainGestures = [
  { tool: 'profile', ...sketch([20, 50], [140, 50]) },
  { tool: 'line-of-sight', ...clickLast([[20, 50]], [140, 50]) },
  { tool: 'viewshed', ...clickLast([], [50, 100]) },
].map((gesture) => ({ ...gesture, changes: false, setUp: addRidge }));

export function prepared(desk, { tool, on }) {
  return desk
    .tool('edit')
    .select(...(desk.state.graphics.get(on) ? [on] : []))
    .tool(tool);
}
