import { expect } from 'chai';
import { describe, it } from 'node:test';
import { createEditor, shownOverlay } from '../../src/core.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { controlMeasureOf } from '../../src/tactical/control-measure.js';
import { Desk } from '../support/desk.js';
import { plan, point, unit } from './support.js';

const named = (uniqueDesignation, higherFormation) => ({ labels: { uniqueDesignation, higherFormation } });
const statesOf = (graphic) => Object.values(graphic.states ?? {});

/** What `read` gives at the start and in each of the three phases. */
const inEachPhase = ({ editor }, read, course = undefined) =>
  [undefined, 'PT1H', 'PT2H', 'PT3H'].map((time) => {
    const { graphics } = shownOverlay(editor.state, { time, course, rollUp: false });
    return read((id) => graphics.find((graphic) => graphic.id === id));
  });

/** Company A of the first battalion, with a platoon, is put under the second in phase two. */
async function reorganized() {
  const desk = plan([
    unit('bde', [0, 3], named('Bde')),
    unit('1', [0, 0], { parent: 'bde', ...named('1st') }),
    unit('2', [1, 0], { parent: 'bde', ...named('2nd') }),
    unit('a', [0, 1], { parent: '1', ...named('A', '1st') }),
    unit('p', [0, 2], { parent: 'a', ...named('P', 'A/1st') }),
  ]);
  desk.at('PT2H');
  await desk.editor.run('set-parent', { ids: ['a'], parent: '2' });
  return desk;
}
const labels = (desk) => inEachPhase(desk, (get) => get('p').labels.higherFormation);

describe('labels and parents at other times', () => {
  it('go with a company from the phase in which it is moved', async () => {
    expect(labels(await reorganized())).to.eql(['A/1st', 'A/1st', 'A/2nd', 'A/2nd']);
  });

  for (const time of [null, 'PT3H'])
    it(`follow a former and a future parent that are renamed key by key at ${time}`, async () => {
      const desk = await reorganized();
      desk.at(time);
      const before = [...desk.editor.state.graphics];
      for (const [id, name] of [
        ['1', 'Red'],
        ['2', 'Blue'],
        ['a', 'Z'],
      ])
        for (let length = 0; length <= name.length; length += 1)
          desk.editor.commit([{ type: 'update', id, fields: named(name.slice(0, length) || null) }], id);
      expect(labels(desk)).to.eql(['Z/Red', 'Z/Red', 'Z/Blue', 'Z/Blue']);
      for (let step = 0; step < 3; step += 1) desk.editor.run('undo');
      expect([...desk.editor.state.graphics]).to.eql(before);
    });

  it('keep the earlier name when a parent is renamed from now on', async () => {
    const desk = await reorganized();
    desk.editor.run('set-recording', { mode: 'from-now-on' });
    desk.at('PT1H');
    desk.edit('a', named('Z'));
    expect(labels(desk)).to.eql(['A/1st', 'Z/1st', 'Z/2nd', 'Z/2nd']);
  });

  it('move up when their future parent is really deleted', async () => {
    const desk = await reorganized();
    desk.at(null);
    await desk.editor.run('delete', { ids: ['2'] });
    expect(inEachPhase(desk, (get) => get('a').parent)).to.eql(['1', '1', 'bde', 'bde']);
    expect(labels(desk)).to.eql(['A/1st', 'A/1st', 'A/Bde', 'A/Bde']);
  });

  it('move up at all times when a layer is removed with their parent', async () => {
    const desk = await reorganized();
    desk.editor.run('add-layer');
    const layer = desk.editor.state.activeLayer;
    desk.edit('1', { layer });
    desk.editor.run('remove-layer', { layer });
    expect(inEachPhase(desk, (get) => get('a').parent)).to.eql(['bde', 'bde', '2', '2']);
    expect(labels(desk)).to.eql(['A/Bde', 'A/Bde', 'A/2nd', 'A/2nd']);
  });
});

