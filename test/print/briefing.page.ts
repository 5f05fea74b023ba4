import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { SaxesParser } from 'saxes';
import { accessibilityFaults, choose, downloaded, openMarkup, shown } from '../support/page.js';
import { briefingPlan } from '../time/briefing-plan.js';

async function open(body = '<main><fe-workbench style="height: 700px"></fe-workbench></main>', options = {}) {
  const page = await openMarkup(body, options);
  await shown(page, 'fe-map');
  await page.$eval('>>> fe-map', ({ editor }, changes) => void editor.apply(changes), briefingPlan);
  const run = (id, args) => page.$eval('>>> fe-map', ({ editor }, ...call) => editor.run(...call), id, args);
  const exported = (args) => downloaded(page, () => run('export-briefing', { dpi: 48, ...args }));
  return { page, run, exported };
}

async function pagesOf(path) {
  const document = await getDocument({ data: new Uint8Array(readFileSync(path)), verbosity: 0 }).promise;
  const textsOf = async (_, index) =>
    (await (await document.getPage(index + 1)).getTextContent()).items.map(({ str }) => str).join(' ');
  return (await Promise.all(Array.from({ length: document.numPages }, textsOf))).map((text) =>
    text.replace(/\s+/g, ' '),
  );
}

/** The texts and descriptions in each XML part. The parser throws at one that is not well-formed. */
function partsOf(path) {
  const entries = Object.entries(unzipSync(readFileSync(path))).filter(([name]) =>
    /\.(xml|rels)$/.test(name),
  );
  return Object.fromEntries(
    entries.map(([name, bytes]) => {
      const [xml, texts, parser] = [strFromU8(bytes), [], new SaxesParser()];
      parser.on('text', (text) => text.trim() && texts.push(text));
      parser.on('opentag', ({ attributes: { descr } }) => descr && texts.push(descr));
      parser.write(xml).close();
      return [name, { xml, texts }];
    }),
  );
}

const LONG_NOTES = Array.from({ length: 120 }, (_, at) => `Task ${at}: hold <this> & that.`).join('\n');

test('F5 gives a briefing the screen, and leaving full screen ends it', async () => {
  const { page } = await open();
  await page.mouse.click(500, 300);
  await page.keyboard.press('F5');
  await page.waitForFunction(() => document.fullscreenElement);
  await page.keyboard.press('End');
  await shown(page, '.screen .notes');
  assert.deepEqual(await accessibilityFaults(page), []);
  await page.evaluate(() => document.exitFullscreen());
  await page.waitForSelector('>>> .screen', { hidden: true });
  assert.equal(await page.$eval('>>> fe-map', ({ editor }) => editor.state.viewOptions.time), undefined);
});

test('where full screen is refused it fills the window, and swipes go through it', async () => {
  const headers = { 'Permissions-Policy': 'fullscreen=()', 'Content-Security-Policy': "default-src 'self'" };
  const { page } = await open('<fe-map id="map"></fe-map><fe-briefing for="map"></fe-briefing>', { headers });
  await choose(page, 'Full screen');
  await shown(page, '.screen');
  const swipe = async (from, to) => {
    await page.touchscreen.touchStart(from, 300);
    await page.touchscreen.touchMove(to, 310);
    await page.touchscreen.touchEnd();
    return page.$eval('>>> .screen h2', ({ textContent }) => textContent);
  };
  assert.deepEqual(
    [await swipe(500, 200), await swipe(500, 200), await swipe(200, 500)],
    ['Approach', 'Crossing', 'Approach'],
  );
  assert.equal(await page.evaluate(() => document.fullscreenElement), null);
  await page.keyboard.press('Escape');
  assert.equal(await page.$eval('fe-map', ({ editor }) => editor.state.viewOptions.step), 'one');
});

test('the export dialog leads to a PDF with a page for each step, at one scale but for a step with a view', async () => {
  const { page, run } = await open();
  await run('show-export');
  await (await shown(page, '.formats button')).click();
  await shown(page, '.export-briefing');
  assert.deepEqual(await accessibilityFaults(page), []);
  const pages = await pagesOf(await downloaded(page, () => choose(page, 'Export PDF')));
  assert.equal(pages.length, 4);
  assert.match(pages[0], /Starting situation H\+0 1 \/ 4/);
  assert.match(
    pages[1],
    /Redcoats.*Approach H\+1 2 \/ 4 Move to the line of departure\. Keep radio silence\./,
  );
  assert.doesNotMatch(pages[2], /Redcoats|Rifles/);
  const scales = pages.map((text) => /1:[\d,]+/.exec(text)[0]);
  assert.deepEqual(
    scales.map((scale) => scale === scales[0]),
    [true, true, false, true],
  );
});

