// Any breach of the policy is logged as an error, which fails the test.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { after, before, it } from 'node:test';
import { builtModule, serve } from '../../scripts/site.js';
import { choose, downloaded, openFolder, overlayOf, settle, shown } from '../support/page.js';

let kit, otherOrigin;

before(async () => {
  kit = await builtModule('src/index.ts', 'force-elements.js');
  otherOrigin = await serve(kit, { headers: { 'access-control-allow-origin': '*' } });
});
after(() => otherOrigin.close());

/** The demo's exercise in a workbench, with the kit taken from `origin`. */
async function openWorkbench(origin) {
  const files = {
    'index.html': `<!doctype html><html lang="en"><link rel="stylesheet" href="host.css">
      <script type="module" src="${origin}force-elements.js"></script><fe-workbench src="exercise.geojson"></fe-workbench>`,
    'host.css': 'body { margin: 0 } fe-workbench { height: 100vh }',
    ...demoFiles,
  };
  const headers = { 'content-security-policy': `default-src 'self' ${origin}` };
  // With the kit elsewhere, the page's own server must not be able to stand in for it.
  const page = await openFolder(origin ? 'examples/demo/public' : kit, { files, headers });
  await page.evaluate(`globalThis.faults = [];
    addEventListener('securitypolicyviolation', (event) => faults.push(event.violatedDirective + ' ' + event.sourceFile));
    addEventListener('fe-error', ({ detail }) => faults.push(detail.message))`);
  await page.waitForFunction(() => document.querySelector('fe-workbench').editor?.state.graphics.size > 0);
  return page;
}

const demoFiles = Object.fromEntries(
  ['exercise.geojson', 'jacksboro.tif'].map((name) => [
    name,
    readFileSync(join('examples/demo/public', name)),
  ]),
);

/** Runs in the page. */
async function addBackdrops({ editor }) {
  const fileOf = async (name) => new File([await (await fetch(name)).blob()], name);
  const sheet = new OffscreenCanvas(64, 64);
  sheet.getContext('2d').fillRect(0, 0, 32, 32);
  const scan = [
    new File([await sheet.convertToBlob()], 'a.png'),
    new File(['0.001\n0\n0\n-0.001\n-84.3\n36.3'], 'a.pgw'),
  ];
  return [
    await editor.run('add-terrain', { files: [await fileOf('jacksboro.tif')] }),
    await editor.run('show-profile', {
      positions: [
        [-84.3, 36.3],
        [-84.2, 36.3],
      ],
    }),
    await editor.run('add-scan', { files: scan }),
    await editor.run('add-reference-layer', { file: await fileOf('exercise.geojson') }),
    await editor.run('set-map-display', {
      projection: '32616',
      mgrsGrid: true,
      graticule: true,
      scaleBar: true,
    }),
  ];
}

/** Waits for what has begun to load, and unfolds whatever is folded. */
async function unfold(page) {
  await settle(page);
  await page.waitForNetworkIdle({ idleTime: 50 });
  await page.$$eval('>>> details', (folds) => folds.forEach((fold) => (fold.open = true)));
  await settle(page);
}

async function visitPanes(page) {
  const openers = await page.$$('fe-workbench >>> .pane-button[aria-pressed]');
  assert.ok(openers.length >= 9);
  // The first is open at the start, and is again at the end.
  for (const opener of openers.reverse()) {
    if (await opener.evaluate(({ ariaPressed }) => ariaPressed !== 'true')) await opener.click();
    await unfold(page);
  }
}

async function useEverything(page) {
  const run = (...request) =>
    page.$eval('fe-workbench', ({ editor }, [id, args]) => editor.run(id, args), request);
  await visitPanes(page);
  assert.deepEqual(await page.$eval('fe-workbench', addBackdrops), [true, true, true, true, true]);
  await visitPanes(page);
  await choose(page, 'Elevation profile', 'button');
  await shown(page, 'svg[role=slider]');

  const listed = (type) =>
    page.$eval(
      'fe-workbench',
      ({ editor }, kind) => editor.extensions(kind).map(({ id, toolbar }) => ({ id, toolbar })),
      type,
    );
  const map = await shown(page, 'fe-map');
  for (const { id } of await listed('tool')) {
    await run('set-tool', { tool: id });
    await settle(page);
  }
  await run('set-tool', { tool: 'edit' });
  const { graphics } = await overlayOf(page);
  for (const { id } of new Map(graphics.map((graphic) => [graphic.kind, graphic])).values()) {
    await run('select', { ids: [id] });
    await unfold(page);
  }
  await map.click({ button: 'right' });
  await shown(page, '[role=menu]');
  await page.keyboard.press('Escape');

  await choose(page, 'Place', 'radio');
  await map.click();
  assert.equal((await overlayOf(page)).graphics.length, graphics.length + 1);
  const files = (await listed('command')).filter(
    ({ id, toolbar }) => toolbar === 'file' && id !== 'choose-file',
  );
  for (const id of [...files.map(({ id }) => id), 'export-symbols', 'show-shortcuts']) {
    await run(id);
    await unfold(page);
    await page.keyboard.press('Escape');
  }
  for (const format of ['pdf', 'png', 'svg'])
    await downloaded(page, () => run('export-page', { format, dpi: 96 }));
  for (const format of ['csv', 'nvg', 'milx', 'kml']) {
    const path = await downloaded(page, () => run('export', { format, zipped: format === 'kml' }));
    const read = ({ editor }, bytes, name) => editor.run('import', { file: new Uint8Array(bytes), name });
    assert.ok(await page.$eval('fe-workbench', read, [...readFileSync(path)], basename(path)), format);
  }
  assert.deepEqual(await page.evaluate('faults'), []);
}

it("every pane, tool and part works under default-src 'self'", async () => {
  const page = await openWorkbench('');
  await useEverything(page);
  // What no step above has needed must at least load.
  for (const part of readdirSync(join(kit, 'parts')))
    await page.evaluate(`import('/parts/${part}').then(() => {})`);
  assert.deepEqual(await page.evaluate('faults'), []);
});

it('and from another origin, by one script tag', async () => {
  await useEverything(await openWorkbench(otherOrigin.url));
});

it('GeoTIFFs in Zstandard and LERC are read without WebAssembly', async () => {
  const page = await openWorkbench('');
  for (const name of ['cloud.tif', 'lerc_zstd.tif']) {
    const add = ({ editor }, bytes) =>
      editor.run('add-terrain', { files: [new File([new Uint8Array(bytes)], 'a.tif')] });
    const isAdded = await page.$eval('fe-workbench', add, [
      ...readFileSync(`test/fixtures/terrain/gdal/${name}`),
    ]);
    assert.deepEqual([isAdded, await page.evaluate('faults')], [true, []]);
  }
});

it('no template of the kit holds a style that such a policy would refuse', () => {
  const sources = readdirSync('src/elements', { recursive: true }).filter((path) => path.endsWith('.ts'));
  const isRefused = (path) =>
    /<style|\sstyle=|styleMap/.test(readFileSync(join('src/elements', path), 'utf8'));
  assert.deepEqual(sources.filter(isRefused), []);
});
