// One build for all the browser tests of a run. Loading a thousand modules one by one takes a page two seconds.
import { readdirSync } from 'node:fs';
import { basename, extname, join, relative, sep } from 'node:path';
import { build } from 'esbuild';

const FOLDER = 'test-bundle';

/** Every built file lies in the one folder, so that `new URL('./x.worker.js', import.meta.url)` finds a worker. */
const builtName = (testPath) => testPath.replaceAll('/', '-');

/** Each is one large file already. Building them again would take longer than all the rest. */
const PREBUILT = /^(@armyc2|axe-core|pdfjs-dist)/;

const servePrebuilt = {
  name: 'serve-prebuilt',
  setup({ onResolve }) {
    onResolve({ filter: PREBUILT }, ({ path }) => ({
      path: import.meta.resolve(path).replace(/.*(?=\/node_modules\/)/, ''),
      external: true,
    }));
  },
};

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
    plugins: [servePrebuilt],
  });
  return new Map(outputFiles.map(({ path, text }) => [`/${FOLDER}/${basename(path)}`, text]));
}

let testPaths, built;

/** Only a reporter is told which files will run, so the build starts from one. */
export const buildTests = {
  start({ testFiles }) {
    testPaths = testFiles.map((file) => relative('.', file).replaceAll(sep, '/'));
    built = bundle(testPaths);
  },
};

/** Middleware that answers from the build. */
export async function serveTests(context, next) {
  const { path } = context;
  const testPath = path.slice(1);
  const body = testPaths.includes(testPath)
    ? `import '/${FOLDER}/${builtName(testPath)}.js';`
    : (await built).get(path);
  if (body === undefined) await next();
  else Object.assign(context, { body, type: extname(path) === '.map' ? 'json' : 'js' });
  // Each page imports some 150 scripts. None changes during a run, and every run has a new browser profile.
  if (/\.m?js$/.test(path)) context.set('Cache-Control', 'max-age=3600');
}
