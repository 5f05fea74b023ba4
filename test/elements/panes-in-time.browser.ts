import { assert } from 'chai';
import { all, click, mount, press, settle, type, until } from '../support/browser.js';

const at = (east) => ({ type: 'Point', coordinates: [10 + east, 50] });
const unit = (id, east, fields = {}) => ({
  type: 'add',
  graphic: { id, sidc: 'SFGPUCI--------', geometry: at(east), labels: { uniqueDesignation: id }, ...fields },
});
const men = (onHand) => ({ men: { type: 'personnel', name: 'Men', authorized: 100, onHand } });
const textOf = (node) => node?.textContent.replace(/\s+/g, ' ').trim();

/** Alpha moves east, loses men and joins Second. Late comes in the assault, and Flank is in one course only. */
async function open(markup) {
  const page = await mount(`<fe-editor>${markup}
    <fe-map basemap="none" center="10, 50" zoom="9" style="width: 400px; height: 150px"></fe-map></fe-editor>`);
  const [element, { editor }] = page.firstElementChild.children;
  const steps = { one: { name: 'Approach', time: 'PT1H' }, two: { name: 'Assault', time: 'PT2H' } };
  const states = {
    a: { time: 'PT1H', departs: 'PT0S', geometry: at(0.5), resources: men(60) },
    b: { time: 'PT2H', parent: 'Second' },
  };
  editor.apply([
    {
      type: 'update-settings',
      fields: { steps, courses: { left: { name: 'Left', order: 'a0' } }, startTime: 'PT0S' },
    },
    unit('First', 0.2),
    unit('Second', 0.3),
    unit('Alpha', 0, { parent: 'First', resources: men(90), states }),
    unit('Late', 0.4, { parent: 'First', states: { a: { time: 'PT2H', present: true } } }),
    unit('Flank', 0.1, { course: 'left' }),
  ]);
  const shows = (read, expected) => until(() => `${read()}` === `${expected}`, `${expected}`);
  return { element, editor, shows, look: (time) => editor.run('set-view-options', { time }) };
}

describe('as time passes', () => {
  it('the tree shows who is under whom, and does not call the overlay empty', async () => {
    const { element, editor, shows, look } = await open('<fe-orbat style="height: 300px"></fe-orbat>');
    const lines = () =>
      all(element, '[role=treeitem]').map((item) => item.ariaLevel + item.ariaLabel.split(',')[0]);
    await shows(lines, '1Friend,2First,3Alpha,2Second');
    look('PT2H');
    await shows(lines, '1Friend,2First,3Late,2Second,3Alpha');
    editor.set({ tool: 'edit' });
    editor.run('clear');
    await shows(
      () => textOf(all(element, '.no-rows p')[0]),
      'No unit is there at this time or in this course.',
    );
  });

  it('the chart shows the members of that time', async () => {
    const { element, shows, look } = await open(
      '<fe-orbat-chart formation="First" style="height: 300px"></fe-orbat-chart>',
    );
    const names = () =>
      all(element, '[role=treeitem]').map((item) => item.getAttribute('aria-label').split(',')[0]);
    await shows(names, 'First,Alpha');
    look('PT2H');
    await shows(names, 'First,Late');
  });

  it('the table lists what is there, counts the rest, and sorts what has moved', async () => {
    const { element, shows, look } = await open('<fe-table style="height: 300px; width: 1400px"></fe-table>');
    const names = () =>
      all(element, '[role=row]').flatMap((row) => /Alpha|Late|First|Second/.exec(textOf(row))?.[0] ?? []);
    const summary = () => textOf(all(element, '.summary [role=status]')[0]);
    await shows(summary, '3 graphics · 2 at other times or in other courses');
    await click(all(element, '[role=columnheader]').find((header) => /Position|MGRS/.test(textOf(header))));
    await shows(names, 'Alpha,First,Second');
    look('PT59M');
    await shows(names, 'First,Second,Alpha');
    look('PT2H');
    await shows(summary, '4 graphics · 1 at other times or in other courses');
  });

  it('the totals of a formation are those of that time', async () => {
    const { element, editor, shows, look } = await open('<fe-formation-editor></fe-formation-editor>');
    editor.run('select', { ids: ['First'] });
    await click(await until(() => all(element, '.resources summary')[0]));
    const onHand = () => textOf(all(element, 'table td')[1]);
    await shows(onHand, '90');
    look('PT1H');
    await shows(onHand, '60');
  });

  it('search says when a graphic is there, and goes there', async () => {
    const { element, editor } = await open('<fe-search></fe-search>');
    for (const [name, detail, time, course] of [
      ['Late', 'From Assault', 'PT2H', undefined],
      ['Flank', 'Only in “Left”', 'PT2H', 'left'],
    ]) {
      await click(all(element, 'input')[0]);
      await until(() => all(element, '.results')[0]);
      await type(name);
      await until(() => all(element, '[role=option]').map(textOf)[0]?.startsWith(`${name} ${detail}`));
      await press('Enter');
      await settle();
      const { viewOptions, selection } = editor.state;
      assert.deepEqual([viewOptions.time, viewOptions.course, [...selection]], [time, course, [name]]);
    }
  });
});
