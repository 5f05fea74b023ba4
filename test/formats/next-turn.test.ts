import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { canImport, importArguments, needsMode, review } from '../../src/elements/import/review.js';
import { requestOf } from '../../src/formats/importing.js';
import { writeOverlay } from '../../src/formats/index.js';
import { Desk } from '../support/desk.js';
import { point, textOf } from './support.js';

const csv = (...rows) => rows.join('\n');
const sheet = (...rows) => csv('Name,Side,Type,Lat,Lon', ...rows);

class Umpire extends Desk {
  add = (file, name = 'units.csv', args = {}) => this.editor.run('import', { file, name, ...args });
  review = (file, name = 'units.csv', args = {}, usualMode = 'add') =>
    review(this.editor, requestOf({ file, name, ...args }, usualMode), {});

  /** The mode that the dialog starts with. */
  async proposal(file, name, usualMode = 'add') {
    const result = await this.review(file, name, {}, usualMode);
    const asks = needsMode(result, result.request);
    assert.equal(canImport(result, result.request), !asks);
    return asks ? 'ask' : result.request.mode;
  }

  /** Gives the counts of the notice that are not zero. */
  async update(file, args = {}) {
    await this.add(file, 'units.csv', { mode: 'update', ...args });
    assert.deepEqual(this.errors, []);
    const { name: _, ...counts } = this.state.notice.summary.params;
    return Object.fromEntries(Object.entries(counts).filter(([, count]) => count > 0));
  }

  all = () => [...this.state.graphics];
  named = (name) => this.all().find(({ labels }) => labels?.uniqueDesignation === name);
  edit = (name, fields) => this.editor.apply([{ type: 'update', id: this.named(name).id, fields }]);
  exported = async () => textOf(await writeOverlay(this.state, 'csv'));
}

async function deskWith(file, name = 'units.csv', args = {}) {
  const desk = new Umpire();
  await desk.add(file, name, args);
  return desk;
}

const TURN = sheet(
  'HQ,Blue,infantry,50,10',
  'A,Blue,armour,50.1,10',
  'B,Blue,infantry,50.2,10',
  'Div,Blue,infantry,49,9',
);
const MOVED = TURN.replaceAll(/,(10|9)$/gm, ',$1.1');

describe('the dialog chooses nothing for', () => {
  it('a neighbour’s sheet, with some of the same names and the same superior', async () => {
    const other = TURN.replaceAll(',50', ',51').replace('\nB,', '\nC,');
    assert.equal(await (await deskWith(TURN, '1 Bde.csv')).proposal(other, '2 Bde.csv'), 'ask');
  });

  it('a sheet of the same name whose units are far away, or of other types', async () => {
    const desk = await deskWith(TURN);
    const far = TURN.replaceAll(/,(10|9)$/gm, ',12').replace('\nB,', '\nC,');
    assert.equal(await desk.proposal(far, 'units.csv'), 'ask');
    assert.equal(await desk.proposal(MOVED.replaceAll('infantry', 'artillery'), 'units.csv'), 'ask');
  });

  it('units that have all moved, unless the name says that it is a later turn', async () => {
    const desk = await deskWith(TURN, 'Blue turn 1.csv');
    for (const mode of ['add', 'replace']) {
      assert.equal(await desk.proposal(MOVED, 'Pasted text', mode), 'ask');
      assert.equal(await desk.proposal(MOVED, 'Blue turn 2.csv', mode), 'update');
      assert.equal(await desk.proposal(MOVED.replaceAll('Blue', 'Red'), 'Red turn 1.csv', mode), mode);
    }
  });
});

