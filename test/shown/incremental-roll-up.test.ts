import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { createEditor, shownOverlay } from '../../src/core.js';
import { patched } from '../../src/model/change.js';
import { isUnit } from '../../src/model/graphic.js';
import { graphicsIn } from '../../src/model/overlay-store.js';
import { ProblemError } from '../../src/problems/problem.js';
import { ShownPipeline } from '../../src/shown/pipeline.js';
import { battalion, overlayOf, unit, zoomTo } from './formations.js';

const byId = (graphics) => [...graphics].sort((a, b) => (a.id < b.id ? -1 : 1));

const id = fc.constantFrom(...battalion().map((one) => one.id), 'x', 'y');
const metres = fc.integer({ min: -8, max: 8 }).map((steps) => steps * Math.abs(steps) * 150);
const place = fc.option(fc.tuple(metres, metres), { freq: 4 });
const flag = fc.option(fc.boolean());
const fields = fc.oneof(
  { weight: 3, arbitrary: fc.record({ parent: fc.option(id) }) },
  { weight: 3, arbitrary: place.map((at) => ({ geometry: unit('', '', at).geometry })) },
  // Equal steps give equal distances, whose ties must not be settled by the order of the edits.
  fc.nat(4).map((steps) => ({ geometry: { type: 'Point', coordinates: [10, 50 + steps / 128] } })),
  fc.record({ layer: fc.constantFrom('default', 'other') }),
  fc.record({ kind: fc.constantFrom('unit', 'unit', 'shape') }),
  fc.record({ sidc: fc.constantFrom('SFGPUCI----D---', 'SFGPUCI----F---', null) }),
  fc.record({ style: fc.record({ scale: fc.constantFrom(0.5, 3) }) }),
  fc.record({
    labels: fc.dictionary(fc.constantFrom('uniqueDesignation', 'higherFormation', 'dtg'), fc.option(id), {
      noNullPrototype: true,
    }),
  }),
);
const change = fc.oneof(
  { weight: 6, arbitrary: fc.record({ type: fc.constant('update'), id, fields }) },
  fc.tuple(id, fc.option(id), place).map((given) => ({ type: 'add', graphic: unit(...given) })),
  fc.record({ type: fc.constant('remove'), id }),
  fc
    .oneof(fc.record({ inheritsHigherFormation: flag }), fc.record({ symbolSize: fc.constantFrom(15, 60) }))
    .map((settings) => ({ type: 'update-settings', fields: settings })),
);
const options = fc.oneof(
  fc.record({ rollUp: fc.constantFrom(true, true, null, false, 'company') }),
  fc.record({ layers: fc.record({ other: fc.record({ hidden: flag }) }) }),
  fc
    .tuple(id, fc.constantFrom('hidden', 'open'), flag)
    .map(([one, name, value]) => ({ formations: { [one]: { [name]: value } } })),
  fc.constant({ formations: null }),
);
const step = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      changes: fc.array(change, { minLength: 1, maxLength: 3 }),
      origin: fc.constantFrom('api', 'user', 'remote'),
    }),
  },
  { weight: 2, arbitrary: fc.record({ scale: fc.constantFrom(undefined, 1, 4, 10, 20, 30, 50, 100, 400) }) },
  { weight: 2, arbitrary: fc.record({ command: fc.constant('set-view-options'), args: options }) },
  fc.record({ command: fc.constantFrom('undo', 'undo', 'redo') }),
);

const fromScratch = ({ state, cameras }) =>
  byId(shownOverlay(state, { ...state.viewOptions, ...cameras[0].scale }).graphics);

/** The ids of the formations that the scale has opened, with a member of their own on the map. */
function openFormations({ state, cameras }) {
  if (!cameras[0].scale || (state.viewOptions.rollUp ?? true) !== true) return [];
  const drawn = [...state.shown.graphics].filter(isUnit);
  return drawn.flatMap((one) => state.present.hierarchy.parentOf(one.id)?.id ?? []);
}

