import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import ms from 'milsymbol';
import OlMap from 'ol/Map.js';
import { clearUserProjection, getUserProjection, useGeographic } from 'ol/proj.js';
import View from 'ol/View.js';
import { ScanViewer } from '../../src/elements/georeference/scan-viewer.js';
import {
  all,
  choose,
  click,
  drag,
  holding,
  hover,
  mount,
  press,
  settle,
  until,
  viewOf,
} from '../support/browser.js';
import { addUnit, boxOf, colors, differences, mountMap, pictureOf, pixelOf } from '../support/picture.js';

const mapMarkup = (attributes = '') =>
  `<fe-map ${attributes} basemap="none" center="10, 50" zoom="10" style="width: 600px; height: 400px"></fe-map>`;

function expectNear(found, wanted, tolerance) {
  const misses = wanted.map((value, index) => Math.abs(found[index] - value));
  expect(Math.max(...misses), `${found} is not near ${wanted}`).to.be.at.most(tolerance);
}

const atRest = (map) => until(() => !map.map.getView().getAnimating() && !map.map.getView().getInteracting());

/** Places a unit, drags it, nudges it and pans, with the map shown at `scale` times its size. */
async function expectAtWork(map, scale = 1) {
  const on = (...pixel) => pixel.map((value) => value * scale);
  const { editor } = map;
  const before = editor.state.graphics.size;
  await click(map, on(500, 340));
  await press('p');
  await click(map, on(200, 260));
  expect(editor.state.graphics.size).to.equal(before + 1);
  const { id } = [...editor.state.graphics].at(-1);
  expectNear(pixelOf(map, id), [200, 260], 2);

  await press('e');
  await drag(map, on(200, 260), on(240, 240), on(300, 160));
  await press('Shift+ArrowRight');
  expectNear(pixelOf(map, id), [310, 160], 2);

  await press('n');
  await drag(map, on(100, 300), on(120, 300), on(140, 320), on(160, 340));
  await atRest(map);
  const pixel = pixelOf(map, id);
  expect(pixel[0]).to.be.within(345, 372);
  editor.run('select', { ids: [] });
  await settle();
  expectNear(
    boxOf(pictureOf(map), (...color) => colors.friend(...color) || colors.unknown(...color)).middle,
    pixel,
    3,
  );
  editor.apply([{ type: 'remove', id }]);
}

