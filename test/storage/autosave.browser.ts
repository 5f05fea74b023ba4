import { assert } from 'chai';
import { deleteDB } from 'idb';
import { all, choose, control, until } from '../support/browser.js';
import { entriesOf, fileWith, inDatabase, keyWith, newKey, point, Tab } from './support.js';

const plan = { type: 'add-layer', layer: { id: 'plan', name: 'Plan', order: 'a1' } };
const fixture = async () => (await fetch('/test/fixtures/drafts/version-1.json')).json();
const agree = (one, two) => until(() => JSON.stringify(one.longitudes) === JSON.stringify(two.longitudes));

describe('autosave', () => {
  it('brings back graphics, layers and settings, as unsaved and not to be undone', async () => {
    const key = newKey();
    const first = (await Tab.open(key))
      .apply(plan)
      .put(1, { id: 'a', layer: 'plan', own: [1] })
      .put(2, { id: 'b' });
    await first.stored();
    first
      .update('a', { labels: { speed: '<b>' } })
      .apply({ type: 'remove', id: 'b' }, { type: 'update-settings', fields: { symbolSize: 44 } });
    await first.close();
    const second = await Tab.open(key);
    assert.deepEqual(second.overlay, first.overlay);
    assert.deepEqual(
      [second.notice, second.element.unsaved, second.editor.can('undo')],
      ['draft-restored', true, false],
    );
  });

  it('writes no more for a change among 2,000 graphics than the change', async () => {
    const key = newKey();
    const tab = await Tab.open(key, fileWith(...Array(2000).fill(1)));
    const { id } = tab.overlay.graphics[0];
    await tab.update(id, { labels: { speed: '9' } }).stored();
    assert.deepEqual(
      (await entriesOf(key)).slice(1).map((text) => JSON.parse(text)),
      [{ version: 1, edits: [{ key: `graphic:${id}`, patch: { labels: { speed: '9' } } }] }],
    );
  });

  it('keeps the log short, under the eyes of another tab', async () => {
    const key = newKey();
    const [one, two] = [(await Tab.open(key)).put(0, { id: 'a' }), await Tab.open(key)];
    for (let step = 1; step <= 12; step += 1)
      await one
        .update('a', { geometry: point(step, 50), properties: { note: String(step).repeat(100_000) } })
        .stored();
    await agree(one, two);
    assert.isBelow((await entriesOf(key)).length, 9);
    assert.deepEqual([two.overlay, (await Tab.open(key)).overlay], [one.overlay, one.overlay]);
  });

  it('goes on while its element is out of the page, and after the store is cleared', async () => {
    const key = newKey();
    const tab = await (await Tab.open(key)).put(1).close();
    await tab.put(2).stored();
    assert.deepEqual((await (await Tab.open(key)).close()).longitudes, [1, 2]);
    await deleteDB(`force-elements/${key}`);
    document.body.lastElementChild.append(tab.element);
    await tab.put(3).close();
    assert.deepEqual([(await Tab.open(key)).longitudes, tab.errors], [[1, 2, 3], []]);
  });

  it('keeps the work under one key out of the next', async () => {
    const [first, second] = [newKey(), newKey()];
    const tab = (await Tab.open(first)).put(1);
    tab.element.autosave = second;
    await (await tab.stored()).put(2).stored();
    assert.deepEqual(
      [tab.longitudes, (await Tab.open(first)).longitudes, (await Tab.open(second)).longitudes],
      [[2], [1], [2]],
    );
  });

  it('keeps what is drawn before the draft has been read', async () => {
    const key = newKey();
    await (await Tab.open(key)).put(1).close();
    const tab = new Tab();
    tab.element = document.createElement('fe-editor');
    tab.put(2).element.autosave = key;
    document.body.lastElementChild.append(tab.element);
    await tab.close();
    assert.deepEqual((await Tab.open(key)).longitudes, [1, 2]);
  });

  it('keeps the files of layers, for as long as the layers exist', async () => {
    const key = newKey();
    const layer = { id: 'later', name: 'Scan', order: 'Zz', source: { type: 'of-a-host', name: 'a.bin' } };
    const supply = (tab, text) =>
      tab.editor.run('supply-layer', { layer: 'later', files: [new File([text], 'a.bin')] });
    const textIn = (tab) => tab.state.contents.get('later')?.files[0].text();
    const one = (await Tab.open(key)).apply({ type: 'add-layer', layer });
    supply(one, 'first');
    await one.stored();
    const two = await Tab.open(key);
    assert.equal(await textIn(two), 'first');
    supply(two, 'second');
    await until(async () => (await textIn(one)) === 'second');
    await two.close();
    await one.apply({ type: 'remove-layer', id: 'later' }).stored();
    assert.equal(await inDatabase(key, (database) => database.count('files')), 0);
    one.editor.run('undo');
    await one.close();
    assert.equal(await textIn(await Tab.open(key)), 'second');
  });

  it('keeps the files of an earlier version’s layers', async () => {
    const key = newKey();
    const layer = { id: 'scan', name: 'Scan', order: 'Zz', source: { type: 'of-a-host', name: 'a.bin' } };
    const tab = (await Tab.open(key)).apply({ type: 'add-layer', layer });
    tab.editor.run('supply-layer', { layer: 'scan', files: [new File(['picture'], 'a.bin')] });
    (await tab.stored()).editor.run('start-over');
    await tab.close();
    const next = await Tab.open(key);
    await next.editor.run('restore-version');
    assert.equal(await next.state.contents.get('scan').files[0].text(), 'picture');
  });
});

