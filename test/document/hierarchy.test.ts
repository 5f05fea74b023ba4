import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { matchIds } from '../../src/document/match-ids.js';
import { patched } from '../../src/model/change.js';
import { withGeneratedId } from '../../src/model/generated-ids.js';
import { membersOfUnit, superiorsOf } from '../../src/model/hierarchy.js';
import { shortName } from '../../src/model/unit-name.js';
import { defaultLayer, defaultSettings } from '../../src/model/overlay.js';
import { overlayOf } from '../../src/model/record-sets.js';
import { recordsOf } from '../../src/model/records.js';
import { readOverlay } from '../../src/formats/index.js';
import { applyEdit, diffRecords } from '../../src/storage/entries.js';
import { fileOf, inBrowser, unit } from './simulated-browser.js';

// The simulated browser cannot wait for a reader to load.
await readOverlay('1 Inf Bn\n  A Coy');

const START = { bde: undefined, one: 'bde', two: 'bde', A: 'one', B: 'two' };
const fileWith = (parents, fields = {}) =>
  fileOf(...Object.entries(parents).map(([id, parent]) => ({ ...unit(id), parent, ...fields[id] })));
const parents = ({ state }) =>
  Object.fromEntries(Array.from(state.graphics, ({ id, parent }) => [id, parent]));
const details = ({ state }) => state.notice.details.map(({ code }) => code);
const line = (name, authorized) => ({ type: 'equipment', name, authorized });
const NAMES = { src: '/a', key: 'k' };

function opened(browser) {
  browser.files.set('/a', fileWith(START));
  return browser.open(NAMES);
}

