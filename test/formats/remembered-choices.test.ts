import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEditor } from '../../src/core.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { readWithRememberedChoices } from '../../src/formats/updating/remembered-choices.js';
import { whereaboutsOf } from '../../src/formats/whereabouts.js';
import { shapefileFiles } from './samples.js';
import { assertNear, overlayOf, point, unit, zipOf } from './support.js';

const sheet = (headers, rows, name = 'units.csv') =>
  new File(
    [[`Name;SIDC;${headers}`, ...rows.map((row, index) => `U${index};SFGPUCI----E---;${row}`)].join('\n')],
    name,
  );

async function imported(file, choices) {
  const editor = createEditor();
  await editor.run('import', { file, ...choices });
  return editor;
}

const firstOf = (editor) => [...editor.state.graphics][0];
const reread = (editor, file) => readWithRememberedChoices(editor, { file, mode: 'add' }, {});

describe('an update is read as its source was', () => {
  const cases = {
    'with its answers': [
      'UTM',
      '11S 540000 3900000',
      '11S 540000 3901000',
      { answers: { 'hemisphere:UTM': 'south' } },
    ],
    'in its coordinate system': ['X;Y', '512350;5645650', '513350;5645650', { crs: 32632 }],
    'on its datum': ['Lat;Lon', '50.1;10.1', '50.1001;10.1', { crs: 4230 }],
    'in its axis order': ['Lat;Lon', '10.1;50.1', '10.2;50.1', { swapAxes: true }],
    'with its parts and units': [
      'Lat;Min;N/S;Lon (W);Elevation (ft)',
      '33;27;S;70.5;100',
      '33;28;S;70.5;200',
      { columns: { Name: 'uniqueDesignation' } },
    ],
  };
  for (const [name, [headers, before, after, choices]] of Object.entries(cases)) {
    it(name, async () => {
      const editor = await imported(sheet(headers, [before]), choices);
      const expected = await readOverlay(sheet(headers, [after]), choices);
      // The second time shows that an update keeps what was remembered, and so does the saved file.
      await editor.run('import', { file: sheet(headers, [before]), mode: 'update' });
      const reopened = createEditor();
      await reopened.run('open', { file: (await writeOverlay(editor.state)).bytes });
      await reopened.run('import', { file: sheet(headers, [after], 'units (1).csv'), mode: 'update' });
      assert.equal(reopened.state.graphics.size, 1);
      assert.deepEqual(firstOf(reopened).geometry, expected.overlay.graphics[0].geometry);
      assert.equal(reopened.state.notice.summary.params.changed, 1);
    });
  }

  it('in mils, though no direction is over 360 this time', async () => {
    const headers = 'Lat;Lon;Direction';
    const editor = await imported(sheet(headers, ['50;10;1600']), {
      answers: { 'angle-unit:Direction': 'mils' },
    });
    await editor.run('import', { file: sheet(headers, ['50;10;320']), mode: 'update' });
    assert.equal(firstOf(editor).labels.direction, '18');
  });

  for (const name of ['units.csv', 'tuesday.csv']) {
    it(`in the mils that were assumed and accepted, as ${name}`, async () => {
      const headers = 'Lat;Lon;Direction';
      const editor = await imported(sheet(headers, ['50;10;1600', '51;10;320']));
      await editor.run('import', { file: sheet(headers, ['50;10;300', '51;10;320'], name), mode: 'update' });
      assert.deepEqual(
        [...editor.state.graphics].map(({ labels }) => labels.direction),
        ['16.875', '18'],
      );
    });
  }

  it('unless it declares its system', async () => {
    const editor = await imported(sheet('Lat;Lon', ['50;10']), { crs: 4230 });
    await editor.run('import', { file: sheet('Lat;Lon;EPSG', ['50;10;4326']), mode: 'update' });
    assert.deepEqual(firstOf(editor).geometry.coordinates, [10, 50]);
  });

  it('but another file with the same headers gets neither its datum nor its units', async () => {
    const headers = 'Lat;Lon;Direction';
    const editor = await imported(sheet(headers, ['50;10;1600']), { crs: 4230 });
    const { reading, rememberedFrom } = await reread(editor, sheet(headers, ['50.1;10;90'], 'navy.csv'));
    const [{ geometry, labels }] = reading.overlay.graphics;
    assert.deepEqual([geometry.coordinates, labels.direction, rememberedFrom], [[10, 50.1], '90', undefined]);
  });

  it('if it is a shapefile without a .prj', async () => {
    const file = (x) => new File([zipOf(shapefileFiles([[1, [x, 5645650]]], [{ name: 'A' }]))], 'sites.zip');
    const { reading } = await reread(await imported(file(513350), { crs: 32632 }), file(512350));
    assertNear(reading.overlay.graphics[0].geometry.coordinates, [9.17586, 50.962325]);
  });
});

describe('a remembered axis order is not applied', () => {
  const placeAfterSwap = async (row, name) => {
    const editor = await imported(sheet('Lat;Lon', ['10.1;50.1']), { swapAxes: true });
    const { reading, rememberedFrom } = await reread(editor, sheet('Lat;Lon', [row], name));
    return [rememberedFrom, ...reading.overlay.graphics[0].geometry.coordinates];
  };

  it('to the file once it is put right', async () => {
    assert.deepEqual(await placeAfterSwap('50.2;10.2', 'units.csv'), [undefined, 10.2, 50.2]);
  });

  it('to a file from elsewhere with the same headers, unless it then lands beside the source', async () => {
    assert.deepEqual(await placeAfterSwap('-33.4;-70.6', 'chile.csv'), [undefined, -70.6, -33.4]);
    assert.deepEqual(await placeAfterSwap('10.2;50.2', 'tuesday.csv'), ['units.csv', 10.2, 50.2]);
  });
});

describe('the whereabouts of a file', () => {
  const at = (...places) =>
    whereaboutsOf([...overlayOf(places.map((place) => unit({ geometry: point(...place) }))).graphics]);

  it('are those of its main group, with the strays furthest first', () => {
    const group = Array.from({ length: 9 }, (_, index) => [10 + index / 100, 50]);
    const { center, metres, outliers } = at([-10, 50], ...group, [50, 10]);
    assertNear(center, [10.04, 50], 0.05);
    assert.ok(metres > 2000 && metres < 8000);
    assert.deepEqual(
      outliers.map(({ position }) => position),
      [
        [50, 10],
        [-10, 50],
      ],
    );
  });

  it('may straddle 180°, and have no strays if they are spread out or few', () => {
    assertNear([Math.abs(at([179.9, 0], [-179.9, 0]).center[0])], [180]);
    assert.deepEqual(at([0, 50], [10, 40], [-80, 30], [100, 10], [30, -20]).outliers, []);
    assert.deepEqual(at([0, 50], [100, 10]).outliers, []);
    assert.equal(at(), undefined);
  });
});
