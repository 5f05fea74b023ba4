import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { replacementChanges } from '../../src/model/replacement.js';
import { readOverlay } from '../../src/formats/index.js';
import { fileOf, inBrowser, point, unit } from './simulated-browser.js';

const A = { src: '/a', key: 'a' };
const B = { src: '/b', key: 'b' };
const namesIn = (text) =>
  text &&
  JSON.parse(text)
    .features.map(({ id }) => id)
    .sort();

const withFiles = (test) =>
  inBrowser((browser) => {
    browser.files.set('/a', fileOf(unit('a1'), unit('a2', 1))).set('/b', fileOf(unit('b1', 2)));
    return test(browser);
  });

describe('while src loads', () => {
  it(
    'saving and importing wait for it, and for the draft, in their order',
    withFiles(async (browser) => {
      await (await (await browser.open(A)).put(unit('mine'))).close();
      browser.isSlow = true;
      const tab = await browser.open(A);
      await tab.run('import', { file: fileOf(unit('sheet')), name: 'sheet.geojson' });
      await tab.run('save');
      assert.deepEqual(
        [tab.state.operation.description.code, tab.downloads, tab.posted],
        ['opening', [], undefined],
      );
      await browser.deliver();
      assert.deepEqual(namesIn(tab.downloads[0].text), ['a1', 'a2', 'mine', 'sheet']);
    }),
  );

  it(
    'Cancel stops it and what waits for it, and nothing is posted until it has been loaded again',
    withFiles(async (browser) => {
      browser.isSlow = true;
      const tab = await browser.open({ src: '/a' });
      await (await tab.run('save')).run('cancel-operation');
      await browser.deliver();
      assert.deepEqual([tab.notice, tab.downloads, tab.posted], ['load-cancelled', [], undefined]);
      await tab.run('reload-source');
      assert.deepEqual(
        [namesIn(tab.posted), tab.notice, tab.state.unsaved],
        [['a1', 'a2'], undefined, false],
      );
    }),
  );

  it(
    'a Save that waited for a load that fails gives no empty file',
    withFiles(async (browser) => {
      browser.isSlow = true;
      const tab = await (await browser.open({ src: '/gone' })).run('save');
      await browser.deliver();
      assert.deepEqual([tab.downloads, tab.errors], [[], ['download-failed', 'nothing-loaded']]);
    }),
  );

  it(
    'what is drawn on the empty map is kept with its layer, beside the draft',
    withFiles(async (browser) => {
      await (await (await browser.open(A)).put(unit('earlier'))).close();
      browser.isSlow = true;
      const tab = await (await browser.open(A)).run('add-layer', { name: 'Notes' });
      await tab.put(unit('meanwhile'));
      await browser.deliver();
      const next = await tab.reload();
      assert.deepEqual(next.names, ['a1', 'a2', 'earlier', 'meanwhile']);
      assert.equal(next.state.layers.find(({ id }) => id === next.named('meanwhile').layer).name, 'Notes');
    }),
  );

  it(
    'an import that waited for one overlay does not go into the next',
    withFiles(async (browser) => {
      browser.isSlow = true;
      const tab = await (await browser.open(A)).run('import', { file: fileOf(unit('sheet')) });
      await tab.turnTo(B);
      await browser.deliver();
      assert.deepEqual(tab.names, ['b1']);
    }),
  );
});

