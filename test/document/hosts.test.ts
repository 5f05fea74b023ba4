// The life of a document among the ways in which pages load, save and share.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { openDB } from 'idb';
import { supplyTerrain } from '../../src/features/terrain/supply-terrain.js';
import { readOverlay } from '../../src/formats/index.js';
import { replacementChanges } from '../../src/model/replacement.js';
import { share } from '../../src/sync/index.js';
import { Doc } from 'yjs';
import { fileOf, inBrowser, point, unit } from './simulated-browser.js';

const A = { src: '/a', key: 'a' };
const B = { src: '/b', key: 'b' };

const withFiles = (test) =>
  inBrowser((browser) => {
    browser.files.set('/a', fileOf(unit('a1'), unit('a2', 1))).set('/b', fileOf(unit('b1', 2)));
    return test(browser);
  });

async function loadByPage(tab, url, names = tab.life.names) {
  const { overlay } = await readOverlay(tab.browser.files.get(url));
  tab.editor.apply(replacementChanges(tab.state, overlay), { origin: 'load' });
  return tab.turnTo(names);
}

const entriesOf = async (key) => {
  const database = await openDB(`force-elements/${key}`);
  return database.getAll('entries').finally(() => database.close());
};

describe('one key for several URLs', () => {
  it(
    'keeps copies of one template apart',
    withFiles(async (browser) => {
      for (const id of [1, 2]) browser.files.set(`/o?id=${id}`, browser.files.get('/a'));
      const one = await (await browser.open({ src: '/o?id=1', key: 'o' })).put(unit('mine'));
      const two = await browser.open({ src: '/o?id=2', key: 'o' });
      assert.deepEqual(
        [one.names, two.names, two.notice],
        [['a1', 'a2', 'mine'], ['a1', 'a2'], 'other-draft-found'],
      );
    }),
  );

  it(
    'finds the draft though a signed URL has failed',
    withFiles(async (browser) => {
      browser.files.set('/a?sig=1', browser.files.get('/a')).set('/a?sig=2', 500);
      await (await (await browser.open({ ...A, src: '/a?sig=1' })).put(unit('mine'))).close();
      assert.deepEqual((await browser.open({ ...A, src: '/a?sig=2' })).names, ['a1', 'a2', 'mine']);
    }),
  );

  it(
    'keeps the draft when a page makes a new blob of the same overlay',
    withFiles(async (browser) => {
      browser.files.set('blob:1', browser.files.get('/a')).set('blob:2', fileOf(unit('a1')));
      const tab = await (await browser.open({ ...A, src: 'blob:1' })).put(unit('mine'));
      assert.deepEqual((await tab.turnTo({ ...A, src: 'blob:2' })).names, ['a1', 'mine']);
    }),
  );
});

describe('a page that loads overlays itself', () => {
  it(
    'keeps its overlay, without the edits, when only the key changes',
    withFiles(async (browser) => {
      const tab = await (await loadByPage(await browser.open({ key: 'guest' }), '/a')).put(unit('mine'));
      assert.deepEqual((await tab.turnTo({ key: 'user' })).names, ['a1', 'a2']);
      assert.deepEqual((await tab.turnTo({ key: 'guest' })).names, ['a1', 'a2', 'mine']);
    }),
  );

  it(
    'brings nothing that was deleted from one into the next, with storage or without',
    withFiles(async (browser) => {
      for (const isFull of [false, true]) {
        browser.isFull = () => isFull;
        const tab = await (await loadByPage(await browser.open({ key: `a${isFull}` }), '/a')).remove('a1');
        await loadByPage(tab, '/b', { key: `b${isFull}` });
        assert.deepEqual(
          [tab.names, tab.editor.can('start-over'), tab.life.isLoading],
          [['b1'], false, false],
        );
      }
    }),
  );

  it(
    'has unsaved work offered back if there is no draft',
    withFiles(async (browser) => {
      const tab = await loadByPage(
        await (await loadByPage(await browser.open({}), '/a')).put(unit('mine')),
        '/b',
      );
      assert.deepEqual([tab.names, tab.notice, tab.life.hasWorkSetAside], [['b1'], 'work-set-aside', true]);
      assert.deepEqual((await tab.run('restore-version')).names, ['a1', 'a2', 'mine']);
    }),
  );
});

