import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { builtInFormats } from '../../src/formats/built-in-formats.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { defaultLayer, defaultSettings } from '../../src/model/overlay.js';
import { Desk } from '../support/desk.js';
import { codesOf, graphicsOf, line, overlayOf, point, textOf, unit } from './support.js';

const writers = [
  ...builtInFormats.filter(({ write }) => write).map(({ id }) => [id, id, {}]),
  ['GeoJSON as drawn', 'geojson', { asDrawn: true }],
  ['CSV in UTM', 'csv', { notation: 'utm' }],
];

const graphics = {
  'a unit': unit(),
  'a line': { geometry: line([10, 50], [11, 51]) },
  'a circle': { kind: 'circle', geometry: point(10, 50), parameters: { radius: 900 } },
  'a control measure': {
    kind: 'control-measure',
    sidc: 'GFGPGLP-------X',
    geometry: line([10, 50], [11, 51]),
  },
  'a unit without a position': unit({ kind: 'unit', geometry: null }),
};

const fields = { superior: 'hq', history: { one: { time: 'H+2', at: [1, null] } }, partOf: 'x', styled: 1 };
const withMember = (field, members) => (graphic) => ({
  [field]: graphic[field] === null ? null : { ...graphic[field], ...members },
});

/** What is added to a graphic, and the losses that own up to leaving it out. */
const additions = {
  fields: [() => fields, ['fields']],
  'a member of its style': [withMember('style', { glow: 3 }), ['style']],
  'a dash pattern': [withMember('style', { dash: 'constructor' }), ['style', 'editing']],
  'a label': [withMember('labels', { motto: 'Onward' }), ['labels']],
  'a parameter': [withMember('parameters', { band: 'X' }), ['fields', 'editing']],
  'a member of its geometry': [withMember('geometry', { accuracy: 5 }), ['fields', 'editing']],
  'a kind': [() => ({ kind: 'sensor' }), ['unknown-kinds', 'editing']],
};

for (const [name, format, options] of writers) {
  describe(`${name} carries or reports what it does not know`, () => {
    for (const [addition, [added, excuses]] of Object.entries(additions))
      it(addition, async () => {
        for (const [what, graphic] of Object.entries(graphics)) {
          const written = await writeOverlay(overlayOf([{ ...graphic, ...added(graphic) }]), format, options);
          if (
            [...excuses, 'unplaced', 'not-units'].some((loss) => codesOf(written).includes(`loses-${loss}`))
          )
            continue;
          const [read] = await graphicsOf(written.bytes, { timeline: true });
          for (const [field, value] of Object.entries(added(graphic))) {
            // Strokes are for a GIS, and do not come back as graphics.
            if (!options.asDrawn) assert.deepEqual(read[field], value, `${what}: ${field}`);
            else if (value) assert.match(textOf(written), /"(Onward|constructor|accuracy)"/, what);
          }
        }
      });

    it('members of layers and settings', async () => {
      const [layer, settings] = [
        { ...defaultLayer, owner: 'S2' },
        { ...defaultSettings, phases: ['I'] },
      ];
      const written = await writeOverlay(
        { ...overlayOf([unit()]), layers: [layer], settings },
        format,
        options,
      );
      const { overlay } = await readOverlay(written.bytes);
      const reported = Object.fromEntries(written.problems.map(({ code, params }) => [code, params.names]));
      assert.ok(overlay.layers[0].owner === 'S2' || reported['loses-layer-fields'] === 'owner (Overlay)');
      assert.ok(overlay.settings.phases?.[0] === 'I' || reported['loses-settings'] === 'phases');
    });
  });
}

function deskWith(...added) {
  const { editor } = new Desk();
  editor.apply(added.map((graphic) => ({ type: 'add', graphic })));
  return editor;
}

const sensor = {
  id: 's',
  kind: 'sensor',
  geometry: point(10.5, 50.25),
  parameters: { band: 'X' },
  labels: { uniqueDesignation: 'S', motto: 'Onward' },
  style: { stroke: '#ff0000', glow: 3 },
  foreign: { title: 'T' },
  group: 'g',
  ...fields,
};

describe('what is not known', () => {
  for (const format of ['geojson', 'csv', 'nvg', 'kml']) {
    const moved = async (overlay) =>
      textOf(await writeOverlay(overlay, format))
        .replaceAll('10.5', '11.5')
        .replace(/32UPA\d+/, '');

    it(`comes back from ${format} after another program has moved the graphic`, async () => {
      const [read] = await graphicsOf(await moved(overlayOf([sensor])));
      assert.deepEqual(read, { ...read, ...fields, group: 'g', geometry: point(11.5, 50.25) });
    });

    it(`stays through an update from ${format}`, async () => {
      const editor = deskWith(sensor);
      const before = editor.state.graphics.get('s');
      await editor.run('import', { file: await moved(editor.state), mode: 'update' });
      assert.deepEqual(editor.state.graphics.get('s'), { ...before, geometry: point(11.5, 50.25) });
    });

    it(`arrives with an update from ${format}`, async () => {
      const editor = deskWith(unit({ id: 'u' }));
      const file = (await writeOverlay(overlayOf([unit({ id: 'u', ...fields })]), format)).bytes;
      const before = editor.state.graphics.get('u');
      await editor.run('import', { file, mode: 'update' });
      assert.deepEqual(editor.state.graphics.get('u'), { ...before, ...fields });
    });
  }

  it('stays through an update from a plain spreadsheet, as a circle’s radius does', async () => {
    const editor = deskWith(sensor, { id: 'c', ...graphics['a circle'] });
    const before = [...editor.state.graphics];
    await editor.run('import', { file: 'id,lat,lon\ns,51,12\nc,51,12', mode: 'update' });
    assert.deepEqual(
      [...editor.state.graphics],
      before.map((graphic) => ({ ...graphic, geometry: point(12, 51) })),
    );
  });

  it('is replaced by an update from GeoJSON, which could have held it', async () => {
    const editor = deskWith({ id: 'c', ...graphics['a circle'], labels: { mine: 'x' } });
    const file = (await writeOverlay(overlayOf([{ id: 'c', kind: 'shape', geometry: point(12, 51) }]))).bytes;
    await editor.run('import', { file, mode: 'update' });
    const { kind, labels } = editor.state.graphics.get('c');
    assert.deepEqual([kind, labels], ['shape', undefined]);
  });

  it('is pasted, from this editor and from another', async () => {
    const { group, ...single } = sensor;
    const editor = deskWith(single);
    editor.run('set-tool', { tool: 'edit' });
    editor.run('select', { ids: ['s'] });
    const text = textOf(await writeOverlay(editor.state));
    editor.run('copy');
    editor.run('paste');
    await editor.run('paste', { text });
    const [original, ...copies] = [...editor.state.graphics].map(({ id, order, geometry, ...rest }) => rest);
    assert.deepEqual(copies, [original, original]);
  });

  it('cannot take the place of a field that the format gave', async () => {
    const csv =
      'id,layer,kind,sidc,longitude,latitude,fe\na,L,shape,,1,2,"{""fields"":{""id"":""b"",""order"":5}}"';
    const { overlay, problems } = await readOverlay(csv);
    assert.deepEqual([overlay.graphics[0].id, problems], ['a', []]);
  });

  it('is reported if it stands beside the layers and settings of a saved file', async () => {
    const { problems } = await readOverlay('{"features":[],"fe":{"version":1,"phases":[]}}');
    assert.deepEqual(
      problems.map(({ code, params }) => [code, params]),
      [['unknown-data', { names: 'phases' }]],
    );
  });
});
