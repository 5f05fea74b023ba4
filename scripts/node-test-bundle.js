// One build for all the Node tests of a run, so that no test's process has to compile and resolve the source again.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

/** Tests find their fixtures from `import.meta.url`, which would otherwise name a built file. */
const keepModuleUrls = {
  name: 'keep-module-urls',
  setup({ onLoad }) {
    onLoad({ filter: /[\\/](test|scripts)[\\/].*\.[jt]s$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path))),
      loader: 'ts',
    }));
  },
};

/**
 * A script that runs several test files in one process. Its one suite holds their tests back until all are declared,
 * because Node takes a test that is declared while another is running for a part of that one.
 */
const scriptThatRuns = (files) => `
  import { describe, test } from 'node:test';
  const loading = (async () => {
    for (const file of ${JSON.stringify(files)})
      await import('./' + file).catch((error) => void test(file + ' loads', () => Promise.reject(error)));
  })();
  describe('loading', () => loading);`;

const builtName = (file) => file.replaceAll(sep, '/').replace(/\.ts$/, '.js');

/** The tests of test/sync take three times as long in a process that has run the others. */
const runsAlone = (file) => file.endsWith('.alone.test.ts') || file.startsWith(join('test', 'sync', sep));

function refuseTopLevelHooks(file) {
  if (/^(before|after)(Each)?\(/m.test(readFileSync(file, 'utf8')))
    throw new Error(
      `A hook at the top level of ${file} would apply to other files too. Put it in a describe().`,
    );
}

/** Gives a script for each process that is to run. They last as long as this process. */
export async function bundleTests(files) {
  // Packages stay out of the build, so it has to lie where Node finds them.
  mkdirSync('.cache', { recursive: true });
  const outdir = mkdtempSync(join('.cache', 'tests-'));
  process.on('exit', () => rmSync(outdir, { recursive: true, force: true }));
  await build({
    entryPoints: files,
    outdir,
    outbase: '.',
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'es2022',
    sourcemap: true,
    sourcesContent: false,
    logLevel: 'error',
    plugins: [keepModuleUrls],
  });
  // A new process spends longer on loading and optimizing the code than most files spend on their tests.
  const shared = files.filter((file) => !runsAlone(file));
  shared.forEach(refuseTopLevelHooks);
  writeFileSync(join(outdir, 'shared.js'), scriptThatRuns(shared.map(builtName)));
  // Node starts them in the order of their paths, and the longest had better come first.
  return ['shared.js', ...files.filter(runsAlone).map(builtName)].map((name) => join(outdir, name));
}
