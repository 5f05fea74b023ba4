import { assert } from 'chai';
import ms from 'milsymbol';
import { seededRandom } from '../../bench/support/frames.js';
import { Coverage } from '../../src/map/marks/coverage.js';
import { settle, viewOf } from '../support/browser.js';
import {
  addUnit,
  blankCanvas,
  boxOf,
  colors,
  differences,
  mountMap,
  pictureOf,
  pixelsOf,
} from '../support/picture.js';

const settings = (fields) => [{ type: 'update-settings', fields }];

/** milsymbol's own picture of a symbol, with its anchor on a pixel. */
async function drawnByMilsymbol(sidc, options, [x, y]) {
  const symbol = new ms.Symbol(sidc, { ...options, infoColor: 'black' });
  const image = Object.assign(new Image(), { src: symbol.toDataURL() });
  await image.decode();
  const [context, anchor, { width, height }] = [blankCanvas(700, 500), symbol.getAnchor(), symbol.getSize()];
  context.drawImage(image, x - anchor.x, y - anchor.y, width, height);
  return pixelsOf(context);
}

/** How many pixels of ink in one picture have none within a pixel of them in the other. */
function strayInk({ data, width }, { data: other }) {
  const around = [-1, 0, 1].flatMap((down) => [-1, 0, 1].map((right) => 4 * (down * width + right)));
  let count = 0;
  for (let at = 3; at < data.length; at += 4)
    if (data[at] > 160 && !around.some((step) => other[at + step] > 30)) count += 1;
  return count;
}

describe('a unit is drawn as milsymbol draws it', () => {
  const labels = {
    uniqueDesignation: '41',
    higherFormation: '2 DIV',
    staffComments: 'Holding',
    additionalInformation: 'Bridge',
    reinforcedReduced: '(+)',
    dtg: '301400Z',
    type: 'M2',
    quantity: '12',
    speed: '20',
    altitudeDepth: '300',
  };
  for (const [name, sidc, more] of [
    ['a friendly battalion', 'SFGPUCIZ---F---', { direction: '120' }],
    ['a hostile headquarters', 'SHGPUCA---BH---', { direction: '45' }],
    ['planned neutral equipment', 'SNGAEWH---MQ---'],
    ['an unknown aircraft', 'SUAPMF---------'],
    ['a ship, in numbers', '10033000001202030000'],
    ['an installation, in edition E', '13062000001101000000'],
  ]) {
    it(`${name}, with every label in its place`, async () => {
      const { map, editor } = await mountMap();
      map.style.setProperty('--fe-map-halo', 'transparent');
      editor.apply(settings({ symbolSize: 60 }));
      await addUnit(map, [300, 250], { sidc, labels: { ...labels, ...more } });
      const theirs = await drawnByMilsymbol(sidc, { size: 60, ...labels, ...more }, [300, 250]);
      await settle();
      const ours = pictureOf(map);
      assert.isAbove(boxOf(theirs).width, 100);
      assert.deepEqual([strayInk(ours, theirs), strayInk(theirs, ours)], [0, 0]);
    });
  }

  it("whatever a host's own use of milsymbol has set", async () => {
    const { map } = await mountMap();
    ms.setStandard('APP6');
    ms.setHqStaffLength(20);
    try {
      await addUnit(map, [300, 250], { sidc: 'SFGPUCF---AE---' });
    } finally {
      ms.setStandard('2525');
      ms.setHqStaffLength(100);
    }
    assert.closeTo(boxOf(pictureOf(map), colors.friend).bottom, 220, 2);
  });

  it('with a flag if its code fails the checks', async () => {
    const { map } = await mountMap();
    await addUnit(map, [300, 250], { sidc: 'SFGPUCQQQQ-----' });
    assert.exists(boxOf(pictureOf(map), colors.friend));
    assert.exists(boxOf(pictureOf(map), (red, green, blue) => red === 255 && green === 176 && blue === 32));
  });
});