describe('corrected columns', () => {
  const file = csv('Counter,Force,Arm,North of,East of', 'A,Blue,infantry,50,10', 'B,Blue,armour,51,10');
  const columns = { Counter: 'uniqueDesignation', 'North of': 'latitude', 'East of': 'longitude' };

  it('are given to each later sheet with those headers', async () => {
    const desk = await deskWith(file, 'units.csv', { columns });
    const result = await desk.review(file.replace('51,10', '51,11'), 'later.csv');
    await desk.editor.run('import', importArguments(result, result.request));
    assert.deepEqual([desk.all().length, desk.named('B').geometry], [2, point(11, 51)]);
    assert.deepEqual(await desk.update(file), { changed: 1, unchanged: 1 });
  });

  it('give way to a new correction', async () => {
    const desk = await deskWith(file, 'units.csv', { columns });
    const { reading } = await desk.review(file, 'units.csv', { columns: { Arm: 'uniqueDesignation' } });
    assert.deepEqual(
      reading.decisions.columns.map(({ role }) => role),
      ['property', 'affiliation', 'uniqueDesignation', 'latitude', 'longitude'],
    );
  });
});

it('a row that is as it was leaves an edited graphic alone, if that is asked for', async () => {
  const desk = await deskWith(TURN);
  desk.edit('A', { geometry: point(11, 50) });
  desk.edit('B', { labels: { uniqueDesignation: 'Bravo' } });
  const next = TURN.replace('49,9', '49,8');
  assert.deepEqual(await desk.update(next, { edited: 'keep' }), { changed: 1, unchanged: 1, skipped: 2 });
  await desk.update(sheet('HQ,Blue,infantry,50,10'), { edited: 'keep' });
  assert.deepEqual(await desk.update(TURN, { edited: 'keep' }), { changed: 1, unchanged: 1, skipped: 2 });
  assert.deepEqual([desk.named('A').geometry, desk.named('Div').geometry], [point(11, 50), point(9, 49)]);
  assert.deepEqual(await desk.update(TURN), { changed: 2, unchanged: 2 });
});

describe('an exported sheet', () => {
  it('does not miss a side of which it has nothing', async () => {
    const desk = await deskWith(csv(TURN, 'X,Red,armour,50,12'));
    const file = (await desk.exported()).replaceAll(/^.*,(X|B)\r\n/gm, '');
    assert.deepEqual(await desk.update(file, { missing: 'remove' }), { unchanged: 3, removed: 1 });
    assert.ok(desk.named('X'));
  });

  it('stores no property if its grid and its latitude differ', async () => {
    const desk = await deskWith(TURN);
    const file = (await desk.exported()).replace(',50.1,', ',50.5,').replace(/,9,49,\w+/, ',9,49,32UNC7572');
    assert.deepEqual(await desk.update(file), { changed: 1, unchanged: 3 });
    assert.deepEqual(
      desk.state.notice.details.map(({ code }) => code),
      ['positions-differ', 'positions-differ'],
    );
    assert.deepEqual(
      desk.all().flatMap(({ properties }) => properties ?? []),
      [],
    );
  });
});

describe('a row finds its graphic', () => {
  const ORBAT = csv(
    'Name,Parent,Side,Lat,Lon',
    'A,1 Bn,Red,50,10',
    'B,1 Bn,Red,51,10',
    'HQ,1 Bn,Red,52,10',
    'HQ,2 Bn,Red,53,10',
  );

  it('if both were given the same new name', async () => {
    const desk = await deskWith(ORBAT);
    desk.edit('A', { labels: { uniqueDesignation: 'Guards' } });
    const file = ORBAT.replace('A,1 Bn,Red,50,10', 'Guards,1 Bn,Red,50,11');
    assert.deepEqual(await desk.update(file), { changed: 1, unchanged: 3 });
  });

  it('under another higher formation, if nothing else has its name', async () => {
    const desk = await deskWith(ORBAT);
    const file = ORBAT.replace('A,1 Bn,Red,50,10', 'A,2 Bn,Red,50,11').replace('HQ,2', 'HQ,3');
    assert.deepEqual(await desk.update(file), { added: 1, changed: 1, unchanged: 2, missing: 1 });
  });

  it('by its side, if the other side has the same name', async () => {
    const file = sheet('HQ,Blue,infantry,50,10', 'HQ,Red,infantry,50,12');
    const desk = await deskWith(file);
    assert.deepEqual(await desk.update(file.replaceAll(',50,', ',51,')), { changed: 2 });
    assert.deepEqual(
      desk.all().map(({ geometry }) => geometry),
      [point(10, 51), point(12, 51)],
    );
  });
});