describe('a later change on the server wins over work', () => {
  const edited = async (browser, names = A) =>
    (await (await browser.open(names)).put(unit('mine'))).update('a1', { geometry: point(7) });
  const ways = {
    'that a form has posted': async (browser) => (await edited(browser)).submit(),
    'whose upload ended after the page had moved on': async (browser) => {
      const tab = await edited(browser);
      const overlay = tab.life.snapshot();
      return (await tab.turnTo(B)).run('mark-saved', { overlay });
    },
    'that was uploaded before there was a key': async (browser) =>
      (await (await edited(browser, { src: '/a' })).upload()).turnTo(A),
  };
  for (const [name, save] of Object.entries(ways)) {
    it(
      name,
      withFiles(async (browser) => {
        await (await save(browser)).close();
        browser.files.set('/a', fileOf(unit('a1', 9), unit('a2', 1)));
        const tab = await browser.open(A);
        assert.deepEqual(
          [tab.names, tab.named('a1').geometry, tab.state.unsaved],
          [['a1', 'a2'], point(9), false],
        );
      }),
    );
  }

  it(
    'but not over work whose post never arrived',
    withFiles(async (browser) => {
      const tab = await (await edited(browser)).submit({ arrives: false });
      browser.files.set('/a', fileOf(unit('a1'), unit('a2', 9)));
      const next = await tab.reload();
      assert.deepEqual([next.names, next.named('a2').geometry], [['a1', 'a2', 'mine'], point(9)]);
    }),
  );

  it(
    'and work that was stored somewhere else than src is offered back',
    withFiles(async (browser) => {
      const next = await (await (await edited(browser)).run('mark-saved')).reload();
      assert.deepEqual([next.names, next.notice], [['a1', 'a2'], 'upload-not-found']);
    }),
  );
});

it(
  'marking an overlay as saved writes no more than the edits',
  withFiles(async (browser) => {
    browser.files.set('/a', fileOf(...Array.from({ length: 200 }, (_, index) => unit(`u${index}`))));
    await (await (await browser.open(A)).update('u1', { geometry: point(7) })).upload();
    assert.ok((await entriesOf('a')).slice(1).join('').length < 400);
  }),
);

describe('a document is ready to be stored', () => {
  it(
    'not if the page has moved on meanwhile',
    withFiles(async (browser) => {
      const tab = browser.start(A);
      const ready = tab.life.ready();
      await tab.turnTo(B);
      assert.deepEqual([await ready, await tab.life.ready()], [false, true]);
    }),
  );

  it(
    'after a failed load only if the server has no such file, or once it has been merged',
    withFiles(async (browser) => {
      const fresh = await (await browser.open({ src: '/new' })).put(unit('mine'));
      const file = browser.files.get('/a');
      browser.files.set('/a', 503);
      const tab = await (await (await browser.open(A)).put(unit('mine'))).run('save');
      assert.deepEqual(
        [await fresh.life.ready(), await tab.life.ready(), tab.life.isMissing],
        [true, false, false],
      );
      browser.files.set('/a', file);
      await tab.editor.run('reload-source');
      assert.deepEqual([tab.names, await tab.life.ready()], [['a1', 'a2', 'mine'], true]);
    }),
  );

  it(
    'after a few seconds if storage does not answer, and the next document does not wait for it',
    withFiles(async (browser) => {
      browser.isStorageSilent = true;
      const tab = await (await browser.open(A)).run('save');
      await browser.wait(0.1);
      assert.deepEqual(
        [tab.downloads.length, tab.errors, tab.state.autosave],
        [1, ['store-unavailable'], 'failed'],
      );
      browser.isStorageSilent = false;
      assert.equal((await tab.turnTo(B)).state.autosave, 'stored');
    }),
  );
});

