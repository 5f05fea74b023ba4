import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { review } from '../../src/elements/import/review.js';
import { requestOf } from '../../src/formats/importing.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { replacementChanges } from '../../src/model/replacement.js';
import { Desk } from '../support/desk.js';
import { meet, pair } from '../sync/support.js';
import { everyKind } from './every-kind.js';
import { shapefileFiles, workbookOf } from './samples.js';
import { overlayOf, point, textOf, unit, zipOf } from './support.js';

const [FRIEND, HOSTILE] = ['SFGPUCI--------', 'SHGPUCA--------'];
const csv = (...rows) => rows.join('\n');

/** An editor with the steps that these tests repeat. */
class Importer extends Desk {
  add = (file, name = 'units.csv', args = {}) => this.editor.run('import', { file, name, ...args });

  /** Gives the counts of the notice that are not zero. */
  async update(file, name = 'units.csv', args = {}) {
    await this.add(file, name, { mode: 'update', ...args });
    assert.deepEqual(this.errors, []);
    const { name: _, ...counts } = this.state.notice.summary.params;
    return Object.fromEntries(Object.entries(counts).filter(([, count]) => count > 0));
  }

  /** What the dialog works out when it is given the file. */
  review = (file, name = 'units.csv', args = {}) =>
    review(this.editor, requestOf({ file, name, ...args }, 'add'), {});

  proposal = async (file, name) => {
    const { request, chosen } = await this.review(file, name);
    return request.mode === 'update'
      ? chosen.map(({ record, source }) => record?.name ?? source)
      : request.mode;
  };

  /** Takes the sources away, as an overlay has none that the first release saved. */
  forgetSources() {
    const { graphics, layers, settings } = this.state;
    const plain = {
      graphics: [...graphics].map(({ importedFrom, ...graphic }) => graphic),
      layers,
      settings: { symbolSize: settings.symbolSize, symbolRotation: 0 },
    };
    this.editor.apply(replacementChanges(this.state, plain), { origin: 'load' });
  }

  all = () => [...this.state.graphics];
  named = (name) => this.all().find(({ labels }) => labels?.uniqueDesignation === name);
  layerOf = (name) => this.state.layers.find(({ id }) => id === this.named(name).layer).name;
  edit = (name, fields) => this.editor.apply([{ type: 'update', id: this.named(name).id, fields }]);
  setLayer = (id, fields) => this.editor.apply([{ type: 'update-layer', id, fields }]);
  exported = async (format = 'csv', options = {}) => textOf(await writeOverlay(this.state, format, options));
}

async function deskWith(file, name) {
  const desk = new Importer();
  await desk.add(file, name);
  return desk;
}

const HEAD = 'name,higher,sidc,lat,lon';
const [A, B, C] = ['A', 'B', 'C'].map((name, index) => `${name},1 Bn,${FRIEND},5${index},10`);
const ABC = csv(HEAD, A, B, C);
const BLUE = csv('id,name,sidc,lat,lon', `1,A,${FRIEND},50,10`, `2,B,${FRIEND},51,10`);
const RED = csv('id,name,sidc,lat,lon', `1,X,${HOSTILE},50,12`, `2,Y,${HOSTILE},51,12`);

