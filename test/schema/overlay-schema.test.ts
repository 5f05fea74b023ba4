import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { FORMAT_VERSION } from '../../src/formats/geojson/saved-format.js';
import { geoJsonText } from '../../src/formats/geojson/write.js';
import { readOverlay } from '../../src/formats/index.js';
import { labelFields } from '../../src/symbols/label-fields.js';
import { Desk } from '../support/desk.js';
import { furnish } from '../support/every-action.js';

const schema = JSON.parse(readFileSync('schema/overlay.schema.json', 'utf8'));
const validate = new Ajv2020({ allowUnionTypes: true, strictTuples: false }).compile(schema);
const faultsOf = (file) => (validate(file) ? [] : validate.errors.map(({ instancePath }) => instancePath));
const saved = (overlay) => JSON.parse(geoJsonText(overlay));

function furnished() {
  const desk = new Desk();
  furnish(desk.editor);
  return desk;
}

describe('the schema of the saved file', () => {
  it('describes where imported graphics came from', async () => {
    const { editor } = new Desk();
    await editor.run('import', { file: 'id,name,lat,lon\n1,A,50,10', name: 'units.csv' });
    const file = saved(editor.state);
    assert.deepEqual(faultsOf(file), []);
    file.features[0].properties.fe.importedFrom.id = 1;
    assert.deepEqual(faultsOf(file), ['/features/0/properties/fe/importedFrom/id']);
  });

  it('is for the present format, and knows every label', () => {
    assert.equal(schema.properties.fe.properties.version.const, FORMAT_VERSION);
    for (const field of labelFields) {
      const file = saved(furnished().state);
      file.features[0].properties[field] = [];
      assert.deepEqual(faultsOf(file), [`/features/0/properties/${field}`]);
    }
  });

  it('accepts an empty overlay and the demo’s', async () => {
    const { overlay } = await readOverlay(readFileSync('examples/demo/public/exercise.geojson'));
    assert.deepEqual([faultsOf(saved(new Desk().state)), faultsOf(saved(overlay))], [[], []]);
  });

  it('describes rings, leaders and the sizes of control measures', () => {
    const faultsWith = (kind, parameters) => {
      const file = saved(furnished().state);
      Object.assign(file.features[0].properties.fe, { kind, parameters });
      return faultsOf(file).map((path) => path.split('/parameters/')[1]);
    };
    assert.deepEqual(faultsWith('unit', { rings: [{ radius: 500, from: 0, to: 90 }], leader: [2, -1] }), []);
    assert.deepEqual(faultsWith('unit', { rings: [{ radius: 500, from: 0 }] }), ['rings/0']);
    assert.deepEqual(faultsWith('unit', { leader: [2] }), ['leader']);
    assert.deepEqual(faultsWith('control-measure', { distances: ['far'] }), ['distances/0']);
  });

  it('accepts what every tool draws', () => {
    const desk = new Desk();
    for (const { id } of desk.editor.extensions('tool'))
      desk
        .tool(id)
        .drag([200, 200], [300, 260])
        .click(20, 90)
        .click(120, 90)
        .doubleClick(120, 160)
        .key('Enter');
    assert.ok(new Set(desk.graphics.map(({ kind }) => kind)).size >= 5);
    assert.deepEqual(faultsOf(saved(desk.state)), []);
  });

  it('accepts unknown kinds and fields, curves, M, 180 degrees and layers with a source', () => {
    const desk = new Desk();
    const curves = [{ type: 'arc', via: [[180, 1]], path: 0, edge: 0 }];
    desk.add({
      geometry: {
        type: 'LineString',
        coordinates: [
          [179, 0, 5, 6],
          [-179, 0, 5, 7],
        ],
        curves,
      },
    });
    desk.add({
      kind: 'radar',
      geometry: null,
      beams: 3,
      style: { glow: 1 },
      labels: { own: 'x', direction: '45' },
    });
    desk.add({
      geometry: { type: 'GeometryCollection', geometries: [] },
      properties: { type: 5, fe: 1 },
      foreign: { id: 7 },
    });
    desk.editor.apply([
      {
        type: 'add-layer',
        layer: { id: 's', name: '', order: 'Zz', own: 1, source: { type: 'x', name: 'a', more: [] } },
      },
      { type: 'update-settings', fields: { name: 'Plan', own: true, foreign: { title: 1 } } },
    ]);
    assert.deepEqual(faultsOf(saved(desk.state)), []);
  });

  const spoilers = {
    '/fe/version': (file) => (file.fe.version = 2),
    '/fe/settings/symbolSize': (file) => (file.fe.settings.symbolSize = 0),
    '/fe/layers/1': (file) => delete file.fe.layers[1].order,
    '/features/0/geometry/coordinates/1': (file) => (file.features[0].geometry.coordinates[1] = 91),
    '/features/1/properties/fe': (file) => delete file.features[1].properties.fe.kind,
    '/features/3/properties/fe/parameters/radius': (file) =>
      (file.features[3].properties.fe.parameters.radius = -1),
  };
  for (const [path, spoil] of Object.entries(spoilers)) {
    it(`refuses a wrong ${path}`, () => {
      const file = saved(furnished().state);
      spoil(file);
      assert.ok(faultsOf(file).includes(path), String(faultsOf(file)));
    });
  }
});