describe('turning to another overlay', () => {
  const changes = {
    'src and key': [A, B],
    'src without a key': [{ src: '/a' }, { src: '/b' }],
    'src alone': [A, { ...A, src: '/b' }],
    'the query alone': [
      { src: '/o?id=a', key: 'o' },
      { src: '/o?id=b', key: 'o' },
    ],
    'a bare number alone': [
      { src: '/o?1', key: 'o' },
      { src: '/o?2', key: 'o' },
    ],
    'a parameter that only looks like Azure’s': [
      { src: '/o?sr=1&sketch=1', key: 'o' },
      { src: '/o?sr=2&sketch=1', key: 'o' },
    ],
    'one blob for another': [
      { src: 'blob:a', key: 'o' },
      { src: 'blob:b', key: 'o' },
    ],
  };
  for (const [name, [from, to]] of Object.entries(changes)) {
    it(
      `by ${name} stores and posts nothing of the first, even if the second fails`,
      inBrowser(async (browser) => {
        browser.files.set(from.src, fileOf(unit('a1')));
        const tab = await (await (await browser.open(from)).put(unit('in-a'))).turnTo(to);
        assert.deepEqual([tab.names, tab.posted, tab.editor.can('undo')], [[], undefined, false]);
        await tab.put(unit('in-b'));
        assert.deepEqual(namesIn(tab.posted), ['in-b']);
        browser.files.set(to.src, fileOf(unit('b1', 5)));
        assert.deepEqual((await tab.run('reload-source')).names, ['b1', 'in-b']);
        await tab.turnTo(from);
        if (!from.key) await tab.run('restore-version', { id: tab.versions.list.findLast(Boolean).id });
        assert.deepEqual(tab.names, ['a1', 'in-a']);
      }),
    );
  }

  it(
    'refuses edits and gives no snapshot until the second has come',
    withFiles(async (browser) => {
      const tab = await browser.open(A);
      browser.isSlow = true;
      await (await tab.turnTo(B)).put(unit('early'));
      assert.deepEqual(
        [tab.notice, tab.life.snapshot(), tab.posted],
        ['still-loading', undefined, undefined],
      );
      await browser.deliver();
      assert.deepEqual([tab.names, tab.notice], [['b1'], undefined]);
    }),
  );

  it(
    'sets aside work that no draft holds, to be downloaded but not restored into the second',
    withFiles(async (browser) => {
      const tab = await (await (await browser.open({ src: '/a' })).put(unit('mine'))).turnTo({ src: '/b' });
      assert.deepEqual([tab.notice, tab.life.hasWorkSetAside], ['other-work-set-aside', true]);
      await tab.run('restore-version');
      assert.deepEqual([tab.names, tab.errors], [['b1'], ['version-of-other-overlay']]);
      await tab.run('download-version');
      assert.deepEqual(
        [namesIn(tab.downloads[0].text), tab.life.hasWorkSetAside],
        [['a1', 'a2', 'mine'], false],
      );
    }),
  );

  it(
    'ignores an upload of the first that ends late',
    withFiles(async (browser) => {
      const tab = await (await browser.open(A)).put(unit('mine'));
      const overlay = tab.life.snapshot();
      await (await tab.turnTo(B)).run('mark-saved', { overlay });
      assert.deepEqual([tab.state.unsaved, (await tab.reload()).names], [false, ['b1']]);
    }),
  );

  it(
    'keeps two tabs apart that have one key and different sources',
    withFiles(async (browser) => {
      const [one, two] = [browser.start(A), browser.start({ ...A, src: '/b' })];
      await browser.settle();
      await Promise.all([one.put(unit('in-a')), two.put(unit('in-b'))]);
      assert.deepEqual(
        [one.names, two.names],
        [
          ['a1', 'a2', 'in-a'],
          ['b1', 'in-b'],
        ],
      );
    }),
  );

  for (const order of ['key', 'overlay']) {
    it(
      `works for a page that loads overlays itself, and sets the ${order} first`,
      withFiles(async (browser) => {
        const [a, b] = await Promise.all(['/a', '/b'].map((url) => readOverlay(browser.files.get(url))));
        const tab = browser.start({ key: 'a' });
        const turn = (key, { overlay }) => {
          if (order === 'key') tab.life.open({ key });
          tab.editor.apply(replacementChanges(tab.state, overlay), { origin: 'load' });
          return tab.turnTo({ key });
        };
        await (await turn('a', a)).put(unit('in-a'));
        await (await turn('b', b)).put(unit('in-b'));
        assert.deepEqual((await turn('a', a)).names, ['a1', 'a2', 'in-a']);
        assert.deepEqual((await turn('b', b)).names, ['b1', 'in-b']);
      }),
    );
  }
});

