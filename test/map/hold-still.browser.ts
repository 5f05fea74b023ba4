import { setViewport } from '@web/test-runner-commands';
import { assert } from 'chai';
import { click, mount, settle, viewOf } from '../support/browser.js';

const PLACE = [10.1, 50.05];

async function mapBetweenPanes() {
  await import('../../src/map/hold-still.js');
  const page = await mount(`
    <div id="scroller" style="height: 600px; overflow: auto">
      <div id="banner" hidden style="height: 40px"></div>
      <div style="display: flex; height: 500px; margin: 30px 0 900px">
        <div id="left" hidden style="width: 261px"></div>
        <div style="flex: 1; display: flex; flex-direction: column">
          <fe-map center="10, 50" zoom="10" basemap="none" style="flex: 1; height: auto"></fe-map>
          <div id="below" hidden style="height: 155px"></div>
        </div>
        <div id="right" hidden style="width: 300px"></div>
      </div>
    </div>`);
  await settle();
  const map = page.querySelector('fe-map');
  const part = (id) => page.querySelector(`#${id}`);
  const toggle = async (...ids) => {
    for (const id of ids) part(id).toggleAttribute('hidden');
    await settle();
  };
  const onScreen = () => {
    const [{ left, top }, [x, y]] = [map.getBoundingClientRect(), viewOf(map).toPixel(PLACE)];
    return [left + x, top + y];
  };
  return { map, part, toggle, onScreen };
}

const assertNear = (actual, expected, within) =>
  expected.forEach((value, axis) => assert.closeTo(actual[axis], value, within));

describe('a map whose room changes', () => {
  it('holds still as panes open and close, alone or together', async () => {
    const { toggle, onScreen } = await mapBetweenPanes();
    const start = onScreen();
    for (const ids of [['left'], ['right'], ['below'], ['left'], ['left', 'right', 'below'], ['left']]) {
      await toggle(...ids);
      assertNear(onScreen(), start, 0.51);
    }
  });

  it('fits again what was fitted, until the view is moved', async () => {
    const { map, toggle, onScreen } = await mapBetweenPanes();
    const corners = [
      [9, 49.9],
      [11, 50.1],
    ];
    viewOf(map).fit(corners);
    await settle();
    const { zoom } = map;
    await toggle('left');
    assert.isFalse(corners.some((corner) => viewOf(map).showsNoneOf([corner])));
    assert.isBelow(map.zoom, zoom);
    await toggle('left');
    assert.closeTo(map.zoom, zoom, 0.001);
    map.map.getView().adjustCenterInternal([5000, 0]);
    await settle();
    const start = onScreen();
    await toggle('left');
    assertNear(onScreen(), start, 0.51);
  });

  it('holds a fitted view still for a pane that a click on the map opens', async () => {
    const { map, toggle, onScreen } = await mapBetweenPanes();
    viewOf(map).fit([
      [9, 49.9],
      [11, 50.1],
    ]);
    await settle();
    const start = onScreen();
    map.onclick = () => toggle('right');
    await click(map, [100, 100]);
    await settle();
    assertNear(onScreen(), start, 0.51);
  });

  it('holds still when a click swaps two panes of one width', async () => {
    const { part, toggle, onScreen } = await mapBetweenPanes();
    part('left').style.width = '300px';
    await toggle('right');
    const start = onScreen();
    part('right').onclick = () => toggle('left', 'right');
    await click(part('right'));
    assert.isFalse(part('left').hidden);
    assertNear(onScreen(), start, 0.51);
  });

  it('is painted in its new place in the very frame in which the pane opens', async () => {
    const { map, part, onScreen } = await mapBetweenPanes();
    const start = onScreen();
    let painted;
    map.map.on('postrender', () => (painted = [map.map.getSize()[0], ...onScreen()]));
    // The last observer is called just before the frame is shown.
    const atEndOfFrame = new Promise((resolve) => new ResizeObserver(() => resolve(painted)).observe(map));
    part('left').hidden = false;
    assertNear(await atEndOfFrame, [map.offsetWidth, ...start], 0.51);
  });

  it('is not misled by scrolling, or by having been pushed down', async () => {
    const { map, part, toggle, onScreen } = await mapBetweenPanes();
    await toggle('banner');
    await click(map, [300, 200]);
    part('scroller').scrollTop = 50;
    const start = onScreen();
    await toggle('below', 'left');
    assertNear(onScreen(), start, 0.51);
  });

  it('keeps a centre that the page sets along with opening a pane', async () => {
    const { map, toggle } = await mapBetweenPanes();
    map.center = [11, 51];
    await toggle('left');
    assertNear(map.center, [11, 51], 1e-9);
  });

  it('keeps its centre while it is hidden, and when the window is resized', async () => {
    const { map, toggle } = await mapBetweenPanes();
    await toggle('scroller');
    await toggle('scroller', 'left');
    assertNear(map.center, [10, 50], 1e-9);
    try {
      await setViewport({ width: 1000, height: 900 });
      await settle();
      assertNear(map.center, [10, 50], 1e-9);
    } finally {
      await setViewport({ width: 1280, height: 900 });
    }
  });
});