describe('a map works', () => {
  it('in a modal dialog, where Escape calls off a drag before it closes the dialog', async () => {
    const page = await mount(`<dialog>${mapMarkup()}</dialog>`);
    const [dialog, map] = page.querySelectorAll('dialog, fe-map');
    dialog.showModal();
    await settle();
    await expectAtWork(map);
    const id = await addUnit(map, [200, 200]);
    await press('e');
    await hover(map, [200, 200]);
    await sendMouse({ type: 'down' });
    await hover(map, [260, 260]);
    await press('Escape');
    await sendMouse({ type: 'up' });
    expect([dialog.open, pixelOf(map, id)]).to.deep.equal([true, [200, 200]]);
    for (let presses = 0; presses < 3 && dialog.open; presses += 1) await press('Escape');
    expect(dialog.open).to.equal(false);
  });

  it('in a tab that was hidden while its overlay came, and is hidden again', async () => {
    const page = await mount(
      '<div hidden><fe-map basemap="none" style="width: 600px; height: 400px"></fe-map></div>',
    );
    const [tab, map] = page.querySelectorAll('div, fe-map');
    const geometry = { type: 'Point', coordinates: [10, 50] };
    const file = JSON.stringify({ type: 'Feature', geometry, properties: { sidc: 'SHGPUCI--------' } });
    await map.editor.run('open', { file });
    for (const hidden of [false, true, false]) {
      tab.hidden = hidden;
      await settle();
    }
    await atRest(map);
    expectNear(boxOf(pictureOf(map), colors.hostile).middle, [300, 200], 2);
    await expectAtWork(map);
  });

  it('two shadow roots down, with its panel in another', async () => {
    const page = await mount('<fe-editor><div></div><div></div></fe-editor>');
    const [outer, aside] = [...page.querySelectorAll('div')].map((host) =>
      host.attachShadow({ mode: 'open' }),
    );
    outer.innerHTML = '<div></div>';
    const inner = outer.firstChild.attachShadow({ mode: 'closed' });
    inner.innerHTML = mapMarkup();
    aside.innerHTML = '<fe-panel></fe-panel>';
    await settle();
    await expectAtWork(inner.firstChild);
    await choose(page, 'Place');
    expect(inner.firstChild.editor.state.tool).to.equal('place');
  });

  for (const [style, scale] of [
    ['transform: scale(0.5); transform-origin: 0 0', 0.5],
    ['scale: 1.5; transform-origin: 0 0', 1.5],
    ['zoom: 1.5', 1.5],
  ]) {
    it(`in a container with ${style.split(';')[0]}`, async () => {
      const page = await mount(`<div style="${style}">${mapMarkup()}</div>`);
      const map = page.querySelector('fe-map');
      await expectAtWork(map, scale);

      const id = await addUnit(map, [200, 100]);
      await press('e');
      await click(map, [200 * scale, 100 * scale], 'right');
      const { left, top } = (await until(() => all(map, '[role=menu]')[0])).getBoundingClientRect();
      expect([...map.editor.state.selection]).to.deep.equal([id]);
      expectNear([left, top], [200 * scale, 100 * scale], 12);
    });
  }

  it('after it is moved, at once or after a while, with its view and history', async () => {
    const page = await mount(`<div>${mapMarkup()}</div><div style="margin-left: 90px"></div>`);
    const [first, map, second] = page.querySelectorAll('div, fe-map');
    second.append(map);
    await settle();
    await expectAtWork(map);
    const view = [map.center, map.zoom];
    map.remove();
    await settle();
    first.attachShadow({ mode: 'open' }).append(map);
    await settle();
    expect([map.center, map.zoom, map.editor.can('undo')]).to.deep.equal([...view, true]);
    await expectAtWork(map);
  });
});

describe("beside a host's own libraries", () => {
  afterEach(() => {
    clearUserProjection();
    ms.setStandard('2525');
  });

  it('works after useGeographic(), and leaves it in force', async () => {
    useGeographic();
    const page = await mount(`${mapMarkup()}<div style="width: 200px; height: 200px"></div>`);
    const map = page.firstChild;
    const own = new OlMap({ target: page.lastChild, view: new View({ center: [20, 60], zoom: 4 }) });
    expectNear(map.center, [10, 50], 1e-9);
    expectNear(map.map.getView().getCenter(), [10, 50], 1e-9);
    await expectAtWork(map);

    map.center = [10, 50];
    await press('ArrowRight');
    await atRest(map);
    expectNear(viewOf(map).toPixel([10, 50]), [200, 200], 0.01);
    const id = await addUnit(map, [50, 50]);
    map.editor.run('zoom-to-all');
    await atRest(map);
    expectNear(pixelOf(map, id), [300, 200], 1);
    map.projection = 32632;
    await map.updateComplete;
    expectNear(pixelOf(map, id), [300, 200], 1);

    expect(getUserProjection().getCode()).to.equal('EPSG:4326');
    expectNear(own.getView().getCenter(), [20, 60], 1e-9);
    own.setTarget(undefined);
  });

  it('zooms with the pointer beyond the horizon after useGeographic()', async () => {
    useGeographic();
    const map = (await mount(mapMarkup('projection="+proj=ortho +lat_0=50 +lon_0=10 +datum=WGS84"')))
      .firstChild;
    map.zoom = 0;
    await map.updateComplete;
    await settle();
    turnWheel(map, [5, 5]);
    await until(() => map.zoom > 0.3);
    await atRest(map);
    expectNear(map.center, [10, 50], 1e-6);
  });

  it('picks points on a scan after useGeographic()', async () => {
    useGeographic();
    const picked = [];
    const viewer = new ScanViewer((point) => picked.push(point));
    viewer.element.style.cssText = 'width: 216px; height: 216px';
    (await mount('')).append(viewer.element);
    viewer.show(await createImageBitmap(new ImageData(400, 400)), []);
    await settle();
    await click(viewer.element, [58, 158]);
    viewer.release();
    expectNear(picked[0], [100, 300], 1);
  });

  it('draws the same after ms.setStandard(), and leaves it in force', async () => {
    const svg = (sidc) => new ms.Symbol(sidc).asSVG();
    const sidc = 'SFGPUCVR-------';
    const drawn = async (size) => {
      const { page, map } = await mountMap();
      // Another code for the same picture, since pictures are kept.
      await addUnit(map, [200, 200], { sidc: sidc.slice(0, 12) + size });
      const picture = pictureOf(map);
      page.remove();
      return picture;
    };
    const [usual, usualSvg] = [await drawn('---'), svg(sidc)];
    ms.setStandard('APP6');
    expect(differences(await drawn('US-'), usual)).to.equal(0);
    expect(svg(sidc)).not.to.equal(usualSvg);
  });
});

