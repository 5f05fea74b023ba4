import { assert } from 'chai';
import { assertNear, enter } from '../elements/coordinates-support.js';
import { offerKeyToTool } from '../../src/elements/shared/tool-input.js';
import { routeCode } from '../../src/tools/edit/trackers.js';
import { all, choose, control, mount, settle, until } from '../support/browser.js';

const point = (...coordinates) => ({ type: 'Point', coordinates });

async function open() {
  const page = await mount(`
    <fe-map id="ops" center="10, 50" zoom="8" style="width: 600px; height: 300px"></fe-map>
    <fe-coordinates for="ops" style="width: 600px"></fe-coordinates>`);
  const [map, coordinates] = page.children;
  await map.updateComplete;
  const { editor } = map;
  const states = { noon: { time: '1815-06-18T12:00:00Z', geometry: point(10.2, 50) } };
  editor.apply([
    { type: 'update-settings', fields: { startTime: '1815-06-18T11:30:00Z' } },
    { type: 'add', graphic: { id: 'a', sidc: 'SFGPUCI--------', geometry: point(10, 50), states } },
  ]);
  // The sign loads on first use, and moves the map's messages when it comes.
  await until(() => all(map, '.time-sign')[0]);
  await settle();
  return { map, coordinates, editor };
}

describe('a battle with dates', () => {
  it('a typed position moves the chosen waypoint, and leaves the unit where it is', async () => {
    const { coordinates, editor } = await open();
    await routeCode.load();
    editor.run('set-tool', { tool: 'edit' });
    editor.run('select', { ids: ['a'] });
    for (const key of ['W', 'W']) offerKeyToTool(editor, key);
    await choose(coordinates, 'Type a position');
    await until(() => control(coordinates, 'Position of the waypoint'));
    await enter(coordinates, 'Position of the waypoint', '32UNB123456');
    const { geometry, states } = editor.state.graphics.get('a');
    assertNear(states.noon.geometry.coordinates, [9.17586, 50.962325], 1e-6);
    assert.deepEqual(geometry, point(10, 50));
  });

  it('the map offers to keep the clock times in a new zone', async () => {
    const { map, editor } = await open();
    await editor.run('set-time-settings', { timeZone: '+01:00' });
    await until(() => all(map, '.messages[data-spot]')[0], 'the message to find its place');
    await choose(map, 'Keep the clock times');
    assert.equal(editor.state.settings.startTime, '1815-06-18T10:30:00Z');
  });
});
