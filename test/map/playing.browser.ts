import { assert } from 'chai';
import { shownOverlay } from '../../src/core.js';
import { settle, viewOf } from '../support/browser.js';
import { differences, mountMap, pictureOf } from '../support/picture.js';

/** Ten labelled units that travel 200 pixels to the right in an hour, and a heap of others that stay. */
async function mountPlan(staying) {
  const { map, editor } = await mountMap();
  const pointAt = (x, y) => ({ type: 'Point', coordinates: viewOf(map).toPosition([x, y]) });
  const unit = (id, x, y) => ({ id, sidc: 'SFGPUCI--------', geometry: pointAt(x, y) });
  const travelling = Array.from({ length: 10 }, (_, row) => ({
    ...unit(`t${row}`, 300, 30 + 45 * row),
    labels: { uniqueDesignation: `Üg ${row}` },
    states: { there: { time: 'PT1H', departs: 'PT0S', geometry: pointAt(500, 30 + 45 * row) } },
  }));
  const heap = Array.from({ length: staying }, (_, index) => unit(`s${index}`, 50 + (index % 50), 250));
  editor.apply([...travelling, ...heap].map((graphic) => ({ type: 'add', graphic })));
  await settle();
  return { map, editor };
}

async function pictureOfFlatCopy({ state }) {
  const { map, editor } = await mountMap();
  editor.apply(shownOverlay(state, state.viewOptions).graphics.map((graphic) => ({ type: 'add', graphic })));
  await settle();
  return pictureOf(map);
}

describe('while time passes', () => {
  for (const staying of [0, 600]) {
    it(`the map shows and picks what a flat overlay would, with ${staying} units at rest`, async () => {
      const { map, editor } = await mountPlan(staying);
      for (const minutes of [10, 20, 30]) {
        editor.run('set-view-options', { time: `PT${minutes}M` });
        map.map.renderSync();
      }
      const underWay = pictureOf(map);
      assert.equal(viewOf(map).hitTest([400, 30], 0)[0].id, 't0');
      assert.isEmpty(viewOf(map).hitTest([300, 30], 0));
      await new Promise((resolve) => setTimeout(resolve, 450));
      await settle();
      const [atRest, flat] = [pictureOf(map), await pictureOfFlatCopy(editor)];
      assert.equal(differences(underWay, flat, 8), 0);
      assert.equal(differences(atRest, flat), 0);
    });
  }

  it('a snap finds a unit where it has got to', async () => {
    const { editor } = await mountPlan(0);
    await editor.snapper.ready();
    editor.run('set-view-options', { time: 'PT30M' });
    const { coordinates } = editor.state.shown.graphics.get('t3').geometry;
    assert.deepEqual((await editor.snapper.fullSnap(coordinates)).position, coordinates);
  });
});