/** Whether the page would have scrolled. */
function turnWheel(map, [x, y], keys = {}) {
  const { left, top } = map.getBoundingClientRect();
  const init = {
    deltaY: -240,
    clientX: left + x,
    clientY: top + y,
    bubbles: true,
    composed: true,
    cancelable: true,
  };
  return map.map.getViewport().dispatchEvent(new WheelEvent('wheel', { ...init, ...keys }));
}

describe('the wheel', () => {
  for (const tag of ['fe-map', 'fe-workbench']) {
    it(`is left to the page by <${tag} wheel="page">, unless Control is held`, async () => {
      const page = await mount(`<${tag} wheel="page" zoom="5" style="height: 500px"></${tag}>`);
      const map = page.firstChild.shadowRoot.querySelector('fe-map') ?? page.firstChild;
      const reminder = map.shadowRoot.querySelector('.reminder');
      const isReminding = () => getComputedStyle(reminder).visibility === 'visible';
      expect([isReminding(), turnWheel(map, [100, 100]), isReminding()]).to.deep.equal([false, true, true]);
      expect(reminder.textContent).to.match(/^Hold (Ctrl|⌘) to zoom/);
      expect(turnWheel(map, [100, 100], { ctrlKey: true })).to.equal(false);
      await until(() => map.zoom > 5.3);
      page.firstChild.wheel = 'zoom';
      await settle();
      expect(turnWheel(map, [100, 100])).to.equal(false);
    });
  }
});

describe('keys', () => {
  const hostControls = '<button>Send</button><input aria-label="Search">';

  for (const [where, markup] of [
    ['beside the map', mapMarkup() + hostControls],
    ['inside <fe-editor>', `<fe-editor>${mapMarkup()}${hostControls}</fe-editor>`],
  ]) {
    it(`stay with a host's controls ${where}, even with the pointer on the map`, async () => {
      const page = await mount(markup);
      const [map, button, input] = page.querySelectorAll('fe-map, button, input');
      const id = await addUnit(map, [200, 200]);
      map.editor.run('set-tool', { tool: 'edit' });
      map.editor.run('select', { ids: [id] });
      let presses = 0;
      button.addEventListener('click', () => (presses += 1));
      await click(button);
      await hover(map, [400, 300]);
      for (const keys of ['Delete', 'p', 'ArrowLeft', 'Escape', 'Control+x']) await press(keys);
      await holding(['Space'], settle);
      await click(input);
      await hover(map, [400, 300]);
      for (const keys of ['p', 'Space', 'n']) await press(keys);
      const { tool, selection } = map.editor.state;
      expect([presses, input.value, tool, [...selection]]).to.deep.equal([2, 'p n', 'edit', [id]]);
      expect(pixelOf(map, id)).to.deep.equal([200, 200]);
    });
  }
});
