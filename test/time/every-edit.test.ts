import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { shownOverlay } from '../../src/core.js';
import { byDrawOrder } from '../../src/model/draw-order.js';
import { gestures, prepared, scene } from '../tools/gestures.js';

const COMMANDS = [
  ['unit', 'delete'],
  ['bn', 'delete', { members: 'keep' }],
  ['bn', 'delete', { members: 'delete' }],
  ['bn', 'cut'],
  ['bn', 'cut', undefined, 'paste'],
  ['line', 'copy', undefined, 'paste'],
  ['unit', 'copy', undefined, 'paste-in-place'],
  ['unit', 'clear'],
  ['unit', 'nudge', { right: 7, down: -3 }],
  ['line area', 'group'],
  ['area', 'bring-to-front'],
  ['unit', 'send-backward'],
  ['unit', 'update-graphic', { id: 'unit', fields: { properties: { fuel: 3 }, labels: { speed: '4' } } }],
  ['line', 'delete-vertex', { id: 'line', path: 0, index: 1 }],
  ['line', 'set-vertices', { z: 12 }],
  ['line', 'set-style', { style: { stroke: 'red' } }],
  ['circle', 'set-parameters', { parameters: { radius: 90 } }],
  ['unit', 'set-sidc', { sidc: 'SHGPUCA--------' }],
  ['unit', 'set-affiliation', { affiliation: 'hostile' }],
  ['unit', 'set-amplifiers', { status: 'damaged' }],
  ['unit', 'set-label', { field: 'quantity', text: '5' }],
  ['bn', 'set-label', { field: 'uniqueDesignation', text: '9' }],
  ['bn', 'rename-unit', { id: 'bn', name: 'Rifles' }],
  ['unit', 'move-to', { position: [10.1, 50.1] }],
  ['coy', 'set-parent', { parent: 'other' }],
  ['coy', 'set-parent', { parent: null }],
  ['coy', 'set-relationship', { relationship: 'attached' }],
  ['bn', 'add-subordinate'],
  ['bn', 'duplicate-formation'],
  ['coy', 'unplace'],
  ['staff', 'place-formation', { id: 'staff', position: [10.2, 50] }],
  ['bn', 'add-indented-text', { text: 'B Company' }],
  ['unit', 'add-resource', { id: 'unit', type: 'personnel', name: 'Rifleman', authorized: 9 }],
  ['unit', 'infer-hierarchy'],
  ['measure', 'reverse-control-measure'],
  ['measure', 'set-sidc', { sidc: '10032500001514030000' }],
  ['unit', 'set-range-rings', { rings: [{ radius: 900 }] }],
  ['unit', 'pull-aside'],
  ['unit', 'convert-to-number-codes'],
];

const edits = [
  ...gestures
    .filter(({ changes = true }) => changes)
    .map((gesture) => ({
      name: `${gesture.tool} ${gesture.name ?? ''}`,
      make: (desk) => gesture.end(gesture.begin(prepared(desk, gesture))),
    })),
  ...COMMANDS.map(([ids, command, args, then]) => ({
    name: [command, JSON.stringify(args), then].join(' '),
    async make(desk) {
      await desk.select(...ids.split(' ')).editor.run(command, args);
      if (then) await desk.editor.run(then);
    },
  })),
  {
    name: 'dragging a rolled-up formation',
    make: (desk) =>
      desk.run('set-view-options', { formations: { bn: { open: false } } }).drag([900, 900], [960, 930]),
  },
];

const look = (desk, time, course = null) => desk.run('set-view-options', { time, course });