describe('a draft with an order of battle', () => {
  it(
    'keeps moves, unplaced units and resources',
    inBrowser(async (browser) => {
      const tab = await opened(browser);
      await tab.update('A', {
        parent: 'two',
        relationship: 'opcon',
        resources: { a: line('Tank', 4), b: line('Gun', 1) },
      });
      await tab.update('A', { geometry: null, resources: { b: null } });
      const before = tab.named('A');
      assert.deepEqual((await tab.reload()).named('A'), before);
      assert.deepEqual(before.resources, { a: line('Tank', 4) });
    }),
  );

  it(
    'keeps my move where the source’s would make a cycle with it',
    inBrowser(async (browser) => {
      const tab = await (await opened(browser)).update('two', { parent: 'A' });
      browser.files.set('/a', fileWith({ ...START, one: 'B' }));
      const again = await tab.reload();
      assert.deepEqual([parents(again), details(again)], [{ ...START, two: 'A' }, ['conflict-in-hierarchy']]);
      assert.deepEqual(parents(await again.reload()), { ...START, two: 'A' });
    }),
  );

  it(
    'moves a unit up if the source has lost its new parent',
    inBrowser(async (browser) => {
      const tab = await (await opened(browser)).update('B', { parent: 'A' });
      const { A, ...rest } = START;
      browser.files.set('/a', fileWith(rest));
      const again = await tab.reload();
      assert.deepEqual(
        [parents(again), details(again)],
        [{ ...rest, B: 'one' }, ['conflict-parent-removed']],
      );
    }),
  );

  it(
    'takes a link from one side, and lines of resources from both',
    inBrowser(async (browser) => {
      const tab = await (
        await opened(browser)
      ).update('A', { parent: 'two', resources: { a: line('Tank', 4) } });
      browser.files.set(
        '/a',
        fileWith(START, { A: { relationship: 'tacon', resources: { b: line('Gun', 1) } } }),
      );
      const again = await tab.reload();
      const { parent, relationship, resources } = again.named('A');
      assert.deepEqual(
        [parent, relationship, resources, details(again)],
        ['two', undefined, { a: line('Tank', 4), b: line('Gun', 1) }, ['conflict-in-fields']],
      );
    }),
  );

  for (const [name, first, second, expected] of [
    [
      'make a cycle',
      (tab) => tab.update('one', { parent: 'two' }),
      (tab) => tab.update('two', { parent: 'one' }),
      { ...START, one: undefined, two: 'one' },
    ],
    [
      'delete a unit and attach to it',
      (tab) => tab.remove('A'),
      (tab) => tab.update('B', { parent: 'A' }),
      { bde: undefined, one: 'bde', two: 'bde', B: 'one' },
    ],
    [
      'attach to a unit and delete it',
      (tab) => tab.update('B', { parent: 'A' }),
      (tab) => tab.remove('A'),
      { bde: undefined, one: 'bde', two: 'bde', B: 'one' },
    ],
  ]) {
    it(
      `is one tree after two tabs ${name} at once`,
      inBrowser(async (browser) => {
        const tabs = [await opened(browser), await browser.open(NAMES)];
        await Promise.all([first(tabs[0]), second(tabs[1])]);
        for (const tab of [...tabs, await browser.open(NAMES)]) assert.deepEqual(parents(tab), expected);
      }),
    );
  }

  it(
    'keeps the lines that two tabs add at once',
    inBrowser(async (browser) => {
      const tabs = [await opened(browser), await browser.open(NAMES)];
      await Promise.all(tabs.map((tab, at) => tab.update('A', { resources: { [at]: line('Tank', at) } })));
      for (const tab of tabs)
        assert.deepEqual(tab.named('A').resources, { 0: line('Tank', 0), 1: line('Tank', 1) });
    }),
  );

  it(
    'gets its tree back with an earlier version',
    inBrowser(async (browser) => {
      const tab = await (
        await opened(browser)
      ).update('one', { parent: 'B', resources: { a: line('Tank', 4) } });
      await tab.run('open', { file: fileWith({ ...START, two: 'A' }) });
      await tab.run('restore-version', { id: tab.versions.list[0].id });
      assert.deepEqual(
        [parents(tab), tab.named('one').resources],
        [{ ...START, one: 'B' }, { a: line('Tank', 4) }],
      );
    }),
  );

  it(
    'follows a source that is an indented list, whose units get new ids at each reading',
    inBrowser(async (browser) => {
      const list = (...more) =>
        ['1 Inf Bde', ...more, '  1 Inf Bn', '    A Coy', '  2 Inf Bn', '    A Coy'].join('\n');
      const paths = ({ state }) =>
        Array.from(state.graphics, (graphic) =>
          [graphic, ...superiorsOf(state.present, graphic.id)].map(shortName).join('/'),
        ).sort();
      browser.files.set('/a', list());
      const tab = await browser.open(NAMES);
      const company = membersOfUnit(tab.state.present, tab.named('2').id)[0];
      await tab.put({ ...unit('Mine'), parent: company.id });
      const same = await tab.reload();
      assert.deepEqual([same.notice, paths(same)], ['draft-restored', paths(tab)]);
      browser.files.set('/a', list('  3 Inf Bn', '    A Coy'));
      const changed = await same.reload();
      assert.deepEqual(
        [paths(changed), details(changed).filter((code) => code.startsWith('conflict'))],
        [[...paths(tab), '3/1', 'A/3/1'].sort(), []],
      );
      assert.ok(paths(changed).includes('Mine/A/2/1'));
    }),
  );

  it('has `resources` as the first release reads and writes it, which is whole', () => {
    const before = { ...unit('a'), kind: 'unit', layer: 'default', order: 'a0', resources: { a: 1, b: 2 } };
    const after = { ...before, resources: { b: 2, c: 3 } };
    const [{ lines, ...released }] = diffRecords(new Map([['graphic:a', after]]), () => before);
    assert.deepEqual(patched(before, released.patch, false), after);
    assert.deepEqual(applyEdit(before, released).record, after);
  });
});

it('a source without ids gets the draft’s, in its parents too, with like-named units told apart', () => {
  const reading = (prefix, rows) => {
    const graphics = rows.map(([name, parent], at) => ({
      ...unit(name),
      ...{ id: prefix + at, kind: 'unit', layer: 'default', order: `a${at}`, geometry: null },
      ...(parent !== undefined && { parent: prefix + parent }),
    }));
    for (const graphic of graphics) withGeneratedId.add(graphic);
    return recordsOf({ graphics, layers: [defaultLayer], settings: defaultSettings });
  };
  const known = reading('old', [['1 Bn'], ['A', 0], ['2 Bn'], ['A', 2]]);
  const source = reading('new', [
    ['HQ'],
    ['3 Bn'],
    ['A', 1],
    ['2 Bn'],
    ['A', 3],
    ['1 Bn'],
    ['A', 5],
    ['B', 5],
  ]);
  const { graphics } = overlayOf(matchIds(source, known, false)(source));
  assert.deepEqual(
    graphics.map(({ id, parent = '' }) => `${id}<${parent}`),
    ['new0<', 'new1<', 'new2<new1', 'old2<', 'old3<old2', 'old0<', 'old1<old0', 'new7<old0'],
  );
});
