import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEditor, ProblemError } from '../../src/core.js';
import { runOperation } from '../../src/editor/operation.js';
import { problem } from '../../src/problems/problem.js';
import { Desk } from '../support/desk.js';

const add = (id) => [
  {
    type: 'add',
    graphic: { id, sidc: 'SFGPUCI--------', geometry: { type: 'Point', coordinates: [10, 50] } },
  },
];
const label = (id, type) => [{ type: 'update', id, fields: { labels: { type } } }];
const idsOf = ({ state }) => [...state.graphics].map(({ id }) => id).sort();
const codesOf = ({ errors }) => errors.map(({ code }) => code);

function listen(editor, ...types) {
  const told = [];
  editor.subscribe((update) => types.includes(update.type) && told.push(update));
  return told;
}

describe('subscribers', () => {
  it('hear of a transaction once, with its origin, until they leave', () => {
    const editor = createEditor();
    const told = [];
    const leave = editor.subscribe(({ changes, origin }) => changes && told.push([changes.length, origin]));
    editor.apply([...add('a'), ...add('b')]);
    editor.apply(add('c'), { origin: 'feed' });
    editor.run('undo');
    editor.run('redo');
    leave();
    editor.apply(add('d'));
    assert.deepEqual(told, [
      [2, 'api'],
      [1, 'feed'],
      [1, 'undo'],
      [1, 'redo'],
    ]);
  });

  it('never see a change whose selection and history have not caught up', () => {
    const editor = createEditor();
    editor.apply(add('a'), { undoable: false });
    editor.run('select', { ids: ['a'] });
    const seen = [];
    editor.subscribe(({ changes }) => changes && seen.push(editor.state.selection.size, editor.can('undo')));
    editor.apply([{ type: 'remove', id: 'a' }]);
    assert.deepEqual(seen, [0, true]);
  });

  it('all hear in the same order when one of them makes a change', () => {
    const editor = createEditor();
    editor.subscribe(({ changes }) => changes?.[0].type === 'add' && editor.apply(label('a', 'x')));
    const told = listen(editor, 'change');
    editor.apply(add('a'));
    assert.deepEqual(
      told.map(({ changes }) => changes[0].type),
      ['add', 'update'],
    );
  });

  it('go on hearing after one of them throws, and hear of that too', () => {
    const editor = createEditor();
    editor.subscribe(({ type }) => ['change', 'error'].includes(type) && assert.fail('Broken'));
    const told = listen(editor, 'change', 'error');
    editor.apply(add('a'));
    assert.deepEqual(
      told.map(({ type, problem }) => problem?.message ?? type),
      ['change', 'Broken'],
    );
  });

  it('are not told of selecting what is selected already', () => {
    const editor = createEditor();
    editor.apply([...add('a'), ...add('b')]);
    const told = listen(editor, 'selection');
    editor.run('select', { ids: ['a', 'b'] });
    editor.run('select', { ids: ['b', 'a'] });
    assert.equal(told.length, 1);
  });
});

describe('a guard', () => {
  it('sees whole changes before they happen, and can refuse them', () => {
    const editor = createEditor();
    const asked = [];
    const remove = editor.guard(({ changes, origin }) => {
      asked.push(changes[0].graphic.kind, origin, editor.state.graphics.size);
      return false;
    });
    assert.equal(editor.apply(add('a')), null);
    assert.deepEqual([asked, idsOf(editor), editor.can('undo')], [['unit', 'api', 0], [], false]);
    remove();
    editor.apply(add('a'));
    assert.deepEqual(idsOf(editor), ['a']);
  });

  it('that refuses an undo leaves the step for later', () => {
    const editor = createEditor();
    editor.apply(add('a'));
    const remove = editor.guard(() => false);
    editor.run('undo');
    assert.deepEqual(idsOf(editor), ['a']);
    remove();
    editor.run('undo');
    assert.deepEqual(idsOf(editor), []);
  });

  it('cannot change the overlay that it is judging', () => {
    const editor = createEditor();
    editor.guard(() => (assert.throws(() => editor.apply(add('b')), { code: 'change-in-guard' }), true));
    editor.apply(add('a'));
    assert.deepEqual(idsOf(editor), ['a']);
  });

  it('that throws refuses the change, and the tool that asked is not blamed', () => {
    const desk = new Desk().tool('place');
    const remove = desk.editor.guard(() => assert.fail('Broken'));
    desk.click(0, 0);
    assert.deepEqual([desk.graphics, codesOf(desk)], [[], ['guard-failed']]);
    assert.match(desk.errors[0].message, /Broken/);
    remove();
    assert.equal(desk.click(50, 0).graphics.length, 1);
  });

  it('gives its reason by throwing a ProblemError', () => {
    const desk = new Desk().tool('place');
    desk.editor.guard(() => {
      throw new ProblemError('not-your-turn', 'Red is moving.', { side: 'red' });
    });
    desk.click(0, 0);
    assert.deepEqual(desk.graphics, []);
    assert.deepEqual(desk.errors, [
      { code: 'not-your-turn', params: { side: 'red' }, message: 'Red is moving.' },
    ]);
  });

  for (const origin of ['load', 'remote', 'restore']) {
    it(`is passed, as are readonly and the history, by the origin “${origin}”`, () => {
      const { editor } = new Desk();
      editor.guard(() => false);
      editor.set({ readonly: true });
      editor.apply(add('a'), { origin });
      editor.set({ readonly: false });
      assert.deepEqual([idsOf(editor), editor.can('undo')], [['a'], false]);
    });
  }
});

