// Usage: run-node-tests.js SUFFIX [WORD]. Runs the files under test/ that end in SUFFIX and contain WORD.
// Node 20 has no globs of its own, and a shell's would not work on Windows.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

const [suffix, word = ''] = process.argv.slice(2);
const files = readdirSync('test', { recursive: true })
  .filter((file) => file.endsWith(suffix) && file.includes(word))
  .map((file) => join('test', file));
if (files.length === 0) throw new Error(`No test file ends in "${suffix}" and contains "${word}".`);
if (suffix === '.corpus.ts' && !process.env.FE_CORPUS)
  throw new Error('Set FE_CORPUS to the folder of files that other programs wrote.');

const reporters = ['dot', './scripts/tally-reporter.js'].flatMap((reporter) => [
  `--test-reporter=${reporter}`,
  '--test-reporter-destination=stdout',
]);
// Node keeps one core idle, which on two is half the machine. Tests that start a browser need that one.
const cores = suffix === '.test.ts' ? [`--test-concurrency=${availableParallelism()}`] : [];
const run = spawnSync(process.execPath, ['--import', 'tsx', '--test', ...cores, ...reporters, ...files], {
  stdio: 'inherit',
});
process.exit(run.status ?? 1);