for (const isOld of [false, true]) {
  describe(isOld ? 'in an overlay without sources' : 'in an overlay that knows its sources', () => {
    it('30 rows without ids, of which 3 were bad, are 30 units after they are fixed', async () => {
      const rows = Array.from(
        { length: 30 },
        (_, n) => `${'ABC'[n % 3]} Coy,${Math.floor(n / 3)} Bn,${FRIEND},50.${n + 10},10`,
      );
      const desk = await deskWith(
        csv(HEAD, ...rows.map((row, n) => (n % 10 ? row : row.replace(',50.', ',x.')))),
      );
      if (isOld) desk.forgetSources();
      const [before, fixed] = [desk.overlay, csv(HEAD, ...rows.toReversed())];
      assert.deepEqual(await desk.proposal(fixed, 'units (1).csv'), [isOld ? null : 'units.csv']);
      assert.deepEqual(await desk.update(fixed, 'units (1).csv'), { added: 3, unchanged: 27 });
      assert.deepEqual([desk.all().length, new Set(desk.all().map(({ layer }) => layer)).size], [30, 1]);
      assert.equal(new Set(desk.all().map(({ importedFrom }) => importedFrom.source)).size, 1);
      assert.deepEqual(await desk.update(fixed, 'other.csv'), { unchanged: 30 });
      assert.deepEqual(desk.run('undo').overlay, before);
    });

    for (const [blue, red] of [
      ['blue.csv', 'red.csv'],
      ['units.csv', 'units.csv'],
    ])
      it(`an update from ${red} leaves alone ${blue}, which has the same ids`, async () => {
        const desk = await deskWith(BLUE, blue);
        assert.equal(await desk.proposal(RED, red), 'add');
        await desk.add(RED, red);
        if (isOld) desk.forgetSources();
        const friends = [desk.named('A'), desk.named('B')];
        const { changed, unchanged } = await desk.update(RED.replace('51,12', '52,13'), red);
        assert.deepEqual([changed, unchanged, desk.all().length], [1, 1, 4]);
        assert.deepEqual(
          [desk.named('A'), desk.named('B'), desk.named('Y').geometry],
          [...friends, point(13, 52)],
        );
      });

    it('an exported CSV moves the one graphic whose layer cell has changed, whatever its source', async () => {
      const desk = await deskWith(BLUE, 'blue.csv');
      await desk.add(RED, 'red.csv');
      const drawn = [
        unit({ properties: { fuel: 5 }, style: { scale: 2 }, geometry: point(10 + 1 / 7, 50.1) }),
        { kind: 'circle', geometry: point(10, 50), parameters: { radius: 900 } },
      ];
      desk.editor.apply(drawn.map((graphic) => ({ type: 'add', graphic: { ...graphic, layer: 'default' } })));
      if (isOld) desk.forgetSources();
      const before = desk.named('Y');
      for (const options of [{}, { notation: 'mgrs' }])
        assert.deepEqual(await desk.update(await desk.exported('csv', options), 'overlay.csv'), {
          unchanged: 6,
        });
      const file = (await desk.exported()).replace(`${before.id},red`, `${before.id},blue`);
      assert.deepEqual(await desk.proposal(file, 'overlay.csv'), ['*']);
      assert.deepEqual(await desk.update(file, 'overlay.csv'), { changed: 1, unchanged: 5 });
      assert.deepEqual(desk.named('Y'), { ...before, layer: desk.named('A').layer });

      const edited =
        file.replace(/^1,blue.*\r\n/m, '').replace('2,blue', '2,Reserve') + `,red,unit,${HOSTILE},13,53,,Z`;
      assert.deepEqual(await desk.update(edited, 'overlay.csv'), {
        added: 1,
        changed: 1,
        unchanged: 4,
        missing: 1,
      });
      assert.deepEqual([desk.layerOf('B'), desk.layerOf('Z')], ['Reserve', 'red']);
      assert.deepEqual(await desk.update(edited, 'overlay.csv'), { unchanged: 6, missing: 1 });
    });
  });
}

