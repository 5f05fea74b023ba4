// Whole pages in a real browser, for `*.page.ts`. A test fails if its page throws, logs an error or a warning,
// or asks anything of another host.
import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import axe from 'axe-core';
import { browserArguments, launchBrowser } from '../../scripts/browser.js';
import { builtModule, builtPages, scratchFolder, serve } from '../../scripts/site.js';
import { byDrawOrder } from '../../src/model/draw-order.js';

let browser;
const builds = new Map();
const closers = [];
const complaints = [];
const downloadFolders = new WeakMap();

afterEach(async () => {
  for (const close of closers.splice(0).reverse()) await close();
  assert.deepEqual(complaints.splice(0), []);
});

after(async () => (await browser)?.close());

function buildOnce(key, build) {
  if (!builds.has(key)) builds.set(key, build());
  return builds.get(key);
}

/** A browser that takes the screen to have this pixel ratio, and so lays pages out as it would on one. */
async function browserOn(screenRatio) {
  const args = [...browserArguments, `--force-device-scale-factor=${screenRatio}`];
  const own = await launchBrowser({ args, defaultViewport: null });
  closers.push(() => own.close());
  return own;
}

/**
 * Opens a URL in a profile of its own, or in that of the page given as `beside`.
 * `expected` matches the console messages that the test means to cause. `pixelRatio` is emulated, by scaling
 * the finished page; `screenRatio` is the real thing, in a window of the browser's own size.
 */
export async function openUrl(url, options = {}) {
  const { width = 1280, height = 800, pixelRatio = 1, screenRatio, dark = false, expected, beside } = options;
  const downloadPath = beside ? downloadFolders.get(beside) : scratchFolder();
  const downloadBehavior = { policy: 'allow', downloadPath };
  const owner = await (screenRatio ? browserOn(screenRatio) : (browser ??= launchBrowser()));
  const context = beside?.browserContext() ?? (await owner.createBrowserContext({ downloadBehavior }));
  if (!beside) closers.push(() => context.close());
  const page = await context.newPage();
  downloadFolders.set(page, downloadPath);
  const complain = (text) => expected?.test(text) || complaints.push(text);
  page.on('pageerror', (error) => complain(error.stack ?? String(error)));
  page.on('console', (message) => ['error', 'warn'].includes(message.type()) && complain(message.text()));
  page.on('request', (request) => {
    if (/^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url())) complain(`Asked for ${request.url()}`);
  });
  // tsx wraps named functions in this helper, even those that are sent to run in the page.
  await page.evaluateOnNewDocument('globalThis.__name = (value) => value');
  page.setDefaultTimeout(15_000);
  if (!screenRatio) await page.setViewport({ width, height, deviceScaleFactor: pixelRatio });
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: dark ? 'dark' : 'light' }]);
  await page.goto(url);
  return page;
}

/** Serves a folder as it is, with `files` and `headers` as for `serve`, and opens `path` in it. */
export async function openFolder(folder, { path = '', files, headers, ...options } = {}) {
  const site = await serve(folder, { files, headers });
  closers.push(site.close);
  return openUrl(site.url + path, options);
}

/** Builds one of the folders in `examples`, and opens it. */
export async function openExample(name, options = {}) {
  return openFolder(await buildOnce(name, () => builtPages(join('examples', name))), options);
}

export const openDemo = (options = {}) => openExample('demo', options);

/** Opens a page with this body, one script tag and no stylesheet. */
export async function openMarkup(body, { files = {}, ...options } = {}) {
  const kit = await buildOnce('src/index.ts', () => builtModule('src/index.ts', 'force-elements.js'));
  const html = `<!doctype html><html lang="en"><title>Test</title>
    <script type="module" src="force-elements.js"></script><body>${body}</body></html>`;
  return openFolder(kit, { ...options, files: { 'index.html': html, ...files } });
}

/** Waits for the control with this accessible name, and role if that is needed to tell it from others. */
export const control = (page, name, role = undefined) =>
  page.waitForSelector(`::-p-aria([name="${name}"]${role ? `[role="${role}"]` : ''})`);

/** Waits for a visible match in any shadow root. Without `visible`, puppeteer would not notice changes in one. */
export const shown = (page, selector) => page.waitForSelector(`>>> ${selector}`, { visible: true });

export const choose = async (page, name, role = undefined) => (await control(page, name, role)).click();

export async function chooseFromMenu(page, menu, name) {
  await choose(page, menu, 'button');
  await (
    await page.waitForSelector(`>>> [role=menu] ::-p-aria([name="${name}"])`, { visible: true })
  ).click();
}

/** Long enough for elements to render and the map to paint. */
export const settle = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** Runs `action`, and gives the path of the file that the browser saves as a result. */
export async function downloaded(page, action) {
  const folder = downloadFolders.get(page);
  const before = readdirSync(folder);
  await action();
  for (const start = Date.now(); Date.now() - start < 30_000; await pause(25)) {
    const name = readdirSync(folder).find(
      (file) => !before.includes(file) && !/^\.|\.crdownload$/.test(file),
    );
    if (name && !existsSync(join(folder, `${name}.crdownload`))) return join(folder, name);
  }
  throw new Error('Nothing was downloaded.');
}

/** Drops a file from the desktop at a pixel of the page. */
export async function dropFile(page, path, [x, y]) {
  const session = await page.createCDPSession();
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x, y, data });
  await session.detach();
}

/** All that the editor of the page's first map would save, with the graphics bottom first. */
export async function overlayOf(page) {
  const overlay = await page.$eval('>>> fe-map', ({ editor: { state } }) => {
    return { graphics: [...state.graphics], layers: state.layers, settings: state.settings };
  });
  overlay.graphics.sort(byDrawOrder(overlay.layers));
  return overlay;
}

/** The pixel of the page at which its first map shows a position. */
export const pixelOf = (page, position) =>
  page.$eval(
    '>>> fe-map',
    (map, place) => {
      const [{ left, top }, [x, y]] = [map.getBoundingClientRect(), map.editor.cameras[0].toPixel(place)];
      return [Math.round(left + x), Math.round(top + y)];
    },
    position,
  );

/** What axe finds, a line each. The main heading is the host page's business. */
export async function accessibilityFaults(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    globalThis.axe.run({
      resultTypes: ['violations'],
      rules: { 'page-has-heading-one': { enabled: false } },
    }),
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}