describe('two tabs on one key', () => {
  it('keep each other’s graphics and fields', async () => {
    const key = newKey();
    const [one, two] = await Promise.all([Tab.open(key, fileWith(0)), Tab.open(key, fileWith(0))]);
    const { id } = one.overlay.graphics[0];
    assert.deepEqual(
      [two.overlay, one.element.unsaved, two.element.unsaved, two.notice],
      [one.overlay, false, false, undefined],
    );
    for (let x = 1; x <= 5; x += 1) {
      one.put(x).update(id, { labels: { speed: `${x}` } });
      two.put(-x).update(id, { labels: { type: `${x}` } });
      await new Promise((resolve) => setTimeout(resolve));
    }
    await until(() => [one, two].every(({ longitudes }) => longitudes.length === 11));
    await Promise.all([one.stored(), two.stored()]);
    assert.deepEqual(one.state.graphics.get(id).labels, { speed: '5', type: '5' });
    assert.deepEqual([two.overlay, (await Tab.open(key)).overlay], [one.overlay, one.overlay]);
  });

  it('keep a layer that one deletes while the other draws on it', async () => {
    const key = newKey();
    const one = await (await Tab.open(key)).apply(plan).stored();
    const two = await Tab.open(key);
    one.apply({ type: 'remove-layer', id: 'plan' });
    two.put(1, { layer: 'plan' });
    await agree(one, two);
    await Promise.all([one.close(), two.close()]);
    const third = await Tab.open(key);
    assert.deepEqual([third.longitudes, third.state.layers[1]], [[1], plan.layer]);
  });
});