it(
  'a source says which of its layers lack their files, until they are supplied',
  withFiles(async (browser) => {
    const author = await browser.open({ src: '/a' });
    const layer = { id: 'sheet', name: 'Sheet 7', order: 'Zz', source: { type: 'scan', name: 'sheet.png' } };
    author.editor.apply([{ type: 'add-layer', layer }]);
    await author.upload();
    const tab = await browser.open(A);
    assert.match(tab.state.notice.summary.message, /not in the file: Sheet 7/);
    assert.equal((await tab.run('supply-layer', { layer: 'sheet', files: [] })).notice, undefined);
  }),
);

it(
  'a page’s own load ends though storage has failed meanwhile',
  withFiles(async (browser) => {
    browser.isFull = () => true;
    const tab = await loadByPage(await loadByPage(browser.start({ key: 'a' }), '/a'), '/b');
    assert.deepEqual([tab.names, tab.life.isLoading], [['b1'], false]);
  }),
);

describe('a post that did not arrive', () => {
  it(
    'is not proved by an earlier one that did',
    withFiles(async (browser) => {
      const tab = await (await (await browser.open(A)).put(unit('first'))).submit();
      await (await tab.put(unit('second'))).submit({ arrives: false });
      assert.deepEqual((await tab.reload()).names, ['a1', 'a2', 'first', 'second']);
    }),
  );

  it(
    'is forgotten once a load has shown that',
    withFiles(async (browser) => {
      const tab = await (
        await (await browser.open(A)).put(unit('mine'))
      ).update('a1', { geometry: point(7) });
      const next = await (await tab.submit({ arrives: false })).reload();
      browser.files.set('/a', fileOf(unit('a1', 9), unit('a2', 1)));
      assert.deepEqual((await next.reload()).names, ['a1', 'a2', 'mine']);
    }),
  );

  it(
    'is not proved by a change of another field',
    withFiles(async (browser) => {
      const tab = await (
        await (await browser.open(A)).update('a1', { geometry: point(7) })
      ).submit({ arrives: false });
      browser.files.set('/a', fileOf(unit('a1', 0, { speed: '5' }), unit('a2', 1)));
      const { geometry, labels } = (await tab.reload()).named('a1');
      assert.deepEqual([geometry, labels.speed], [point(7), '5']);
    }),
  );
});

it(
  'a posted deletion that has arrived gives no warning',
  withFiles(async (browser) => {
    const tab = await (await (await browser.open(A)).remove('a2')).submit();
    browser.files.set('/a', fileOf(unit('a1'), unit('theirs')));
    const next = await tab.reload();
    assert.deepEqual([next.names, next.notice], [['a1', 'theirs'], undefined]);
  }),
);

it(
  'work that was set aside is no longer at risk once its upload has ended',
  withFiles(async (browser) => {
    const tab = await (await browser.open({ src: '/a' })).put(unit('mine'));
    const overlay = tab.life.snapshot();
    await (await tab.turnTo({ src: '/b' })).run('mark-saved', { overlay });
    assert.deepEqual([tab.notice, tab.life.hasWorkSetAside], [undefined, false]);
  }),
);

it(
  'a graphic that the page adds to what it has loaded is no new source',
  withFiles(async (browser) => {
    const tab = await (await browser.open(A)).put(unit('mine'));
    tab.editor.apply([{ type: 'add', graphic: unit('of-page') }], { origin: 'load' });
    assert.deepEqual([(await tab.settled()).names.length, tab.notice, tab.causes], [4, undefined, []]);
  }),
);

