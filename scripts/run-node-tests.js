// Usage: run-node-tests.js SUFFIX [WORD…]. Runs the files under test/ that end in SUFFIX and contain any WORD.
// Node 20 has no globs of its own, and a shell's would not work on Windows.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { bundleTests } from './node-test-bundle.js';

const [suffix, ...words] = process.argv.slice(2);
const files = readdirSync('test', { recursive: true })
  .filter(
    (file) => file.endsWith(suffix) && (words.length === 0 || words.some((word) => file.includes(word))),
  )
  .map((file) => join('test', file))
  .sort();
if (files.length === 0)
  throw new Error(`No test file ends in "${suffix}" and contains "${words.join('" or "')}".`);
if (suffix === '.corpus.ts' && !process.env.FE_CORPUS)
  throw new Error('Set FE_CORPUS to the folder of files that other programs wrote.');

const reporters = ['dot', './scripts/tally-reporter.js'].flatMap((reporter) => [
  `--test-reporter=${reporter}`,
  '--test-reporter-destination=stdout',
]);
const unitTestArguments = async () => [
  '--enable-source-maps',
  // Node keeps one core idle, which on two is half the machine.
  `--test-concurrency=${availableParallelism()}`,
  // Property tests make much short-lived garbage, and would spend a fifth of their time collecting it.
  '--min-semi-space-size=32',
  // Without these two limits, the optimizer spends half a minute on the huge functions that hold milsymbol's icons.
  '--no-turbo-escape',
  '--max-inlined-bytecode-size-cumulative=300',
  ...(await bundleTests(files)),
];
const rest = suffix === '.test.ts' ? await unitTestArguments() : ['--import', 'tsx', ...files];
const run = spawnSync(process.execPath, ['--test', ...reporters, ...rest], { stdio: 'inherit' });
process.exit(run.status ?? 1);