describe('an update keeps to its source', () => {
  const ID_HEAD = 'id,name,sidc,lat,lon';
  const [C3, Z3] = [`3,C,${FRIEND},52,10`, `3,Z,${HOSTILE},52,12`];
  const RENAMED_RED = csv(ID_HEAD, `1,X2,${HOSTILE},55,12`, `2,Y2,${HOSTILE},56,12`);
  const names = (desk) =>
    desk
      .all()
      .map(({ labels }) => labels.uniqueDesignation)
      .join(' ');

  for (const format of ['geojson', 'csv']) {
    it(`if other editors wrote both files, with the same ids: ${format}`, async () => {
      const red = await deskWith(csv(RED, Z3, `4,W,${HOSTILE},53,12`));
      const desk = await deskWith(await (await deskWith(BLUE)).exported(format), `blue.${format}`);
      await desk.add(await red.exported(format), `red.${format}`);
      red.edit('X', { geometry: point(1, 1) });
      const counts = await desk.update(await red.exported(format), `monday.${format}`);
      assert.deepEqual([counts, names(desk)], [{ changed: 1, unchanged: 3 }, 'A B X Y Z W']);
    });
  }

  for (const name of ['red.geojson', 'monday.geojson']) {
    it(`if a new feature of ${name} has the id of another source's graphic`, async () => {
      const [desk, red] = [await deskWith(csv(ID_HEAD, C3), 'blue.csv'), await deskWith(RED)];
      await desk.add(await red.exported('geojson'), 'red.geojson');
      await red.add(csv(ID_HEAD, Z3));
      await desk.update(await red.exported('geojson'), name);
      assert.equal(names(desk), 'C X Y Z');
    });
  }

  it('if a renamed sheet grows into the numbers of one with the same designations', async () => {
    const desk = await deskWith(BLUE, 'first.csv');
    await desk.add(csv(BLUE, C3).replaceAll(',10', ',20'), 'second.csv');
    assert.deepEqual(await desk.update(csv(BLUE, C3), 'monday.csv'), { added: 1, unchanged: 2 });
  });

  it('if all of its rows are renamed and moved, and graphics without a source have its ids', async () => {
    const desk = await deskWith(BLUE, 'blue.csv');
    desk.forgetSources();
    await desk.add(RED, 'red.csv');
    await desk.update(RENAMED_RED, 'red.csv');
    assert.equal(names(desk), 'A B X2 Y2');
  });

  it('unless it is asked to take any graphic by its id', async () => {
    const desk = await deskWith(BLUE, 'blue.csv');
    assert.deepEqual(await desk.update(RED, 'red.csv', { source: '*' }), { changed: 2 });
  });

  it('unless its ids and names are those of several imports under its own name', async () => {
    const desk = await deskWith(BLUE);
    await desk.add(csv(ID_HEAD, C3));
    assert.deepEqual(await desk.update(csv(BLUE, C3).replaceAll(',10', ',11')), { changed: 3 });
  });

  it('and keeps a label that the user gave to a graphic from someone’s saved file', async () => {
    const theirs = await deskWith(BLUE);
    theirs.edit('A', { labels: { type: 'gone' } });
    const desk = await deskWith(await theirs.exported('geojson'), 'theirs.geojson');
    desk.edit('A', { labels: { speed: '5' } });
    theirs.edit('A', { labels: { type: null } });
    await desk.update(await theirs.exported('geojson'), 'theirs.geojson');
    assert.deepEqual(desk.named('A').labels, { uniqueDesignation: 'A', speed: '5' });
  });
});

it('an export of every kind of graphic changes nothing when it comes back', async () => {
  const desk = new Importer();
  desk.editor.apply(replacementChanges(desk.state, everyKind));
  for (const format of ['csv', 'geojson'])
    assert.deepEqual(
      await desk.update(await desk.exported(format), 'overlay'),
      { unchanged: desk.all().length },
      format,
    );
});

