import { assert } from 'chai';
import { unzipSync } from 'fflate';
import { pdfTexts } from '../print/support.js';
import { assertAccessible } from '../support/accessibility.js';
import {
  all,
  choose,
  click,
  control,
  drag,
  fill,
  holding,
  mount,
  press,
  settle,
  until,
} from '../support/browser.js';

const unit = (id, parent = undefined, echelon = 'E', fields = {}) => ({
  id,
  sidc: `SFGPUCI----${echelon}---`,
  geometry: null,
  labels: { uniqueDesignation: id },
  ...(parent && { parent }),
  ...fields,
});

const UNITS = [
  unit('Bde', undefined, 'H'),
  unit('1 Bn', 'Bde', 'F'),
  unit('2 Bn', 'Bde', 'F', { relationship: 'opcon' }),
  unit('A', '1 Bn'),
  unit('B', '1 Bn'),
  unit('C', '2 Bn'),
  unit('Enemy', undefined, 'F', { sidc: 'SHGPUCA----F---' }),
  unit('X', 'Enemy', 'E', { sidc: 'SHGPUCA----E---' }),
];

const add = (editor, units) => editor.apply(units.map((graphic) => ({ type: 'add', graphic })));

async function open(attributes = '', units = UNITS) {
  const page = await mount(
    `<fe-editor><fe-orbat-chart ${attributes} style="width: 800px"></fe-orbat-chart></fe-editor>`,
  );
  const chart = page.querySelector('fe-orbat-chart');
  const { editor } = chart;
  add(editor, units);
  await until(() => all(chart, '.frame, .empty')[0]);
  await settle();
  return {
    chart,
    editor,
    box: (id) => all(chart, '[role=treeitem]').find(({ dataset }) => dataset.id === id),
    ids: (selector = '') => all(chart, `[role=treeitem]${selector}`).map(({ dataset }) => dataset.id),
    text: () => chart.shadowRoot.textContent.replace(/\s+/g, ' '),
  };
}

/** The file that `action` offers. */
async function downloadOf(action) {
  const [{ createObjectURL }, { click: follow }] = [URL, HTMLAnchorElement.prototype];
  const found = {};
  URL.createObjectURL = (file) => createObjectURL((found.file = file));
  HTMLAnchorElement.prototype.click = function () {
    found.name = this.download;
  };
  try {
    await action();
    return await until(() => found.name && found, 'a download');
  } finally {
    [URL.createObjectURL, HTMLAnchorElement.prototype.click] = [createObjectURL, follow];
  }
}

const textsOf = (svg) =>
  [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text')].map(
    (text) => text.textContent,
  );