it('readonly goes to Navigate and refuses every change, but still lets people select', () => {
  const desk = new Desk().tool('place').click(0, 0);
  const { editor, overlay } = desk;
  editor.set({ readonly: true });
  assert.equal(desk.state.tool, 'navigate');
  assert.equal(editor.apply(add('a')), null);
  for (const command of ['undo', 'delete', 'clear', 'set-tool', 'open', 'paste', 'randomize-sidc'])
    assert.equal(editor.run(command, { tool: 'place' }), false, command);
  assert.deepEqual(desk.overlay, overlay);
  assert.equal(desk.run('select-none').run('select-all').state.selection.size, 1);
});

describe('the history', () => {
  it('makes one step of neighbours in a group, and only of those', () => {
    const editor = createEditor();
    editor.apply(add('a'), { undoable: false });
    for (const [index, group] of ['one', 'one', 'two', undefined, undefined, 'two', 'two'].entries())
      editor.apply(label('a', String(index)), { group });
    const texts = [];
    while (editor.run('undo')) texts.push(editor.state.graphics.get('a').labels?.type);
    assert.deepEqual(texts, ['4', '3', '2', '1', undefined]);
  });

  it('drops what could be redone at the next edit', () => {
    const editor = createEditor();
    editor.apply(add('a'));
    editor.run('undo');
    assert.equal(editor.can('redo'), true);
    editor.apply(add('b'));
    assert.equal(editor.can('redo'), false);
  });

  it('brings a deleted graphic back selected, and in its place in the order', () => {
    const desk = new Desk().tool('edit');
    const [, middle] = [0, 1, 2].map((x) => desk.addUnit(x, 0));
    const { overlay } = desk;
    desk.select(middle).run('delete').run('undo');
    assert.deepEqual([desk.overlay, [...desk.state.selection]], [overlay, [middle]]);
  });

  it("undoes one's own label and keeps another's", () => {
    const editor = createEditor();
    editor.apply(add('a'), { origin: 'remote' });
    editor.apply(label('a', 'mine'));
    editor.apply([{ type: 'update', id: 'a', fields: { labels: { speed: 'theirs' } } }], {
      origin: 'remote',
    });
    editor.run('undo');
    assert.deepEqual(editor.state.graphics.get('a').labels, { speed: 'theirs' });
  });

  it('passes over a graphic that a feed has since removed', () => {
    const desk = new Desk();
    desk.editor.apply([...add('a'), ...add('b')]);
    desk.editor.apply([{ type: 'remove', id: 'a' }], { undoable: false });
    assert.deepEqual([idsOf(desk.run('undo')), idsOf(desk.run('redo')), desk.errors], [[], ['b'], []]);
  });

  it('is not harmed by what a caller does with the inverse', () => {
    const editor = createEditor();
    editor.apply(add('a')).pop();
    editor.run('undo');
    assert.deepEqual(idsOf(editor), []);
  });
});