it(
  'each of two blobs under one key finds its own draft at the next visit',
  withFiles(async (browser) => {
    for (const [blob, url] of Object.entries({ 1: '/a', 2: '/b', 3: '/a', 4: '/b' }))
      browser.files.set(`blob:${blob}`, browser.files.get(url));
    const tab = await (await browser.open({ ...A, src: 'blob:1' })).put(unit('in-a'));
    await (await (await tab.turnTo({ ...A, src: 'blob:2' })).put(unit('in-b'))).close();
    const [one, two] = [
      await browser.open({ ...A, src: 'blob:3' }),
      await browser.open({ ...A, src: 'blob:4' }),
    ];
    assert.deepEqual(
      [one.names, two.names],
      [
        ['a1', 'a2', 'in-a'],
        ['b1', 'in-b'],
      ],
    );
  }),
);

describe('loading the source again', () => {
  it(
    'leaves the overlay unready if it fails, and is silent about a file that is not there yet',
    withFiles(async (browser) => {
      const [tab, fresh] = [await browser.open(A), await browser.open({ src: '/new' })];
      browser.files.set('/a', 503);
      for (const each of [tab, fresh]) await (await each.put(unit('mine'))).run('reload-source');
      assert.deepEqual(
        [await tab.life.ready(), await fresh.life.ready(), fresh.errors],
        [false, true, ['download-failed']],
      );
    }),
  );

  it(
    'leaves the page’s terrain in place',
    withFiles(async (browser) => {
      const tab = await browser.open(A);
      tab.editor.extend([{ type: 'service', id: 'terrain', start() {} }]);
      supplyTerrain(tab.editor, '/heights.tif');
      await tab.run('reload-source');
      assert.deepEqual([tab.state.layers.length, tab.state.unsaved], [2, false]);
    }),
  );

  it(
    'leaves no undo that would take the server’s change back',
    withFiles(async (browser) => {
      const tab = await (await (await browser.open(A)).put(unit('mine'))).run('start-over');
      browser.files.set('/a', fileOf(unit('a1', 9)));
      assert.deepEqual((await (await tab.run('reload-source')).run('undo')).named('a1').geometry, point(9));
    }),
  );
});

it(
  'a sketch is finished into its own document when the page moves on',
  withFiles(async (browser) => {
    const tab = await browser.open(A);
    const finish = () => void tab.editor.commit([{ type: 'add', graphic: unit('typed') }]);
    tab.editor.extend([
      {
        type: 'command',
        id: 'finish-sketch',
        enabled: () => !tab.named('typed') && !tab.named('b1'),
        run: finish,
      },
    ]);
    assert.deepEqual((await tab.turnTo(B)).names, ['b1']);
    assert.deepEqual((await tab.turnTo(A)).names, ['a1', 'a2', 'typed']);
  }),
);

it(
  'work that a tab of the first release replaces is offered back',
  withFiles(async (browser) => {
    const tab = await (await browser.open(A)).put(unit('mine'));
    const edits = ['a1', 'a2', 'mine'].map((id) => ({ key: `graphic:${id}` }));
    const database = await openDB('force-elements/a');
    await database.add('entries', JSON.stringify({ version: 1, edits })).finally(() => database.close());
    new BroadcastChannel('force-elements/a').postMessage(null);
    assert.deepEqual([(await tab.settled()).names, tab.notice], [[], 'replaced-in-other-tab']);
  }),
);

describe('in a shared overlay', () => {
  it(
    'work that someone else replaces is offered back',
    withFiles(async (browser) => {
      const [one, two, doc] = [await browser.open({ src: '/a' }), await browser.open({}), new Doc()];
      for (const { editor } of [one, two]) editor.extend([share(doc)]);
      await one.put(unit('mine'));
      await two.run('open', { file: browser.files.get('/b') });
      assert.deepEqual([one.names, one.notice], [['b1'], 'replaced-by-someone']);
      assert.deepEqual((await one.run('restore-version'), two.names), ['a1', 'a2', 'mine']);
    }),
  );

  it(
    'a page that changes its source and its room together brings nothing into the next room',
    withFiles(async (browser) => {
      const tab = await browser.open({ src: '/a' });
      tab.editor.extend([share(new Doc())])();
      tab.life.open({ src: '/b' });
      tab.editor.extend([share(new Doc())]);
      assert.deepEqual((await tab.settled()).names, ['b1']);
    }),
  );
});
