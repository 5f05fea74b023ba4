// Drafts as the first release wrote them: with a fingerprint of their base, but not the base itself.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readOverlay } from '../../src/formats/index.js';
import { recordsOf } from '../../src/model/records.js';
import { DraftDatabase } from '../../src/storage/draft-database.js';
import { fingerprintOf } from '../../src/storage/fingerprint.js';
import { fileOf, inBrowser, unit } from './simulated-browser.js';

const [ORIGINAL, CHANGED] = [fileOf(unit('a1')), fileOf(unit('a1'), unit('theirs'))];

async function openWithDraft(browser, served, isCompacted) {
  const records = recordsOf((await readOverlay(ORIGINAL)).overlay);
  const edits = Array.from(records, ([key, record]) => ({ key, record }));
  const mine = {
    key: 'graphic:mine',
    record: { ...records.get('graphic:a1'), ...unit('mine'), order: 'a5' },
  };
  const first = { version: 1, whole: true, source: fingerprintOf(records.values()), edits };
  const entries = isCompacted
    ? [{ ...first, edits: [...edits, mine] }]
    : [first, { version: 1, edits: [mine] }];
  const database = await new DraftDatabase('old').connect();
  for (const entry of entries) await database.add('entries', JSON.stringify(entry));
  database.close();
  browser.files.set('/a', served);
  return browser.open({ src: '/a', key: 'old' });
}

describe('a draft of the first release', () => {
  it(
    'is merged with a changed source',
    inBrowser(async (browser) => {
      const tab = await openWithDraft(browser, CHANGED, false);
      assert.deepEqual([tab.names, tab.notice], [['a1', 'mine', 'theirs'], 'draft-source-changed']);
    }),
  );

  it(
    'that was compacted learns its base from an unchanged source',
    inBrowser(async (browser) => {
      const tab = await openWithDraft(browser, ORIGINAL, true);
      assert.deepEqual([tab.names, tab.notice], [['a1', 'mine'], 'draft-restored']);
      browser.files.set('/a', CHANGED);
      assert.deepEqual((await tab.reload()).names, ['a1', 'mine', 'theirs']);
    }),
  );

  it(
    'that was compacted is shown whole beside a changed source, until the user starts over',
    inBrowser(async (browser) => {
      const tab = await (await openWithDraft(browser, CHANGED, true)).reload();
      assert.deepEqual(
        [tab.names, tab.notice, tab.causes],
        [['a1', 'mine'], 'draft-not-merged', ['merged-source']],
      );
      const next = await (await tab.run('start-over')).reload();
      assert.deepEqual([next.names, next.notice], [['a1', 'theirs'], undefined]);
    }),
  );
});