describe('a draft and a src', () => {
  it('show the draft, say so, and offer to start over, which undo takes back', async () => {
    const key = newKey();
    await (await Tab.open(key, fileWith(1))).put(2).close();
    const tab = await Tab.open(key, fileWith(1), 'fe-map');
    assert.deepEqual([tab.longitudes, tab.notice], [[1, 2], 'draft-restored']);
    tab.editor.set({ notice: { ...tab.state.notice, severity: 'warning' } });
    await choose(tab.element, 'Start over');
    assert.deepEqual([tab.longitudes, tab.element.unsaved], [[1], false]);
    tab.editor.run('undo');
    assert.deepEqual(tab.longitudes, [1, 2]);
  });

  it('are merged, with a warning, when the file has changed under the draft', async () => {
    const key = newKey();
    await (await Tab.open(key, fileWith(1))).put(2).close();
    const tab = await Tab.open(key, fileWith(5));
    assert.deepEqual([tab.longitudes, tab.notice], [[2, 5], 'draft-source-changed']);
    tab.editor.run('start-over');
    await tab.put(6).close();
    const next = await Tab.open(key, fileWith(5));
    assert.deepEqual([next.longitudes, next.notice], [[5, 6], 'draft-restored']);
  });

  it('show a changed file without a word if nothing had been edited', async () => {
    const key = newKey();
    await (await Tab.open(key, fileWith(1))).close();
    const tab = await Tab.open(key, fileWith(5));
    assert.deepEqual([tab.longitudes, tab.notice, tab.element.unsaved], [[5], undefined, false]);
  });

  it('keep the draft when src is set later, or fails', async () => {
    const key = newKey();
    const tab = (await Tab.open(key)).put(2);
    tab.element.src = fileWith(5);
    await tab.close();
    assert.deepEqual([tab.longitudes, tab.notice], [[2, 5], 'draft-source-changed']);
    const next = await Tab.open(key, URL.createObjectURL(new Blob(['not a file'])));
    assert.deepEqual(
      [next.longitudes, next.notice, next.state.notice.details.length],
      [[2, 5], 'draft-restored', 1],
    );
  });
});

describe('stored data', () => {
  it('of version 1 is read', async () => {
    const { overlay, errors } = await Tab.open(await keyWith(await fixture()));
    assert.deepEqual([overlay.settings.name, errors], ['Plan', []]);
    assert.deepEqual(
      overlay.graphics.map(({ id, labels }) => [id, labels]),
      [['kept', { type: 'IFV', uniqueDesignation: '1' }]],
    );
  });

  const spoilt = {
    'cut short': '{"version":1,"edits":[{"ke',
    'not text': new Date(0),
    'with an impossible position': JSON.stringify({
      version: 1,
      edits: [{ key: 'graphic:kept', patch: { geometry: point(0, 99) } }],
    }),
    'with an edit of nothing': '{"version":1,"edits":[null]}',
  };
  for (const [name, entry] of Object.entries(spoilt)) {
    it(`with an entry ${name} is kept aside whole, and the rest is used`, async () => {
      const log = (await fixture()).toSpliced(2, 0, entry);
      const key = await keyWith(log);
      const tab = await (await Tab.open(key)).put(11).close();
      assert.deepEqual(
        [tab.longitudes, tab.errors, tab.state.autosave],
        [[10, 11], ['draft-damaged'], 'stored'],
      );
      const next = await Tab.open(key);
      assert.deepEqual(await inDatabase(key, (database) => database.getAll('aside')), [log]);
      assert.deepEqual([next.longitudes, next.notice], [[10, 11], 'draft-damaged']);
      await next.editor.run('discard-damaged-draft');
      assert.deepEqual((await Tab.open(key)).errors, []);
    });
  }

  it('that is all damaged leaves the file on the map', async () => {
    const tab = await Tab.open(await keyWith(['?']), fileWith(1));
    assert.deepEqual([tab.longitudes, tab.errors], [[1], ['draft-damaged']]);
  });

  for (const part of ['entry', 'layout']) {
    it(`with a newer ${part} is left as it is, with a warning that stays`, async () => {
      const log = [...(await fixture()), ...(part === 'entry' ? ['{"version":2,"steps":[]}'] : [])];
      const key = await keyWith(log);
      if (part === 'layout') await inDatabase(key, () => undefined, 2);
      const tab = await (await Tab.open(key, fileWith(1), 'fe-workbench')).put(2).stored();
      await until(() => control(tab.element, 'Download stored data'));
      await choose(tab.element, 'Dismiss');
      assert.equal(
        all(tab.element, 'fe-save-status')[0].shadowRoot.textContent.trim(),
        'Not kept in this browser',
      );
      assert.deepEqual([tab.longitudes, tab.errors, await entriesOf(key)], [[1, 2], ['draft-newer'], log]);
    });
  }
});