describe('a code that is corrected', () => {
  it('reaches the later states, in every course, and each still changes what it did', () => {
    const desk = plan([unit('a', [0, 0])]);
    desk.addCourse('left');
    desk.at('PT2H');
    desk.edit('a', { sidc: 'SFGDUCI--------' });
    desk.at('PT3H', 'left');
    desk.edit('a', { sidc: 'SFGDUCR--------' });
    desk.at(null);
    desk.edit('a', { sidc: 'SHGPUCA----F---' });
    expect(inEachPhase(desk, (get) => get('a').sidc, 'left')).to.eql([
      'SHGPUCA----F---',
      'SHGPUCA----F---',
      'SHGDUCA----F---',
      'SHGDUCR----F---',
    ]);
  });

  it('is converted at all times', async () => {
    const desk = plan([unit('a', [0, 0])]);
    desk.at('PT2H');
    desk.edit('a', { sidc: 'SFGDUCR--------' });
    desk.editor.run('set-tool', { tool: 'edit' });
    await desk.editor.run('convert-to-number-codes');
    expect(inEachPhase(desk, (get) => get('a').sidc.slice(2, 16))).to.eql([
      ...Array(2).fill('03100000121100'),
      ...Array(2).fill('03103000121300'),
    ]);
  });
});

describe('an edit that returns to the earlier value', () => {
  it('leaves no state', () => {
    const { at, edit, stored } = plan([unit('a', [0, 0], { labels: { quantity: '9' } }), unit('b', [1, 1])]);
    const before = stored('a');
    at('PT2H');
    edit('a', { geometry: point(1, 0), labels: { quantity: '7', speed: '1' }, parent: 'b' });
    edit('a', { labels: { quantity: '9' }, geometry: point(0, 0) });
    expect(statesOf(stored('a'))).to.eql([{ time: 'PT2H', labels: { speed: '1' }, parent: 'b' }]);
    edit('a', { labels: { speed: null }, parent: null });
    expect(stored('a')).to.eql(before);
  });

  it('keeps the stop that the next move leaves from', () => {
    const { at, edit, now } = plan([unit('a', [0, 0])]);
    for (const [time, x] of [
      ['PT1H', 1],
      ['PT2H', 2],
      ['PT1H', 0],
    ]) {
      at(time);
      edit('a', { geometry: point(x, 0) });
    }
    at('PT1H30M');
    expect(now('a').geometry.coordinates[0]).to.be.closeTo(1, 1e-9);
  });
});

describe('a unit that is under way', () => {
  const move = {
    time: 'PT3H',
    departs: 'PT0S',
    geometry: point(3, 0),
    via: [
      [0.5, 0],
      [2.5, 0],
    ],
  };
  for (const course of [null, 'left'])
    it(`goes on from where it is put, by the waypoints ahead (course ${course})`, () => {
      const { editor, at, edit, addCourse } = plan([unit('a', [0, 0], { states: { move } })]);
      addCourse('left');
      at('PT1H', course);
      edit('a', { geometry: point(1, 1) });
      const paths = () => editor.state.present.tracks.get('a').legs.map(({ path }) => path.join(' '));
      expect(paths()).to.eql(['0,0 0.5,0 1,1', '1,1 2.5,0 3,0']);
      at('PT1H');
      if (course) expect(paths()).to.eql(['0,0 0.5,0 2.5,0 3,0']);
    });

  it('is dropped where its preview is, at the time that is shown then', () => {
    const desk = new Desk().tool('edit');
    const id = desk.addUnit(0, 0, {
      states: { s: { time: 'PT2H', departs: 'PT0S', geometry: point(10.1, 50) } },
    });
    desk.run('set-view-options', { time: 'PT0S' }).down(0, 0).move(0, 100);
    desk.run('set-view-options', { time: 'PT1H' }).move(0, 200).up(0, 200);
    expect(desk.pixelOf(desk.state.present.graphics.get(id).geometry.coordinates)).to.eql([0, 200]);
    expect(desk.pixelOf(desk.state.graphics.get(id).geometry.coordinates)).to.eql([0, 0]);
  });
});

