import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { shownOverlay } from '../../src/core.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { handoverOf } from '../../src/handover/choice.js';
import { handOver } from '../../src/handover/handover.js';
import { defaultLayer, defaultSettings } from '../../src/model/overlay.js';
import { movesOnPage } from '../../src/print/page-movement.js';
import { editorOf, point, unit } from './support.js';

const [FRIEND, HOSTILE] = ['SFGPUCI--------', 'SHGPUCI--------'];
const named = (uniqueDesignation) => ({ labels: { uniqueDesignation } });
const steps = {
  one: { name: 'Advance', time: 'PT1H', notes: 'SECRET enemy waits' },
  two: { name: 'Attack', time: 'PT2H' },
  three: { name: 'SECRET pursuit', time: 'PT3H' },
};
const courses = { north: { name: 'North', order: 'a0', notes: 'SECRET feint' } };
const planOf = (graphics, settings = {}, layers = [defaultLayer]) => ({
  graphics,
  layers,
  settings: { ...defaultSettings, steps, courses, ...settings },
});
const marching = unit('own', FRIEND, {
  ...named('A'),
  states: {
    a: { time: 'PT1H', geometry: point(9, 48) },
    b: { time: 'PT3H', geometry: point(12.3456, 48), via: [[11.6543, 48]], notes: 'SECRET goal' },
    c: { time: 'PT2H', course: 'north', labels: { uniqueDesignation: 'N' } },
  },
});
const textOf = ({ bytes }) => new TextDecoder().decode(bytes);
const idsOf = ({ graphics }) => graphics.map(({ id }) => id);
const friendly = { sides: ['friend', 'none'] };

describe('a format that holds no time', () => {
  const plan = planOf([marching]);

  it('gets the start, or the moment that is named, and says which', async () => {
    const [start, later] = await Promise.all(
      [{}, { time: 'PT2H', course: 'north' }].map((options) => writeOverlay(plan, 'nvg', options)),
    );
    assert.match(start.problems[0].message, /only the starting situation\./);
    assert.match(later.problems[0].message, /at Attack \(H\+2\) in the course of action “North”/);
    const read = async ({ bytes }) => (await readOverlay(bytes)).overlay.graphics[0];
    assert.deepEqual((await read(start)).geometry, point(9, 47));
    const { labels, states } = await read(later);
    assert.deepEqual([labels, states], [{ uniqueDesignation: 'N' }, undefined]);
  });

  it('is what a host’s format is taken for', async () => {
    let given;
    const format = {
      type: 'format',
      id: 'mine',
      write: (overlay) => ((given = overlay), { bytes: [], problems: [] }),
    };
    await writeOverlay(plan, 'mine', { formats: [format], time: 'PT1H' });
    assert.deepEqual(given.settings, defaultSettings);
    assert.deepEqual(given.graphics, [unit('own', FRIEND, { ...named('A'), geometry: point(9, 48) })]);
  });

  it('says nothing of time, and keeps a host’s own `states`, in an overlay without it', async () => {
    const own = {
      graphics: [unit('a', FRIEND, { states: { ready: true } })],
      layers: [defaultLayer],
      settings: defaultSettings,
    };
    const { bytes, problems } = await writeOverlay(own, 'nvg');
    assert.ok(!problems.some(({ code }) => code === 'loses-time'));
    assert.deepEqual((await readOverlay(bytes)).overlay.graphics[0].states, { ready: true });
  });

  it('refuses a step, a course or a time that there is not', async () => {
    await assert.rejects(writeOverlay(plan, 'csv', { steps: ['four'] }), { code: 'unknown-step' });
    await assert.rejects(writeOverlay(plan, 'csv', { course: 'south' }), { code: 'unknown-course' });
    await assert.rejects(writeOverlay(plan, 'csv', { until: 'noon' }), { code: 'invalid-argument' });
  });
});