describe('<fe-orbat-chart>', () => {
  it('says what to do while empty, and follows edits, undo and hiding', async () => {
    const { chart, editor, ids, text, box } = await open('', []);
    assert.include(text(), 'No unit is under another yet');
    add(editor, UNITS);
    await settle();
    assert.deepEqual(ids(), ['Bde', '1 Bn', 'A', 'B', '2 Bn', 'C']);
    assert.equal(box('2 Bn').ariaLabel, '2 Bn, Infantry, Battalion, Operational control');
    assert.deepEqual([box('B').ariaLevel, box('B').ariaPosInSet], ['3', '2']);
    await assertAccessible(chart);
    editor.run('set-parent', { ids: ['A'], parent: '2 Bn' });
    await settle();
    assert.deepEqual(ids(), ['Bde', '1 Bn', 'B', '2 Bn', 'C', 'A']);
    editor.apply([{ type: 'update', id: 'B', fields: { labels: { uniqueDesignation: 'Bravo' } } }]);
    await settle();
    assert.match(box('B').ariaLabel, /^Bravo,/);
    editor.run('undo');
    editor.run('undo');
    editor.run('set-view-options', { formations: { '2 Bn': { hidden: true } } });
    await settle();
    assert.deepEqual(ids(), ['Bde', '1 Bn', 'A', 'B']);
  });

  it('selects by click and by key, also read-only, and moves only for a selection outside it', async () => {
    const { chart, editor, ids, box } = await open();
    chart.parentElement.readonly = true;
    const selection = () => [...editor.state.selection];
    await click(box('A'));
    await holding(['Control'], () => click(box('C')));
    assert.deepEqual(
      [selection(), ids('[aria-selected=true]')],
      [
        ['A', 'C'],
        ['A', 'C'],
      ],
    );
    const visited = [];
    for (const key of ['ArrowUp', 'ArrowLeft', 'ArrowDown', 'ArrowDown', 'Home']) {
      await press(key);
      visited.push(...selection());
    }
    assert.deepEqual(visited, ['2 Bn', '1 Bn', 'A', 'B', 'Bde']);
    await press('ArrowDown');
    await press('Enter');
    assert.deepEqual(ids(), ['1 Bn', 'A', 'B']);
    await click(box('B'));
    assert.deepEqual(ids(), ['1 Bn', 'A', 'B']);
    await choose(chart, 'Go up');
    assert.lengthOf(ids(), 6);
    editor.run('select', { ids: ['X'] });
    await settle();
    assert.deepEqual([ids(), ids('[aria-selected=true]')], [['Enemy', 'X'], ['X']]);
  });

  it('keeps to its attributes, and marks the unit that holds a selection which is cut off', async () => {
    const { chart, editor, ids, box, text } = await open('formation="Bde" down-to="battalion"');
    editor.run('select', { ids: ['X', 'A'] });
    await settle();
    assert.deepEqual([ids(), ids('.holds-selection')], [['Bde', '1 Bn', '2 Bn'], ['1 Bn']]);
    assert.include(box('1 Bn').ariaLabel, '2 units under it not drawn');
    editor.run('show-chart', { id: 'X' });
    await settle();
    assert.deepEqual([chart.formation, ids()], ['Enemy', ['Enemy', 'X']]);
    chart.formation = 'nobody';
    await settle();
    assert.include(text(), 'There is no unit with the id “nobody”');
  });

  it('pans and zooms without selecting, and fits again', async () => {
    const { chart, editor, box } = await open();
    const place = () => box('A').getBoundingClientRect();
    const start = place();
    const frame = all(chart, '.frame')[0];
    const { left, top } = frame.getBoundingClientRect();
    const from = [Math.round(start.x - left) + 20, Math.round(start.y - top) + 20];
    await drag(frame, from, [from[0] + 50, from[1] + 30]);
    assert.closeTo(place().x - start.x, 50, 1);
    assert.closeTo(place().y - start.y, 30, 1);
    assert.equal(editor.state.selection.size, 0);
    await press('+');
    assert.closeTo(place().width / start.width, 1.4, 0.01);
    await choose(chart, 'Fit the chart');
    assert.deepEqual(place().toJSON(), start.toJSON());
  });

  it('exports from its dialog, with a title and a marking', async () => {
    const { chart } = await open();
    await choose(chart, 'Export the chart');
    await fill(await until(() => control(chart, 'Marking')), 'EXERCISE');
    await assertAccessible(chart);
    const { file, name } = await downloadOf(() => choose(chart, 'Export PDF'));
    const [texts, ...others] = await pdfTexts(file);
    assert.deepEqual([name, others], ['Bde.pdf', []]);
    assert.includeMembers(
      texts.map(({ text }) => text),
      ['EXERCISE', 'Bde', '2 Bn', 'C', 'OPCON'],
    );
  });

  it('leaves no trace of a side that is left out or a formation that is hidden, and says what that costs', async () => {
    const resources = (authorized) => ({ resources: { a: { type: 'personnel', name: 'All', authorized } } });
    const { editor } = await open('', [
      ...UNITS,
      unit('<b>&', 'A', 'D', resources(30)),
      unit('Partner', '1 Bn', 'E', { sidc: 'SNGPUCI----E---', relationship: 'tacon', ...resources(100) }),
      unit('Liaison', 'Partner', 'D', resources(5)),
    ]);
    await editor.run('set-handover', { sides: { neutral: false } });
    editor.run('set-view-options', { formations: { '2 Bn': { hidden: true } } });
    const untouched = await downloadOf(() =>
      editor.run('export-chart', { format: 'svg', id: 'A', title: 'A' }),
    );
    assert.equal(untouched.name, 'A.svg');
    const { file, name } = await downloadOf(() =>
      editor.run('export-chart', { format: 'svg', personnel: true, date: '' }),
    );
    assert.equal(name, 'partial-Bde.svg');
    assert.sameMembers(
      [...new Set(textsOf(await file.text()))],
      [
        'Bde',
        '1 Bn',
        'A',
        'B',
        '<b>&',
        '30 / 30',
        '30 / 30*',
        'n / n',
        'Personnel on hand / authorised',
        '*',
        'Some of its units have no figures',
      ],
    );
    assert.deepEqual(
      editor.state.notice.details.map(({ code, params }) => [code, params.count]),
      [['chart-stranded', 1]],
    );
    assert.isFalse(await editor.run('export-chart', { id: 'Partner' }));
    assert.equal(editor.state.notice.summary.code, 'chart-left-out');
  });

  it('gives the sheets of a large chart as a zip of pictures', async () => {
    const many = Array.from({ length: 180 }, (_, n) => unit(`Platoon ${n}`, 'ABC'[n % 3], 'D'));
    const { editor } = await open('', [...UNITS, ...many]);
    const { file, name } = await downloadOf(() => editor.run('export-chart', { format: 'svg' }));
    const sheets = Object.values(unzipSync(new Uint8Array(await file.arrayBuffer()))).map((bytes) =>
      textsOf(new TextDecoder().decode(bytes)),
    );
    assert.equal(name, 'Bde.zip');
    assert.includeMembers(sheets[0], ['See sheet 2', `Sheet 1 of ${sheets.length}`]);
    assert.includeMembers(
      sheets.flat(),
      many.map(({ id }) => id),
    );
  });
});