describe('in a crowd', () => {
  const codes = [
    'SFGPUCI----F---',
    'SHGPUCA---AH---',
    'SNGAEWH---MQ---',
    'SUAPMF---------',
    'SFSPCLDD-------',
    'SUGPUCI--------',
    'SHAPMF---------',
    'SUUPS----------',
    'SHUPS----------',
    '10032700001100000000',
  ];

  async function crowd(count, fields, hasStrokes = true, attributes = '') {
    const { map, editor } = await mountMap('', attributes);
    const random = seededRandom(count);
    const pick = (items) => items[Math.floor(random() * items.length)];
    const place = () => viewOf(map).toPosition([150 + 300 * random(), 150 + 200 * random()]);
    const point = () => ({ type: 'Point', coordinates: place() });
    const labels = () => ({
      uniqueDesignation: pick(['1', 'Åjgy', 'Ẫ WWW fj', 'אבג', '東京']),
      staffComments: pick(['', 'A much longer comment']),
      direction: hasStrokes ? pick(['', '', '0', '135', '260']) : '',
    });
    const unit = () => ({ type: 'add', graphic: { sidc: pick(codes), geometry: point(), labels: labels() } });
    const line = () => ({
      type: 'add',
      graphic: { geometry: { type: 'LineString', coordinates: [place(), place()] } },
    });
    editor.apply([
      ...settings(fields),
      ...Array.from({ length: count }, (_, index) => (hasStrokes && index % 20 === 0 ? line() : unit())),
    ]);
    await settle();
    const someone = () => pick([...editor.state.graphics].filter(({ sidc }) => sidc)).id;
    const edits = [
      () => editor.apply([unit()]),
      () => editor.apply([{ type: 'update', id: someone(), fields: { geometry: point() } }]),
      () =>
        editor.apply([{ type: 'update', id: someone(), fields: { labels: labels(), sidc: pick(codes) } }]),
      () => editor.run('select', { ids: [someone()] }),
      () => editor.apply([{ type: 'remove', id: someone() }]),
      () => editor.run('undo'),
      () => editor.apply([{ type: 'update', id: someone(), fields: { order: pick(['Zz', 'a5V', 'aUV']) } }]),
    ];
    return { map, editor, edits };
  }

  /** Moves the view away and back, which paints everything. */
  function redrawn(map) {
    for (const step of [-1, 1]) {
      map.zoom = Math.round(map.zoom) + step;
      map.map.renderSync();
    }
    return pictureOf(map);
  }

  async function mendedAndRedrawn(fields, hasStrokes, attributes) {
    const { map, edits } = await crowd(60, fields, hasStrokes, attributes);
    const before = pictureOf(map);
    for (const edit of Array(5).fill(edits).flat()) {
      edit();
      map.map.renderSync();
    }
    const mended = pictureOf(map);
    assert.isAbove(differences(before, mended), 1000);
    return [mended, redrawn(map)];
  }

  it('with every label written, repainting only what edits touch gives the same pixels', async () => {
    assert.equal(differences(...(await mendedAndRedrawn({}, false, 'all-labels'))), 0);
  });

  it('many edits between two frames give the same pixels as painting everything', async () => {
    const { map, edits } = await crowd(600, {}, false);
    for (const edit of Array(30).fill(edits).flat()) edit();
    map.map.renderSync();
    assert.equal(differences(pictureOf(map), redrawn(map)), 0);
  });

  it('the picture that settles after a gesture is that of a full redraw', async () => {
    const { map, edits } = await crowd(3000, {}, false);
    const view = map.map.getView();
    view.beginInteraction();
    for (const edit of edits) {
      view.adjustCenter([700, -300]);
      edit();
      map.map.renderSync();
    }
    view.endInteraction(0);
    await settle();
    const canvases = [...map.map.getViewport().querySelectorAll('canvas')];
    assert.isTrue(canvases.every(({ style }) => style.transform === ''));
    assert.equal(differences(pictureOf(map), redrawn(map)), 0);
  });

  for (const [ending, end] of [
    ['is released', (editor) => editor.run('set-symbol-size', { size: 37 })],
    ['is put back', (editor) => editor.run('cancel-preview')],
    ['is held still', () => new Promise((resolve) => setTimeout(resolve, 300))],
  ]) {
    it(`the picture that settles when the size slider ${ending} is that of a full redraw`, async () => {
      const { map, editor } = await crowd(60, {}, false);
      const { map: sharp, editor: other } = await crowd(60, { symbolSize: 37 }, false);
      editor.run('set-tool', { tool: 'edit' });
      for (const size of [33, 37]) {
        editor.run('set-symbol-size', { size, preview: true });
        map.map.renderSync();
      }
      const stretched = [...map.map.getViewport().querySelectorAll('canvas')].filter(
        ({ clientWidth }) => clientWidth === Math.round((700 * 37) / 30),
      );
      assert.lengthOf(stretched, 2);
      const shown = blankCanvas(700, 500);
      for (const canvas of stretched) shown.drawImage(canvas, 0, 0, canvas.clientWidth, canvas.clientHeight);
      const [draft, exact] = [boxOf(pixelsOf(shown)), boxOf(pictureOf(sharp))];
      for (const side of ['left', 'top', 'right', 'bottom']) assert.closeTo(draft[side], exact[side], 3);
      await end(editor);
      other.apply(settings({ symbolSize: (editor.preview.settings ?? editor.state.settings).symbolSize }));
      await settle();
      assert.equal(differences(pictureOf(map), pictureOf(sharp)), 0);
    });
  }

  it('each step of a turn shows what a map that began at that angle does', async () => {
    const { map, editor, edits } = await crowd(60, {}, false);
    edits[3]();
    for (const symbolRotation of [10, 45, 90, 0]) {
      editor.apply(settings({ symbolRotation }));
      map.map.renderSync();
      const { map: fresh, edits: same } = await crowd(60, { symbolRotation }, false);
      same[3]();
      fresh.map.renderSync();
      assert.equal(differences(pictureOf(map), pictureOf(fresh)), 0, `at ${symbolRotation}°`);
    }
  });

  for (const [pose, fields] of [
    ['upright', {}],
    ['large', { symbolSize: 113 }],
    ['turned', { symbolSize: 47, symbolRotation: 33 }],
  ]) {
    it(`${pose}, repainting only what edits touch gives the same pixels as painting everything`, async () => {
      assert.equal(differences(...(await mendedAndRedrawn(fields, false))), 0);
    });

    // The browser smooths the edges of a stroke a little differently when a clip cuts it.
    it(`${pose}, it does so among arrows and lines too, but for the smoothing of their edges`, async () => {
      assert.equal(differences(...(await mendedAndRedrawn(fields, true)), 64), 0);
    });

    it(`${pose}, leaving out what is hidden changes no pixel`, async () => {
      const { map } = await crowd(1000, fields);
      const { hides } = Coverage.prototype;
      let hidden = 0;
      try {
        Coverage.prototype.hides = function (...box) {
          hidden += hides.apply(this, box);
          return hides.apply(this, box);
        };
        const culled = redrawn(map);
        Coverage.prototype.hides = () => false;
        assert.equal(differences(culled, redrawn(map)), 0);
      } finally {
        Coverage.prototype.hides = hides;
      }
      assert.isAbove(hidden, 100);
    });
  }
});
