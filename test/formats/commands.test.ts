import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { Desk } from '../support/desk.js';
import { nvgOf } from './samples.js';
import { assertNear, overlayOf, point, textOf, unit } from './support.js';

const SHEET = 'id,sidc,lat,lon,name\na,SHGPUCA----E---,51,11,New A\nc,SFGPUCI----E---,52,12,C';

function deskWithUnits(options = {}) {
  const desk = new Desk(options);
  const labels = { uniqueDesignation: 'A', higherFormation: '7' };
  desk.editor.apply(
    [unit({ id: 'a', labels, style: { scale: 2 } }), unit({ id: 'b' })].map((graphic) => ({
      type: 'add',
      graphic,
    })),
    { undoable: false },
  );
  return desk;
}

const namesIn = ({ state }) =>
  [...state.graphics].map(({ labels }) => labels?.uniqueDesignation ?? '').sort();

describe('opening a file', () => {
  it('replaces the overlay in one undo step, fits the view and gives the tally', async () => {
    const { editor, view } = deskWithUnits();
    assert.ok(await editor.run('open', { file: new File([`${SHEET}\nd,,,,D`], 'day 1.csv') }));
    assert.deepEqual(
      [namesIn(editor), view.fitted],
      [
        ['C', 'New A'],
        [
          [11, 51],
          [12, 52],
        ],
      ],
    );
    assert.equal(editor.state.notice.summary.message, 'day 1.csv: 2 placed, 1 needs attention.');
    assert.match(editor.state.notice.details[0].message, /^Row 4 \(D\): It has no position/);
    editor.run('undo');
    assert.deepEqual([namesIn(editor), editor.can('undo')], [['', 'A'], false]);
  });

  it('leaves the overlay alone, and names the cause, if nothing in it can be used', async () => {
    const { editor } = deskWithUnits();
    for (const [file, cause] of [
      ['{"features":[', /cut short/],
      ['x,y\n512350,5645650', /metres/],
    ]) {
      await editor.run('open', { file, name: 'bad' });
      assert.deepEqual([namesIn(editor), editor.state.notice.severity], [['', 'A'], 'error']);
      assert.match(editor.state.notice.summary.message, cause);
    }
  });

  it('can be cancelled', async () => {
    const slow = {
      type: 'format',
      id: 'slow',
      recognizes: () => true,
      read: async (_, { onProgress }) => {
        for (editor.run('cancel-operation'); ;) await onProgress(0.5);
      },
    };
    const { editor } = deskWithUnits({ extensions: [slow] });
    await editor.run('open', { file: SHEET });
    assert.deepEqual(
      [namesIn(editor), editor.state.operation, editor.state.notice],
      [['', 'A'], undefined, undefined],
    );
  });

  it('reports progress that only grows', async () => {
    const fractions = [];
    await readOverlay(`lat,lon\n${'1,1\n'.repeat(2000)}`, {
      onProgress: (fraction) => void fractions.push(fraction),
    });
    assert.ok(
      fractions.length > 4 &&
        fractions.every((fraction, index) => fraction >= (fractions[index - 1] ?? 0) && fraction <= 1),
    );
  });

  it('goes to the dialog only if it needs a decision', async () => {
    const reviewed = [];
    const { editor } = deskWithUnits({
      extensions: [
        { type: 'command', id: 'show-import', run: (_, { file }) => void reviewed.push(file.name) },
      ],
    });
    const files = {
      sheet: SHEET,
      metres: JSON.stringify(point(512350, 5645650)),
      broken: '<nvg>',
      clean: nvgOf('<point x="1" y="2" label="N"/>'),
    };
    for (const [name, file] of Object.entries(files)) await editor.run('open', { file, name });
    assert.deepEqual([reviewed, namesIn(editor)], [['sheet', 'metres'], ['N']]);
  });
});