describe('extensions', () => {
  const command = (id, run, more = {}) => ({ type: 'command', id, run, ...more });

  it('get the editor and the arguments, and run only while enabled', () => {
    const drop = command('drop', (editor, { id }) => void editor.apply(add(id)), {
      enabled: ({ state }) => state.graphics.size === 0,
    });
    const editor = createEditor({ extensions: [drop] });
    assert.deepEqual([editor.run('drop', { id: 'a' }), editor.run('drop', { id: 'b' })], [true, false]);
    assert.deepEqual(idsOf(editor), ['a']);
  });

  it('take the place of a built-in one until they are removed', () => {
    const editor = createEditor();
    editor.apply(add('a'));
    const remove = editor.extend([command('undo', () => void editor.apply(add('b'), { undoable: false }))]);
    editor.run('undo');
    assert.deepEqual(idsOf(editor), ['a', 'b']);
    remove();
    editor.run('undo');
    assert.deepEqual(idsOf(editor), ['b']);
  });

  const broken = () => assert.fail('Broken');
  for (const [when, faulty] of [
    ['running', command('faulty', broken)],
    ['the background', command('faulty', async () => broken())],
    ['saying whether it is enabled', command('faulty', () => {}, { enabled: broken })],
  ]) {
    it(`a command that throws in ${when} is reported once and switched off`, async () => {
      const desk = new Desk({ extensions: [faulty] });
      assert.equal(await desk.editor.run('faulty'), false);
      assert.equal(desk.editor.can('faulty'), false);
      assert.deepEqual(
        desk.errors.map(({ code, params }) => [code, params]),
        [['extension-failed', { type: 'command', id: 'faulty', cause: 'Broken' }]],
      );
    });
  }

  for (const [when, start] of [
    ['starting', broken],
    ['a click', () => ({ click: broken })],
    ['showing feedback', () => ({ feedback: broken })],
  ]) {
    it(`a tool that throws in ${when} gives way to Navigate, and the others still work`, () => {
      const desk = new Desk({ extensions: [{ type: 'tool', id: 'faulty', start }] });
      assert.deepEqual(desk.tool('faulty').click(0, 0).feedback, []);
      assert.deepEqual([desk.state.tool, codesOf(desk)], ['navigate', ['extension-failed']]);
      assert.equal(desk.tool('place').click(0, 0).graphics.length, 1);
    });
  }

  it('a command whose change is wrong is reported and stays on', () => {
    const desk = new Desk({ extensions: [command('drop', (editor) => void editor.apply(add('a')))] });
    desk.run('drop').run('drop');
    assert.deepEqual([codesOf(desk), desk.editor.can('drop')], [['duplicate-id'], true]);
  });

  it('are all refused if one has no type or id', () => {
    const editor = createEditor();
    assert.throws(() => editor.extend([command('good', () => {}), { id: 'x' }]), {
      code: 'invalid-extension',
    });
    assert.equal(editor.can('good'), false);
  });

  describe("a host's tool", () => {
    const line = (from, to) => [
      {
        type: 'add',
        graphic: { geometry: { type: 'LineString', coordinates: [from.position, to.position] } },
      },
    ];
    const start = (editor) => {
      const stretching = (from, to) => ({
        busy: true,
        preview: line(from, to),
        drag: (pointer) => stretching(from, pointer),
        drop: (pointer) => (editor.apply(line(from, pointer)), start(editor)),
      });
      return { dragStart: (pointer) => stretching(pointer, pointer) };
    };
    const stretched = () =>
      new Desk({ extensions: [{ type: 'tool', id: 'rule', start }] }).tool('rule').down(0, 0).move(40, 0);

    it('previews outside the overlay, and commits once', () => {
      const desk = stretched();
      assert.deepEqual([desk.editor.preview.graphics.size, desk.graphics], [1, []]);
      const [{ geometry }] = desk.up(80, 0).graphics;
      assert.deepEqual(desk.pixelOf(geometry.coordinates[1]), [80, 0]);
      assert.deepEqual([desk.editor.preview.graphics.size, desk.run('undo').graphics], [0, []]);
    });

    for (const [cause, cancel] of [
      ['Escape', (desk) => desk.key('Escape')],
      ['a cancelled pointer', (desk) => desk.cancelPointer()],
      ['another tool', (desk) => desk.tool('place')],
    ]) {
      it(`loses its preview to ${cause}`, () => {
        const desk = cancel(stretched()).move(60, 0).up(80, 0);
        assert.deepEqual([desk.editor.preview.graphics.size, desk.graphics], [0, []]);
      });
    }
  });
});

describe('a ProblemError from a command', () => {
  const refuse = () => {
    throw new ProblemError('no-fuel', 'There is no fuel.');
  };

  it('is a refusal when it runs, and the command stays', () => {
    const desk = new Desk({ extensions: [{ type: 'command', id: 'advance', run: refuse }] });
    assert.equal(desk.editor.run('advance'), false);
    assert.deepEqual([codesOf(desk), desk.editor.can('advance')], [['no-fuel'], true]);
  });

  it('is a fault when it is asked whether it is enabled, and so is reported once', () => {
    const desk = new Desk({ extensions: [{ type: 'command', id: 'advance', enabled: refuse, run() {} }] });
    assert.deepEqual([desk.editor.can('advance'), desk.editor.can('advance')], [false, false]);
    assert.deepEqual(codesOf(desk), ['extension-failed']);
  });
});

describe('an operation', () => {
  const working = problem('working', 'Working…');

  it('is shown while it lasts, and gives nothing once cancelled', async () => {
    const { editor } = new Desk();
    const result = runOperation(
      editor,
      working,
      async (task) => (await null, await task.progress(0.5), 'done'),
    );
    assert.equal(editor.state.operation.description, working);
    editor.run('cancel-operation');
    assert.deepEqual([await result, editor.state.operation], [undefined, undefined]);
  });

  it('gives way to the next', async () => {
    const { editor } = new Desk();
    const results = ['first', 'second'].map((name) => runOperation(editor, working, async () => name));
    assert.deepEqual(await Promise.all(results), [undefined, 'second']);
  });
});

it('two editors share nothing', () => {
  const [one, other] = [new Desk(), new Desk()];
  one.tool('place').run('set-affiliation', { affiliation: 'hostile' }).click(0, 0).run('copy');
  assert.deepEqual({ ...other.state, graphics: [] }, { ...new Desk().state, graphics: [] });
  assert.equal(other.tool('place').editor.can('paste'), false);
  assert.deepEqual([other.graphics, other.editor.can('undo')], [[], false]);
  assert.equal(other.state.template.sidc, 'SFGPUCI--------');
});
