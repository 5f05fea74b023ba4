import { defaultReporter } from '@web/test-runner';
import { buildTests, serveTests } from './scripts/browser-test-bundle.js';
import { chromeForTests } from './scripts/chrome-for-tests.js';
import { tally } from './scripts/tally.js';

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
  // Given localhost or 127.0.0.1, the runner listens on every interface. Only Linux has this address by default.
  hostname: process.platform === 'linux' ? '127.0.0.2' : 'localhost',
  browsers: [await chromeForTests()],
  middleware: [serveTests],
  reporters: [buildTests, defaultReporter(), tallyReporter],
  filterBrowserLogs: ({ args }) => !String(args[0]).includes('Lit is in dev mode'),
  testFramework: { config: { timeout: 30_000 } },
  testsFinishTimeout: 300_000,
};