test('long notes run on in a PDF, and are whole in the speaker notes of a slide', async () => {
  const headers = { 'Content-Security-Policy': "default-src 'self'" };
  const { run, exported } = await open('<fe-map></fe-map>', { headers });
  await run('edit-step', { id: 'three', name: 'Штурм <b>&amp;\u0007', notes: LONG_NOTES });
  const [, , last, ...more] = await pagesOf(await exported({ course: 'north' }));
  assert.match(last, /Northern hook.*Continued on the next page/);
  assert.deepEqual(
    [last, ...more].join(' ').match(/Task \d+: hold <this> & that\./g),
    LONG_NOTES.split('\n'),
  );

  const parts = partsOf(await exported({ format: 'pptx', course: 'north', marking: 'EXERCISE' }));
  const { xml, texts } = parts['ppt/slides/slide3.xml'];
  assert.equal(parts['ppt/slides/slide4.xml'], undefined);
  assert.match(parts['ppt/presentation.xml'].xml, /sldSz cx="12192000" cy="6858000"/);
  assert.match(xml, /<p:ph\s[^>]*type="title"/);
  assert.deepEqual(texts.slice(0, 4), [
    'Штурм <b>&amp;\ufffd',
    'H+4  ·  Northern hook',
    '3 / 3',
    'Task 0: hold <this> & that.',
  ]);
  assert.deepEqual(texts.slice(-4), [
    'Continued in the speaker notes',
    'Map of the situation: Штурм <b>&amp;\ufffd, H+4, Northern hook',
    'EXERCISE',
    'EXERCISE',
  ]);
  assert.equal(parts['ppt/notesSlides/notesSlide3.xml'].texts[0], LONG_NOTES);
  assert.doesNotMatch(
    Object.values(parts)
      .map((part) => part.xml)
      .join(),
    /PptxGenJS/i,
  );
});

test('a long title is made smaller, a course’s notes open it, and the map’s view can be taken', async () => {
  const { page, run, exported } = await open();
  await run('edit-step', { id: 'one', name: 'A long way round. '.repeat(10) });
  await run('edit-course', { id: 'north', notes: 'Envelop from the north.' });
  const parts = partsOf(await exported({ format: 'pptx', course: 'north', start: true }));
  assert.ok(parts['ppt/slides/slide1.xml'].texts.includes('Envelop from the north.'));
  const sizes = [1, 2].map((number) => +/ sz="(\d+)"/.exec(parts[`ppt/slides/slide${number}.xml`].xml)[1]);
  assert.ok(sizes[1] < 0.6 * sizes[0], String(sizes));
  await page.$eval('>>> fe-map', (map) => void Object.assign(map, { center: [10.12, 50.1], zoom: 14 }));
  const [first] = await pagesOf(await exported({ mapView: true }));
  assert.deepEqual(new Set(first.match(/Rifles|Tanks|Redcoats/g)), new Set(['Rifles']));
});

test('a copy for students holds nothing of the enemy, of later steps or of other courses', async () => {
  const { page, run, exported } = await open();
  await run('set-view-options', { course: 'south' });
  await run('set-handover', { sides: { hostile: false }, courses: { south: false }, until: 'PT2H' });
  const [pdf, pptx] = [
    await exported({ legend: true, allCourses: true }),
    await exported({ format: 'pptx' }),
  ];
  assert.deepEqual([basename(pdf), basename(pptx)], ['partial-Iron Ford.pdf', 'partial-Iron Ford.pptx']);
  const pages = await pagesOf(pdf);
  assert.equal(pages.length, 2);
  for (const text of [
    pages.join(),
    Object.values(partsOf(pptx))
      .map(({ xml }) => xml)
      .join(),
  ]) {
    assert.match(text, /Crossing/);
    assert.doesNotMatch(text, /Redcoats|hostile|Opposing|Assault|Feint|Southern|radio silence/);
  }
  const codes = await page.$eval('>>> fe-map', ({ editor }) =>
    editor.state.notice.details.map(({ code }) => code),
  );
  assert.deepEqual(codes, ['loses-notes']);
});

test('a briefing can be cancelled, and one that is too long is refused', async () => {
  const { page } = await open();
  const outcome = await page.$eval('>>> fe-map', async ({ editor }) => {
    const seen = { files: 0, codes: [] };
    URL.createObjectURL = () => String((seen.files += 1));
    editor.subscribe(({ problem }) => {
      if (problem) seen.codes.push(problem.code);
      if (editor.state.operation?.progress > 0.1) editor.run('cancel-operation');
    });
    await editor.run('export-briefing', { format: 'pptx' });
    for (let count = 3; count <= 100; count += 1) editor.run('add-step');
    await editor.run('export-briefing').catch(({ code }) => seen.codes.push(code));
    return { files: seen.files, codes: [...new Set(seen.codes)] };
  });
  assert.deepEqual(outcome, { files: 0, codes: ['briefing-too-long'] });
});

test('a briefing lists tasks, and its dialog keeps still and quotes one that names the enemy', async () => {
  const { page, run } = await open();
  await run('set-task', { ids: ['tanks'], step: 'one', task: 'Fix the Redcoats' });
  await run('set-task', { ids: ['foe'], step: 'one', task: 'Wait' });
  await run('start-briefing', { step: 'one', fullScreen: false });
  await shown(page, '.screen .notes li');
  const tasks = await page.$$eval('>>> .screen .notes li', (all) => all.map((one) => one.textContent));
  assert.deepEqual(tasks, ['Tanks (Battalion): Fix the Redcoats', 'Redcoats (Battalion): Wait']);
  await run('show-export-briefing');
  await shown(page, '.export-briefing .handover');
  const places = () =>
    page.$$eval('>>> .export-briefing :is(input, select, button)', (all) =>
      all.map((one) => one.getBoundingClientRect().top),
    );
  const before = await places();
  await page.click('>>> .export-briefing .sides .check:nth-of-type(2)');
  await page.waitForSelector('>>> .foot .caution ::-p-text(One included text names)');
  assert.deepEqual(await places(), before);
  const spare = await page.$eval(
    '>>> .export-briefing .handover > .check',
    (row) => row.parentElement.offsetWidth - row.offsetWidth,
  );
  assert.ok(spare > 100, String(spare));
});
