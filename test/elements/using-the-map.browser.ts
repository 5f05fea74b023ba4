import { assert } from 'chai';
import {
  all,
  choose,
  click,
  drag,
  hold,
  hover,
  mount,
  press,
  release,
  settle,
  until,
  viewOf,
} from '../support/browser.js';
import { addUnit, boxOf, colorAt, colors, mountMap, pictureOf, pixelOf } from '../support/picture.js';

const atRest = (map) => until(() => !map.map.getView().getAnimating());
const selectionOf = ({ state }) => [...state.selection];

async function inEdit() {
  const mounted = await mountMap();
  mounted.editor.run('set-tool', { tool: 'edit' });
  mounted.editor.run('set-snapping', { enabled: false });
  return mounted;
}

describe('in Edit', () => {
  it('the topmost symbol under the pointer is picked, rimmed in cyan and raised, but not reordered', async () => {
    const { map, editor } = await inEdit();
    const lower = await addUnit(map, [300, 200]);
    const upper = await addUnit(map, [320, 200], { sidc: 'SNGPU----------' });
    const overlap = () => colorAt(pictureOf(map), [316, 201]);
    assert.isUndefined(boxOf(pictureOf(map), colors.cyan));
    await click(map, [316, 201]);
    assert.deepEqual(selectionOf(editor), [upper]);
    assert.closeTo(boxOf(pictureOf(map), colors.cyan).middle[0], 320, 1);
    await click(map, [285, 200]);
    assert.deepEqual(selectionOf(editor), [lower]);
    assert.isTrue(colors.friend(...overlap()));
    await click(map, [500, 400]);
    assert.isTrue(colors.neutral(...overlap()));
    assert.deepEqual([selectionOf(editor), editor.can('undo')], [[], false]);
  });

  it('a drag is shown as it goes, and is one change; Escape drops it', async () => {
    const { page, map } = await inEdit();
    const id = await addUnit(map, [300, 200]);
    let changes = 0;
    page.addEventListener('fe-change', () => (changes += 1));
    const shown = () => boxOf(pictureOf(map), colors.friend).middle.map(Math.floor);
    await hold(map, [300, 200], [350, 220], [400, 300]);
    assert.deepEqual([shown(), changes], [[400, 300], 0]);
    await release();
    assert.deepEqual([pixelOf(map, id), changes], [[400, 300], 1]);
    await hold(map, [400, 300], [450, 300]);
    await press('Escape');
    await release();
    assert.deepEqual([shown(), pixelOf(map, id), changes], [[400, 300], [400, 300], 1]);
  });

  it('keys nudge, copy, paste, delete, undo and redo', async () => {
    const { map, editor } = await inEdit();
    const id = await addUnit(map, [300, 200]);
    await click(map, [300, 200]);
    for (const keys of ['ArrowRight', 'ArrowRight', 'Shift+ArrowUp', 'Control+c', 'Control+v'])
      await press(keys);
    await until(() => editor.state.graphics.size === 2);
    assert.deepEqual([pixelOf(map, id), pixelOf(map, selectionOf(editor)[0])].flat(), [302, 190, 322, 210]);
    const sizes = [];
    for (const keys of ['Delete', 'Control+z', 'Control+z', 'Control+y', 'Control+Shift+Z']) {
      await press(keys);
      sizes.push(editor.state.graphics.size);
    }
    assert.deepEqual(sizes, [1, 2, 1, 2, 1]);
  });
});

