import { assert } from 'chai';
import { unzipSync } from 'fflate';
import { fromGrid } from '../../src/crs/utm.js';
import { editorWith, exported, pdfTexts, pictureOf, unitAt } from './support.js';

/** Kilometres east and north of a crossing of UTM zone 32. One of them is 20 mm at 1:50,000. */
const at = (east, north) =>
  fromGrid({
    zone: { number: 32, north: true },
    easting: 500_000 + 1000 * east,
    northing: 5_600_000 + 1000 * north,
  });
const named = (name, east, north, fields) =>
  unitAt(at(east, north), { labels: { uniqueDesignation: name }, ...fields });
const lineThrough = (places, fields) => ({
  geometry: { type: 'LineString', coordinates: places.map((place) => at(...place)) },
  ...fields,
});
const series = { series: true, scale: 50_000 };

const sheetsOf = async (editor, settings) => pdfTexts((await exported(editor, 'pdf', settings)).file);
const find = (texts, wanted) => texts.find(({ text }) => text === wanted);
const findAll = (texts, wanted) => texts.filter(({ text }) => text === wanted);
const refusal = (promise) => promise.then(assert.fail, (error) => error);

describe('a series of sheets', () => {
  // The map of an A4 sheet is 228 mm by 192 mm beside its index.
  for (const overlapMillimetres of [10, 30]) {
    it(`shows a place in an overlap of ${overlapMillimetres} mm on all four sheets, where each should have it`, async () => {
      const corners = [-8, 8].flatMap((east) => [-6, 6].map((north) => named('corner', east, north)));
      const editor = editorWith(...corners, named('JOIN', 0.1, 0));
      const places = (await sheetsOf(editor, { ...series, overlapMillimetres })).map((texts) =>
        find(texts, 'JOIN'),
      );
      assert.lengthOf(places, 4);
      const [across, down] = [228 - overlapMillimetres, 192 - overlapMillimetres];
      places.forEach(({ x, y }, index) => {
        assert.closeTo(places[0].x - x, (index % 2) * across, 0.01);
        assert.closeTo(places[0].y - y, (index >> 1) * down, 0.01);
      });
    });
  }

  it('has the waves, teeth and dashes of a long line at the same places on both sides of a join', async () => {
    const measures = ['GFGPGLF--------', 'GFMPOGL--------', 'GFGAGLP--------'].map((sidc) => ({
      kind: 'control-measure',
      sidc,
    }));
    for (const fields of [...measures, { style: { dash: 'dashed', stroke: '#000000' } }]) {
      const line = lineThrough(
        [
          [0, 0],
          [30, 0.5],
          [61, 0],
        ],
        fields,
      );
      const { file } = await exported(editorWith(line), 'png', {
        ...series,
        overlapMillimetres: 37.5,
        dpi: 101.6,
      });
      const sheets = Object.values(unzipSync(new Uint8Array(await file.arrayBuffer())));
      // At four dots to the millimetre, a map runs from dot 36 to 948, and the next one starts 762 dots further on.
      const pictures = await Promise.all(
        sheets.map((bytes) => pictureOf(new Blob([bytes], { type: 'image/png' }))),
      );
      const inkOf = ({ data, width }, left) =>
        Array.from(
          { length: 30 * 760 },
          (_, index) => data[4 * ((40 + (index % 760)) * width + left + Math.floor(index / 760))] < 128,
        );
      assert.isAbove(pictures.length, 5);
      pictures.slice(1).forEach((next, index) => {
        const [here, there] = [inkOf(pictures[index], 858), inkOf(next, 96)];
        const inked = here.filter(Boolean).length;
        assert.isBelow(
          here.filter((dot, place) => dot !== there[place]).length,
          inked / 10,
          `${fields.sidc ?? 'plain line'}, join ${index + 1}`,
        );
      });
    }
  });

  it('keeps one zone and one scale across the edge of a zone', async () => {
    const editor = editorWith(unitAt([11.85, 50]), unitAt([12.1, 50]));
    const sheets = await sheetsOf(editor, { ...series, scaleBar: true });
    assert.lengthOf(sheets, 2);
    for (const texts of sheets) assert.ok(find(texts, 'UTM zone 32N, WGS 84') && find(texts, '1:50,000'));
  });

  it('leaves out empty sheets, and numbers the rest in reading order', async () => {
    const editor = editorWith(named('SW', 0, 0), named('NE', 60, 40), named('NW', 0, 40));
    const sheets = await sheetsOf(editor, series);
    assert.lengthOf(sheets, 3);
    ['NW', 'NE', 'SW'].forEach((name, index) => {
      assert.ok(find(sheets[index], name) && find(sheets[index], `Sheet ${index + 1} of 3`));
      const [one, two, three] = ['1', '2', '3'].map((number) => find(sheets[index], number));
      assert.ok(one.x < two.x && Math.abs(one.y - two.y) < 0.1 && one.y < three.y);
    });
  });

  it('follows a ring, and has no sheet for the empty ground inside it', async () => {
    const editor = editorWith(named('gun', 0, 0, { parameters: { rings: [{ radius: 26_000 }] } }));
    const { file, problems } = await exported(editor, 'svg', series);
    const files = Object.values(unzipSync(new Uint8Array(await file.arrayBuffer())));
    assert.deepEqual(problems, []);
    // The ring's box takes five columns and six rows.
    assert.isAbove(files.length, 15);
    assert.isBelow(files.length, 24);
    for (const bytes of files) assert.match(new TextDecoder().decode(bytes), /<g[^>]*clip-path/);
  });

  it('is the same as if the sides that are left out did not exist', async () => {
    const friends = [named('A', 0, 0), named('B', 18, 0)];
    const editor = editorWith(...friends, named('spy', 50, 30, { sidc: 'SHGPUCI--------' }));
    const settings = { ...series, legend: true };
    assert.lengthOf(await sheetsOf(editor, settings), 3);
    assert.deepEqual(
      await sheetsOf(editor, { ...settings, sides: ['friend'] }),
      await sheetsOf(editorWith(...friends), settings),
    );
  });

  it('gives a zip of numbered pictures, and a plain page when one is enough', async () => {
    const editor = editorWith(named('A', 0, 0), named('B', 18, 0));
    const { file } = await exported(editor, 'png', { ...series, dpi: 36 });
    assert.deepEqual(Object.keys(unzipSync(new Uint8Array(await file.arrayBuffer()))), ['1.png', '2.png']);
    for (const scale of [250_000, 'fit'])
      assert.notInclude(await (await exported(editor, 'svg', { series: true, scale })).file.text(), 'Sheet');
    assert.equal((await exported(editorWith(), 'svg', series)).file.type, 'image/svg+xml');
  });

  it('is two sheets across 180 degrees, in Web Mercator too', async () => {
    const editor = editorWith(unitAt([179.92, -17]), unitAt([-179.92, -17]));
    for (const crs of [undefined, 3857]) assert.lengthOf(await sheetsOf(editor, { ...series, crs }), 2);
  });

  it('says when its sheets are too far apart for one scale', async () => {
    const { problems } = await exported(editorWith(unitAt([0, 45]), unitAt([18, 45])), 'pdf', series);
    assert.deepEqual(
      problems.map(({ code }) => code),
      ['print-scale-varies'],
    );
  });

  it('is refused above 100 sheets', async () => {
    const front = lineThrough(
      [
        [0, 0],
        [300, 200],
      ],
      { kind: 'control-measure', sidc: 'GFGPGLF--------' },
    );
    const { code, params } = await refusal(exported(editorWith(front), 'pdf', { series: true, scale: 100 }));
    assert.deepEqual([code, params], ['print-too-many-sheets', { most: 100 }]);
  });

  it('reports progress that only grows, and stops when told to', async () => {
    const editor = editorWith(named('A', 0, 0), named('B', 18, 0), named('C', 40, 0));
    const fractions = [];
    await exported(editor, 'pdf', series, async (fraction) => void fractions.push(fraction));
    assert.deepEqual(
      fractions,
      fractions.toSorted((a, b) => a - b),
    );
    assert.isAbove(fractions.at(-1), 0.9);
    const stop = async (fraction) => assert.isBelow(fraction, 0.5, 'stopped');
    assert.include((await refusal(exported(editor, 'pdf', series, stop))).message, 'stopped');
  });
});

