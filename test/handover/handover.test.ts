import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { supplyPageServices } from '../../src/editor/page.js';
import { builtInFormats } from '../../src/formats/built-in-formats.js';
import { withoutSources } from '../../src/formats/import-sources.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { handOver, handoverName, hiddenButIncluded, mayRevealSide } from '../../src/handover/handover.js';
import { sides } from '../../src/handover/sides.js';
import { defaultLayer, defaultSettings } from '../../src/model/overlay.js';
import {
  editorOf,
  entriesOf,
  point,
  publicPart,
  SECRETS,
  unit,
  wholeExercise,
  withoutHostile,
} from './support.js';

const overlayOf = (...graphics) => ({ graphics, layers: [defaultLayer], settings: defaultSettings });
const idsOf = ({ overlay }) => overlay.graphics.map(({ id }) => id);

describe('the side of a graphic', () => {
  const codes = {
    friend: [
      'SFGPUCI',
      'SAGPUCI',
      'SDGPUCI',
      'SMGPUCI',
      '10021000001211000000',
      '10131000001211000000',
      'GFGPGLB',
    ],
    hostile: [
      ...['SHGPUCI', 'SSGPUCI', 'SJGPUCI', 'SKGPUCI', 'GHGPGLB', 'app6a:shgpuci'],
      ...['10051000001211000000', '10151000001211000000', '10161000001211000000', '10062500001403000000'],
      // These are damaged, but still drawn in a hostile frame.
      ...['SHGPUCIQQQ', 'SHGPUCI---------XYZ', 'SHG', '100610'],
    ],
    neutral: ['SNGPUCI', 'SLGPUCI', '10041000001211000000'],
    unknown: ['SUGPUCI', 'SPGPUCI', 'SWGPUCI', 'SGGPUCI', '10001000001211000000', '???'],
    none: [undefined, 'WAS-PL----P----'],
  };
  const all = Object.values(codes).flat();
  const overlay = overlayOf(
    ...all.map((sidc, index) => unit(String(sidc), sidc, { geometry: point(index, 0) })),
  );

  for (const side of sides) {
    it(`is ${side} for ${codes[side].join(', ')}`, () => {
      assert.deepEqual(idsOf(handOver(overlay, { sides: [side] })), codes[side].map(String));
    });
  }

  it('is that of its group, or of the unit that it is placed on, if it has none of its own', () => {
    const line = (...coordinates) => ({ type: 'LineString', coordinates });
    const drawn = (kind, geometry, fields) => unit(kind, undefined, { kind, geometry, ...fields });
    const overlay = overlayOf(
      unit('own', 'SFGPUCI', { geometry: point(1, 1), group: 'both' }),
      unit('enemy', 'SHGPUCI', { geometry: point(2, 2), group: 'both' }),
      unit('beneath', 'SFGPUCI', { geometry: point(2, 2) }),
      drawn('text', point(3, 3), { group: 'both' }),
      drawn('circle', point(2, 2)),
      drawn('dimension', line([1, 1], [2, 2])),
      drawn('callout', line([1, 1], [5, 5])),
      drawn('shape', line([2, 2], [6, 6])),
    );
    assert.deepEqual(idsOf(handOver(overlay, { sides: withoutHostile })), [
      'own',
      'beneath',
      'callout',
      'shape',
    ]);
    assert.deepEqual(idsOf(handOver(overlay, { sides: ['friend'] })), ['own', 'beneath', 'callout']);
  });

  it('is still that of a unit on a layer that is left out', () => {
    const graphics = wholeExercise.graphics.map((one) =>
      one.id === 'secret-1' ? { ...one, layer: 'secret-notes' } : one,
    );
    const handover = handOver({ ...wholeExercise, graphics }, { sides: withoutHostile }, {});
    assert.deepEqual(idsOf(handover), ['own', 'other', 'box']);
  });
});

describe('a handover', () => {
  it('counts each graphic that it leaves out once, and names the layers that this empties', () => {
    const handover = handOver(wholeExercise, {}, { sides: { hostile: false, unknown: false } });
    assert.deepEqual(withoutSources(handover.overlay), publicPart);
    assert.deepEqual(
      handover.omissions.map(({ id, leftOut }) => [id, leftOut]),
      [
        ['secret-notes', 1],
        ['hostile', 5],
      ],
    );
    assert.deepEqual(handover.emptiedLayers, [wholeExercise.layers[2]]);
    assert.deepEqual([handover.total, mayRevealSide(handover)], [9, true]);
    assert.equal(handoverName(handover, 'Drill.pdf'), 'partial-Drill.pdf');
    assert.deepEqual(handOver(wholeExercise, handover.lists).overlay, handover.overlay);
  });

  it('warns of a note or an unreadable code that stays when a layer is left out', () => {
    const secret = wholeExercise.graphics.find(({ layer }) => layer !== 'default');
    const withKept = (fields) => {
      const kept = {
        id: 'kept',
        kind: 'shape',
        layer: 'default',
        order: 'a0',
        geometry: secret.geometry,
        ...fields,
      };
      return mayRevealSide(handOver({ ...wholeExercise, graphics: [secret, kept] }, { layers: ['default'] }));
    };
    assert.deepEqual([{}, { sidc: '???' }, { sidc: 'SFGPUCI--------' }].map(withKept), [true, true, false]);
  });

  it('is the whole overlay without a choice or a list, hidden layers and all', () => {
    const handover = handOver(wholeExercise, {});
    assert.deepEqual([handover.overlay, handover.losses], [wholeExercise, []]);
    assert.deepEqual(
      hiddenButIncluded(handover).map(({ id }) => id),
      ['secret-notes'],
    );
    assert.equal(handoverName(handover, 'Drill.pdf'), 'Drill.pdf');
  });

  it('is no part for leaving out a side that nothing is on', () => {
    assert.equal(handOver(publicPart, { sides: withoutHostile }).isPartial, false);
  });

  it('keeps a security marking, and reports the other metadata that a part goes without', async () => {
    const settings = { ...defaultSettings, foreign: { classification: 'RESTRICTED', summary: 'Ambush' } };
    const { bytes, problems } = await writeOverlay({ ...wholeExercise, settings }, 'geojson', {
      layers: ['default'],
    });
    assert.deepEqual((await readOverlay(bytes)).overlay.settings.foreign, { classification: 'RESTRICTED' });
    assert.deepEqual(
      problems.map(({ code, params }) => [code, params]),
      [['loses-metadata', { names: 'summary' }]],
    );
  });

  it('refuses a misspelt side, since a file without it would pass for the one that was meant', () =>
    assert.rejects(writeOverlay(publicPart, 'csv', { sides: ['friendly'] }), { code: 'invalid-argument' }));

  it('leaves out a graphic whose layer is in no list', () => {
    const overlay = overlayOf(unit('stray', 'SHGPUCI', { layer: 'unlisted' }));
    assert.deepEqual(idsOf(handOver(overlay, { layers: ['default'] })), []);
    assert.deepEqual(idsOf(handOver(overlay, { sides: ['hostile'] })), ['stray']);
  });
});

