import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { writeOverlay } from '../../src/formats/index.js';
import { everyKind } from './every-kind.js';
import {
  assertRoundTrip,
  codesOf,
  line,
  overlayOf,
  point,
  textOf,
  unit,
  WRITTEN_FORMATS,
} from './support.js';

const awkward = fc.constantFrom(
  '<',
  '>',
  '&',
  '"',
  "'",
  ';',
  ':',
  ',',
  '=',
  '-',
  ' ',
  '\n',
  '\r',
  '\t',
  '\\',
  '{',
  ']]>',
  '&amp;',
  'T:',
  'ü',
  '😀',
  'null',
  '1',
);
const text = fc.array(awkward, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''));
const degrees = (most) =>
  fc.oneof(
    fc.integer({ min: -999_983, max: 999_983 }).map((part) => (most * part) / 999_983),
    fc.constantFrom(most, -most, 0, 1e-7),
  );
const place = fc.tuple(degrees(180), degrees(90));
const labels = fc.record({
  uniqueDesignation: text,
  higherFormation: text,
  staffComments: text,
  additionalInformation: text,
  direction: text,
});
const graphic = fc.oneof(
  fc
    .record({
      labels,
      geometry: place.map((position) => point(...position)),
      properties: fc.dictionary(text, text, { minKeys: 1, maxKeys: 2, noNullPrototype: true }),
    })
    .map(unit),
  fc.record({ labels, geometry: fc.tuple(place, place).map((ends) => line(...ends)) }),
  fc.record({
    labels,
    kind: fc.constant('text'),
    geometry: fc.constant(point(1, 2)),
    parameters: fc.record({ text }),
  }),
);

for (const format of WRITTEN_FORMATS) {
  describe(`writing ${format}`, () => {
    it('gives every kind of graphic back, or reports what differs', async () => {
      assert.deepEqual((await assertRoundTrip(everyKind, format)).read.problems, []);
    });

    it('gives any text and any position back', () =>
      fc.assert(
        fc.asyncProperty(
          fc.array(graphic, { minLength: 1, maxLength: 4 }),
          async (graphics) => void (await assertRoundTrip(overlayOf(graphics), format)),
        ),
        { seed: 7, numRuns: 40 },
      ));

    it('leaves nothing of other layers in the file', async () => {
      const all = textOf(await writeOverlay(everyKind, format));
      const chosen = textOf(await writeOverlay(everyKind, format, { layers: ['default'] }));
      assert.match(all, /secret/);
      assert.doesNotMatch(chosen, /secret|ringed|old\.png|Old map|"rings/);
      await assert.rejects(writeOverlay(everyKind, format, { layers: ['nope'] }), { code: 'unknown-layer' });
    });

    it('gives an empty overlay back empty', () => assertRoundTrip(overlayOf([]), format));
  });
}

describe('losses', () => {
  it('are named once for each kind, with the graphics that they concern', async () => {
    const overlay = overlayOf(
      ['A', 'B', 'C', 'D'].map((name) =>
        unit({ labels: { uniqueDesignation: name }, properties: { fuel: 'low' } }),
      ),
    );
    const { problems } = await writeOverlay(overlay, 'milx');
    assert.deepEqual(problems, [
      {
        code: 'loses-properties',
        params: { count: 4, names: 'A, B, C, …' },
        message: 'Properties are left out: 4 graphics (A, B, C, …).',
      },
    ]);
  });

  it('include characters that XML cannot hold', async () => {
    for (const format of ['nvg', 'milx', 'kml']) {
      const { written } = await assertRoundTrip(
        overlayOf([unit({ labels: { staffComments: 'a\vb\ud800' } })]),
        format,
      );
      assert.ok(codesOf(written).includes('loses-characters'));
    }
  });

  it('cannot be had for a format that is only read', () =>
    assert.rejects(writeOverlay(everyKind, 'xlsx'), {
      code: 'unknown-format',
      message: /Use csv, geojson, nvg, milx, kml, indented-text, orbat-mapper\./,
    }));
});