describe('a page with a part of the overlay', () => {
  /** The frame of its map is 9 mm inside the paper. */
  const part = { scale: 50_000, center: at(0, 0) };
  const textsOn = async (graphics, settings) =>
    (await sheetsOf(editorWith(...graphics), { ...part, ...settings }))[0];

  it('counts what is off it', async () => {
    const editor = editorWith(named('on', 0, 0), named('off', 30, 0), named('off', 0, -30));
    const { problems } = await exported(editor, 'svg', part);
    assert.deepEqual(
      problems.map(({ code, params }) => [code, params]),
      [['print-off-page', { count: 2 }]],
    );
  });

  it('names a line at both sides of the frame, unless its own name is on the page', async () => {
    const phaseLine = (west) =>
      lineThrough(
        [
          [west, 0],
          [20, 1],
        ],
        { kind: 'control-measure', sidc: 'GFGPGLP--------', labels: { uniqueDesignation: 'AMBER' } },
      );
    const [left, right] = new Set(findAll(await textsOn([phaseLine(-20)]), 'PL AMBER').map(({ x }) => x));
    assert.closeTo(left, 12, 3);
    assert.closeTo(right, 268, 5);
    const onPage = findAll(await textsOn([phaseLine(0)]), 'PL AMBER').filter(({ x }) => x > 9 && x < 288);
    assert.equal(new Set(onPage.map(({ x }) => x)).size, 1);
  });

  const measure = (sidc, places) =>
    lineThrough(places, { kind: 'control-measure', sidc, labels: { uniqueDesignation: 'AMBER' } });
  const isInFrame = ({ x, y }) => x > 9 && x < 288 && y > 9 && y < 201;

  it('names a line that runs close along the frame, or only cuts a corner', async () => {
    const along = [
      [-7.3, -20],
      [-6.85, 0],
      [-7.3, 20],
    ];
    const corner = [
      [-17, -5.4],
      [3, 14.6],
    ];
    for (const places of [along, along.toReversed(), corner]) {
      const texts = await textsOn([measure('GFGPGLP--------', places)]);
      assert.isTrue(findAll(texts, 'PL AMBER').some(isInFrame), String(places));
    }
  });

  it('moves the name of a line along it, off a unit', async () => {
    const route = measure('GFSPLRM--------', [
      [-5, 0],
      [5, 0],
    ]);
    const usual = find(await textsOn([route]), 'MSR AMBER');
    const names = findAll(await textsOn([route, unitAt(at(0, 0))]), 'MSR AMBER');
    assert.isNotEmpty(names);
    for (const { x, y } of names) {
      // The name is 20 mm long and the unit 9 mm wide.
      assert.closeTo(Math.abs(x - usual.x), 17, 3);
      assert.closeTo(y, usual.y, 8);
    }
  });

  it('names an area, a plain line and a line that has only its letters', async () => {
    const ring = [
      [5, -3],
      [25, -3],
      [25, 3],
      [5, 3],
      [5, -3],
    ].map((place) => at(...place));
    const texts = await textsOn([
      {
        kind: 'control-measure',
        sidc: 'GFGPOAO--------',
        geometry: { type: 'Polygon', coordinates: [ring] },
        labels: { uniqueDesignation: 'WOLF' },
      },
      lineThrough(
        [
          [-3, -8],
          [-3, 40],
        ],
        { labels: { uniqueDesignation: 'Pipeline' } },
      ),
      lineThrough(
        [
          [-20, -4],
          [20, -4],
        ],
        { kind: 'control-measure', sidc: 'GFGPOLT--------' },
      ),
    ]);
    for (const name of ['OBJ WOLF', 'Pipeline', 'LD'])
      assert.ok(
        findAll(texts, name).some(({ x, y }) => x > 9 && x < 288 && y > 9 && y < 201),
        name,
      );
  });

  it('keeps the units of a boundary on their own sides', async () => {
    for (const ends of [
      [
        [0, -8],
        [0, 40],
      ],
      [
        [0, 40],
        [0, -8],
      ],
    ]) {
      const labels = { uniqueDesignation: 'ONE', uniqueDesignation1: 'TWO' };
      const boundary = lineThrough(ends, { kind: 'control-measure', sidc: 'GFGPGLB----F---', labels });
      const sidesOn = async (center) => {
        const texts = (await textsOn([boundary], { center })).filter(({ y }) => y > 9 && y < 201);
        return ['ONE', 'TWO'].map((name) => [
          ...new Set(findAll(texts, name).map(({ x }) => Math.sign(x - 148.5))),
        ]);
      };
      const drawn = await sidesOn(at(0, 16));
      assert.sameMembers(drawn.flat(), [-1, 1]);
      assert.deepEqual(await sidesOn(at(0, 0)), drawn);
    }
  });

  it('has its crosses on whole kilometres at 1:25,000, and on finer lines only on a page too small for those', async () => {
    const references = async (scale) =>
      new Set(
        (await textsOn([], { crosses: true, scale }))
          .map(({ text }) => text)
          .filter((text) => text.startsWith('32U')),
      );
    assert.sameMembers([...(await references(25_000))], ['32U MB 97 02', '32U NA 03 98']);
    assert.sameMembers([...(await references(10_000))], ['32U MB 987 008', '32U NA 013 992']);
  });

  it('moves the name of a grid square out from under a symbol', async () => {
    const nameOn = async (graphics) => find(await textsOn(graphics, { mgrsGrid: true }), '32U MB');
    const usual = await nameOn([]);
    const moved = await nameOn([named('in the way', (usual.x + 7 - 148.5) / 20, (105 - usual.y) / 20)]);
    assert.isAbove(Math.hypot(moved.x - usual.x, moved.y - usual.y), 10);
  });

  it('moves a registration cross off a label, and says so if there is no room for one', async () => {
    const references = async (graphics) =>
      (await textsOn(graphics, { crosses: true }))
        .map(({ text }) => text)
        .filter((text) => text.startsWith('32U'));
    assert.include(await references([]), '32U MB 94 04');
    const moved = await references([named('in the way', -5.5, 4)]);
    assert.notInclude(moved, '32U MB 94 04');
    assert.equal(new Set(moved).size, 2);
    const giant = editorWith(named('giant', 0, 0, { style: { scale: 4 } }));
    const { problems } = await exported(giant, 'svg', { ...part, crosses: true, symbolMillimetres: 100 });
    assert.deepEqual(
      problems.map(({ code }) => code),
      ['print-cross-missing'],
    );
  });
});