describe('copies', () => {
  /** The places of the selected graphic's copy in each phase, after `copy`. */
  async function placesOfCopy(time, copy) {
    const desk = plan([unit('a', [0, 0])]);
    for (const x of [1, 2]) {
      desk.at(`PT${x}H`);
      desk.edit('a', { geometry: point(x, 0) });
    }
    desk.at(time);
    desk.editor.set({ tool: 'edit', selection: new Set(['a']) });
    await copy(desk);
    const [id] = desk.editor.state.selection;
    desk.places = () => inEachPhase(desk, (get) => get(id) && Math.round(get(id).geometry.coordinates[0]));
    return Object.assign(desk, { id });
  }
  const pasting =
    (command, position) =>
    ({ editor }) =>
      editor.run(command) && editor.run('paste', { position });

  it('have the states of the original at the start, shifted with them', async () => {
    expect((await placesOfCopy(null, pasting('copy', [10, 0]))).places()).to.eql([10, 11, 12, 12]);
    expect((await placesOfCopy(null, ({ editor }) => editor.run('duplicate-formation'))).places()).to.eql([
      0, 1, 2, 2,
    ]);
  });

  it('are of the moment at a later time', async () => {
    expect((await placesOfCopy('PT1H', pasting('copy', [10, 0]))).places()).to.eql([undefined, 10, 10, 10]);
  });

  it('keep the moves to come of what was cut', async () => {
    const { places, at, now, id } = await placesOfCopy('PT1H', pasting('cut'));
    expect(places()).to.eql([undefined, 1, 2, 2]);
    at('PT1H30M');
    expect(now(id).geometry.coordinates[0]).to.be.closeTo(1.5, 1e-9);
  });

  it('of a layer are attached to one another, at the same times', async () => {
    const desk = await reorganized();
    desk.editor.run('duplicate-layer');
    const copyOf = (name) =>
      [...desk.editor.state.graphics].findLast(({ labels }) => labels.uniqueDesignation === name).id;
    const parents = inEachPhase(desk, (get) => get(copyOf('A')).parent);
    expect(parents).to.eql(['1st', '1st', '2nd', '2nd'].map(copyOf));
  });

  it('from another editor are shown, although they name a course of its own', async () => {
    const other = plan();
    other.addCourse('theirs');
    other.at(null, 'theirs');
    other.editor.commit([{ type: 'add', graphic: unit('x', [0, 0]) }]);
    const text = new TextDecoder().decode((await writeOverlay(other.editor.state)).bytes);
    const { editor, at, addCourse } = plan();
    addCourse('left');
    at('PT1H', 'left');
    editor.set({ tool: 'edit' });
    await editor.run('paste', { text });
    expect([...editor.state.graphics].map(({ course }) => course)).to.eql(['left']);
    expect(editor.state.present.graphics.size).to.equal(1);
  });
});

it('clearing the start removes what would come later, and clearing a phase keeps the earlier ones', () => {
  const { editor, at } = plan([
    unit('a', [0, 0]),
    unit('b', [1, 0], { states: { s: { time: 'PT3H', present: true } } }),
  ]);
  editor.set({ tool: 'edit' });
  at('PT1H');
  editor.run('clear');
  expect([editor.state.present.graphics.size, editor.state.graphics.size]).to.eql([0, 2]);
  at(null);
  editor.run('clear');
  expect(editor.state.graphics.size).to.equal(0);
});

