import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build } from 'esbuild';
import original from 'milsymbol';
import svgpath from 'svgpath';
import { ICON_FILES, withShortPaths } from '../../scripts/minify-icons.js';
import { loadCatalogues } from '../../src/symbols/catalogue.js';
import { editions, sidcOfFunction } from '../../src/symbols/function-id.js';

async function minifiedMilsymbol() {
  const load = ({ path }) => ({ contents: withShortPaths(readFileSync(path, 'utf8')) });
  const { outputFiles } = await build({
    stdin: { contents: `export { default } from 'milsymbol'`, resolveDir: process.cwd() },
    bundle: true,
    format: 'esm',
    write: false,
    plugins: [{ name: 'icons', setup: (builder) => builder.onLoad({ filter: ICON_FILES }, load) }],
  });
  return (await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)).default;
}

function pathsOf(ms, sidc) {
  const paths = [];
  JSON.stringify(new ms.Symbol(sidc).drawInstructions, (key, value) => {
    if (key === 'd') paths.push(value);
    return value;
  });
  return paths;
}

test('the script-tag bundle’s shorter paths are the same outlines, for every listed symbol', async () => {
  const [minified, catalogues] = await Promise.all([minifiedMilsymbol(), loadCatalogues()]);
  const shortened = new Map();
  for (const edition of editions)
    for (const id of catalogues(edition).byId.keys()) {
      const sidc = sidcOfFunction(id, edition);
      const [long, short] = [pathsOf(original, sidc), pathsOf(minified, sidc)];
      assert.equal(short.length, long.length, sidc);
      long.forEach((data, index) => data !== short[index] && shortened.set(data, short[index]));
    }
  assert.ok(shortened.size > 500);
  for (const pair of shortened) {
    const [long, short] = pair.map((data) => svgpath(data).abs().segments.flat());
    const isSame = (item, index) => item === short[index] || Math.abs(item - short[index]) < 1e-4;
    assert.ok(long.length === short.length && long.every(isSame), pair[0]);
  }
});