describe('importing a file', () => {
  it('adds it on a layer of its name, with new ids where they are taken', async () => {
    const { editor } = deskWithUnits();
    await editor.run('import', { file: SHEET, name: 'day 1.csv' });
    assert.deepEqual(
      [namesIn(editor), editor.state.layers.map(({ name }) => name)],
      [
        ['', 'A', 'C', 'New A'],
        ['Overlay', 'day 1'],
      ],
    );
    editor.run('undo');
    assert.deepEqual([namesIn(editor), editor.state.layers.length], [['', 'A'], 1]);
  });

  it('updates by id only what the sheet fills in', async () => {
    const { editor } = deskWithUnits();
    const before = editor.state.graphics.get('a');
    await editor.run('import', { file: 'id,mgrs,name,side\na,,Z,Red\nb,32UNB123456,,', mode: 'update' });
    assert.deepEqual(editor.state.graphics.get('a'), {
      ...before,
      sidc: 'SHGPUCI----F---',
      labels: { uniqueDesignation: 'Z', higherFormation: '7' },
    });
    assertNear(editor.state.graphics.get('b').geometry.coordinates, [9.17586, 50.962325]);
    assert.deepEqual(
      [editor.state.graphics.get('b').sidc, editor.state.notice.details],
      ['SFGPUCI----F---', []],
    );
    await editor.run('import', { file: 'id,Higher formation\nb,9\nzz,9', mode: 'update' });
    assert.deepEqual(
      [editor.state.graphics.get('b').labels, editor.state.graphics.size],
      [{ higherFormation: '9' }, 2],
    );
    assert.match(editor.state.notice.details[0].message, /^Row 3: It has no position/);
  });

  it('updates from a file that we wrote, keeping what that format had no place for', async () => {
    const { editor } = deskWithUnits();
    const file = textOf(await writeOverlay(editor.state, 'nvg')).replace('x="10.5"', 'x="11"');
    await editor.run('import', { file, mode: 'update' });
    const { geometry, style } = editor.state.graphics.get('a');
    assert.deepEqual(
      [geometry, style, editor.state.graphics.size, editor.state.layers.length],
      [point(11, 50.25), { scale: 2 }, 2, 1],
    );
  });

  it('is refused while the editor is read-only, or with a wrong argument', async () => {
    const { editor, errors } = deskWithUnits();
    assert.equal(await editor.run('import', { file: SHEET, mode: 'merge' }), false);
    assert.equal(errors[0].code, 'invalid-argument');
    editor.set({ readonly: true });
    assert.equal(editor.can('import'), false);
  });
});

describe('the clipboard', () => {
  const editing = () => {
    const desk = deskWithUnits();
    desk.editor.run('set-tool', { tool: 'edit' });
    desk.editor.run('select', { ids: ['a'] });
    return desk;
  };

  it('pastes each copy a step further on, and selects it', () => {
    const { editor, view } = editing();
    editor.run('copy');
    const [x, y] = view.toPixel([10.5, 50.25]);
    for (const step of [20, 40]) {
      editor.run('paste');
      const [id] = editor.state.selection;
      assertNear(
        view.toPixel(editor.state.graphics.get(id).geometry.coordinates),
        [x + step, y + step],
        0.01,
      );
    }
    assert.deepEqual(namesIn(editor), ['', 'A', 'A', 'A']);
  });

  it('pastes what was cut where it was', () => {
    const { editor } = editing();
    editor.run('cut');
    assert.deepEqual(namesIn(editor), ['']);
    editor.run('paste');
    assertNear(
      editor.state.graphics.get([...editor.state.selection][0]).geometry.coordinates,
      [10.5, 50.25],
      0,
    );
  });

  it('takes graphics from another tab and cells from a spreadsheet, and says what it could not', async () => {
    const { editor } = editing();
    await editor.run('paste', { text: textOf(await writeOverlay(editor.state)) });
    await editor.run('paste', { text: 'name\tmgrs\nP\t32UNB123456\nQ\t?' });
    assert.deepEqual([namesIn(editor), editor.state.notice.details.length], [['', '', 'A', 'A', 'P'], 2]);
    await editor.run('paste', { text: 'good morning' });
    assert.deepEqual([editor.state.graphics.size, editor.state.notice.severity], [5, 'error']);
  });
});

describe('a host’s format', () => {
  const marks = {
    type: 'format',
    id: 'marks',
    recognizes: ({ head }) => head.startsWith('MARKS'),
    read: ({ text }) => ({
      graphics: text
        .split('\n')
        .slice(1)
        .map((row) => unit({ geometry: point(...row.split(' ').map(Number)) })),
    }),
    write: ({ graphics }) => ({
      bytes: Buffer.from(
        ['MARKS', ...graphics.map(({ geometry }) => geometry.coordinates.join(' '))].join('\n'),
      ),
      problems: [],
    }),
  };

  it('reads and writes as the built-in ones do', async () => {
    const { bytes } = await writeOverlay(overlayOf([unit()]), 'marks', { formats: [marks] });
    const { editor } = new Desk({ extensions: [marks] });
    await editor.run('open', { file: bytes });
    assert.deepEqual(
      [...editor.state.graphics].map(({ kind, geometry }) => [kind, geometry]),
      [['unit', point(10.5, 50.25)]],
    );
    await assert.rejects(readOverlay('MARKS\n1 99', { formats: [marks] }), { code: 'invalid-graphic' });
  });

  it('is switched off if it throws at the sight of a file', async () => {
    const { editor, errors } = new Desk({ extensions: [{ ...marks, recognizes: () => null.head }] });
    await editor.run('open', { file: SHEET });
    assert.deepEqual([errors.map(({ code }) => code), editor.state.graphics.size], [['extension-failed'], 2]);
  });
});
