import { sendMouse } from '@web/test-runner-commands';
import { assert } from 'chai';
import { toolInputOf } from '../../src/editor/internals.js';
import { assertAccessible } from '../support/accessibility.js';
import {
  all,
  choose,
  click,
  control,
  hold,
  hover,
  press,
  release,
  settle,
  type,
  until,
  viewOf,
} from '../support/browser.js';
import { boxOf, colorAt, colors, differences, mountMap, pictureOf, pixelOf } from '../support/picture.js';
import { smallBrigade } from '../support/small-brigade.js';

/** At this zoom the battalions are rolled up. */
async function mapOfBrigade(beside = '') {
  const { page, map, editor } = await mountMap(beside);
  editor.apply(
    smallBrigade().map((graphic) => ({ type: 'add', graphic })),
    { undoable: false },
  );
  const status = await until(() => control(map, '6 units rolled up into 2 symbols'));
  await settle();
  return {
    ...{ page, map, editor, status },
    shownIds: () => [...editor.state.shown.graphics].map(({ id }) => id),
    tips: () =>
      toolInputOf(editor)
        .feedback(viewOf(map))
        .flatMap(({ text }) => text ?? []),
    isInked: (pixel) => colorAt(pictureOf(map), pixel.map(Math.round))[3] > 0,
    pick: async (name) =>
      click(await until(() => all(map, '[role=menu] .name').find((item) => item.textContent === name), name)),
  };
}

const between = (a, b) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

describe('a rolled-up symbol', () => {
  it('has a stack and a number that can be picked, and that go when it opens', async () => {
    const { map, editor, isInked } = await mapOfBrigade();
    const [[x, y], [singleX, singleY]] = [pixelOf(map, 'West'), pixelOf(map, 'Bde')];
    assert.deepEqual([isInked([x + 22, y + 22]), isInked([singleX + 22, singleY + 22])], [true, false]);
    assert.deepEqual(
      viewOf(map)
        .hitTest([x + 22, y + 24], 0)
        .map(({ id }) => id),
      ['West'],
    );
    const before = pictureOf(map);
    editor.run('set-view-options', { rollUp: false });
    await settle();
    assert.isAbove(differences(before, pictureOf(map)), 0);
    editor.run('set-view-options', { rollUp: true });
    await settle();
    assert.equal(differences(before, pictureOf(map)), 0);
  });

  it('shows its name and its members’ extent under the pointer, also when read-only', async () => {
    const { map, editor, tips, isInked } = await mapOfBrigade();
    map.readonly = true;
    editor.run('set-view-options', { rollUp: 'brigade' });
    const inside = between(pixelOf(map, 'West'), pixelOf(map, 'East'));
    await hover(map, pixelOf(map, 'Bde'));
    assert.deepEqual([tips()[0], isInked(inside)], ['Bde (Brigade): 8 units rolled up', true]);
    await hover(map, [30, 30]);
    assert.deepEqual([tips(), isInked(inside)], [[], false]);
  });

  it('shows that it holds a selected member', async () => {
    const { map, editor, tips } = await mapOfBrigade();
    editor.run('set-tool', { tool: 'edit' });
    editor.run('select', { ids: ['East1'] });
    await hover(map, [30, 30]);
    assert.deepEqual(tips(), ['East1 (Company), rolled up in East (Battalion)']);
    const [rim, [x, y]] = [boxOf(pictureOf(map), colors.cyan), pixelOf(map, 'East')];
    assert.isAbove(rim.right, x + 22);
    assert.isAbove(rim.top, y);
  });

  it('is announced as a formation', async () => {
    const { map } = await mapOfBrigade();
    all(map, '.surface')[0].focus();
    await press('PageDown');
    await press('PageDown');
    await until(() => /West.*formation of 3 units/.test(all(map, '.announcement')[0].textContent));
  });

  for (const [tool, rollUp] of [
    ['navigate', true],
    ['edit', 'battalion'],
  ])
    it(`gives way to its members on a double click in ${tool}, with roll-up ${rollUp}`, async () => {
      const { map, editor, shownIds } = await mapOfBrigade();
      editor.run('set-tool', { tool });
      editor.run('set-view-options', { rollUp });
      const position = pixelOf(map, 'West');
      await hover(map, position);
      await sendMouse({ type: 'click', position });
      await sendMouse({ type: 'click', position });
      await until(() => shownIds().includes('West1') && !map.map.getView().getAnimating());
      for (const id of ['West', 'West1', 'West3'])
        assert.isFalse(viewOf(map).showsNoneOf([editor.state.graphics.get(id).geometry.coordinates]));
      assert.isAbove(map.zoom, 12);
      // Zooming out again must roll it up, unless only opening it by hand could show the members.
      assert.equal(editor.state.viewOptions.formations?.West?.open, rollUp === true ? undefined : true);
    });
});

describe('a double click on a map too small for the members', () => {
  it('shows them all the same', async () => {
    const { map, editor, shownIds } = await mapOfBrigade();
    Object.assign(map.style, { width: '200px', height: '200px' });
    await settle();
    map.center = editor.state.graphics.get('West').geometry.coordinates;
    await hover(map, [100, 100]);
    await sendMouse({ type: 'click', position: [100, 100] });
    await sendMouse({ type: 'click', position: [100, 100] });
    await until(() => shownIds().includes('West1') && !map.map.getView().getAnimating());
    assert.isUndefined(editor.state.viewOptions.formations);
  });
});

