import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { choiceOf } from '../../src/handover/choice.js';
import { surplusVersions } from '../../src/storage/version.js';
import { fileOf, inBrowser, unit } from './simulated-browser.js';

const A = { src: '/a', key: 'a' };
const other = { file: fileOf(unit('other')), name: 'other.geojson' };

const withWork = (test, names = A) =>
  inBrowser(async (browser) => {
    browser.files.set('/a', fileOf(unit('a1')));
    await test(await (await browser.open(names)).put(unit('mine', 1)), browser);
  });

describe('an earlier version', () => {
  it(
    'keeps a draft as the last visit left it, and stays “by hand” when it is replaced',
    withWork(async (tab, browser) => {
      const next = await tab.reload();
      await browser.wait(24 * 60);
      await (await (await next.put(unit('today'))).run('keep-version')).run('open', other);
      assert.deepEqual(
        next.versions.list.map(({ cause, graphicCount }) => [cause, graphicCount]),
        [
          ['by-hand', 3],
          ['editing', 2],
        ],
      );
    }),
  );

  const replacements = {
    open: (tab) => tab.run('open', other),
    'start-over': (tab) => tab.run('start-over'),
    removal: (tab) => tab.remove('a1', 'mine'),
  };
  for (const [cause, replace] of Object.entries(replacements)) {
    it(
      `is kept for the cause “${cause}”, outlasts a reload, and is restored in one step`,
      withWork(async (tab) => {
        const next = await (await replace(tab)).reload();
        const replaced = next.names;
        assert.deepEqual(
          next.versions.list.map((version) => [version.cause, version.graphicCount]),
          [[cause, 2]],
        );
        assert.deepEqual((await next.run('restore-version')).names, ['a1', 'mine']);
        assert.deepEqual([(await next.run('undo')).names, next.editor.can('undo')], [replaced, false]);
      }),
    );
  }

  it(
    'is not kept for a change that is refused, nor of the source as it was loaded',
    withWork(async (tab) => {
      const stop = tab.editor.guard(() => false);
      await tab.run('open', other);
      stop();
      await (await tab.run('undo')).run('open', other);
      assert.deepEqual([tab.names, tab.causes], [['other'], []]);
    }),
  );

  it(
    'is kept every three minutes of editing, of which the last ten and the day’s first stay',
    withWork(async (tab, browser) => {
      await tab.run('keep-version');
      for (let step = 1; step <= 12; step += 1) {
        await tab.put(unit(`u${step}`));
        await browser.wait(3);
        await browser.wait(4);
      }
      const counts = (await tab.reload()).versions.list.map(({ graphicCount }) => graphicCount);
      assert.deepEqual(counts, [14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 3, 2]);
    }),
  );

  it('is bounded in size too, but for the newest of each sort and one that is offered', () => {
    const large = (cause, isOffered) => ({ cause, isOffered, characters: 60_000_000 });
    const versions = [
      large('editing'),
      large('editing'),
      large('open'),
      large('open'),
      large('other-tab', true),
    ];
    assert.deepEqual(
      surplusVersions(versions).map((version) => versions.indexOf(version)),
      [1, 3],
    );
  });

  it(
    'is held in memory without a key, and can be downloaded when read-only',
    withWork(
      async (tab) => {
        await tab.run('open', other);
        tab.editor.set({ readonly: true });
        await tab.run('download-version');
        assert.deepEqual([tab.versions.list[0].isStored, tab.editor.can('restore-version')], [false, false]);
        assert.match(tab.downloads[0].name, /^overlay 202\d-\d\d-\d\d \d{4}\.geojson$/);
        assert.equal(JSON.parse(tab.downloads[0].text).features.length, 2);
      },
      { src: '/a' },
    ),
  );

  it(
    'gives way to the draft when storage is full, the timed ones first, and stays listed until the page closes',
    withWork(async (tab, browser) => {
      await (await tab.run('keep-version')).put(unit('second'));
      await browser.wait(3);
      browser.isFull = (versions) => versions > 1;
      await tab.put(unit('third'));
      assert.deepEqual([tab.state.autosave, tab.errors], ['stored', []]);
      assert.deepEqual(
        tab.versions.list.map(({ isStored }) => isStored),
        [false, true],
      );
      const next = await tab.reload();
      assert.deepEqual([next.names.length, next.causes], [4, ['by-hand']]);
    }),
  );
});

it(
  'restoring a version keeps what was chosen to be left out of prints',
  withWork(async (tab) => {
    await tab.editor.run('set-handover', { sides: { hostile: false } });
    await (await (await tab.run('keep-version')).put(unit('later'))).run('restore-version');
    assert.deepEqual([tab.names, choiceOf(tab.editor)], [['a1', 'mine'], { sides: { hostile: false } }]);
  }),
);

describe('replacing work that another tab shows', () => {
  it(
    'asks first, and changes nothing if the user declines',
    withWork(async (one, browser) => {
      const two = Object.assign(await browser.open(A), { answer: false });
      await (await two.run('open', other)).run('start-over');
      assert.deepEqual([two.questions, one.names, one.causes], [['open', 'start-over'], ['a1', 'mine'], []]);
      await one.close();
      assert.deepEqual([(await two.run('start-over')).names, two.questions.length], [['a1'], 2]);
    }),
  );

  it(
    'is told there, and offered back until it is answered, also after a reload',
    withWork(async (one, browser) => {
      const two = await (await browser.open(A)).run('open', other);
      assert.deepEqual([one.names, one.notice, two.notice], [['other'], 'replaced-in-other-tab', 'opened']);
      await two.close();
      const next = await one.reload();
      assert.deepEqual([next.notice, next.causes], ['replaced-in-other-tab', ['other-tab']]);
      assert.deepEqual((await next.run('restore-version')).names, ['a1', 'mine']);
      assert.equal((await next.reload()).notice, 'draft-restored');
    }),
  );

  it(
    'is not offered again once the notice has been dismissed',
    withWork(async (one, browser) => {
      await (await (await browser.open(A)).run('start-over')).close();
      const next = await (await one.run('dismiss-notice')).reload();
      assert.deepEqual([next.notice, next.causes], [undefined, ['other-tab']]);
    }),
  );
});
