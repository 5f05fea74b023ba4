import { assert } from 'chai';
import { seededRandom } from '../../bench/support/frames.js';
import { settle, viewOf } from '../support/browser.js';
import { boxOf, colors, differences, mountMap, pictureOf } from '../support/picture.js';

const COUNT = 21_000;
const isBusy = (map) => map.map.getViewport().ariaBusy === 'true';

async function caughtUp(map) {
  while (isBusy(map)) await settle();
  await settle();
}

/** Units between two columns of pixels. The topmost is at the first, 250 pixels down. */
function geometries(map, left, right) {
  const random = seededRandom(1);
  const pixels = Array.from({ length: COUNT - 1 }, () => [left + (right - left) * random(), 500 * random()]);
  return [...pixels, [left, 250]].map((pixel) => ({
    type: 'Point',
    coordinates: viewOf(map).toPosition(pixel),
  }));
}

const additions = (places) =>
  places.map((geometry, index) => ({
    type: 'add',
    graphic: {
      id: `u${index}`,
      sidc: 'SFGPUCI--------',
      geometry,
      labels: { uniqueDesignation: `${index}` },
    },
  }));

async function movedCrowd() {
  const { map, editor } = await mountMap();
  editor.apply(additions(geometries(map, 100, 200)));
  await caughtUp(map);
  const [before, places] = [pictureOf(map), geometries(map, 500, 600)];
  editor.apply(places.map((geometry, index) => ({ type: 'update', id: `u${index}`, fields: { geometry } })));
  return { map, editor, before, places };
}

describe('after a very large change', () => {
  it('the map keeps its picture while it is busy, and then shows what small changes would have made', async () => {
    const { map, before, places } = await movedCrowd();
    map.map.renderSync();
    assert.isTrue(isBusy(map));
    assert.equal(differences(pictureOf(map), before), 0);
    await caughtUp(map);
    const after = pictureOf(map);
    assert.isAbove(boxOf(after, colors.friend).left, 450);

    const other = await mountMap();
    const all = additions(places);
    for (const half of [all.slice(0, COUNT / 2), all.slice(COUNT / 2)]) other.editor.apply(half);
    assert.isFalse(isBusy(other.map));
    await settle();
    assert.equal(differences(after, pictureOf(other.map)), 0);
  });

  it('a pick at once finds the graphics where they now are', async () => {
    const { map } = await movedCrowd();
    assert.equal(viewOf(map).hitTest([500, 250], 0)[0].id, `u${COUNT - 1}`);
    assert.isEmpty(viewOf(map).hitTest([150, 250], 0));
  });

  it('a snap at once finds them there too', async () => {
    const { editor, places } = await movedCrowd();
    await editor.snapper.ready();
    const { coordinates } = places.at(-1);
    assert.deepEqual((await editor.snapper.fullSnap(coordinates)).position, coordinates);
    editor.run('undo');
    assert.isNull(await editor.snapper.fullSnap(coordinates));
  });
});
