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

const textOf = async (page, selector) =>
  (await shown(page, selector)).evaluate(({ textContent }) => textContent.trim());

it('a problem for programmers is put in plain words', async () => {
  const page = await openMarkup(MARKUP);
  await shown(page, '.surface canvas');
  await page.$eval('fe-map', ({ editor }) => editor.run('select', { ids: ['lost'] }));
  assert.match(await textOf(page, '.is-error p'), /^That was not done, since the graphic or layer is no/);
  assert.match(await page.$eval('>>> .is-error li', ({ textContent }) => textContent), /“lost”/);
});

it('a refusal that comes as a box is left outlasts the click that leaves it', async () => {
  const page = await openMarkup('<fe-map basemap="none"></fe-map><input><button>Line</button>');
  await shown(page, '.surface canvas');
  await page.$eval('fe-map', ({ editor }) => {
    document.querySelector('input').onblur = () => editor.run('set-active-layer', { layer: 'lost' });
    document.querySelector('button').onclick = () => editor.run('set-tool', { tool: 'line' });
  });
  await page.click('input');
  await page.click('button');
  await shown(page, '.is-error');
  await page.mouse.click(200, 300);
  await settle(page);
  assert.equal(await page.$('>>> .is-error'), null);
});

it('a touch screen is told to pinch and to tap', async () => {
  const page = await openMarkup(MARKUP);
  await page.setViewport({ width: 360, height: 640, hasTouch: true, isMobile: true });
  await shown(page, '.surface canvas');
  assert.match(await textOf(page, '.hint:not(:empty)'), /pinch to zoom/);
  assert.doesNotMatch(await textOf(page, '.empty'), /Drop/);
  await page.$eval('fe-map', ({ editor }) => editor.run('set-tool', { tool: 'line' }));
  for (const x of [100, 200]) await page.touchscreen.tap(x, 200);
  await settle(page);
  assert.equal(await textOf(page, '.hint'), 'Tap to add a point. Tap the tick to finish.');
});
