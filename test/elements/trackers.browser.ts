import { assert } from 'chai';
import { positionsOf } from '../../src/model/geometry.js';
import {
  all,
  choose,
  chooseFromMenu,
  click,
  control,
  drag,
  fill,
  hold,
  holding,
  hover,
  mount,
  press,
  release,
  type,
  until,
  viewOf,
} from '../support/browser.js';

let page;
let map;

beforeEach(async () => {
  page = await mount(`<fe-editor>
    <fe-toolbar></fe-toolbar>
    <fe-map center="10, 50" zoom="12" basemap="none" style="width: 900px; height: 600px"></fe-map>
    <fe-panel style="position: absolute; inset: 40px 0 auto 920px"></fe-panel>
  </fe-editor>`);
  map = page.querySelector('fe-map');
});

const last = () => [...map.editor.state.graphics].at(-1);
const pixels = () =>
  positionsOf(last().geometry).map((position) => viewOf(map).toPixel(position).map(Math.round));
const cursor = () => getComputedStyle(map.map.getViewport()).cursor;

function assertNear(actual, expected) {
  assert.lengthOf(actual.flat(), expected.flat().length);
  actual
    .flat()
    .forEach((value, index) => assert.closeTo(value, expected.flat()[index], 1, JSON.stringify(actual)));
}

async function draw(tool, ...places) {
  await (control(page, tool) ? choose(page, tool) : chooseFromMenu(page, 'Draw', tool));
  for (const place of places) await click(map, place);
}

const edit = async () => map.editor.run('set-tool', { tool: 'edit' });

describe('the trackers, with a real pointer', () => {
  it('envelope: resizes by a handle, in proportion with Shift, and Escape puts it back', async () => {
    await draw('Rectangle', [200, 200], [400, 300]);
    await edit();
    await hover(map, [414, 250]);
    assert.equal(cursor(), 'ew-resize');
    await drag(map, [414, 250], [514, 280]);
    assertNear(pixels()[2], [500, 300]);
    await holding(['Shift'], () => drag(map, [514, 314], [814, 320]));
    assertNear(pixels()[2], [800, 400]);
    await hold(map, [814, 414], [600, 300]);
    await press('Escape');
    await release();
    assertNear(pixels()[2], [800, 400]);
  });

  it('vertex: moves, inserts and deletes, and takes a typed height', async () => {
    await draw('Line', [100, 100], [300, 100], [300, 300]);
    await press('Enter');
    await edit();
    await drag(map, [300, 100], [350, 120]);
    await drag(map, [225, 110], [220, 200]);
    await click(map, [300, 300]);
    await press('Delete');
    assertNear(pixels(), [
      [100, 100],
      [220, 200],
      [350, 120],
    ]);
    await click(map, [100, 100]);
    await fill(control(page, 'Z'), '1,5 km');
    await press('Enter');
    assert.equal(last().geometry.coordinates[0][2], 1500);
  });

  it('callout: moves the text and the anchor separately', async () => {
    await draw('Callout', [200, 300], [400, 200]);
    await type('Bridge out');
    await press('Enter');
    await edit();
    await drag(map, [425, 200], [525, 150]);
    await drag(map, [200, 300], [180, 350]);
    assertNear(pixels(), [
      [180, 350],
      [500, 150],
    ]);
    assert.equal(last().parameters.text, 'Bridge out');
  });

  it('circle: takes a radius typed at the pointer, dragged, or typed in the panel', async () => {
    await draw('Circle', [400, 300]);
    await hover(map, [450, 300]);
    await type('1500');
    await press('Enter');
    assert.equal(last().parameters.radius, 1500);
    await edit();
    const rim = Math.round(400 + 1500 / viewOf(map).metresPerPixel());
    await drag(map, [rim, 300], [2 * rim - 400, 300]);
    assert.closeTo(last().parameters.radius, 3000, 50);
    const box = await until(() => control(page, 'Radius'));
    await fill(box, '2,500');
    await press('Enter');
    assert.match(box.validationMessage, /decimal mark/);
    await fill(box, '2.5km');
    await press('Enter');
    assert.deepEqual([last().parameters.radius, box.value], [2500, '2500']);
  });

  it('rotate and scale: go about a moved anchor, by a drag or by A and F', async () => {
    await draw('Line', [300, 300], [500, 300]);
    await press('Enter');
    await chooseFromMenu(page, 'Arrange', 'Rotate');
    await drag(map, [400, 300], [302, 302]);
    await drag(map, [600, 300], [300, 500]);
    assertNear(pixels(), [
      [300, 300],
      [300, 500],
    ]);
    await press('f');
    await type('0.5');
    await press('Enter');
    await press('a');
    await type('90');
    await press('Enter');
    assertNear(pixels(), [
      [300, 300],
      [200, 300],
    ]);
  });

  it('unit: is turned by its knob, and set back in the panel', async () => {
    await draw('Place', [400, 300]);
    await edit();
    await drag(map, [400, 254], [500, 300]);
    assert.closeTo(last().style.rotation, 90, 2);
    await click(await until(() => control(page, 'Own angle')));
    await press('Home');
    assert.equal(last().style.rotation, 0);
  });
});

describe('sketching, with a real pointer', () => {
  it('switches constructors by button in the middle of a sketch, and finishes by button', async () => {
    await draw('Line', [100, 300], [200, 300]);
    await draw('Tangent arc', [200, 200]);
    await press('Control+z');
    await click(map, [200, 100]);
    await choose(page, 'Finish');
    assertNear(pixels(), [
      [100, 300],
      [200, 300],
      [200, 100],
    ]);
    assert.deepEqual(
      last().geometry.curves.map(({ type, edge }) => [type, edge]),
      [['arc', 1]],
    );
  });

  it('leaves nothing after Escape in the text box, or after a veto', async () => {
    await draw('Text', [300, 300]);
    await type('Ford');
    await press('Escape');
    page.addEventListener('fe-before-change', (event) => event.preventDefault());
    await draw('Circle', [300, 300], [400, 300]);
    assert.deepEqual([map.editor.state.graphics.size, map.editor.can('undo')], [0, false]);
  });

  it('selects with a box, and edits a mixed selection in the panel', async () => {
    await draw('Circle', [200, 200], [240, 200]);
    await choose(await until(() => all(page, '[aria-label=Stroke]')[0]), 'Red');
    await draw('Rectangle');
    await choose(await until(() => all(page, '[aria-label=Stroke]')[0]), 'Blue');
    await drag(map, [300, 180], [360, 240]);
    await edit();
    await drag(map, [100, 100], [450, 330]);
    const stroke = all(page, '[aria-label=Stroke]')[0];
    assert.include(stroke.textContent, 'Mixed');
    await choose(stroke, 'Green');
    assert.deepEqual(
      [...map.editor.state.graphics].map(({ style }) => style.stroke),
      ['#1d9a3f', '#1d9a3f'],
    );
  });
});