describe('zooming through the scale at which a formation opens', () => {
  /** The number of symbols at each frame, without repeats. */
  function watchCounts({ map, editor }) {
    const counts = [];
    map.map.on('postrender', () => {
      const { size } = editor.state.shown.graphics;
      if (size !== counts.at(-1)) counts.push(size);
    });
    return counts;
  }

  it('opens it once in an animation, and fitting the view frames its members', async () => {
    const { map, editor } = await mapOfBrigade();
    const counts = watchCounts({ map, editor });
    await new Promise((resolve) => map.map.getView().animate({ zoom: 13, duration: 200 }, resolve));
    await settle();
    assert.deepEqual([counts, counts.at(-1)], [counts.toSorted(), 9]);
    editor.run('set-view-options', { rollUp: 'brigade' });
    editor.run('zoom-to-all');
    await until(() => !map.map.getView().getAnimating());
    assert.closeTo(pixelOf(map, 'East3')[0] - pixelOf(map, 'West1')[0], 480, 30);
  });

  it('does not flicker while a pinch trembles there', async () => {
    const { map, editor } = await mapOfBrigade();
    while (editor.state.shown.graphics.size === 3) map.zoom += 0.02;
    const [view, counts] = [map.map.getView(), watchCounts({ map, editor })];
    view.beginInteraction();
    for (const factor of [1.03, 1 / 1.03, 1.03, 1 / 1.03, 1.03]) {
      view.adjustResolution(factor);
      await settle();
    }
    assert.lengthOf(counts, 1);
    view.endInteraction();
    await until(() => editor.state.shown.graphics.size === 3);
  });
});

describe('lines of command', () => {
  it('join the selection to its parent, and follow a drag', async () => {
    const { map, editor, isInked } = await mapOfBrigade();
    const [brigade, west, east] = ['Bde', 'West', 'East'].map((id) => pixelOf(map, id));
    editor.run('set-tool', { tool: 'edit' });
    await click(map, west);
    assert.isFalse(isInked(between(brigade, west)));
    await click(map, west, 'right');
    await click(
      await until(() => all(map, '[role=menuitem]').find((item) => /Order of battle/.test(item.textContent))),
    );
    await click(
      await until(() =>
        all(map, '[role=menuitemcheckbox]').find((item) => /Lines of command/.test(item.textContent)),
      ),
    );
    assert.deepEqual([isInked(between(brigade, west)), isInked(between(brigade, east))], [true, false]);
    await hold(map, west, [200, 300], [100, 400]);
    assert.deepEqual([isInked(between(brigade, west)), isInked(between(brigade, [100, 400]))], [false, true]);
    await release();
  });
});

describe('the choices about roll-up', () => {
  it('offer the overlay’s echelons, and say what comes of them', async () => {
    const { map, status, shownIds, pick } = await mapOfBrigade();
    await click(status);
    await until(() => all(map, '[role=menu]')[0]);
    assert.deepEqual(
      all(map, '[role=menuitemradio] .name').map(({ textContent }) => textContent),
      [
        'Automatic, where units crowd',
        'Down to brigade',
        'Down to battalion',
        'Down to company',
        'Every unit',
      ],
    );
    await assertAccessible(map);
    await pick('Down to brigade');
    assert.deepEqual([shownIds(), status.textContent.trim()], [['Bde'], '8 units rolled up into 1 symbol']);
    await click(map, [30, 300], 'right');
    await pick('Roll-up');
    await pick('Every unit');
    assert.deepEqual([shownIds().length, status.textContent.trim()], [9, 'Roll-up: Every unit']);
  });

  it('are in the search and the print form', async () => {
    const { page, editor } = await mapOfBrigade(
      '<fe-search for="ops"></fe-search><fe-print for="ops"></fe-print>',
    );
    await click(await until(() => all(page.querySelector('fe-search'), 'input')[0]));
    await type('every unit');
    await click(
      await until(() =>
        all(page, '[role=option]').find((one) => /Roll-up: Every unit/.test(one.textContent)),
      ),
    );
    assert.isFalse(editor.state.viewOptions.rollUp);
    const print = Object.assign(page.querySelector('fe-print'), { open: true });
    const list = await until(() => all(print, 'select[aria-label=Roll-up]')[0]);
    assert.equal(list.selectedOptions[0].textContent, 'As on the map (Every unit)');
    Object.assign(list, { value: 'battalion' }).dispatchEvent(new Event('change'));
    await until(() => /6 units rolled up into 2 symbols/.test(all(print, '.note.roll-up')[0].textContent));
    assert.deepEqual([print.settings.rollUp, editor.state.viewOptions.rollUp], ['battalion', false]);
  });

  it('bring hidden formations back, and show the parent’s name as one undoable step', async () => {
    const { map, editor, shownIds, pick } = await mapOfBrigade();
    editor.run('set-view-options', { formations: { East: { hidden: true } } });
    await choose(map, /1 formation hidden/);
    await pick('Reset opened, closed and hidden formations');
    assert.include(shownIds(), 'East');
    await choose(map, /rolled up/);
    await pick('Show parent as higher formation');
    assert.isTrue(editor.state.settings.inheritsHigherFormation);
    editor.run('undo');
    assert.isUndefined(editor.state.settings.inheritsHigherFormation);
  });
});