describe('a draft', () => {
  it(
    'finds no change in what it has uploaded, with or without the record of an import',
    withFiles(async (browser) => {
      const tab = await (
        await browser.open(A)
      ).run('import', { file: fileOf(unit('gone')), name: 'one.geojson' });
      await (await tab.run('import', { file: fileOf(unit('stays')), name: 'two.geojson' })).remove('gone');
      const next = await (await (await tab.upload()).put(unit('mine'))).reload();
      assert.deepEqual([next.notice, next.causes], ['draft-restored', []]);
      assert.deepEqual(next.named('stays').importedFrom, tab.named('stays').importedFrom);
    }),
  );

  it(
    'that has been uploaded gives way to a later change on the server',
    withFiles(async (browser) => {
      const tab = await (await (await browser.open(A)).update('a1', { geometry: point(7) })).upload();
      browser.files.set('/a', fileOf(unit('a1', 9)));
      const next = await tab.reload();
      assert.deepEqual([next.names, next.named('a1').geometry], [['a1'], point(9)]);
      assert.deepEqual([next.state.unsaved, next.notice, next.causes], [false, undefined, ['newer-source']]);
    }),
  );

  it(
    'that has only been downloaded is still restored',
    withFiles(async (browser) => {
      const tab = await (await (await browser.open(A)).put(unit('mine'))).run('save');
      assert.deepEqual((await tab.reload()).names, ['a1', 'a2', 'mine']);
    }),
  );

  it(
    'without edits is shown as a copy when src fails, and is not posted',
    withFiles(async (browser) => {
      const tab = await browser.open(A);
      browser.files.set('/a', 500);
      const next = await tab.reload();
      assert.deepEqual(
        [next.names, next.posted, next.notice],
        [['a1', 'a2'], undefined, 'stored-copy-shown'],
      );
      assert.deepEqual([next.state.unsaved, next.editor.can('start-over')], [false, false]);
    }),
  );

  it(
    'with edits is merged with a changed file by id and field, with the conflicts named and both versions kept',
    withFiles(async (browser) => {
      const tab = await (await browser.open(A)).put(unit('mine'));
      await tab.update('a1', { geometry: point(7), labels: { speed: '7' } });
      await tab.update('a2', { labels: { speed: '1' } });
      browser.files.set('/a', fileOf(unit('a1', 9, { type: 'IFV' }), unit('theirs')));
      const next = await tab.reload();
      assert.deepEqual(next.names, ['a1', 'a2', 'mine', 'theirs']);
      const { geometry, labels } = next.named('a1');
      assert.deepEqual([geometry, labels], [point(7), { uniqueDesignation: 'a1', speed: '7', type: 'IFV' }]);
      assert.deepEqual(next.state.notice.details.map(({ message }) => message).sort(), [
        'a1: both changed the position. Yours is kept.',
        'a2: deleted from the original, but you changed it. It is kept.',
      ]);
      const again = await next.reload();
      assert.deepEqual(
        [again.names, again.notice, again.causes],
        [next.names, 'draft-restored', ['merge', 'merged-source']],
      );
      assert.deepEqual((await again.run('restore-version')).names, ['a1', 'a2', 'mine']);
    }),
  );

  it(
    'is merged with a sheet that has no ids, once, though two tabs open it together',
    inBrowser(async (browser) => {
      const sheet = (...rows) =>
        ['sidc,designation,lat,lon,layer', ...rows.map((row) => `SFGPUCI--------,${row},Blue`)].join('\n');
      browser.files.set('/a', sheet('A,50,1', 'B,50,2', 'C,50,3'));
      await (
        await (await (await browser.open(A)).update('A', { labels: { speed: '7' } })).remove('B')
      ).close();
      browser.files.set('/a', sheet('D,50,4', 'A,51,1', 'B,50,2', 'C,50,3'));
      const [one, two] = [browser.start(A), browser.start(A)];
      await browser.settle();
      for (const { names, state } of [one, two])
        assert.deepEqual([names, state.layers.length], [['A', 'C', 'D'], 1]);
      assert.deepEqual([one.named('A').geometry, one.named('A').labels.speed], [point(1, 51), '7']);
    }),
  );

  it(
    'is not taken back by an answer that left the server before the upload',
    withFiles(async (browser) => {
      const one = await (await browser.open(A)).put(unit('mine'));
      browser.isSlow = true;
      const two = await browser.open(A);
      await one.upload();
      await browser.deliver();
      for (const tab of [one, two])
        assert.deepEqual([tab.names, tab.state.unsaved], [['a1', 'a2', 'mine'], false]);
    }),
  );

  it(
    'follows a source whose URL is signed anew at each visit',
    withFiles(async (browser) => {
      browser.files
        .set('/a?X-Amz-Signature=1', browser.files.get('/a'))
        .set('/a?X-Amz-Signature=2', fileOf(unit('a1'), unit('theirs')));
      await (await (await browser.open({ ...A, src: '/a?X-Amz-Signature=1' })).put(unit('mine'))).close();
      assert.deepEqual((await browser.open({ ...A, src: '/a?X-Amz-Signature=2' })).names, [
        'a1',
        'mine',
        'theirs',
      ]);
    }),
  );

  it(
    'of a source that has moved is not used, but can be downloaded',
    withFiles(async (browser) => {
      await (await (await browser.open(A)).put(unit('mine'))).close();
      const tab = await browser.open({ ...A, src: '/b' });
      assert.deepEqual([tab.names, tab.notice], [['b1'], 'other-draft-found']);
      assert.deepEqual(namesIn((await tab.run('download-version')).downloads[0].text), ['a1', 'a2', 'mine']);
    }),
  );

  for (const key of ['a', undefined]) {
    it(
      `${key ? 'takes in' : 'is not needed to take in'} the server’s changes while the user works`,
      withFiles(async (browser) => {
        const tab = await (await (await browser.open({ ...A, key })).put(unit('uploaded'))).upload();
        browser.files.set('/a', fileOf(unit('a1'), unit('theirs')));
        browser.isSlow = true;
        await (await tab.run('reload-source')).put(unit('mine'));
        await browser.deliver();
        assert.deepEqual([tab.names, tab.notice], [['a1', 'mine', 'theirs'], 'draft-source-changed']);
        assert.deepEqual([(await tab.run('undo')).names, tab.state.unsaved], [['a1', 'theirs'], false]);
      }),
    );
  }
});
