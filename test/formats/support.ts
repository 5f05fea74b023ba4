import assert from 'node:assert/strict';
import { strToU8, zipSync } from 'fflate';
import { createEditor } from '../../src/core.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { byDrawOrder } from '../../src/model/draw-order.js';
import { positionsOf } from '../../src/model/geometry.js';

export const WRITTEN_FORMATS = ['geojson', 'csv', 'nvg', 'milx', 'kml'];

export const point = (...coordinates) => ({ type: 'Point', coordinates });
export const line = (...coordinates) => ({ type: 'LineString', coordinates });
export const area = (...corners) => ({ type: 'Polygon', coordinates: [[...corners, corners[0]]] });
export const unit = (fields = {}) => ({ sidc: 'SFGPUCI----F---', geometry: point(10.5, 50.25), ...fields });

export const textOf = ({ bytes }) => new TextDecoder().decode(bytes);
export const codesOf = ({ problems }) => problems.map(({ code }) => code);
export const graphicsOf = async (source, options = {}) =>
  (await readOverlay(source, options)).overlay.graphics;

export const zipOf = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [
        name,
        typeof content === 'string' ? strToU8(content) : content,
      ]),
    ),
  );

/** An editor's state with these graphics in it. */
export function overlayOf(graphics, layers = []) {
  const editor = createEditor();
  editor.apply([
    ...layers.map((layer) => ({ type: 'add-layer', layer })),
    ...graphics.map((graphic) => ({ type: 'add', graphic })),
  ]);
  return editor.state;
}

export function assertNear(actual, expected, tolerance = 1e-6) {
  const isNear = expected.every((value, index) => Math.abs(value - actual[index]) <= tolerance);
  assert.ok(isNear, `${actual} is not within ${tolerance} of ${expected}`);
}

export const refuses = (source, code, message = /./, options = {}) =>
  assert.rejects(readOverlay(source, options), (error) => {
    assert.equal(error.code, code, error.message);
    assert.match(error.message, message);
    return true;
  });

/** The losses that excuse a difference in each member of a graphic. Nothing excuses the others. */
const excuses = {
  sidc: ['codes', 'approximate-codes', 'converted-codes'],
  kind: ['codes'],
  parameters: ['leaders'],
  style: ['style'],
  labels: ['labels', 'characters'],
  properties: ['properties', 'property-types', 'characters'],
  foreign: ['foreign', 'marking'],
  group: ['groups'],
};

/** Writes an overlay and reads it back: positions must be the same, and any other difference reported. */
export async function assertRoundTrip(overlay, format, options = {}) {
  const written = await writeOverlay(overlay, format, options);
  const losses = codesOf(written).map((code) => code.replace('loses-', ''));
  const before = [...overlay.graphics]
    .sort(byDrawOrder(overlay.layers))
    .filter(({ geometry }) => geometry || !losses.includes('unplaced'));
  const read = await readOverlay(written.bytes);
  assert.equal(read.format, format);
  assert.equal(read.overlay.graphics.length, before.length);
  read.overlay.graphics.forEach((after, index) => {
    const original = before[index];
    const where = `${format}: ${original.kind} ${original.sidc ?? ''} at ${positionsOf(original.geometry)[0]}`;
    assert.deepEqual(after.geometry, original.geometry, where);
    if (format !== 'milx') assert.equal(after.id, original.id, where);
    for (const field of losses.includes('characters')
      ? []
      : ['uniqueDesignation', 'higherFormation', 'staffComments', 'additionalInformation', 'direction'])
      assert.equal(after.labels?.[field], original.labels?.[field], `${where}: ${field}`);
    for (const [member, excusing] of Object.entries(excuses)) {
      if (!excusing.some((loss) => losses.includes(loss)))
        assert.deepEqual(after[member], original[member], `${where}: ${member}`);
    }
  });
  return { written, read };
}

export const layersOf = ({ overlay }) =>
  overlay.layers.map(({ name, hidden }) => (hidden ? `${name} (hidden)` : name));
