// Full screen itself is tried in print/briefing.page.ts, where it disturbs no other test.
import { assert } from 'chai';
import { assertAccessible } from '../support/accessibility.js';
import { all, choose, click, control, mount, press, settle, until } from '../support/browser.js';
import { briefingPlan } from '../time/briefing-plan.js';

describe('<fe-briefing>', () => {
  const { matchMedia } = window;
  let reducesMotion;
  beforeEach(() => {
    reducesMotion = true;
    window.matchMedia = (query) =>
      query.includes('reduced-motion') ? ({ matches: reducesMotion } as MediaQueryList) : matchMedia(query);
  });
  afterEach(() => (window.matchMedia = matchMedia));

  async function open(changes = briefingPlan) {
    const page = await mount(
      `<div><fe-map id="map" basemap="none" center="11, 51" zoom="6" style="height: 300px"></fe-map><fe-briefing for="map"></fe-briefing></div>`,
    );
    const [map, briefing] = [page.querySelector('fe-map'), page.querySelector('fe-briefing')];
    const { editor } = map;
    editor.apply(changes);
    await until(() => all(briefing, '.panel')[0]);
    await settle();
    const text = (selector) => all(briefing, selector).at(-1)?.textContent.trim();
    const start = async (args = {}) => {
      await editor.run('start-briefing', { fullScreen: false, ...args });
      await settle();
    };
    const longitude = () => editor.state.present.graphics.get('tanks').geometry.coordinates[0];
    return { page, map, briefing, editor, text, start, longitude, camera: editor.cameras[0] };
  }

  it('says what to do while there is no step', async () => {
    const { editor, text } = await open([]);
    assert.include(text('.panel'), 'Add a phase');
    assert.isFalse(editor.can('start-briefing'));
  });

  it('steps in the page by buttons and keys, and follows a timeline', async () => {
    const { briefing, editor, text } = await open();
    await choose(briefing, 'Next phase');
    assert.equal(text('.notes p'), 'Move to the line of departure.\n\nKeep radio silence.');
    await press('PageDown');
    assert.equal(text('.status'), '3 of 4: Crossing, H+2');
    assert.isUndefined(editor.state.shown.graphics.get('foe'));
    editor.run('go-to-step', { id: 'feint' });
    await settle();
    assert.deepEqual([text('h2'), text('bdi'), text('.counter')], ['Feint', 'Southern hook', '4 / 5']);
    assert.exists(editor.state.shown.graphics.get('foe'));
    await assertAccessible(briefing);
  });

  it('fills the window, and goes by the keys of a remote', async () => {
    const { briefing, map, text, start, camera } = await open();
    await start();
    assert.equal(camera.frame.width, innerWidth);
    await assertAccessible(briefing);
    const titles = [];
    for (const key of ['PageDown', 'Space', 'ArrowLeft', 'End', 'ArrowRight', 'Home', '3', 'Enter']) {
      await press(key);
      titles.push(text('h2').slice(0, 5));
    }
    assert.deepEqual(titles, ['Appro', 'Cross', 'Appro', 'Assau', 'Assau', 'Start', 'Start', 'Cross']);
    await settle();
    assert.closeTo(map.center[0], 10.25, 1e-6);
    const [[left], [right]] = [camera.toPixel([10.15, 50.03]), camera.toPixel([10.35, 50.03])];
    const [[, top], [, bottom]] = [camera.toPixel([10.25, 50.08]), camera.toPixel([10.25, 49.98])];
    assert.closeTo(
      Math.max((right - left) / camera.frame.width, (bottom - top) / camera.frame.height),
      1,
      0.01,
    );

    const [blank] = all(briefing, '.blank');
    await press('.');
    assert.isTrue(blank.checkVisibility());
    await press('PageDown');
    assert.deepEqual([blank.checkVisibility(), text('h2')], [false, 'Crossing']);
    await click(all(briefing, '.map')[0], [50, 50]);
    assert.equal(text('h2'), 'Assault');
    await click(control(all(briefing, '.screen')[0], 'Previous phase'));
    await press('Space');
    assert.equal(text('h2'), 'Assault', 'the space bar does not press the button that was clicked');
  });

  it('lets no key edit, and leaves all as it was', async () => {
    const { page, map, editor, start, camera } = await open();
    editor.run('go-to-step', { id: 'two', view: false });
    editor.run('set-tool', { tool: 'edit' });
    editor.set({ selection: new Set(['tanks']) });
    camera.focus();
    const facts = () => {
      const { tool, selection, viewOptions } = editor.state;
      const view = [...map.center, map.zoom, camera.frame.height].map((value) => value.toFixed(6));
      return {
        tool,
        selection: [...selection],
        viewOptions,
        view,
        hasFocus: camera.surface.matches(':focus'),
      };
    };
    const [before, heard] = [facts(), []];
    for (const type of ['fe-change', 'keydown']) page.addEventListener(type, () => heard.push(type));
    await start();
    assert.deepEqual([editor.state.tool, editor.state.selection.size], ['navigate', 0]);
    assert.exists(editor.state.shown.graphics.get('foe'), 'the start is not shown with the layers of a step');
    for (const key of ['Control+a', 'Delete', 'Control+z', 'End', 'Escape']) await press(key);
    await settle();
    assert.deepEqual(heard, []);
    assert.deepEqual(facts(), before);
    editor.run('go-to-step', { id: 'three' });
    assert.exists(editor.state.shown.graphics.get('foe'));
  });

  it('has units travel while the map moves, either way, and takes a key on the way', async () => {
    const { editor, map, text, start, longitude } = await open();
    editor.set({ readonly: true });
    await start({ step: 'one' });
    reducesMotion = false;
    const { zoom } = map;
    await press('ArrowRight');
    await until(() => longitude() > 10.101 && map.zoom > zoom + 0.01);
    assert.isBelow(longitude(), 10.25);
    await press('End');
    assert.equal(text('h2'), 'Assault');
    await press('ArrowRight');
    assert.deepInclude(editor.state.viewOptions, { time: 'PT4H', step: 'three' });
    await press('Home');
    await until(() => longitude() < 10.25);
    assert.isAbove(longitude(), 10);
    await press('Escape');
    await settle();
    assert.isUndefined(editor.state.viewOptions.time);
  });

  it('keeps the ground still where notes come and go, also once the presenter has zoomed', async () => {
    const { start, camera } = await open();
    await start();
    const pixelAfter = async (...keys) => {
      for (const key of keys) await press(key);
      await settle();
      await settle();
      return camera.toPixel([10, 50]).map(Math.round);
    };
    const whole = await pixelAfter();
    assert.deepEqual(await pixelAfter('PageDown'), whole);
    const zoomed = await pixelAfter('-');
    assert.notDeepEqual(zoomed, whole);
    assert.deepEqual(await pixelAfter('End', 'Home'), zoomed);
    assert.deepEqual(await pixelAfter('r'), whole);
  });

  it('records an edit that is made on the way at the step', async () => {
    const { briefing, editor } = await open();
    reducesMotion = false;
    await choose(briefing, 'Next phase');
    await until(() => editor.state.present.moment > 0);
    editor.run('set-tool', { tool: 'edit' });
    editor.commit([
      { type: 'update', id: 'foe', fields: { geometry: { type: 'Point', coordinates: [11, 50] } } },
    ]);
    assert.sameMembers(
      Object.values(editor.state.graphics.get('foe').states).map(({ time }) => time),
      ['PT1H', 'PT4H'],
    );
  });

  it('ends when its steps or its element go, and refuses to start unseen', async () => {
    const { briefing, editor, start, camera } = await open();
    const isLifted = () => camera.surface.matches(':popover-open');
    await start({ step: 'feint' });
    assert.equal(editor.state.viewOptions.course, 'south');
    editor.apply([
      { type: 'update-settings', fields: { steps: { one: null, two: null, three: null, feint: null } } },
    ]);
    assert.isFalse(isLifted());
    editor.run('add-step');
    const codes = [];
    editor.subscribe(({ problem }) => problem && codes.push(problem.code));
    briefing.hidden = true;
    await start().catch(({ code }) => codes.push(code));
    assert.deepEqual(
      [[...new Set(codes)], isLifted(), all(briefing, ':modal')],
      [['briefing-hidden'], false, []],
    );
    briefing.hidden = false;
    await start();
    assert.isTrue(isLifted());
    briefing.remove();
    assert.deepEqual([isLifted(), document.documentElement.style.overflow], [false, '']);
  });
});
