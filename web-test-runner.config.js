import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { build } from 'esbuild';
import { browserArguments, browserPath } from './scripts/browser.js';
import { tally } from './scripts/tally.js';

/** Packages that a browser cannot load as they are: CommonJS, or thousands of small files. */
const NEEDS_BUNDLING = [
  /\/node_modules\/fastpriorityqueue\//,
  /\/node_modules\/geographiclib-geodesic\//,
  /\/node_modules\/lucide\//,
  /\/node_modules\/svgpath\//,
  /\/node_modules\/@rgrove\/parse-xml\//,
  /\/node_modules\/papaparse\//,
  /\/node_modules\/@cantoo\/pdf-lib\//,
];

const bundles = new Map();
const bundlePlugin = {
  name: 'bundle-awkward-packages',
  async serve({ path }) {
    if (!NEEDS_BUNDLING.some((pattern) => pattern.test(path))) return undefined;
    const options = {
      // A bundle of CommonJS has no named exports, so parse-xml is built from its sources.
      entryPoints: [`.${path.replace(/(parse-xml)\/dist\/.*/, '$1/src/index.ts')}`],
      bundle: true,
      format: 'esm',
      write: false,
      logLevel: 'error',
    };
    if (!bundles.has(path)) bundles.set(path, build(options));
    return { body: (await bundles.get(path)).outputFiles[0].text, type: 'js' };
  },
};

/** `new URL('./x.worker.js', import.meta.url)` names the built file. */
function workerSources(context, next) {
  if (context.path.startsWith('/src/')) context.path = context.path.replace(/\.worker\.js$/, '.worker.ts');
  return next();
}

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** A file that fails to load, or throws outside its tests, counts as one failure. */
const tallyReporter = {
  stop({ sessions }) {
    for (const { testResults, passed } of sessions) {
      const tests = testsOf(testResults).filter((test) => !test.skipped);
      const failed = tests.filter((test) => !test.passed).length;
      tally(tests.length - failed, failed || (passed ? 0 : 1));
    }
  },
};

export default {
  files: 'test/**/*.browser.ts',
  nodeResolve: { browser: true },
  // Real mouse and keys go to the page in front.
  concurrency: 1,
  // Given localhost or 127.0.0.1, the runner listens on every interface. Only Linux has this address by default.
  hostname: process.platform === 'linux' ? '127.0.0.2' : 'localhost',
  middleware: [workerSources],
  browsers: [
    chromeLauncher({
      launchOptions: {
        executablePath: await browserPath(),
        args: browserArguments,
      },
    }),
  ],
  plugins: [bundlePlugin, esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' })],
  reporters: [defaultReporter(), tallyReporter],
  filterBrowserLogs: ({ args }) => !String(args[0]).includes('Lit is in dev mode'),
  testFramework: { config: { timeout: 30_000 } },
  testsFinishTimeout: 300_000,
};
