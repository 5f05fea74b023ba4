import { assert } from 'chai';
import { destination } from '../../src/crs/geodesy.js';
import { editorWith, exported, pdfPage, pictureOf, unitAt } from './support.js';

const FORMATS = ['pdf', 'png', 'svg'];
const middle = [9, 47];

const refusal = (promise) =>
  promise.then(
    () => assert.fail('It was not refused.'),
    (error) => error,
  );
const svgOf = async ({ file }) => new DOMParser().parseFromString(await file.text(), 'image/svg+xml');
const textsOf = (svg) => [...svg.querySelectorAll('text')].map(({ textContent }) => textContent);

function hasColor({ data }, matches) {
  for (let at = 0; at < data.length; at += 4)
    if (data[at + 3] > 0 && matches(data[at], data[at + 1], data[at + 2])) return true;
  return false;
}

describe('the scale of a page', () => {
  for (const place of [
    [7.1, 47],
    [17.43, 68.44],
  ]) {
    for (const [format, dpi] of [
      ['png', 150],
      ['png', 300],
      ['pdf', 150],
      ['pdf', 300],
      ['svg', 150],
    ]) {
      it(`makes a 1 km grid square 20 mm at 1:50,000 and latitude ${place[1]}, as ${format} at ${dpi} dpi`, async () => {
        const { file } = await exported(editorWith(), format, {
          center: place,
          scale: 50_000,
          dpi,
          mgrsGrid: true,
        });
        const picture = await pictureOf(file, dpi);
        const lines = [3, 8]
          .map((down) => picture.crossings(down).filter((x) => Math.abs(x) < 125))
          .find((found) => found.length >= 12);
        lines.slice(1).forEach((x, index) => assert.closeTo(x - lines[index], 20, 0.2));
        assert.closeTo((lines.at(-1) - lines[0]) / (lines.length - 1), 20, 0.02);
      });
    }
  }

  it('is true on the ground in Web Mercator, in feet and at the pole', async () => {
    for (const [center, crs] of [
      [[17.43, 68.44], '3857'],
      [[-86, 36], '2274'],
      [[0, 85], '3413'],
    ]) {
      const posts = [270, 90].map((azimuth) => destination(center, azimuth, 5000));
      const lines = posts.map((post) => ({
        geometry: { type: 'LineString', coordinates: [destination(post, 0, 1), post] },
        style: { strokeWidth: 4 },
      }));
      const { file } = await exported(editorWith(...lines), 'svg', {
        center,
        crs,
        scale: 50_000,
        paper: 'A3',
      });
      const [from, to] = [...(await svgOf({ file })).querySelectorAll('g > path')].map((path) =>
        path
          .getAttribute('d')
          .match(/[-\d.]+/g)
          .slice(-2),
      );
      assert.closeTo((Math.hypot(from[0] - to[0], from[1] - to[1]) * 25.4) / 96, 200, 0.1, crs);
    }
  });

  it('fits the overlay at a round scale, across 180 degrees too', async () => {
    const editor = editorWith(
      unitAt([179.9, -17], { labels: { uniqueDesignation: 'W' } }),
      unitAt([-179.9, -17], { labels: { uniqueDesignation: 'E' } }),
    );
    assert.includeMembers(textsOf(await svgOf(await exported(editor, 'svg', { scaleBar: true }))), [
      'W',
      'E',
      '1:100,000',
    ]);
  });

  it('is refused for a system in degrees', async () => {
    assert.equal((await refusal(exported(editorWith(), 'svg', { crs: 4326 }))).code, 'print-not-projected');
  });
});

