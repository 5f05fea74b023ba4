import { assert } from 'chai';
import {
  all,
  choose,
  chooseFromMenu,
  click,
  control,
  fill,
  mount,
  press,
  settle,
  until,
  viewOf,
} from '../support/browser.js';

const point = (...coordinates) => ({ type: 'Point', coordinates });
const unit = (id, geometry, fields) => ({ id, sidc: 'SFGPUCI----E---', geometry, ...fields });

async function open(others = '') {
  const page = await mount(`<fe-editor tool="edit">
    <fe-map center="10, 50" zoom="9" basemap="none" style="width: 760px; height: 260px"></fe-map>
    <fe-timeline style="width: 760px"></fe-timeline>${others}</fe-editor>`);
  const { editor } = page.firstElementChild;
  const graphics = [
    unit('bn', point(10, 50), { sidc: 'SFGPUCI----F---' }),
    unit('a', point(10.001, 50), {
      parent: 'bn',
      states: { s: { time: 'PT2H', course: 'left', geometry: point(10.002, 50) } },
    }),
    unit('b', point(10.001, 50.001), { parent: 'bn' }),
    unit('west', point(9.6, 50)),
    unit('east', point(10.4, 50)),
    unit('late', null, { states: { s: { time: 'PT1H', geometry: point(10.2, 50) } } }),
  ];
  const fields = {
    startTime: 'PT0S',
    steps: { one: { name: 'Advance', time: 'PT1H' }, two: { name: 'Assault', time: 'PT2H' } },
    courses: { left: { name: 'Left hook', order: 'a0' } },
  };
  editor.apply(
    [{ type: 'update-settings', fields }, ...graphics.map((graphic) => ({ type: 'add', graphic }))],
    { origin: 'load' },
  );
  await until(() => all(page, '.tick')[0] && all(page, '.time-sign')[0]);
  const [map, timeline] = page.firstElementChild.children;
  return { page, editor, state: editor.state, map, timeline };
}

describe('planning with phases and courses', () => {
  it('a comparison keeps the scale of a fitted map, opens what differs, and gives the view back', async () => {
    const { editor, state, map } = await open();
    viewOf(map).fit([
      [9.6, 50],
      [10.4, 50],
    ]);
    await settle();
    const look = () => [map.map.getView().getResolution(), ...map.map.getView().getCenter()];
    const before = look();
    assert.notExists(state.shown.graphics.get('a'));
    editor.run('set-view-options', { compare: { course: 'left', as: 'side-by-side' } });
    await until(() => map.map.getSize()[0] < 400, 'the split');
    await settle();
    assert.closeTo(look()[0], before[0], 1e-6);
    assert.exists(state.shown.graphics.get('a'));
    editor.run('set-view-options', { time: 'PT2H' });
    assert.exists(state.shown.graphics.get('a'));
    editor.run('set-view-options', { compare: null });
    await until(() => map.map.getSize()[0] > 700, 'the whole map');
    await settle();
    look().forEach((value, at) => assert.closeTo(value, before[at], 1e-6));
    assert.notExists(state.shown.graphics.get('a'));
  });

  it('side by side zooms out only as far as it takes to keep the differences in sight', async () => {
    const { editor, map } = await open();
    for (const id of ['west', 'east'])
      editor.apply([
        { type: 'update', id, fields: { states: { s: { time: 'PT1H', course: 'left', present: false } } } },
      ]);
    editor.run('set-view-options', { compare: { course: 'left', as: 'side-by-side' } });
    await until(() => map.map.getSize()[0] < 400, 'the split');
    await settle();
    assert.closeTo(viewOf(map).toPixel([9.6, 50])[0], 48, 2);
    assert.closeTo(viewOf(map).toPixel([10.4, 50])[0], map.map.getSize()[0] - 48, 2);
  });

  it('H-hour keeps its clock time when the zone is typed after it, and the timeline shows dates', async () => {
    const { state, timeline } = await open();
    await chooseFromMenu(timeline, 'More about time', 'Time settings…');
    await fill(await until(() => control(timeline, 'Date of H-hour')), '14 March 2027 0530');
    await fill(control(timeline, 'Time zone'), 'Europe/Berlin');
    await choose(timeline, 'Done');
    assert.equal(Date.parse(state.settings.hHour), Date.parse('2027-03-14T04:30Z'));
    assert.match(control(timeline, 'Time shown').value, /14.*2027.*05:30/);
  });

  it('asks where a phase goes that is added in the middle of a course', async () => {
    const { editor, state, timeline } = await open();
    editor.run('set-view-options', { course: 'left', time: 'PT1H' });
    await settle();
    await chooseFromMenu(timeline, 'Add phase', 'After “Advance” · Only in Left hook');
    await until(() => control(timeline, 'Name of Phase 2')?.matches(':focus'), 'the name box');
    await press('Enter');
    assert.include(state.settings.steps[state.viewOptions.step], { time: 'PT1H30M', course: 'left' });
  });

  it('says that a unit is deleted only from now on, and offers to delete it for all time', async () => {
    const { editor, state, map } = await open();
    editor.run('go-to-step', { id: 'two' });
    editor.run('select', { ids: ['west'] });
    editor.run('delete');
    await until(() => control(map, 'Delete for all time'), 'the offer');
    assert.exists(state.graphics.get('west'));
    await choose(map, 'Delete for all time');
    assert.deepEqual([state.graphics.get('west'), state.notice], [undefined, undefined]);
    editor.run('undo');
    assert.notExists(state.notice);
  });

  it('the tree and the panel say when a unit comes onto the map', async () => {
    const { page, editor } = await open(
      '<fe-state-editor></fe-state-editor><fe-orbat style="height: 200px"></fe-orbat>',
    );
    const [panel, tree] = ['fe-state-editor', 'fe-orbat'].map((tag) => page.querySelector(tag));
    editor.run('select', { ids: ['late'] });
    await until(
      () => tree.shadowRoot.textContent.includes('Comes onto the map later: Advance · H+1'),
      'the tree',
    );
    await click(await until(() => all(panel, 'summary')[0]));
    assert.equal((await until(() => control(panel, 'Comes onto the map'))).value, 'H+1');
  });
});
