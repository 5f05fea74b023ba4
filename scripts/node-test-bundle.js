// One build for all the Node tests of a run, so that no test's process has to compile and resolve the source again.
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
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

/** Gives the built file of each test file. They last as long as this process. */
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
  return files.map((file) => join(outdir, file.replace(/\.ts$/, '.js')));
}