describe("a host's tool", () => {
  function moved() {
    const desk = plan([unit('a', [0, 0], { labels: { quantity: '9' } })]);
    desk.at('PT1H');
    desk.edit('a', { geometry: point(1, 0), labels: { quantity: '5' } });
    desk.at('PT2H');
    return desk;
  }
  const story = (desk) =>
    inEachPhase(desk, (get) => `${get('a').geometry.coordinates} ${get('a').labels.quantity}`);

  it('that sends back a stored record changes only what it changed in that', () => {
    const desk = moved();
    desk.edit('a', { ...desk.stored('a'), geometry: point(2, 0) });
    expect(story(desk)).to.eql(['0,0 9', '1,0 5', '2,0 5', '2,0 5']);
  });

  it('that replaces a graphic under its id keeps the earlier phases', () => {
    const desk = moved();
    const graphic = { ...desk.now('a'), geometry: point(2, 0) };
    desk.editor.commit([
      { type: 'remove', id: 'a' },
      { type: 'add', graphic },
    ]);
    expect(story(desk)).to.eql(['0,0 9', '1,0 5', '2,0 5', '2,0 5']);
  });

  it('that changes the kind does so for all time, with the parameters that it needs', () => {
    const desk = moved();
    desk.edit('a', { kind: 'circle', parameters: { radius: 5 } });
    expect(inEachPhase(desk, (get) => get('a').parameters.radius)).to.eql([5, 5, 5, 5]);
  });

  it('is told of malformed changes as it is without time', () => {
    const messageOf = (editor, changes) => {
      try {
        return editor.commit(changes);
      } catch (error) {
        return `${error.name}: ${error.message}`;
      }
    };
    const [{ editor }, flat] = [moved(), createEditor()];
    flat.apply([{ type: 'add', graphic: unit('a', [0, 0]) }]);
    const updates = [
      undefined,
      5,
      { id: 'b' },
      { labels: 5 },
      { sidc: 5 },
      { geometry: {} },
      { parent: 'a' },
    ];
    const faulty = [null, {}, { type: 'add' }, { type: 'remove' }, { type: 'update', id: 'z', fields: {} }];
    for (const changes of [
      undefined,
      'text',
      ...faulty.map((change) => [change]),
      ...updates.map((fields) => [{ type: 'update', id: 'a', fields }]),
      [{ type: 'add', graphic: unit('a', [0, 0]) }],
    ])
      expect(messageOf(editor, changes))
        .to.equal(messageOf(flat, changes))
        .and.to.match(/^ProblemError/);
  });
});

describe("a host's own states", () => {
  it('are refused with their fault, and the others stay', () => {
    const { editor, stored } = plan([unit('a', [0, 0], { states: { s: { time: 'PT1H', sidc: 'SHGP' } } })]);
    const apply = (state) => () =>
      editor.apply([{ type: 'update', id: 'a', fields: { states: { x: state } } }]);
    expect(apply({ time: 'noon', sidc: 'SFGP' })).to.throw('states.x: time must be an ISO 8601');
    expect(apply({ time: 'PT2H', geometry: point(0, 99) })).to.throw('states.x: geometry is wrong');
    expect(apply({ time: 'PT2H', labels: { speed: 5 } })).to.throw('states.x: labels must be');
    const states = { x: { time: 'H+2', geometry: point(1, 1) } };
    expect(() => plan([unit('b', [0, 0], { states })])).to.throw('Graphic “b”: states.x: time');
    expect(Object.keys(stored('a').states)).to.eql(['s']);
  });

  for (const states of [['Ohio', 'Iowa'], 'ready', { door: 'open', log: { time: 'noon' } }])
    it(`of another meaning are kept through edits, undo and a file: ${JSON.stringify(states)}`, async () => {
      const { editor, at, edit, now, stored, addCourse } = plan([
        unit('a', [0, 0], { states, course: 'NE' }),
      ]);
      addCourse('left');
      at('PT2H', 'left');
      edit('a', { geometry: point(1, 0) });
      expect(now('a').geometry).to.eql(point(1, 0));
      const { bytes } = await writeOverlay(editor.state);
      const [read] = (await readOverlay(bytes)).overlay.graphics;
      expect(read.states).to.deep.include(states.door ? states : { foreign: states });
      editor.run('undo');
      expect([stored('a').states, stored('a').course]).to.eql([states, 'NE']);
    });

  it('under the name of the steps stay when a step is added', () => {
    const editor = createEditor();
    editor.apply([{ type: 'update-settings', fields: { steps: [1, 2] } }]);
    editor.run('add-step');
    expect(editor.state.settings.steps.foreign).to.eql([1, 2]);
  });
});

