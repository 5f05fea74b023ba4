import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build } from 'esbuild';
import original from 'milsymbol';
import svgpath from 'svgpath';
import { ICON_FILES, withShortIcons } from '../../scripts/minify-icons.js';
import { loadCatalogues } from '../../src/symbols/catalogue.js';
import { editions, sidcOfFunction } from '../../src/symbols/function-id.js';

async function minifiedMilsymbol() {
  const load = ({ path }) => ({ contents: withShortIcons(readFileSync(path, 'utf8')) });
  const { outputFiles } = await build({
    stdin: { contents: `export { default } from 'milsymbol'`, resolveDir: process.cwd() },
    bundle: true,
    format: 'esm',
    write: false,
    plugins: [{ name: 'icons', setup: (builder) => builder.onLoad({ filter: ICON_FILES }, load) }],
  });
  return (await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)).default;
}

/** The path data of a symbol, and all the rest of its drawing as text. */
function drawingOf(ms, sidc) {
  const paths = [];
  const rest = JSON.stringify(new ms.Symbol(sidc).drawInstructions, (key, value) =>
    key === 'd' ? paths.push(value) : value,
  );
  return { paths, rest };
}

test('the script-tag bundle’s shorter icons are the same drawings, for every listed symbol', async () => {
  const [minified, catalogues] = await Promise.all([minifiedMilsymbol(), loadCatalogues()]);
  const shortened = new Map();
  for (const edition of editions)
    for (const id of catalogues(edition).byId.keys()) {
      const sidc = sidcOfFunction(id, edition);
      const [long, short] = [drawingOf(original, sidc), drawingOf(minified, sidc)];
      assert.equal(short.rest, long.rest, sidc);
      long.paths.forEach((data, at) => data !== short.paths[at] && shortened.set(data, short.paths[at]));
    }
  assert.ok(shortened.size > 500);
  for (const pair of shortened) {
    const [long, short] = pair.map((data) => svgpath(data).abs().segments.flat());
    const isSame = (item, index) => item === short[index] || Math.abs(item - short[index]) < 1e-4;
    assert.ok(long.length === short.length && long.every(isSame), pair[0]);
  }
});

test('every modifier of a number code is the same drawing too', async () => {
  const minified = await minifiedMilsymbol();
  for (const set of '01 02 05 06 10 11 15 20 25 27 30 35 36 40 50 60'.split(' '))
    for (let modifier = 1; modifier < 100; modifier += 1) {
      const sidc = `1303${set}0000000000${String(modifier).padStart(2, '0').repeat(2)}`;
      assert.equal(drawingOf(minified, sidc).rest, drawingOf(original, sidc).rest, sidc);
    }
});
