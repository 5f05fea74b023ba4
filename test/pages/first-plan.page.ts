// A first plan, made with only what the workbench shows: by mouse and keys on a laptop, and by touch on a phone.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { control, downloaded, openMarkup, overlayOf, pixelOf, settle, shown } from '../support/page.js';

/** Two presses that are closer in time count as one double click. */
const BETWEEN_PRESSES_MS = 300;

async function openWorkbench(isPhone) {
  const page = await openMarkup(`<meta name="viewport" content="width=device-width">
    <fe-workbench basemap="none" center="10, 50" zoom="11" style="position: fixed; inset: 0; height: auto"></fe-workbench>`);
  if (isPhone) await page.setViewport({ width: 390, height: 844, hasTouch: true, isMobile: true });
  const map = await shown(page, 'fe-map');
  async function press(found) {
    const element = await found;
    await (isPhone ? element.tap() : element.click());
    await settle(page);
  }
  async function pressAt([x, y]) {
    await pause(BETWEEN_PRESSES_MS);
    await (isPhone ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
    await settle(page);
  }
  async function pressMap(...places) {
    for (const [across, down] of places) {
      const { x, y, width, height } = await map.boundingBox();
      await pressAt([x + across * width, y + down * height]);
    }
  }
  /** With a mouse the box has the focus already. */
  async function typeInto(box, text) {
    await (isPhone ? press(box) : box);
    await page.keyboard.type(text);
  }
  async function find(button, words, name) {
    await press(control(page, button, 'button'));
    await typeInto(shown(page, `fe-symbol-picker >>> input${isPhone ? '' : ':focus'}[type=search]`), words);
    await press(page.waitForSelector(`>>> [role=tree] ::-p-text(${name})`, { visible: true }));
  }
  async function name(text) {
    await typeInto(control(page, 'Name of the new graphic'), text);
    await page.keyboard.press('Enter');
  }
  return { page, press, pressAt, pressMap, find, name };
}

for (const isPhone of [false, true])
  it(`a battalion, its companies, a boundary and an axis are drawn, corrected and printed ${isPhone ? 'by touch' : 'by mouse'}`, async () => {
    const { page, press, pressAt, pressMap, find, name } = await openWorkbench(isPhone);
    await find('Unit', 'mechanized infantry battalion', 'Mechanized infantry');
    await pressMap([0.45, 0.75]);
    await name('1 Mech');
    await find('Unit', 'mechanized infantry company', 'Mechanized infantry');
    for (const [index, company] of ['Alpha', 'Brvo', 'Charlie'].entries()) {
      await pressMap([0.2 + 0.25 * index, 0.45]);
      await name(company);
    }
    await pressMap([0.2, 0.2]);
    await press(control(page, 'Undo', 'button'));

    for (const [words, kind, places] of [
      [
        'boundary',
        'Boundary',
        [
          [0.06, 0.1],
          [0.08, 0.65],
        ],
      ],
      [
        'main attack',
        'Axis of advance',
        [
          [0.45, 0.33],
          [0.5, 0.08],
        ],
      ],
    ]) {
      await find('Control measure', words, kind);
      await pressMap(...places);
      await press(control(page, 'Finish', 'button'));
    }

    await press(control(page, 'Edit', 'radio'));
    const misspelt = (await overlayOf(page)).graphics.find(
      ({ labels }) => labels?.uniqueDesignation === 'Brvo',
    );
    await pressAt(await pixelOf(page, misspelt.geometry.coordinates));
    await press(control(page, 'Unique designation T'));
    await page.keyboard.press('End');
    for (const key of ['Backspace', 'Backspace', ...'avo']) await page.keyboard.press(key);

    if (isPhone) await press(control(page, 'More', 'button'));
    await press(control(page, 'Print'));
    const file = await downloaded(page, () => press(control(page, 'Export PDF')));

    const { graphics } = await overlayOf(page);
    const units = graphics.filter(({ kind }) => kind === 'unit');
    assert.deepEqual(units.map(({ sidc, labels }) => `${sidc} ${labels.uniqueDesignation}`).sort(), [
      'SFGPUCIZ---E--- Alpha',
      'SFGPUCIZ---E--- Bravo',
      'SFGPUCIZ---E--- Charlie',
      'SFGPUCIZ---F--- 1 Mech',
    ]);
    assert.equal(graphics.length, 6);
    const pdf = await getDocument({ data: new Uint8Array(readFileSync(file)), verbosity: 0 }).promise;
    const texts = (await (await pdf.getPage(1)).getTextContent()).items.map(({ str }) => str);
    for (const text of ['1 Mech', 'Alpha', 'Bravo', 'Charlie', 'Boundary', 'Axis of advance, main attack'])
      assert.ok(texts.includes(text), text);
  });