describe('a source is recognised', () => {
  it('under another name, with columns added or taken away', async () => {
    const desk = await deskWith(
      csv('name,sidc,lat,lon', ...[A, B, C].map((row) => row.replace(',1 Bn', ''))),
    );
    assert.deepEqual(await desk.proposal(ABC, 'Tuesday.csv'), ['units.csv']);
    assert.deepEqual(await desk.update(ABC, 'Tuesday.csv'), { changed: 3 });
    assert.deepEqual(await desk.update(csv(`id,${HEAD}`, `7,${A}`, `8,${B}`, `,${C}`)), { unchanged: 3 });
    assert.deepEqual(await desk.update('id,comments\n8,Late', 'notes.csv'), { changed: 1, missing: 2 });
    assert.deepEqual(await desk.update(ABC), { unchanged: 3 });
    assert.deepEqual(await desk.proposal('name,comments\nC,Lost', 'notes.csv'), ['units.csv']);
  });

  it('if another program has spelled its keys in another way', async () => {
    const desk = await deskWith(csv('id,name,lat,lon', '7,,50,10', ',Jäger Kp,51,10'));
    const file = csv('id,name,lat,lon', '7.0,,50,11', ',JÄGER  KP,51,11'.normalize('NFD'));
    assert.deepEqual(await desk.update(file), { changed: 2 });
  });

  it('by its names, if its ids only count the rows and it was sorted', async () => {
    const desk = await deskWith(csv(`id,${HEAD}`, `1,${A}`, `2,${B}`, `3,${C}`));
    assert.deepEqual(await desk.update(csv(`id,${HEAD}`, `1,${C}`, `2,${B}`, `3,${A}`)), { unchanged: 3 });
  });

  it('but not in the other side’s sheet, nor in one that shares a single name', async () => {
    const desk = await deskWith(ABC);
    const others = [
      ABC.replaceAll(FRIEND, HOSTILE).replaceAll(',10', ',12'),
      csv(HEAD, ...[A, B.replace('B', 'E'), C.replace('C', 'F')].map((row) => row.replace(',10', ',11'))),
    ];
    for (const file of others) {
      assert.equal(await desk.proposal(file), 'add');
      assert.deepEqual(await desk.update(file), { added: 3 });
      assert.equal(desk.state.notice.details[0].code, 'new-source');
      desk.run('undo');
    }
  });

  it('nor in that of another formation, with the same ids and designations', async () => {
    const file = csv(`id,${HEAD}`, `1,${A}`, `2,${B}`);
    const desk = await deskWith(file);
    assert.equal(await desk.proposal(file.replaceAll('1 Bn', '2 Bn').replaceAll(',10', ',11')), 'add');
  });

  it('is not proposed if only its names agree, and is updated only if it is named', async () => {
    const [desk, moved] = [await deskWith(ABC), ABC.replaceAll(',10', ',11')];
    assert.deepEqual(
      [await desk.proposal(moved, '2 Bde.csv'), await desk.proposal(moved, 'units - Copy.csv')],
      ['add', ['units.csv']],
    );
    assert.deepEqual(await desk.update(moved, '2 Bde.csv', { source: 'units.csv' }), { changed: 3 });
    assert.deepEqual(await (await deskWith(ABC)).update(moved, '2 Bde.csv'), { added: 3 });
  });

  it('by its sheet in a workbook', async () => {
    const cells = ABC.split('\n').map((row) => row.split(','));
    const [desk, book] = [new Importer(), workbookOf({ One: cells, Two: cells })];
    for (const part of ['One', 'Two']) await desk.add(book, 'plans.xlsx', { part });
    const { chosen } = await desk.review(book, 'plans.xlsx', { part: 'Two' });
    assert.deepEqual(
      chosen.map(({ record }) => record.part),
      ['Two'],
    );
  });

  it('or else asked for, if two fit as well', async () => {
    const desk = await deskWith(ABC, 'first.csv');
    await desk.add(ABC, 'second.csv', { source: 'feed' });
    const [before, moved] = [desk.overlay, ABC.replace('50,10', '50,11')];
    assert.deepEqual(await desk.proposal(moved, 'third.csv'), ['first.csv', 'feed']);
    await desk.add(moved, 'third.csv', { mode: 'update' });
    assert.deepEqual([desk.errors.pop().code, desk.overlay], ['uncertain-source', before]);
    assert.deepEqual(await desk.update(moved, 'third.csv', { source: 'feed' }), { changed: 1, unchanged: 2 });
    assert.deepEqual(
      desk.all().map(({ geometry }) => geometry.coordinates[0]),
      [10, 10, 10, 11, 10, 10],
    );
  });

  it('after the overlay has been saved and opened', async () => {
    const [first, desk] = [new Importer(), new Importer()];
    await first.editor.run('open', { file: ABC, name: 'units.csv' });
    first.editor.apply([{ type: 'remove', id: first.named('B').id }]);
    await desk.editor.run('open', { file: await first.exported('geojson') });
    assert.deepEqual(desk.overlay, first.overlay);
    assert.deepEqual(await desk.update(ABC, 'units.csv', { deleted: 'skip' }), { unchanged: 2, skipped: 1 });
  });
});