describe('a part is the very file that an overlay without the rest would give', () => {
  const renderIcon = (drawn) => new TextEncoder().encode(JSON.stringify(drawn));
  const variants = {
    geojson: [{ asDrawn: true }],
    csv: [{ notation: 'mgrs' }],
    milx: [{ zipped: true }],
    kml: [{ renderIcon }],
  };
  const lists = { layers: ['default', 'secret-red'], sides: withoutHostile };
  /** A new scenario gets a random id, and starts when it is written. */
  const withoutStamp = (text) =>
    text.replace(/("ORBAT-mapper",.*?)"id":"\w+",(.*?)"startTime":".*?",/, '$1$2');

  for (const { id } of builtInFormats.filter(({ write }) => write)) {
    it(`as ${id}`, async () => {
      for (const options of [{}, ...(variants[id] ?? [])]) {
        const entries = async (overlay, more) =>
          entriesOf((await writeOverlay(overlay, id, { ...options, ...more })).bytes).map(withoutStamp);
        const part = await entries(wholeExercise, lists);
        assert.match((await entries(wholeExercise)).join(), SECRETS);
        assert.doesNotMatch(part.join(), SECRETS);
        assert.deepEqual(part, await entries(publicPart));
      }
    });
  }
});

describe('export-symbols', () => {
  async function pictures(editor, args) {
    const made = {};
    supplyPageServices(editor, {
      zipOfPictures: async (units) => units.map(({ id }) => id).join(),
      download: (ids, name) => Object.assign(made, { ids, name }),
    });
    await editor.run('export-symbols', args);
    return made;
  }

  it('draws what is shown and chosen, and says what it has left out', async () => {
    const editor = editorOf(wholeExercise);
    assert.deepEqual(await pictures(editor), {
      ids: 'other,own,secret-1,secret-2',
      name: 'partial-Drill.zip',
    });
    await editor.run('set-handover', { sides: { hostile: false } });
    assert.equal((await pictures(editor)).ids, 'other,own');
    assert.equal(
      editor.state.notice.summary.message,
      'Exported partial-Drill.zip. Graphics left out: 6 of 9.',
    );
  });

  it('takes lists, or the whole overlay, and says so if that is more than the map shows', async () => {
    const editor = editorOf(wholeExercise);
    assert.equal((await pictures(editor, { layers: ['secret-notes'] })).ids, 'secret-3');
    assert.equal((await pictures(editor, { asChosen: false })).name, 'Drill.zip');
    assert.match(editor.state.notice.summary.message, /includes layers that are hidden/);
  });

  it('refuses what it cannot do, and downloads nothing', async () => {
    const editor = editorOf(wholeExercise);
    for (const [args, code] of [
      [{ sides: ['unknown'] }, 'no-units-chosen'],
      [{ sides: ['enemy'] }, 'invalid-argument'],
      [{ layers: ['gone'] }, 'unknown-layer'],
    ]) {
      assert.deepEqual([await pictures(editor, args), editor.state.notice.summary.code], [{}, code]);
    }
  });
});

it('opening a file says that its scan, terrain and reference layer are not in it', async () => {
  const backdrops = [
    { id: 'heights', name: 'Ridge', order: 'Zx', source: { type: 'terrain', name: 'ridge.asc' } },
    { id: 'sheet', name: 'Sheet', order: 'Zy', source: { type: 'scan', name: 'sheet.png' } },
    { id: 'roads', name: 'Roads', order: 'Zz', source: { type: 'reference', name: 'roads.zip' } },
  ];
  const { bytes } = await writeOverlay({ ...publicPart, layers: [...backdrops, defaultLayer] });
  const editor = editorOf(publicPart);
  await editor.run('open', { file: bytes, name: 'Drill.geojson' });
  const { severity, summary, details } = editor.state.notice;
  assert.deepEqual(
    [severity, summary.message, ...details.map(({ message }) => message)],
    [
      'warning',
      'Drill.geojson: 3 placed. The pictures, heights or data of these layers are not in the file: Ridge, Sheet, Roads.',
      'Ridge: The terrain’s heights are not in the file. It needs “ridge.asc” too.',
      'Sheet: The scan’s picture is not in the file. It needs “sheet.png” too.',
      'Roads: The reference layer’s data is not in the file. It needs “roads.zip” too.',
    ],
  );
});
