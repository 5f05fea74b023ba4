// One build for all the browser tests of a run. Loading a thousand modules one by one takes a page two seconds.
import { readdirSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { build } from 'esbuild';

const FOLDER = 'test-bundle';

/** Every built file lies in the one folder, so that `new URL('./x.worker.js', import.meta.url)` finds a worker. */
const builtName = (testPath) => testPath.replaceAll('/', '-');

/** Gives the text of each built file by its path on the server. What loads on first use stays a file of its own. */
async function bundle(testPaths) {
  const workers = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.worker.ts'));
  const { outputFiles } = await build({
    entryPoints: [
      ...testPaths.map((path) => ({ in: path, out: builtName(path) })),
      ...workers.map((file) => ({ in: join('src', file), out: basename(file, '.ts') })),
    ],
    outdir: FOLDER,
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    tsconfig: 'tsconfig.json',
    // Tests look at the warnings that only the development build of Lit gives.
    conditions: ['development', 'module'],
    external: ['/__web-dev-server__web-socket.js'],
    sourcemap: true,
    sourcesContent: false,
    logLevel: 'error',
  });
  return new Map(outputFiles.map(({ path, text }) => [`/${FOLDER}/${basename(path)}`, text]));
}

let testPaths, built;

/** Both a reporter, because only a reporter is told which files will run, and a plugin that serves them. */
export const testBundle = {
  name: 'test-bundle',
  start({ testFiles }) {
    testPaths = testFiles.map((file) => relative('.', file).replaceAll(sep, '/'));
    built = bundle(testPaths);
  },
  async serve({ path }) {
    const testPath = path.slice(1);
    if (testPaths.includes(testPath))
      return { body: `import '/${FOLDER}/${builtName(testPath)}.js';`, type: 'js' };
    return (await built).get(path);
  },
};