it('two people who import at the same time can each update the other’s sheet', async () => {
  const [one, two] = pair();
  await one.editor.run('import', { file: BLUE, name: 'blue.csv' });
  await two.editor.run('import', { file: ABC, name: 'units.csv' });
  meet(one, two);
  await one.editor.run('import', { file: ABC.replace('52,10', '52,11'), name: 'units.csv', mode: 'update' });
  await two.editor.run('import', { file: BLUE.replace('50,10', '50,12'), name: 'blue.csv', mode: 'update' });
  meet(one, two);
  for (const { state } of [one, two])
    assert.deepEqual(
      [...state.graphics].map(({ geometry }) => geometry.coordinates[0]).sort(),
      [10, 10, 10, 11, 12],
    );
});

describe('an update', () => {
  it('keeps what the user changed in fields that the sheet does not have', async () => {
    const sheet = csv('name,type,side,lat,lon', 'A,infantry,blue,50,10', 'B,infntry,blue,51,10');
    const desk = await deskWith(sheet);
    const mine = { sidc: 'SFGAUCI----E---', style: { scale: 2 }, properties: { fuel: 3 }, layer: 'default' };
    desk.edit('A', { ...mine, geometry: point(10, 50, 120), labels: { staffComments: 'Mine' } });
    const before = desk.named('A');
    await desk.update(sheet.replace('50,10', '50,11').replace('infntry', 'infantry'));
    assert.deepEqual(desk.named('A'), { ...before, geometry: point(11, 50, 120) });
    assert.deepEqual([desk.named('B').sidc, desk.named('B').properties], [FRIEND, undefined]);
  });

  it('finds a graphic that the user has renamed, and never a copy of it', async () => {
    const desk = await deskWith(ABC);
    const { id } = desk.named('A');
    desk
      .run('set-tool', { tool: 'edit' })
      .run('select', { ids: [id] })
      .run('copy')
      .run('paste');
    await desk.editor.run('paste', { text: await desk.exported('geojson') });
    desk.edit('A', { labels: { uniqueDesignation: 'Alpha' } });
    const copies = desk.all().slice(3);
    assert.deepEqual(await desk.update(ABC, 'units.csv', { missing: 'remove' }), {
      changed: 1,
      unchanged: 2,
    });
    assert.deepEqual([desk.named('A').id, desk.all().slice(3)], [id, copies]);
    assert.deepEqual(
      copies.filter(({ importedFrom }) => importedFrom),
      [],
    );
  });

  it('keeps the missing unless told to remove them, and does not count a bad row among them', async () => {
    const desk = await deskWith(ABC);
    await desk.add(RED, 'red.csv');
    const file = csv(HEAD, A, B.replace('51', 'north'));
    assert.deepEqual(await desk.update(file), { unchanged: 1, missing: 1 });
    assert.deepEqual(await desk.update(file, 'units.csv', { missing: 'remove' }), {
      unchanged: 1,
      removed: 1,
    });
    assert.deepEqual([desk.all().length, desk.named('C')], [4, undefined]);
    assert.deepEqual(await desk.update(ABC, 'units.csv', { deleted: 'skip' }), { added: 1, unchanged: 2 });
  });

  it('tells a row whose graphic was deleted from a new one', async () => {
    const desk = await deskWith(ABC);
    desk.editor.apply([{ type: 'remove', id: desk.named('B').id }]);
    const file = csv(ABC, `D,1 Bn,${FRIEND},54,10`);
    assert.deepEqual(await desk.update(file, 'units.csv', { deleted: 'skip' }), {
      added: 1,
      unchanged: 2,
      skipped: 1,
    });
    assert.deepEqual(await desk.update(file, 'units.csv', { deleted: 'skip' }), { unchanged: 3, skipped: 1 });
    assert.deepEqual(await desk.update(file), { added: 1, unchanged: 3 });
  });

  it('follows a renamed layer, and moves only the graphics whose layer cell has changed', async () => {
    const sheet = csv(`layer,${HEAD}`, `Blue,${A}`, `Blue,${B}`, `Blue,${C}`);
    const desk = await deskWith(sheet);
    desk.setLayer(desk.named('A').layer, { name: 'Own' });
    await desk.update(csv(sheet.replace('Blue,C', 'Reserve,C'), `Blue,D,1 Bn,${FRIEND},54,10`));
    assert.deepEqual([...'ABCD'].map(desk.layerOf), ['Own', 'Own', 'Reserve', 'Own']);
    desk.edit('B', { layer: 'default' });
    await desk.update(sheet);
    assert.deepEqual([...'ABC'].map(desk.layerOf), ['Own', 'Overlay', 'Own']);
  });

  for (const cause of ['locked', 'hidden'])
    it(`leaves a ${cause} layer as it is, and says so`, async () => {
      const desk = await deskWith(csv(`layer,${HEAD}`, `One,${A}`, `Two,${B}`, `Two,${C}`));
      desk.setLayer(desk.named('B').layer, { [cause]: true });
      const file = csv(`layer,${HEAD}`, `One,${A}1`, `Two,${B}1`, `Two,D,1 Bn,${FRIEND},54,10`);
      assert.deepEqual(await desk.update(file, 'units.csv', { missing: 'remove' }), {
        changed: 1,
        missing: 1,
        skipped: 2,
      });
      assert.match(
        desk.state.notice.details[0].message,
        RegExp(`^Row 3 \\(B\\): It is left out. The layer “Two” is ${cause}`),
      );
      desk.setLayer(desk.named('B').layer, { [cause]: null });
      assert.deepEqual(await desk.update(file, 'units.csv', { deleted: 'skip' }), {
        added: 1,
        changed: 1,
        unchanged: 1,
        missing: 1,
      });
    });

  it('does not double rows that were added by themselves meanwhile', async () => {
    const desk = await deskWith(csv(HEAD, A, B));
    await desk.add(csv(HEAD, C), 'fixes.csv');
    assert.deepEqual(await desk.update(ABC), { unchanged: 2, skipped: 1 });
  });

  it('by id alone still changes graphics from several files', async () => {
    const desk = await deskWith(BLUE, 'blue.csv');
    await desk.add(`id,name,sidc,lat,lon\n3,X,${HOSTILE},50,12`, 'red.csv');
    assert.deepEqual(await desk.update('id,lat,lon\n1,40,5\n3,41,5', 'moves.csv'), { changed: 2 });
  });
});

