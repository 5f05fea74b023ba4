import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { createEditor, shownOverlay } from '../../src/core.js';
import { geodesicBetween, planeAt } from '../../src/crs/geodesy.js';
import { inferLinks } from '../../src/features/formations/inference/certain-links.js';
import { questionsAbout } from '../../src/features/formations/inference/questions.js';
import { overlayOf, unit } from './formations.js';

const bytesOf = (path) => readFileSync(join(process.env.FE_CORPUS ?? '../shared/corpus', path));
const brigade = bytesOf('geojson/odin-1-brigade.json');
const { features } = JSON.parse(brigade);

/** Each title is a path. The battalions' paths do not start with their brigade, so `top` may put them under it. */
const byTitle = (top) =>
  overlayOf(
    features.map(({ title, geometry, properties: { sidc } }) => {
      const parent = title.split('/').slice(0, -1).join('/');
      const isBattalion = !parent && !['1.Brig', 'ODIN-DIV'].includes(title);
      return unit(title, isBattalion ? top : parent, undefined, { geometry, sidc });
    }),
  );

async function byLabels() {
  const editor = createEditor();
  await editor.run('open', { file: new File([brigade], 'brigade.json') });
  await editor.run('infer-hierarchy');
  const answers = questionsAbout(editor.state, inferLinks(editor.state)).flatMap(({ units, suggestion }) =>
    suggestion ? units.map((one) => [one.unit.id, suggestion.unit.id]) : [],
  );
  await editor.run('infer-hierarchy', { parents: Object.fromEntries(answers) });
  return editor.state;
}

/** Every platoon directly under its battalion. */
const shallow = () =>
  overlayOf(byTitle().graphics.map((one) => (one.parent ? { ...one, parent: one.id.split('/')[0] } : one)));

/** The pairs of frames, 45 by 30 pixels, that overlap. */
function overlapsIn({ graphics }, metresPerPixel) {
  const { toPlane } = planeAt([13.9, 47.8]);
  const pixels = graphics.map(({ geometry, parameters: { leader: [right, down] = [0, 0] } = {} }) => {
    const [east, north] = toPlane(geometry.coordinates);
    return [east / metresPerPixel + 30 * right, north / metresPerPixel - 30 * down];
  });
  const overlap = ([x, y], [otherX, otherY]) => Math.abs(x - otherX) < 45 && Math.abs(y - otherY) < 30;
  return pixels.reduce(
    (sum, one, index) => sum + pixels.slice(0, index).filter((other) => overlap(one, other)).length,
    0,
  );
}

/** In quarter steps from 145 m to the pixel, where the brigade is 750 pixels wide, to 4.5 m, where a company fills the map. */
const scales = Array.from({ length: 21 }, (_, step) => 145 / 2 ** (step / 4));

// The brigade's own staff is 59 km from its symbol. Without their company, six of its units have no formation to close.
for (const [name, make, mostOverlaps] of [
  ['its titles', byTitle, 1],
  ['its titles, with the battalions under the brigade', () => byTitle('1.Brig'), 0],
  ['a tree without companies', shallow, 4],
  ['its labels', byLabels, 3],
])
  test(`the real brigade is readable at every zoom, linked by ${name}`, async () => {
    const overlay = await make();
    const pictures = scales.map((metresPerPixel) => shownOverlay(overlay, { metresPerPixel }));
    const overlaps = pictures.map((picture, index) => overlapsIn(picture, scales[index]));
    const counts = pictures.map(({ graphics }) => graphics.length);
    assert.ok(Math.max(...overlaps) <= mostOverlaps, overlaps.join());
    // From the scale at which the battalions open, no frame touches another.
    assert.deepEqual(overlaps.slice(11), Array(10).fill(0));
    assert.ok(overlapsIn(shownOverlay(overlay), scales[0]) > 1900);
    assert.deepEqual(
      counts,
      counts.toSorted((a, b) => a - b),
    );
    assert.ok(counts[0] >= 9 && counts.at(-1) === 193, counts.join());
  });

test('the real brigade shows its battalions once it is 450 pixels wide, and they their companies at 350', () => {
  const overlay = byTitle('1.Brig');
  const designations = new Map(features.map(({ title, properties }) => [title, properties.t ?? '']));
  const graphics = overlay.graphics.map((one) => ({
    ...one,
    labels: { uniqueDesignation: designations.get(one.id) },
  }));
  const at = (metresPerPixel, options) =>
    shownOverlay({ ...overlay, graphics }, { ...options, metresPerPixel });
  const shows = (picture, id) => picture.graphics.some((one) => one.id === id);
  assert.ok(shows(at(225), 'PzB113') && shows(at(30), 'AufklB101/1.AufklKp'));
  for (let scale = 225; scale > 5; scale /= 1.1) assert.equal(overlapsIn(at(scale), scale), 0, `${scale}`);
  // Leaders keep the symbols of one formation apart, so a battalion's may still meet the brigade's own.
  for (let scale = 80; scale > 5; scale /= 1.1) {
    const members = at(scale, { rollUp: 'company' }).graphics.filter(({ id }) => id !== '1.Brig');
    assert.equal(overlapsIn({ graphics: members }, scale), 0, `${scale}`);
  }
});

test('in the Falklands, no symbol stands for a unit that is off the screen, and every unit can be reached', async () => {
  const { sides } = JSON.parse(bytesOf('orbat-mapper/falkland82-v3.3.0.json'));
  const unitsUnder = ({ subUnits = [] }, parent) =>
    subUnits.flatMap((one) => {
      const coordinates = one.location ?? one.state?.find(({ location }) => location)?.location;
      const fields = { sidc: one.sidc, geometry: coordinates ? { type: 'Point', coordinates } : null };
      return [unit(one.id, parent, undefined, fields), ...unitsUnder(one, one.id)];
    });
  const overlay = overlayOf(sides.flatMap(({ groups }) => groups).flatMap((group) => unitsUnder(group)));
  const byId = new Map(overlay.graphics.map((one) => [one.id, one]));
  const placed = overlay.graphics.filter(({ geometry }) => geometry);
  let rolledUp = 0;
  for (let metresPerPixel = 65_536; metresPerPixel >= 0.125; metresPerPixel /= 2) {
    const shown = new Map(shownOverlay(overlay, { metresPerPixel }).graphics.map((one) => [one.id, one]));
    const inside = placed.filter(({ id }) => !shown.has(id));
    for (const member of inside) {
      let symbol = member;
      while (!shown.has(symbol.id)) symbol = byId.get(symbol.parent);
      const { metres } = geodesicBetween(
        member.geometry.coordinates,
        shown.get(symbol.id).geometry.coordinates,
      );
      assert.ok(metres / metresPerPixel <= 400, member.id);
    }
    rolledUp += inside.length;
    if (metresPerPixel < 0.2) assert.deepEqual(inside, []);
  }
  assert.ok(rolledUp > 0);
});

test('the real brigade shows its battalions when the whole file fills the map of a 1280 pixel workbench', async () => {
  const { graphics } = shownOverlay(await byLabels(), { metresPerPixel: 210 });
  assert.equal(graphics.filter(({ rolledUp }) => rolledUp >= 20 && rolledUp < 30).length, 7);
});
