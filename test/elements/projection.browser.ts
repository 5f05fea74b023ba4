import { assert } from 'chai';
import {
  all,
  choose,
  click,
  control,
  drag,
  mount,
  press,
  settle,
  until,
  viewOf,
} from '../support/browser.js';
import { assertAccessible, assertNear, colorAt, enter, errorsOf, textIn } from './coordinates-support.js';

const [LAND, WATER] = ['244,241,232', '201,221,232'];

async function open(attributes) {
  const page = await mount(`
    <fe-map id="ops" ${attributes} style="width: 600px; height: 400px"></fe-map>
    <fe-map-settings for="ops" style="position: absolute; inset: 0 auto auto 610px; width: 312px"></fe-map-settings>`);
  const [map, settings] = page.children;
  await map.updateComplete;
  await settle();
  return { map, settings };
}

const codeOf = (map) => map.map.getView().getProjection().getCode();

describe('a map’s projection', () => {
  it('puts land and water in their places in polar, conic and world views', async () => {
    const { map } = await open('');
    for (const [projection, center, zoom, land, water] of [
      [3413, [0, 90], 2.5, [-42, 74], [170, 84]],
      [3031, [0, -90], 2, [40, -89], [-40, -60]],
      [5070, [-96, 40], 2.5, [-100, 40], [-90, 25]],
      [8857, [0, 0], 1, [134, -25], [-150, 0]],
    ]) {
      Object.assign(map, { projection, center, zoom });
      await map.updateComplete;
      assert.closeTo(map.zoom, zoom, 1e-6);
      const shows = (place, color) => colorAt(map, viewOf(map).toPixel(place)) === color;
      await until(() => shows(land, LAND) && shows(water, WATER), `land and water in ${projection}`);
    }
  });

  it('changes while editing, and keeps the overlay, the place and the scale', async () => {
    const { map, settings } = await open('center="17.43, 68.44" zoom="9"');
    const { editor } = map;
    const geometry = { type: 'Point', coordinates: [17.43, 68.44] };
    editor.apply([{ type: 'add', graphic: { id: 'a', sidc: 'SFGPUCI--------', geometry } }]);
    editor.run('set-tool', { tool: 'edit' });
    const [graphic, scale] = [editor.state.graphics.get('a'), viewOf(map).metresPerPixel()];
    await enter(settings, 'Projection', 'arctic polar stereographic');
    await until(() => codeOf(map) === 'EPSG:3995');
    assert.equal(map.getAttribute('projection'), '3995');
    assert.equal(editor.state.graphics.get('a'), graphic);
    assertNear(map.center, [17.43, 68.44], 1e-7);
    assert.closeTo(viewOf(map).metresPerPixel() / scale, 1, 1e-4);
    await drag(map, [300, 200], [350, 220], [400, 250]);
    assertNear(viewOf(map).toPixel(editor.state.graphics.get('a').geometry.coordinates), [400, 250], 0.5);
    await press('Control+z');
    assert.deepEqual(editor.state.graphics.get('a'), graphic);
  });

  it('goes to a system’s own area when it cannot show the place in view', async () => {
    const { map } = await open('center="174, -41" zoom="9"');
    map.projection = 'EPSG:27700';
    await map.updateComplete;
    assertNear(map.center, [-3.5, 55.5], 2);
  });

  it('stays as it was when a system is refused, and says why', async () => {
    const { map, settings } = await open('projection="32633" center="15, 48" zoom="9"');
    const errors = errorsOf(map);
    await enter(settings, 'Projection', '+proj=igh');
    await until(() => textIn(settings, '.error').includes('igh'));
    map.projection = '99';
    await until(() => errors.length > 0);
    assert.deepEqual([errors, codeOf(map)], [['crs-unknown-wkid'], 'EPSG:32633']);
  });

  it('lets the user pick a datum shift, and warns where there is none', async () => {
    const { map, settings } = await open('projection="27700" center="-2, 53" zoom="9"');
    await choose(settings, 'Details');
    const shifts = () => control(settings, 'Shift to WGS 84');
    const wkid = shifts().options[3].value;
    shifts().value = wkid;
    shifts().dispatchEvent(new Event('change'));
    await until(() => /TOWGS84/.test(codeOf(map)) && shifts()?.value === wkid);
    await assertAccessible(settings);
    map.projection = 'EPSG:26911+5703';
    await until(() => textIn(settings, 'dl').includes('NAVD'));
    map.projection = 4490;
    await until(() => textIn(settings, '.warning').includes('none was applied'));
  });
});

describe('a map’s grids', () => {
  it('are switched by the user, and show as attributes', async () => {
    const { map, settings } = await open('center="9.17, 50.96" zoom="12" basemap="none"');
    const isPainted = () =>
      all(map, '.ol-layers canvas').some((canvas) =>
        canvas.getContext('2d').getImageData(0, 0, 600, 400).data.some(Boolean),
      );
    assert.isFalse(isPainted());
    for (const [name, attribute] of [
      ['MGRS grid', 'mgrs-grid'],
      ['Graticule', 'graticule'],
    ]) {
      await choose(settings, name);
      assert.isTrue(map.hasAttribute(attribute));
      await until(isPainted);
      await click(control(settings, name));
      await until(() => !isPainted());
    }
    await choose(settings, 'Scale bar');
    const bar = await until(() => all(map, '.scale-bar').find((canvas) => canvas.checkVisibility()));
    assert.equal(bar.ariaLabel, '2 km');
  });

  it('belong to the map that the settings are for', async () => {
    const page = await mount(`<fe-editor>
      <fe-map style="height: 150px"></fe-map><fe-map id="second" style="height: 150px"></fe-map>
      <fe-map-settings for="second"></fe-map-settings></fe-editor>`);
    await choose(page, 'Graticule');
    assert.deepEqual(
      all(page, 'fe-map').map(({ graticule }) => graticule),
      [false, true],
    );
  });
});
