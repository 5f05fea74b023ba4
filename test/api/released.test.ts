// What a release wrote or promised is evidence, so it must not be regenerated to make a test pass.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';

const hashes = new Map(
  readFileSync('test/api/released.sha256', 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('  ').reverse()),
);

it('the files of the release are unchanged', () => {
  const hashOf = (path) => createHash('sha256').update(readFileSync(path)).digest('hex');
  const changed = [...hashes.keys()].filter((path) => hashOf(path) !== hashes.get(path));
  assert.deepEqual(changed, []);
});

it('every released report and every fixture of a format version has a hash', () => {
  const filesIn = (folder) => readdirSync(folder).map((name) => `${folder}/${name}`);
  const fixtures = ['formats', 'drafts', 'whole'].flatMap((folder) => filesIn(`test/fixtures/${folder}`));
  const released = [...filesIn('api/released'), ...fixtures.filter((path) => path.includes('/version-'))];
  assert.deepEqual([...hashes.keys()].sort(), released.sort());
});
