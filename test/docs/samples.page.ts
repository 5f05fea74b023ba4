// Runs the scripts, markup and styles that the docs show, each in a fresh page.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { builtPages, scratchFolder } from '../../scripts/site.js';
import { tags } from '../../scripts/theming.js';
import { manifest } from '../support/packed.js';
import { openFolder, openMarkup, settle } from '../support/page.js';
import { samplesIn } from './manual.js';
import { surroundings } from './surroundings.js';

const WORKBENCH =
  '<fe-workbench basemap="none" center="10, 50" zoom="10" style="height: 600px"></fe-workbench>';

function sourceOf(entry) {
  const built = manifest.exports[entry.replace(manifest.name, '.')].default;
  return JSON.stringify(resolve(built.replace('dist', 'src').replace(/js$/, 'ts')));
}

/** A line that ends in a value as its comment must give that value. */
const checked = (code) =>
  code.replace(/^(.+); \/\/ ('.*'|\d+|\{ \w+: .* \})$/gm, 'assert.deepEqual($1, $2);');

const moduleOf = (code, { before = '', after }) =>
  `import { assert, until, workbench } from './page.js';\n${before}\n${checked(code)}\n${after}`.replace(
    /'(force-elements(?:\/[a-z]+)?)'(?=;)/g,
    (_, entry) => sourceOf(entry),
  );

const PAGE_MODULE = `import ${sourceOf(manifest.name)};
  export { assert } from 'chai';
  export const workbench = document.querySelector('fe-workbench');
  workbench.addEventListener('fe-error', ({ detail }) => detail.code === 'basemap-failed' || console.error(detail.message));
  export async function until(holds) {
    for (const start = Date.now(); !holds(); await new Promise(requestAnimationFrame))
      if (Date.now() - start > 10_000) throw new Error('Never true: ' + holds);
  }`;

describe('the scripts', () => {
  const isServer = ({ code }) => code.includes('@hocuspocus/server');
  const scripts = samplesIn('js').filter((sample) => !isServer(sample));
  const keysOf = (code) => Object.keys(surroundings).filter((key) => code.includes(key));
  const folder = scratchFolder();
  let built, server;

  /** The docs' server, to which their client then connects. */
  async function startServer() {
    const [{ code }] = samplesIn('js').filter(isServer);
    const file = join(folder, 'server.mjs');
    writeFileSync(file, `const roleOf = async (token) => token;\n${code}\nexport default server;`);
    server = (await import(pathToFileURL(file).href)).default;
    await once(server.httpServer.listen(0, '127.0.0.1'), 'listening');
  }

  before(async () => {
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
    writeFileSync(join(folder, 'page.js'), PAGE_MODULE);
    scripts.forEach(({ code }, index) =>
      writeFileSync(join(folder, `sample-${index}.js`), moduleOf(code, surroundings[keysOf(code)[0]] ?? {})),
    );
    const loaders = scripts.map((_, index) => `() => import('./sample-${index}.js')`);
    writeFileSync(
      join(folder, 'index.html'),
      `<!doctype html><html lang="en"><meta charset="utf-8"><title>Sample</title>${WORKBENCH}
      <script type="module">import './page.js'; globalThis.samples = [${loaders.join()}];</script>`,
    );
    built = await builtPages(folder);
    await startServer();
  });

  after(() => server?.destroy());

  it('each have surroundings of their own', () => {
    assert.deepEqual(scripts.map(({ code }) => keysOf(code).join()).sort(), Object.keys(surroundings).sort());
  });

  scripts.forEach(({ code, place }, index) => {
    it(place, async () => {
      const page = await openFolder(built, {
        path: `?server=ws://127.0.0.1:${server.address.port}`,
        files: { 'heights.dt0': readFileSync('test/fixtures/terrain/w085_n36.dt0') },
        expected: surroundings[keysOf(code)[0]].expected,
      });
      await page.evaluate(async (index) => {
        await document.querySelector('fe-workbench').updateComplete;
        await globalThis.samples[index]();
      }, index);
      await settle(page);
    });
  });
});

describe('the markup', () => {
  const exercise = readFileSync('examples/demo/public/exercise.geojson');
  const kit = `import '/force-elements.js';`;
  const files = {
    'node_modules/force-elements/dist/bundle/force-elements.js': kit,
    'force-elements/force-elements.js': kit,
    'overlay.geojson': exercise,
    'exercise.geojson': exercise,
    'overlays/7': exercise,
    'heights.tif': readFileSync('examples/demo/public/jacksboro.tif'),
  };
  const LISTENER = `<script>addEventListener('fe-error', ({ detail }) => console.error(detail.message))</script>`;

  /** Runs in the page. */
  function faultsOfMarkup() {
    const ours = [...document.querySelectorAll('*')].filter(({ localName }) => localName.includes('-'));
    return ours.flatMap((element) => {
      const { localName, editor } = element;
      const known = ['id', 'lang', 'style', ...(element.constructor.observedAttributes ?? [])];
      return [
        ...element
          .getAttributeNames()
          .flatMap((name) => (known.includes(name) ? [] : `${localName} has no ${name}`)),
        ...(editor && editor === ours[0].editor ? [] : [`${localName} has not found the editor`]),
        ...(element.src && editor.state.graphics.size === 0 ? [`${localName} has loaded nothing`] : []),
      ];
    });
  }

  for (const { code, place } of samplesIn('html')) {
    it(place, async () => {
      const page = await openMarkup(LISTENER + code, { files });
      await page.waitForNetworkIdle();
      await page.waitForFunction(() => !document.querySelector('[src]:not(script)')?.editor.state.operation);
      assert.deepEqual(await page.evaluate(faultsOfMarkup), []);
    });
  }
});

describe('the styles', () => {
  const tokens = tags().flatMap(({ cssProperties = [] }) => cssProperties.map(({ name }) => name));

  for (const { code, place } of samplesIn('css')) {
    it(place, async () => {
      const page = await openMarkup(WORKBENCH);
      await page.waitForNetworkIdle();
      for (const token of code.match(/--fe-[\w-]+/g)) assert.ok(tokens.includes(token), token);
      let last = await page.screenshot({ encoding: 'base64' });
      for (const rule of code.match(/[^}]+}/g)) {
        await page.addStyleTag({ content: rule });
        const shot = await page.screenshot({ encoding: 'base64' });
        assert.ok(shot !== last, `This changes nothing: ${rule}`);
        last = shot;
      }
    });
  }
});
