import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { readOverlay } from '../../src/formats/index.js';
import { asDrawn } from '../../src/tactical/as-drawn.js';
import { assertNear, codesOf } from './support.js';

const kinds = readFileSync(new URL('../fixtures/formats/orbat-kinds.json', import.meta.url));
const controlPoints = [
  [10, 0],
  [10.2, 0],
  [10.1, 0.1],
];

async function readItem(fields, options = {}) {
  const item = { id: 'a', kind: 'tacticalGraphic', controlPoints, ...fields };
  const scenario = {
    type: 'ORBAT-mapper',
    version: '3.4.0',
    sides: [],
    layerStack: [{ name: 'L', items: [item] }],
  };
  const read = await readOverlay(JSON.stringify(scenario), options);
  return { ...read.overlay.graphics[0], codes: codesOf(read) };
}

describe('the drawn items of ORBAT Mapper', () => {
  it('get a code only where their whole kind names one measure', async () => {
    const { overlay } = await readOverlay(kinds);
    const entities = overlay.graphics.slice(0, -1).map(({ id, sidc }) => [id, sidc?.slice(10, 16)]);
    assert.deepEqual(Object.fromEntries(entities.filter(([, entity]) => entity)), {
      'main-attack': '151403',
      'no-fire-area-irregular': '240301',
      'battle-position': '151200',
      'strong-point': '151203',
      'light-line': '110200',
      'handover-line': '141800',
      breach: '340200',
      'assembly-area': '150200',
      boundary: '110100',
    });
    for (const [graphicKind, entity] of Object.entries({
      'block-mission-task': '340100',
      flot: '140100',
      'bridge-or-gap': '271100',
      'attack-by-fire': '152000',
    }))
      assert.equal((await readItem({ graphicKind })).sidc.slice(10, 16), entity);
    for (const graphicKind of [
      'block',
      'attack',
      'phase',
      'irregular',
      'area-defense',
      'classic-arrow',
      '',
    ]) {
      const { sidc, kind, codes } = await readItem({ graphicKind });
      assert.deepEqual([sidc, kind, codes], [undefined, 'shape', ['control-measure-by-name']], graphicKind);
    }
  });

  it('are drawn with their names', async () => {
    for (const [graphicKind, name] of Object.entries({
      'phase-line': 'PL RED',
      'assembly-area': 'AA RED',
      'area-of-operations': 'AO RED',
      'named-area-of-interest': 'NAI RED',
      'engagement-area': 'EA RED',
      'drop-zone': 'DZ RED',
      'extraction-zone': 'EZ RED',
      'landing-zone': 'LZ RED',
    })) {
      const graphic = await readItem({ graphicKind, name });
      assert.deepEqual(
        [graphic.labels, graphic.properties.name],
        [{ uniqueDesignation: 'RED' }, undefined],
        name,
      );
      const texts = (await asDrawn(graphic, { metresPerPixel: 20 })).flatMap(({ text }) => text ?? []);
      assert.ok(texts.join(' ').startsWith(name), `${texts}`);
    }
    assert.equal(
      (await readItem({ graphicKind: 'polygon', name: 'Zone A' })).labels.uniqueDesignation,
      'Zone A',
    );
    assert.equal((await readItem({ graphicKind: 'phase-line', name: 'Phase line' })).labels, undefined);
  });

  it('have the tip of an arrow first', async () => {
    assert.deepEqual(
      (await readItem({ graphicKind: 'main-attack' })).geometry.coordinates[0],
      controlPoints[0],
    );
  });

  it('are lines, areas, circles, rectangles and text as they were drawn', async () => {
    const style = { color: '#ffc000', strokeWidth: 4, strokeDash: [8, 6], fillColor: '#ff000040' };
    const polygon = await readItem({ graphicKind: 'polygon', style });
    assert.deepEqual([polygon.geometry.type, polygon.codes], ['Polygon', []]);
    assert.deepEqual(polygon.style, {
      stroke: '#ffc000',
      strokeWidth: 4,
      dash: 'dashed',
      fill: '#ff0000',
      fillOpacity: 0.25,
    });
    assert.deepEqual((await readItem({ graphicKind: 'line', standardIdentity: '6' })).style, {
      stroke: '#e0281e',
    });
    assertNear([(await readItem({ graphicKind: 'circle' })).parameters.radius], [22263.9], 0.1);
    assertNear((await readItem({ graphicKind: 'rectangle' })).geometry.coordinates[0][2], [10.2, 0.1], 1e-5);
    const text = await readItem({
      graphicKind: 'text',
      style,
      options: { text: 'OBJ\nGrün', sizePixels: 20 },
    });
    assert.deepEqual(
      [text.kind, text.parameters, text.style],
      ['text', { text: 'OBJ\nGrün' }, { textColor: '#ffc000', textSize: 20 }],
    );
    const note = await readItem({
      kind: 'annotation',
      anchor: { type: 'point', position: [1, 2] },
      content: { text: 'Ford' },
    });
    assert.deepEqual([note.parameters.text, note.geometry.coordinates], ['Ford', [1, 2]]);
  });

  it('keep their echelon, status and colour, and report the options that are not drawn', async () => {
    const boundary = await readItem({
      graphicKind: 'boundary',
      options: { echelon: 'battalion' },
      status: 'planned',
      standardIdentity: '6',
      colorMode: 'monochrome',
    });
    assert.deepEqual([boundary.sidc, boundary.style], ['10062510161101000000', { stroke: '#000000' }]);
    assert.deepEqual((await readItem({ graphicKind: 'line', options: { smooth: true } })).codes, [
      'options-not-drawn',
    ]);
  });

  it('are as their states leave them at the moment', async () => {
    const state = [
      {
        t: '2025-01-01T00:00Z',
        patch: {
          controlPoints: [
            [1, 1],
            [2, 2],
          ],
        },
      },
    ];
    const { geometry } = await readItem({ graphicKind: 'line', state }, { moment: '2025-02-01T00:00Z' });
    assert.deepEqual(geometry.coordinates, [
      [1, 1],
      [2, 2],
    ]);
  });
});

it('a hidden group of ORBAT Mapper is a hidden layer, and a number is an amplifier too', async () => {
  const { graphics, layers } = (await readOverlay(kinds)).overlay;
  const { name, hidden } = layers.find(({ id }) => id === graphics.at(-1).layer);
  assert.deepEqual([name, hidden, graphics.at(-1).labels.direction], ['Red / Hidden reserve', true, '90']);
});