describe('a key that is empty or used twice', () => {
  const TWINS = csv(
    `${HEAD},serial`,
    `${A},1`,
    `${A.replace('50', '55')},2`,
    `,,${FRIEND},56,10,3`,
    `,,${FRIEND},57,10,4`,
    `${B},5`,
  );
  const MOVED = TWINS.replace('55,10', '55,11').replace('57,10', '57,11');

  it('matches only the rows that are still as they were, and the others are named', async () => {
    const desk = await deskWith(TWINS);
    assert.deepEqual(await desk.update(TWINS), { unchanged: 5 });
    assert.deepEqual(await desk.update(MOVED, 'units.csv', { missing: 'remove' }), {
      unchanged: 3,
      skipped: 2,
    });
    assert.deepEqual(
      desk.state.notice.details.map(({ params }) => params),
      [
        { reason: 'duplicate-key', row: 3, itemName: 'A' },
        { reason: 'no-key', row: 5 },
      ],
    );
    assert.deepEqual(await desk.update(MOVED, 'units.csv', { unclear: 'add', missing: 'remove' }), {
      added: 2,
      unchanged: 3,
      removed: 2,
    });
  });

  it('gives way to columns that are chosen, and those are remembered', async () => {
    const desk = await deskWith(TWINS);
    assert.deepEqual(await desk.update(MOVED, 'units.csv', { matchBy: ['serial'] }), {
      changed: 2,
      unchanged: 3,
    });
    assert.deepEqual(await desk.update(TWINS), { changed: 2, unchanged: 3 });
    await desk.add(TWINS, 'units.csv', { mode: 'update', matchBy: ['number'] });
    assert.match(desk.errors[0].message, /no column “number”/);
  });

  it('never makes more graphics of the same rows, in whatever order they come', async () => {
    const cell = (...values) => fc.constantFrom(...values);
    const row = fc.tuple(
      cell('', '1', '2', '3'),
      cell('', 'A', 'B'),
      cell('', '1 Bn', '2 Bn'),
      cell(FRIEND, HOSTILE),
      cell(50, 51),
      cell(10),
    );
    const check = async (rows, isOld) => {
      const desk = await deskWith(csv(`id,${HEAD}`, ...rows));
      if (isOld) desk.forgetSources();
      assert.deepEqual(await desk.update(csv(`id,${HEAD}`, ...rows.toReversed())), {
        unchanged: rows.length,
      });
    };
    await fc.assert(fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 8 }), fc.boolean(), check), {
      seed: 19,
      numRuns: 150,
    });
  });
});