describe('the files', () => {
  it('have the true size of the paper', async () => {
    const editor = editorWith(unitAt(middle));
    for (const [paper, orientation, points] of [
      ['A4', 'landscape', [841.89, 595.28]],
      ['A0', 'portrait', [2383.94, 3370.39]],
      ['Letter', 'portrait', [612, 792]],
    ]) {
      const { view } = await pdfPage((await exported(editor, 'pdf', { paper, orientation })).file);
      view.slice(2).forEach((size, axis) => assert.closeTo(size, points[axis], 0.01));
    }
    const { documentElement: svg } = await svgOf(await exported(editor, 'svg'));
    assert.deepEqual(
      ['width', 'height'].map((name) => svg.getAttribute(name)),
      ['297mm', '210mm'],
    );
    const png = new DataView(await (await exported(editor, 'png', { dpi: 150 })).file.arrayBuffer());
    assert.deepEqual(
      [16, 20, 41].map((offset) => png.getUint32(offset)),
      [1754, 1240, 5906],
    );
  });

  for (const format of FORMATS) {
    it(`${format}: has symbols of the height given in millimetres, and no highlight`, async () => {
      const editor = editorWith(unitAt(middle, { sidc: 'SFGP-----------' }));
      editor.run('select-all');
      const picture = await pictureOf(
        (await exported(editor, format, { symbolMillimetres: 20, dpi: 150 })).file,
        150,
      );
      assert.deepEqual(
        [
          [0, -10],
          [0, 10],
          [15, 0],
          [0, -11.2],
          [16.2, 0],
        ].map(([x, y]) => picture.isInked(x, y)),
        [true, true, true, false, false],
      );
      assert.isFalse(hasColor(picture, (red, green, blue) => red < 40 && green > 240 && blue > 240));
    });

    it(`${format}: keeps leaders pointing at the true position of units pulled aside`, async () => {
      const leaders = [undefined, [4, 0], [0, -4]];
      const editor = editorWith(
        ...leaders.map((leader) => unitAt(middle, { parameters: leader && { leader } })).reverse(),
      );
      const picture = await pictureOf(
        (await exported(editor, format, { center: middle, scale: 50_000, symbolMillimetres: 10, dpi: 150 }))
          .file,
        150,
      );
      for (const [x, y] of [
        [0, 0],
        [40, 0],
        [0, -40],
      ])
        assert.deepEqual(picture.at(x, y + 3.5).slice(0, 3), [128, 224, 255]);
      assert.deepEqual(
        [
          [10, 0],
          [30, 0],
          [0, -8],
          [0, -32],
          [20, -20],
        ].map(([x, y]) => picture.isInked(x, y)),
        [true, true, true, true, false],
      );
    });
  }

  it('break a boundary around its echelon mark on a transparent page, at any scale', async () => {
    for (const [format, scale] of [
      ['png', 10_000],
      ['png', 250_000],
      ['svg', 50_000],
    ]) {
      const coordinates = [270, 90].map((azimuth) => destination(middle, azimuth, 0.08 * scale));
      const editor = editorWith({
        kind: 'control-measure',
        sidc: '10032500181101000000',
        geometry: { type: 'LineString', coordinates },
      });
      const picture = await pictureOf(
        (await exported(editor, format, { center: middle, scale, dpi: 150, transparent: true })).file,
        150,
      );
      const gaps = Array.from({ length: 600 }, (_, step) => step / 4 - 75).filter((x) =>
        [-0.3, 0, 0.3].every((y) => picture.at(x, y)[3] === 0),
      );
      assert.isTrue(
        gaps.some((x) => x < 0) && gaps.some((x) => x > 0) && gaps.every((x) => Math.abs(x) < 8),
        `${format} ${gaps}`,
      );
    }
  });

  it('SVG: is all vectors, with text as it was typed', async () => {
    const labels = {
      uniqueDesignation: '<b>"A&B"</b>',
      higherFormation: '1-я рота',
      staffComments: '第三大隊',
      additionalInformation: 'Żółć\u0001',
    };
    const svg = await svgOf(
      await exported(editorWith(unitAt(middle, { labels })), 'svg', { title: 'A & B', marking: 'EXERCISE' }),
    );
    assert.lengthOf(svg.querySelectorAll('image, b, parsererror'), 0);
    assert.includeMembers(textsOf(svg), ['<b>"A&B"</b>', '1-я рота', '第三大隊', 'Żółć ', 'A & B']);
    assert.lengthOf(
      textsOf(svg).filter((text) => text === 'EXERCISE'),
      2,
    );
  });

  it('PDF: has Latin text as text, and other scripts just as the browser sets them', async () => {
    const page = await pdfPage(
      (await exported(editorWith(unitAt(middle, { labels: { uniqueDesignation: 'Éclair (ñ)' } })), 'pdf'))
        .file,
    );
    assert.include(
      (await page.getTextContent()).items.map(({ str }) => str),
      'Éclair (ñ)',
    );
    const text = {
      kind: 'text',
      geometry: { type: 'Point', coordinates: middle },
      parameters: { text: 'Łódź рота 大隊' },
      style: { textSize: 90 },
    };
    const [pdf, png] = await Promise.all(
      ['pdf', 'png'].map(async (format) =>
        pictureOf((await exported(editorWith(text), format, { dpi: 150 })).file, 150),
      ),
    );
    const spots = Array.from({ length: 6000 }, (_, index) => [
      (index % 200) - 100,
      Math.floor(index / 200) - 15,
    ]);
    const inked = spots.filter(([x, y]) => png.at(x, y)[0] < 30);
    assert.isAbove(inked.length, 200);
    assert.isAbove(inked.filter(([x, y]) => pdf.isInked(x, y)).length / inked.length, 0.98);
    assert.isBelow(spots.filter(([x, y]) => pdf.at(x, y)[0] < 30).length / inked.length, 1.15);
  });

  it('hold only the chosen layers, in the legend too', async () => {
    const editor = editorWith(unitAt(middle, { labels: { uniqueDesignation: 'OURS' } }));
    editor.apply([
      { type: 'add-layer', layer: { id: 'enemy', name: 'Enemy', order: 'a1' } },
      {
        type: 'add',
        graphic: unitAt([9.01, 47], {
          layer: 'enemy',
          sidc: 'SHGPUCA--------',
          labels: { uniqueDesignation: 'THEIRS' },
        }),
      },
    ]);
    const printed = async (layers) =>
      textsOf(await svgOf(await exported(editor, 'svg', { layers, legend: true }))).join('|');
    assert.match(await printed(undefined), /OURS.*THEIRS.*Infantry.*Armor, hostile/);
    assert.notMatch(await printed(['default']), /THEIRS|Armor/);
  });

  it('give each entry of the legend a name that stands alone', async () => {
    const line = { type: 'LineString', coordinates: [middle, [9.02, 47], [9.02, 47.02]] };
    const area = { type: 'Polygon', coordinates: [[...line.coordinates, middle]] };
    const editor = editorWith(
      { kind: 'control-measure', sidc: 'GFMPOADC-------', geometry: line },
      { kind: 'control-measure', sidc: 'GFMPOFD--------', geometry: area },
      { kind: 'control-measure', sidc: 'GFMPOWU--------', geometry: line },
    );
    const texts = textsOf(await svgOf(await exported(editor, 'svg', { legend: true }))).join('|');
    for (const name of [/antitank ditch/i, /minefield/i, /wire/i]) assert.match(texts, name);
    assert.notMatch(texts, /\|(Complete|Dynamic Depiction|Unspecified)/);
  });

  it('list a symbol with sector modifiers by itself, and explain the marks of units', async () => {
    const codes = ['10061000151407000600', '10061000001407000000', 'SFGPUCI---AH---', 'SFGPUCI----E---'];
    const editor = editorWith(...codes.map((sidc) => unitAt(middle, { sidc })));
    assert.deepEqual(textsOf(await svgOf(await exported(editor, 'svg', { legend: true }))), [
      ...['Legend', 'Infantry', 'Bridging engineers, hostile', 'Engineers, hostile'],
      ...['Company', 'Brigade', 'Headquarters'],
    ]);
  });

  it('put registration crosses on the grid lines that they name', async () => {
    const svg = await svgOf(
      await exported(editorWith(), 'svg', { center: [9, 47], scale: 50_000, crosses: true }),
    );
    // The middle of the page is at easting 500,000 and northing 5,205,164.
    assert.deepEqual([...new Set(textsOf(svg))], ['32T MT 94 09', '32T NT 06 01']);
    const anchors = [...svg.querySelectorAll('text')].map((text) => text.getAttribute('text-anchor'));
    assert.deepEqual([anchors[0], anchors.at(-1)], [null, 'end']);
    const [left] = svg
      .querySelector('g > path')
      .getAttribute('d')
      .match(/[\d.]+/g)
      .slice(4);
    assert.closeTo((left * 25.4) / 96, 279 / 2 - 6 * 20, 0.01);
  });

  it('have no colour in black and white', async () => {
    const editor = editorWith(unitAt(middle), {
      geometry: { type: 'LineString', coordinates: [middle, [12, 44]] },
      style: { stroke: 'red' },
    });
    const picture = await pictureOf(
      (await exported(editor, 'png', { dpi: 96, monochrome: true, mgrsGrid: true, legend: true })).file,
      96,
    );
    assert.isFalse(hasColor(picture, (red, green, blue) => red !== green || green !== blue));
    assert.isTrue(hasColor(picture, (red) => red === 0));
  });

  it('are made in parts when one canvas would not do, and refused with the reason when parts would not', async () => {
    const coordinates = [180, 0].map((azimuth) => destination(middle, azimuth, 20_000));
    const editor = editorWith({ geometry: { type: 'LineString', coordinates } });
    const picture = await pictureOf(
      (await exported(editor, 'png', { paper: 'A0', dpi: 110, scale: 50_000 })).file,
      110,
    );
    assert.isAbove(picture.width * picture.height, 16e6);
    for (let down = -390; down <= 390; down += 0.2) assert.isTrue(picture.isInked(0, down));
    const { code, message } = await refusal(exported(editor, 'png', { paper: 'A0', dpi: 600 }));
    assert.deepEqual([code, /Choose (\d+) dpi/.exec(message)[1]], ['print-page-too-large', '349']);
  });
});