describe('undo and redo', () => {
  it('go to the time and course of an edit that would not show otherwise', () => {
    const { editor, at, edit, addCourse } = plan([unit('a', [0, 0])]);
    addCourse('left');
    at('PT2H', 'left');
    edit('a', { geometry: point(1, 0) });
    for (const command of ['undo', 'redo']) {
      at('PT1H');
      editor.run(command);
      expect(editor.state.viewOptions).to.include({ time: 'PT2H', course: 'left' });
    }
    at('PT3H', 'left');
    editor.run('undo');
    expect(editor.state.viewOptions.time).to.equal('PT3H');
  });
});

describe('a line that is reshaped later', () => {
  const [PHASE_LINE, ATTACK, AREA] = ['10032500001403000000', '10032500001514030000', '10032500001502000000'];
  function reshapedLine(fields) {
    const desk = new Desk().tool('edit');
    const pixels = (y) => [
      [0, y],
      [200, y],
      [400, y + 100],
    ];
    const geometry = { type: 'LineString', coordinates: pixels(500).map(([x, y]) => desk.at(x, y)) };
    desk.addLine(pixels(0), { id: 'line', ...fields, states: { s: { time: 'PT2H', geometry } } });
    desk.editor.apply([
      { type: 'update-settings', fields: { courses: { left: { name: 'Left', order: 'a0' } } } },
    ]);
    return desk.select('line');
  }
  const drawn = (desk, course) =>
    inEachPhase(
      desk,
      (get) => controlMeasureOf(get('line')) && `${get('line').sidc} ${get('line').geometry.type}`,
      course,
    );

  for (const [sidc, type] of [
    [ATTACK, 'LineString'],
    [AREA, 'Polygon'],
  ])
    for (const course of [undefined, 'left'])
      it(`is refitted then too when it becomes ${sidc} (course ${course})`, async () => {
        const desk = reshapedLine({ kind: 'control-measure', sidc: PHASE_LINE });
        await desk.run('set-view-options', { time: 'PT1H', course }).editor.run('set-sidc', { sidc });
        const old = `${PHASE_LINE} LineString`;
        expect(drawn(desk, course)).to.eql([old, ...Array(3).fill(`${sidc} ${type}`)]);
        if (course) expect(drawn(desk)).to.eql(Array(4).fill(old));
      });

  it('says so when it is split', () => {
    const desk = reshapedLine().tool('split').click(100, -50).click(100, 50).key('Enter');
    expect([desk.graphics.length, desk.state.notice.summary.code]).to.eql([2, 'split-reshaped-later']);
  });
});

it('edits of one group at two times are two steps of undo', () => {
  const { editor, at, stored } = plan([unit('a', [0, 0])]);
  for (const x of [1, 2]) {
    at(`PT${x}H`);
    editor.commit([{ type: 'update', id: 'a', fields: { geometry: point(x, 0) } }], 'nudge');
  }
  editor.run('undo');
  expect(statesOf(stored('a')).map(({ time }) => time)).to.eql(['PT1H']);
});

it('selecting what is not there says why, and the time alone changes no other view option', () => {
  const { editor, at } = plan([
    unit('a', [0, 0]),
    unit('b', [1, 0], { states: { s: { time: 'PT3H', present: true } } }),
  ]);
  const { state } = editor;
  editor.run('select', { ids: ['a', 'b'] });
  expect([[...state.selection], state.notice.summary.code]).to.eql([['a'], 'not-present']);
  editor.run('set-view-options', { formations: { a: { open: true } } });
  const { layers, formations } = state.viewOptions;
  at('PT1H');
  expect(state.viewOptions).to.include({ layers, formations });
});