/** A scene in which every graphic is elsewhere in the first phase than at the start. */
function timedScene() {
  const desk = scene();
  const named = (uniqueDesignation, higherFormation) => ({ labels: { uniqueDesignation, higherFormation } });
  desk.addUnit(900, 900, { id: 'bn', sidc: 'SFGPUCI----F---', ...named('1') });
  desk.addUnit(900, 1500, { id: 'other', sidc: 'SFGPUCI----F---', ...named('2') });
  desk.addUnit(1200, 900, { id: 'coy', parent: 'bn', sidc: 'SFGPUCI----E---', ...named('A', '1') });
  desk.addUnit(1500, 900, { id: 'platoon', parent: 'coy', ...named('3', 'A/1') });
  desk.addUnit(1500, 1500, { id: 'stray', sidc: 'SFGPUCI----E---', ...named('C', '2') });
  desk.add({ id: 'staff', sidc: 'SFGPUCI--------', geometry: null });
  const pixels = [0, 100, 200].map((x) => [x, 900]);
  desk.addLine(pixels, { id: 'measure', kind: 'control-measure', sidc: '10032500001403000000' });
  const steps = { one: { name: '1', time: 'PT1H' }, two: { name: '2', time: 'PT2H' } };
  const courses = { left: { name: 'Left', order: 'a0' }, right: { name: 'Right', order: 'a1' } };
  const earlier = (geometry) => JSON.parse(JSON.stringify(geometry).replaceAll('[10', '[11'));
  const changes = desk.graphics.map(({ id, geometry }) => ({
    type: 'update',
    id,
    fields: { geometry: earlier(geometry), states: { first: { time: 'PT1H', geometry } } },
  }));
  desk.editor.apply(
    [...changes, { type: 'update-settings', fields: { steps, courses, startTime: 'PT0S' } }],
    {
      undoable: false,
    },
  );
  return desk;
}

function flatScene() {
  const [desk, { graphics }] = [scene(), look(timedScene(), 'PT1H').state.present];
  const removals = desk.graphics.map(({ id }) => ({ type: 'remove', id }));
  desk.editor.apply([...removals, ...Array.from(graphics, (graphic) => ({ type: 'add', graphic }))]);
  return desk;
}

/** In draw order, with numbers for the ids that are made at random. */
function pictureOf({ graphics, layers }) {
  const numbers = new Map();
  const numbered = (text) => numbers.get(text) ?? numbers.set(text, `new ${numbers.size}`).get(text);
  return [...graphics].sort(byDrawOrder(layers)).map(({ id, parent, group, resources, ...rest }) => {
    const [own, above, grouped] = [id, parent, group].map((one) => (one?.length > 8 ? numbered(one) : one));
    return { ...rest, id: own, parent: above, group: grouped, resources: Object.values(resources ?? {}) };
  });
}

/** Without what is corrected for all time: names, looks, the draw order and the sort of code. */
const happeningsIn = (overlay, time, course) =>
  Object.fromEntries(
    shownOverlay(overlay, { time, course, rollUp: false }).graphics.map((graphic) => {
      const { id, geometry, sidc, parent, relationship, resources, parameters, labels } = graphic;
      const { quantity, speed } = labels ?? {};
      return [id, { geometry, sidc, parent, relationship, resources, parameters, quantity, speed }];
    }),
  );

describe('every tool and editing command, at a later phase and in a course', () => {
  for (const { name, make } of edits)
    it(name, async () => {
      const flat = flatScene();
      const untouched = flat.overlay;
      await make(flat);
      assert.notDeepEqual(flat.overlay, untouched);
      for (const course of [null, 'left']) {
        const desk = look(timedScene(), 'PT2H', course);
        const before = desk.overlay;
        await make(desk);
        assert.deepEqual([pictureOf(desk.state.present), desk.errors], [pictureOf(flat.state), []]);
        const others = [
          [undefined],
          ['PT1H'],
          ['PT1H', 'left'],
          ...(course ? [['PT2H'], ['PT2H', 'right']] : []),
        ];
        for (const view of name.startsWith('convert') ? [] : others)
          assert.deepEqual(happeningsIn(desk.overlay, ...view), happeningsIn(before, ...view));
        while (desk.editor.can('undo')) desk.run('undo');
        assert.deepEqual(desk.overlay, before);
      }
    });
});