describe('a file that is no sheet', () => {
  const features = (x) => [
    ['A', x],
    ['B', 11],
    ['C', 12],
  ];
  const written = (format) => async (x) => {
    const graphics = features(x).map(([name, at]) =>
      unit({ id: name, labels: { uniqueDesignation: name }, geometry: point(at, 50) }),
    );
    return (await writeOverlay(overlayOf(graphics), format)).bytes;
  };
  const files = {
    nvg: written('nvg'),
    milx: written('milx'),
    'a saved file': written('geojson'),
    kml: (x) =>
      `<kml>${features(x)
        .map(
          ([name, at]) =>
            `<Placemark><name>${name}</name><Point><coordinates>${at},50</coordinates></Point></Placemark>`,
        )
        .join('')}</kml>`,
    geojson: (x) =>
      JSON.stringify(
        features(x).map(([ID, at]) => ({ type: 'Feature', geometry: point(at, 50), properties: { ID } })),
      ),
    shapefile: (x) =>
      zipOf(
        shapefileFiles(
          features(x).map(([, at]) => [1, [at, 50]]),
          features(x).map(([name]) => ({ name })),
        ),
      ),
    geomessage: (x) =>
      `<geomessages>${features(x)
        .map(
          ([id, at]) =>
            `<geomessage><_id>${id}</_id><_wkid>4326</_wkid><sic>${FRIEND}</sic><_control_points>${at},50</_control_points></geomessage>`,
        )
        .join('')}</geomessages>`,
  };

  for (const [format, fileWith] of Object.entries(files))
    it(`updates its graphics too: ${format}`, async () => {
      const desk = await deskWith(await fileWith(10), 'sites');
      const { id } = desk.all()[0];
      const isWhole = format === 'a saved file';
      if (!isWhole)
        desk.editor.apply([
          { type: 'update', id, fields: { labels: { staffComments: 'Mine' }, layer: 'default' } },
        ]);
      const before = desk.state.graphics.get(id);
      assert.deepEqual(await desk.proposal(await fileWith(9), 'sites'), ['sites']);
      assert.deepEqual(await desk.update(await fileWith(9), 'sites'), { changed: 1, unchanged: 2 });
      assert.deepEqual(desk.state.graphics.get(id), { ...before, geometry: point(9, 50) });
    });
});

describe('the name of a source', () => {
  it('is only in the whole saved file, and only while it has graphics', async () => {
    const desk = await deskWith(csv(`layer,${HEAD}`, `One,${A}`, `Two,${B}`), 'secret.csv');
    assert.match(await desk.exported('geojson'), /secret\.csv/);
    const exports = [
      ['csv'],
      ['nvg'],
      ['kml'],
      ['milx'],
      ['geojson', { asDrawn: true }],
      ['geojson', { layers: [desk.named('A').layer] }],
    ];
    for (const [format, options] of exports) {
      const written = await writeOverlay(desk.state, format, options);
      assert.doesNotMatch(textOf(written) + JSON.stringify(written.problems), /secret|import/, format);
    }
    desk.editor.apply(desk.all().map(({ id }) => ({ type: 'remove', id })));
    assert.doesNotMatch(await desk.exported('geojson'), /secret/);
  });

  it('is not given to what is only read', async () => {
    assert.doesNotMatch(JSON.stringify((await readOverlay(ABC, { name: 'units.csv' })).overlay), /import/);
  });
});