describe('the view', () => {
  it('pans when a symbol is dragged in Navigate', async () => {
    const { map, editor } = await mountMap();
    const id = await addUnit(map, [300, 200]);
    await drag(map, [300, 200], [310, 200], [400, 200]);
    assert.isAbove(pixelOf(map, id)[0], 380);
    assert.isBelow(map.center[0], 10);
    assert.deepEqual([selectionOf(editor), editor.can('undo')], [[], false]);
  });

  it('follows center and zoom, as attributes or properties', async () => {
    const { map } = await mountMap();
    map.setAttribute('center', '-70.5, -33.25');
    map.zoom = 6;
    const [longitude, latitude] = viewOf(map).toPosition([350, 250]);
    assert.closeTo(longitude, -70.5, 1e-9);
    assert.closeTo(latitude, -33.25, 1e-9);
    assert.closeTo(map.map.getView().getZoom(), 6, 1e-9);
  });

  it('zooms in, out, to all and to the selection by its buttons', async () => {
    const { map, editor } = await mountMap();
    const ids = [await addUnit(map, [-500, 100]), await addUnit(map, [900, 900])];
    const after = async (name) => (await choose(map, name), await atRest(map), map.zoom);
    assert.deepEqual([await after('Zoom in'), await after('Zoom out')], [11, 10]);
    await after('Zoom to all');
    const [[left, top], [right, bottom]] = ids.map((id) => pixelOf(map, id));
    assert.isTrue(left > 20 && top > 20 && right < 680 && bottom < 480 && right - left > 400);
    editor.run('select', { ids: [ids[1]] });
    await settle();
    await after('Zoom to selection');
    assert.deepEqual(pixelOf(map, ids[1]), [350, 250]);
  });

  it('is fitted to a file that was opened while the map was hidden, across 180°', async () => {
    const { map, editor } = await mountMap('', 'hidden');
    const features = [179, -179].map((longitude) => ({
      type: 'Feature',
      geometry: { type: 'Point', coordinates: [longitude, -17] },
      properties: { sidc: 'SFGPUCI--------' },
    }));
    await editor.run('open', { file: JSON.stringify({ type: 'FeatureCollection', features }) });
    map.hidden = false;
    await until(() => Math.abs(map.center[0]) > 179.9);
    await settle();
    assert.isAbove(boxOf(pictureOf(map), colors.friend).width, 400);
  });

  it('reports a wrong center, zoom or basemap by name', async () => {
    const page = await mount('');
    const errors = [];
    page.addEventListener('fe-error', ({ detail }) => errors.push(`${detail.code}: ${detail.message}`));
    page.innerHTML = '<fe-map center="50, 100" zoom="close" basemap="aerial"></fe-map>';
    await until(() => errors.length === 3);
    assert.match(
      errors.sort().join('\n'),
      /^invalid-basemap.*aerial.*\ninvalid-center.*50, 100.*\ninvalid-zoom.*close/,
    );
  });
});

describe('the offline basemap', () => {
  it('shows land and sea with its credit, in the colours of the page', async () => {
    const page = await mount('<fe-map center="-9.4, 39" zoom="5" style="width: 600px"></fe-map>');
    const map = page.firstChild;
    const [sea, land] = [-12, -6].map((longitude) => viewOf(map).toPixel([longitude, 39.5]).map(Math.round));
    const colorOf = (pixel) => colorAt(pictureOf(map), pixel).join();
    await until(() => colorOf(sea) === '201,221,232,255' && colorOf(land) === '244,241,232,255');
    assert.include(all(map, '[part~=attribution]')[0].textContent, 'Natural Earth');
    page.style.colorScheme = 'dark';
    page.style.setProperty('--fe-map-water', 'navy');
    await until(() => colorOf(sea) === '0,0,128,255' && colorOf(land) === '38,44,51,255');
  });
});

describe('snap settings beside a map', () => {
  it('make a click land on a point nearby, with a sign of it, until snapping is switched off', async () => {
    const { page, map, editor } = await mountMap('<snap-settings for="ops"></snap-settings>');
    const target = viewOf(map).toPosition([300, 200]);
    editor.apply([{ type: 'add', graphic: { geometry: { type: 'Point', coordinates: target } } }]);
    editor.run('set-tool', { tool: 'place' });
    await settle();
    const bare = boxOf(pictureOf(map));
    await until(
      async () => (
        await hover(map, [306, 204]),
        boxOf(pictureOf(map, { withFeedback: true })).width > bare.width
      ),
    );
    await click(map, [306, 204]);
    assert.deepEqual(editor.state.graphics.get(selectionOf(editor)[0]).geometry.coordinates, target);
    await choose(page, 'Snapping');
    await click(map, [294, 196]);
    assert.deepEqual(pixelOf(map, selectionOf(editor)[0]), [294, 196]);
  });
});