describe('a copy for students', () => {
  it('ends a move where the unit has got to, and goes without notes unless they are asked for', async () => {
    const plan = planOf([marching]);
    const written = await writeOverlay(plan, 'geojson', { until: 'PT2H' });
    assert.doesNotMatch(textOf(written), /SECRET|12\.3456|11\.6543|PT3H/);
    assert.deepEqual(
      written.problems.map(({ code, params }) => [code, params.count]),
      [['loses-notes', 2]],
    );
    const noted = textOf(await writeOverlay(plan, 'geojson', { until: 'PT2H', withNotes: true }));
    assert.deepEqual(noted.match(/SECRET \w+/g).sort(), ['SECRET enemy', 'SECRET feint']);
    assert.match(textOf(await writeOverlay(plan)), /SECRET goal/);
  });

  it('leaves out a unit that is hostile at any time, and a note on a place where it will be', () => {
    const turncoat = unit('turncoat', FRIEND, {
      states: { a: { time: 'PT3H', course: 'north', sidc: HOSTILE, geometry: point(5, 5) } },
    });
    const note = unit('note', undefined, {
      kind: 'text',
      geometry: point(5, 5),
      parameters: { text: 'Here' },
    });
    assert.deepEqual(idsOf(handOver(planOf([marching, turncoat, note]), friendly).overlay), ['own']);
  });

  it('names no left-out unit as a parent or a higher formation', () => {
    const layers = [defaultLayer, { id: 'hidden', name: 'Hidden', order: 'a1' }];
    const graphics = [
      unit('corps', FRIEND),
      unit('secret', FRIEND, { layer: 'hidden', parent: 'corps', ...named('SECRET') }),
      unit('own', FRIEND, {
        states: { a: { time: 'PT1H', parent: 'secret', labels: { higherFormation: 'SECRET' } } },
      }),
    ];
    const { overlay } = handOver(planOf(graphics, {}, layers), { layers: ['default'], steps: ['one'] });
    assert.doesNotMatch(JSON.stringify(overlay), /secret/i);
    assert.equal(shownOverlay(overlay, { time: 'PT1H', rollUp: false }).graphics[1].parent, 'corps');
  });

  it('leaves out a unit that joins a hidden formation later', () => {
    const joins = unit('joins', FRIEND, { states: { a: { time: 'PT2H', parent: 'reserve' } } });
    const editor = editorOf(planOf([marching, unit('reserve', FRIEND), joins]));
    editor.run('set-view-options', { formations: { reserve: { hidden: true } } });
    assert.deepEqual(idsOf(handoverOf(editor).overlay), ['own']);
  });

  it('keeps of a step no left-out layer, no view of the enemy alone and nothing that another program wrote', () => {
    const enemy = unit('enemy', HOSTILE, { layer: 'red', geometry: point(20, 20) });
    const [onEnemy, onOwn] = [
      {
        name: 'A',
        time: 'PT1H',
        view: [19, 19, 21, 21],
        layers: { red: { hidden: false } },
        foreign: { where: 'enemy' },
      },
      { name: 'B', time: 'PT3H', view: [8, 46, 10, 49] },
    ];
    const layers = [defaultLayer, { id: 'red', name: 'Red', order: 'a1' }];
    const { overlay } = handOver(planOf([marching, enemy], { steps: { onEnemy, onOwn } }, layers), friendly);
    assert.deepEqual(overlay.settings.steps, { onEnemy: { name: 'A', time: 'PT1H', layers: {} }, onOwn });
  });

  it('shows the last included moment to someone who looks at a later one, with no trail beyond it', async () => {
    const editor = editorOf(planOf([marching, unit('enemy', HOSTILE, { states: marching.states })]));
    editor.run('set-view-options', { time: 'PT3H', course: 'north', trails: true, ghosts: true });
    await editor.run('set-handover', { until: 'PT2H', courses: { north: false }, sides: { hostile: false } });
    const handover = handoverOf(editor);
    assert.deepEqual(handover.moment, { time: 'PT2H', course: undefined, step: 'two' });
    const { trails, ghosts } = movesOnPage(
      handover,
      {},
      editor.state.viewOptions,
      () => handover.flat.graphics,
    );
    assert.deepEqual(
      [...trails, ...ghosts].map(({ graphic }) => graphic.id),
      ['own', 'own'],
    );
    assert.ok(trails[0].path.every(([x]) => x < 11));
    await editor.run('set-handover', { until: null, courses: null, sides: null });
    assert.equal(handoverOf(editor).isPartial, false);
  });
});