it('what is rolled up step by step equals what is rolled up from scratch, but for what edits leave open', () => {
  let [rolledUp, keptOpen] = [0, 0];
  const property = fc.property(fc.array(step, { minLength: 30, maxLength: 40 }), (steps) => {
    const editor = createEditor();
    const { state } = editor;
    const [copy, faults] = [new Map(), []];
    state.shown.subscribe((changes) => {
      for (const one of changes) {
        if (copy.has(one.id ?? one.graphic.id) === (one.type === 'add')) faults.push(one);
        if (one.type === 'remove') copy.delete(one.id);
        else copy.set(one.id ?? one.graphic.id, one.graphic ?? patched(copy.get(one.id), one.fields));
      }
    });
    // The twin gets each edit as if it were loaded, which keeps nothing open.
    const twin = createEditor();
    editor.subscribe(({ type, changes }) => type === 'change' && twin.apply(changes, { origin: 'load' }));
    for (const one of [editor, twin]) one.attach({ scale: { metresPerPixel: 30 } });
    editor.apply([
      { type: 'add-layer', layer: { id: 'other', name: 'Other', order: 'a1' } },
      ...battalion()
        .reverse()
        .map((graphic) => ({ type: 'add', graphic })),
    ]);
    for (const { changes, origin, command, args, scale } of steps) {
      const wereOpen = changes || (command && !args) ? openFormations(editor) : [];
      try {
        if (changes) editor.apply(changes, { origin });
        else if (command) editor.run(command, args);
        else for (const one of [editor, twin]) zoomTo(one, scale);
      } catch (error) {
        // A cycle, or an id that is taken or gone.
        if (!(error instanceof ProblemError)) throw error;
      }
      twin.set({ viewOptions: state.viewOptions });
      const [expected, shown] = [fromScratch(editor), byId(state.shown.graphics)];
      assert.deepEqual(byId(twin.state.shown.graphics), expected);
      assert.deepEqual(byId(copy.values()), shown);
      assert.equal(state.shown.graphics.size, shown.length);
      assert.ok(expected.every((one) => copy.has(one.id)));
      const isClosedByHand = Object.values(state.viewOptions.formations ?? {}).some(
        (one) => one?.open === false,
      );
      for (const one of isClosedByHand ? [] : wereOpen)
        if (state.visible.graphics.get(one)) assert.ok(copy.has(one) && !copy.get(one).rolledUp, one);
      keptOpen += +(shown.length > expected.length);
      assert.ok(![...state.graphics].some((graphic) => 'rolledUp' in graphic));
      const placedIn = ({ graphics }) =>
        [...graphics].reduce(
          (sum, one) => sum + (one.rolledUp ?? 0) + +!!state.graphics.get(one.id).geometry,
          0,
        );
      if ([...state.graphics].every(({ sidc }) => sidc))
        assert.equal(placedIn(state.shown), placedIn(state.visible));
      rolledUp += +expected.some((graphic) => graphic.rolledUp);
    }
    for (const metresPerPixel of [1000, 30]) zoomTo(editor, metresPerPixel);
    assert.deepEqual(byId(state.shown.graphics), fromScratch(editor));
    assert.deepEqual(faults, []);
  });
  fc.assert(property, { seed: 20, numRuns: Number(process.env.FE_SEQUENCES ?? 80) });
  assert.ok(rolledUp > 500 && keptOpen > 50);
});

it('an edit and a zoom read only the formations that they concern', () => {
  const renamed = (prefix) =>
    battalion({ origin: [10, prefix === 'far' ? 0 : 50] }).map((one) => ({
      ...one,
      id: prefix + one.id,
      ...(one.parent && { parent: prefix + one.parent }),
      ...(prefix === 'far' && { style: { scale: 0.1 } }),
    }));
  const all = new Map([...renamed(''), ...renamed('far')].map((one) => [one.id, one]));
  const read = new Set();
  const graphics = { ...graphicsIn(all), get: (key) => read.add(key) && all.get(key) };
  const viewOptions = { layers: {} };
  const pipeline = new ShownPipeline(overlayOf(graphics), viewOptions, { metresPerPixel: 50 });
  read.clear();
  assert.deepEqual([pipeline.update([], viewOptions, { metresPerPixel: 45 }), read.size], [[], 0]);
  assert.equal(pipeline.update([], viewOptions, { metresPerPixel: 10 }).length, 9);
  pipeline.update([{ type: 'update', id: 'A1', fields: { group: 'x' } }], viewOptions, {
    metresPerPixel: 10,
  });
  assert.deepEqual(
    [...read].filter((key) => key.startsWith('far')),
    [],
  );
});
