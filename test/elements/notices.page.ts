import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openMarkup, settle, shown } from '../support/page.js';

const MARKUP = '<fe-map basemap="none" style="position: fixed; inset: 0; height: auto"></fe-map>';
/** Half the size of a symbol, with its echelon. */
const REACH = 20;

/** Units in a grid that is taller than it is wide, and a row that cannot be placed. */
const SHEET = [
  'name,sidc,lat,lon',
  ...Array.from(
    { length: 30 },
    (_, at) => `U${at},SFGPUCI----E,${50 + Math.floor(at / 3) / 10},${10 + (at % 3) / 10}`,
  ),
  'Lost,SFGPUCI,nowhere,10',
].join('\n');

/** The names of the units and controls that the notice lies on. */
async function covered(page) {
  await shown(page, '.messages[data-spot] .message');
  await settle(page);
  return page.$eval(
    'fe-map',
    ({ editor, shadowRoot }, reach) => {
      const box = shadowRoot.querySelector('.message').getBoundingClientRect();
      const meets = ({ left, top, right, bottom }) =>
        left < box.right && right > box.left && top < box.bottom && bottom > box.top && bottom > top;
      const units = [...editor.state.graphics].filter(({ geometry }) => {
        const [x, y] = geometry ? editor.cameras[0].toPixel(geometry.coordinates) : [];
        return meets({ left: x - reach, top: y - reach, right: x + reach, bottom: y + reach });
      });
      const controls = [...shadowRoot.querySelectorAll('.controls, .hint, fe-tool-options')];
      return [
        ...units.map(({ id }) => id),
        ...controls
          .filter((control) => meets(control.getBoundingClientRect()))
          .map(({ outerHTML }) => outerHTML),
      ];
    },
    REACH,
  );
}

for (const [width, height] of [
  [1280, 800],
  [844, 390],
  [360, 640],
]) {
  it(`the result of opening a file covers no unit at ${width} px`, async () => {
    const page = await openMarkup(MARKUP, { width, height });
    await shown(page, '.surface canvas');
    await page.$eval(
      'fe-map',
      ({ editor }, text) => editor.run('open', { file: new File([text], 'units.csv') }),
      SHEET,
    );
    assert.deepEqual(await covered(page), []);
    if (process.env.SHOT) await page.screenshot({ path: `${process.env.SHOT}/open-${width}.png` });
  });

  it(`a refusal moves aside, and the map stays still, at ${width} px`, async () => {
    const page = await openMarkup(MARKUP, { width, height });
    await shown(page, '.surface canvas');
    const view = () => page.$eval('fe-map', ({ center, zoom, clientHeight }) => [center, zoom, clientHeight]);
    await page.$eval('fe-map', (map) => Object.assign(map, { center: [10, 50], zoom: 10 }));
    await page.mouse.click(width / 2, height / 2);
    await page.keyboard.press('p');
    for (const x of [40, width / 2, width - 90]) await page.mouse.click(x, 30);
    const before = await view();
    await page.$eval('fe-map', ({ editor }) => editor.run('set-tool', { tool: 'line' }));
    await page.mouse.click(width / 2, height / 3);
    await shown(page, '.strip');
    await page.keyboard.press('Enter');
    assert.deepEqual(await covered(page), []);
    assert.equal(await page.$eval('fe-map', ({ editor }) => editor.state.graphics.size), 3);
    assert.deepEqual(await view(), before);
    if (process.env.SHOT) await page.screenshot({ path: `${process.env.SHOT}/refusal-${width}.png` });
    await page.mouse.click(width / 3, height / 3);
    await settle(page);
    assert.equal(await page.$('>>> .message'), null);
  });
}
