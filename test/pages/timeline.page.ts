import assert from 'node:assert/strict';
import { it } from 'node:test';
import { layoutFaults } from '../support/layout-faults.js';
import { accessibilityFaults, openMarkup, settle, shown } from '../support/page.js';

function addHistory({ editor }) {
  const name = 'The Prussians come out of the woods at Plancenoit, late in the afternoon';
  const steps = Array.from({ length: 40 }, (_, index) => [
    index,
    { name, time: new Date(Date.UTC(1815, 5, 18, 0, index ** 2)).toISOString() },
  ]);
  const courses = { east: { name: 'Grouchy marches to the guns', order: 'a0' } };
  const fields = { steps: Object.fromEntries(steps), courses, timeZone: 'UTC' };
  editor.apply([{ type: 'update-settings', fields }]);
  editor.run('set-view-options', { course: 'east' });
  editor.run('go-to-step', { id: '30' });
}

for (const lang of ['en', 'de', 'fr'])
  it(`the timeline and the map's sign fit every width from 320 pixels in ${lang}`, async () => {
    const page = await openMarkup(
      `<main lang="${lang}"><fe-editor tool="edit"><fe-map basemap="none"></fe-map><fe-timeline></fe-timeline>
      <fe-briefing></fe-briefing></fe-editor></main>`,
    );
    await shown(page, '.invitation');
    await page.$eval('fe-editor', addHistory);
    await shown(page, '.time-sign');
    const faults = [];
    for (const width of [320, 360, 480, 560, 640, 750, 860, 1200]) {
      await page.$eval('main', ({ style }, pixels) => (style.width = `${pixels}px`), width);
      await settle(page);
      await settle(page);
      const overflows = await page.$eval('fe-timeline', ({ shadowRoot }) =>
        [...shadowRoot.querySelectorAll('.bar, .now input, .place')]
          .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth + 1)
          .map(({ className, localName }) => `overflows: ${className || localName}`),
      );
      faults.push(...[...overflows, ...(await layoutFaults(page))].map((fault) => `${width}: ${fault}`));
    }
    assert.deepEqual([...faults, ...(await accessibilityFaults(page))], []);
  });
