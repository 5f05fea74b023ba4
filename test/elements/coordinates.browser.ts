import { assert } from 'chai';
import { addReading } from '../../src/editor/pointer-readings.js';
import {
  assertNoRenderBeganAnother,
  choose,
  control,
  hover,
  mount,
  press,
  settle,
  type,
  until,
} from '../support/browser.js';
import { assertAccessible, assertNear, enter, errorsOf, textIn } from './coordinates-support.js';

async function open(mapAttributes, attributes = '') {
  const page = await mount(`
    <fe-map id="ops" ${mapAttributes} style="width: 600px; height: 300px"></fe-map>
    <fe-coordinates for="ops" ${attributes} style="width: 600px"></fe-coordinates>`);
  const [map, coordinates] = page.children;
  await map.updateComplete;
  await settle();
  return { map, coordinates };
}

async function readoutOver(map, coordinates) {
  await hover(map, [299, 150]);
  await hover(map, [300, 150]);
  return until(() => textIn(coordinates, '.readout'));
}

after(assertNoRenderBeganAnother);

describe('<fe-coordinates>', () => {
  it('goes to a grid reference however it is spaced or cased', async () => {
    const { map, coordinates } = await open('');
    await choose(coordinates, 'Type a position');
    for (const text of ['4QFJ 12345 67890', '4QFJ1234567890', '4qfj 12345 67890', '4qfj1234567890']) {
      map.center = [0, 0];
      await enter(coordinates, 'Go to', text);
      assertNear(map.center, [-157.916076, 21.409801], 1e-6);
    }
    assert.closeTo(map.zoom, 11, 1e-6);
  });

  it('reads out polar MGRS in a polar projection', async () => {
    const { map, coordinates } = await open('projection="3413" center="-64.58372, 89.95337" zoom="12"');
    assert.equal(await readoutOver(map, coordinates), 'YZG9532497778');
  });

  it('says why it cannot go somewhere, and stays where it is', async () => {
    const { map, coordinates } = await open('center="10, 50" zoom="8"');
    const errors = errorsOf(map);
    await choose(coordinates, 'Type a position');
    await until(() => control(coordinates, 'Go to')?.matches(':focus'));
    await type('48 30 11');
    await press('Enter');
    assert.include(textIn(coordinates, '.error'), '48 30 11');
    await assertAccessible(coordinates);
    await enter(coordinates, 'Go to', 'YZG9532497778');
    assert.deepEqual(errors, ['beyond-horizon']);
    assertNear(map.center, [10, 50], 1e-9);
  });

  it('changes notation, precision and system as the user chooses', async () => {
    const { map, coordinates } = await open('center="-2, 53" zoom="14"', 'precision="100"');
    await choose(coordinates, 'Coordinate format: MGRS');
    await choose(coordinates, 'Degrees');
    await press('Escape');
    assert.equal(await readoutOver(map, coordinates), '53.0000°N 2.0000°W');
    await choose(coordinates, 'Coordinate format: Degrees');
    await enter(coordinates, 'Another system', 'british national');
    await until(() => control(coordinates, 'Coordinate format: British National Grid'));
    assert.equal(coordinates.getAttribute('crs'), '27700');
    await assertAccessible(coordinates);
    await press('Escape');
    assert.match(await readoutOver(map, coordinates), /^40009\d 34474\d$/);
  });

  it('moves the selection to a typed position, in one undo step', async () => {
    const { map, coordinates } = await open('center="10, 50" zoom="8"');
    const { editor } = map;
    const geometry = { type: 'Point', coordinates: [10, 50, 320] };
    editor.apply([{ type: 'add', graphic: { id: 'a', sidc: 'SFGPUCI--------', geometry } }]);
    editor.run('set-tool', { tool: 'edit' });
    editor.run('select', { ids: ['a'] });
    const position = () => editor.state.graphics.get('a').geometry.coordinates;
    await choose(coordinates, 'Type a position');
    await choose(coordinates, 'Move');
    assert.deepEqual(position(), [10, 50, 320], 'the rounded text that it showed moves nothing');
    await enter(coordinates, 'Position of the selection', '32UNB123456');
    assertNear(position(), [9.17586, 50.962325, 320], 1e-6);
    await press('Escape');
    assert.deepEqual([...editor.state.selection], ['a']);
    editor.run('undo');
    assert.deepEqual(position(), [10, 50, 320]);
  });

  it('shows the readings that other parts add, and reports a wrong attribute', async () => {
    const { map, coordinates } = await open('center="10, 50" zoom="8"');
    const errors = errorsOf(map);
    const remove = addReading(map.editor, ([, latitude]) => ({
      label: 'Height',
      text: `${Math.round(latitude)} m`,
    }));
    await readoutOver(map, coordinates);
    assert.equal(textIn(coordinates, '.line .reading'), '50 m');
    remove();
    coordinates.notation = 'georef';
    await settle();
    assert.equal(textIn(coordinates, '.line .reading'), '');
    assert.deepEqual(errors, ['coordinate-notation']);
  });
});
