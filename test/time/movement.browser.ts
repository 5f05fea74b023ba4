import { assert } from 'chai';
import { exported } from '../print/support.js';
import { all, click, drag, settle, until, viewOf } from '../support/browser.js';
import { addUnit, boxOf, colorAt, differences, mountMap, pictureOf } from '../support/picture.js';

const settings = {
  startTime: 'PT0S',
  steps: { one: { name: 'Cross', time: 'PT1H' } },
  courses: { left: { name: 'Left <b>hook', order: 'a0' } },
};

/** A map with a unit that goes from 150, 250 to 550, 250 in the first hour. */
async function march(fields = {}) {
  const { map, editor } = await mountMap();
  const at = (pixel) => ({ type: 'Point', coordinates: viewOf(map).toPosition(pixel) });
  editor.apply([{ type: 'update-settings', fields: settings }]);
  const states = { a: { time: 'PT1H', departs: 'PT0S', geometry: at([550, 250]) } };
  const id = await addUnit(map, [150, 250], { states, ...fields });
  await until(() => all(map, '.time-sign')[0]);
  const look = async (options) => (editor.run('set-view-options', options), settle());
  return { map, editor, id, at, look };
}

describe('movement on a map', () => {
  it('rings, fans, a leader and a direction arrow are drawn with a unit that is under way', async () => {
    const { map, editor, id, look } = await march({ labels: { direction: '45' } });
    const radius = 80 * viewOf(map).metresPerPixel();
    const parameters = { leader: [0, -2], rings: [{ radius }, { radius: 1.5 * radius, from: 60, to: 120 }] };
    editor.apply([{ type: 'update', id, fields: { parameters } }]);
    await until(() => boxOf(pictureOf(map)).right > 260, 'the fan');
    await look({ time: 'PT10M' });
    await look({ time: 'PT30M' });
    const travelling = pictureOf(map);
    assert.closeTo(boxOf(travelling).left, 270, 4);
    const { geometry } = editor.state.shown.graphics.get(id);
    editor.apply([{ type: 'update', id, fields: { states: null, geometry } }]);
    await look({ time: null });
    assert.equal(differences(travelling, pictureOf(map), 8), 0);
  });

  it('a trail and a ghost are drawn, cannot be picked, and go when switched off', async () => {
    const { map, editor, look } = await march();
    await look({ time: 'PT1H' });
    const plain = pictureOf(map);
    editor.run('toggle-trails');
    editor.run('toggle-ghosts');
    await settle();
    for (const pixel of [
      [140, 258],
      [480, 250],
    ]) {
      assert.notDeepEqual(colorAt(pictureOf(map), pixel), colorAt(plain, pixel));
      assert.isEmpty(viewOf(map).hitTest(pixel, 5));
    }
    assert.include(all(map, '.ghost-key')[0].textContent, 'Start');
    await look({ trails: false, ghosts: false });
    assert.equal(differences(plain, pictureOf(map)), 0);
  });

  it('a page has the trails and ghosts that are switched on, but none of a side that is left out', async () => {
    const { editor, look } = await march({ sidc: 'SHGPUCI--------', labels: { uniqueDesignation: 'Foe' } });
    const printed = async (choice) => {
      const svg = await (await exported(editor, 'svg', choice)).file.text();
      return { hasTrail: /#e0413b|224, ?65, ?59/.test(svg), names: svg.split('>Foe<').length - 1 };
    };
    await look({ time: 'PT1H' });
    const { hasTrail, names } = await printed();
    assert.isFalse(hasTrail);
    await look({ trails: true, ghosts: true });
    assert.deepEqual(await printed(), { hasTrail: true, names: 2 * names });
    assert.deepEqual(await printed({ sides: ['friend'] }), { hasTrail: false, names: 0 });
  });

  it('the mouse drags a new waypoint out of a leg', async () => {
    const { map, editor, id } = await march();
    editor.run('set-tool', { tool: 'edit' });
    await click(map, [150, 250]);
    await until(() => editor.feedback(viewOf(map)).some(({ shape }) => shape === 'small'));
    await drag(map, [350, 250], [350, 200], [350, 150]);
    const [x, y] = viewOf(map).toPixel(editor.state.graphics.get(id).states.a.via[0]);
    assert.isBelow(Math.hypot(x - 350, y - 150), 3);
  });

  it('two courses side by side share one view, and the second changes nothing', async () => {
    const { map, editor, id, look } = await march();
    const [center, heard] = [map.center, []];
    map.addEventListener('fe-change', (event) => heard.push(event));
    editor.run('set-tool', { tool: 'edit' });
    await look({ time: 'PT30M', compare: { course: 'left', as: 'side-by-side' } });
    const other = await until(() => all(map, '.other-map')[0]);
    await until(() => map.map.getSize()[0] === other.offsetWidth && other.querySelector('canvas'));
    await settle();
    assert.include(all(map, '.side-title')[0].textContent, 'Left <b>hook');
    assert.closeTo(map.center[0], center[0], 1e-9);
    const [x, y] = viewOf(map)
      .toPixel(editor.state.shown.graphics.get(id).geometry.coordinates)
      .map(Math.round);
    await drag(other, [x, y], [x + 20, y], [x + 60, y]);
    assert.isBelow(map.center[0], center[0]);
    assert.isEmpty(heard);
    assert.lengthOf(editor.cameras, 1);

    await look({ compare: null });
    await until(() => map.map.getSize()[0] === map.offsetWidth);
    assert.isEmpty(all(map, '.other-map'));
  });
});
