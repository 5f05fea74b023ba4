import { assert } from 'chai';
import { spatialReference } from '../../src/crs/index.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { all, choose, click, control, mount, press, settle, until, viewOf } from '../support/browser.js';
import { assertAccessible, assertNear, colorAt, enter, errorsOf, textIn } from './coordinates-support.js';

const utm = await spatialReference(32632);
/** 400 by 300 pixels of 50 m, in UTM zone 32. */
const WORLD_FILE = '50\r\n0\r\n0\r\n-50\r\n500025\r\n5649975\r\n';
const groundOf = ([column, row]) => utm.toWgs84([500_000 + 50 * column, 5_650_000 - 50 * row]);
const QUARTERS = [
  [[100, 75], '255,0,0'],
  [[300, 75], '0,255,0'],
  [[100, 225], '0,0,255'],
  [[300, 225], '255,255,0'],
];

async function picture(name = 'sheet.png', width = 400) {
  const canvas = new OffscreenCanvas(width, 300);
  const context = canvas.getContext('2d');
  for (const [[x, y], color] of QUARTERS) {
    context.fillStyle = `rgb(${color})`;
    context.fillRect(x - 100, y - 75, 200, 150);
  }
  return new File(
    [await canvas.convertToBlob({ type: name.endsWith('png') ? 'image/png' : 'image/jpeg' })],
    name,
  );
}

async function open(attributes = '') {
  const page = await mount(`
    <fe-map id="ops" center="9.14, 50.93" zoom="10" ${attributes} style="width: 1000px; height: 300px"></fe-map>
    <fe-georeference for="ops" style="width: 1000px; height: 316px"></fe-georeference>`);
  const [map, desk] = page.children;
  await until(() => control(desk, 'Open a scan'));
  const drop = (...files) => {
    const dataTransfer = new DataTransfer();
    for (const file of files) dataTransfer.items.add(file);
    all(desk, '.desk')[0].dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
  };
  const layer = () => map.editor.state.layers.find(({ source }) => source);
  /** The whole scan is in view, 300 pixels high in a viewer of 316, unless the width is what limits it. */
  const pick = async ([column, row]) => {
    const viewer = await until(() => all(desk, '.viewer')[0]);
    await settle();
    const { width, height } = viewer.getBoundingClientRect();
    const scale = Math.min((width - 16) / 400, (height - 16) / 300);
    await click(viewer, [width / 2 + (column - 200) * scale, height / 2 + (row - 150) * scale]);
  };
  const showsSheet = () =>
    QUARTERS.every(([point, color]) => colorAt(map, viewOf(map).toPixel(groundOf(point))) === color);
  const says = (text) => until(() => textIn(desk, 'p').includes(text), `“${text}”`);
  return { map, desk, drop, layer, pick, showsSheet, says };
}

describe('<fe-georeference>', () => {
  it('keeps the scan whole in the workbench’s drawer, however many pairs stand beside it', async () => {
    const page = await mount('<fe-workbench style="width: 1200px; height: 700px"></fe-workbench>');
    const [workbench] = page.children;
    (await until(() => control(workbench, 'Scanned maps'))).click();
    await until(() => control(workbench, 'Open a scan'));
    await workbench.editor.run('add-scan', { files: [await picture()] });
    const viewer = await until(() => all(workbench, '.viewer')[0]);
    const pairs = Array.from({ length: 12 }, (_, index) => [30 * index, 100 * (index % 3)]).map((image) => ({
      image,
      position: groundOf(image),
    }));
    const { id } = workbench.editor.state.layers.find(({ source }) => source);
    await workbench.editor.run('set-scan', { layer: id, pairs });
    await until(() => control(workbench, 'Position of pair 12'));
    all(workbench, '.desk')[0].scrollTop = 100;
    const [scan, drawer] = [viewer, all(workbench, 'fe-georeference')[0]].map((element) =>
      element.getBoundingClientRect(),
    );
    assertNear([scan.top, scan.bottom], [drawer.top, drawer.bottom], 1);
  });

  it('places a scan by clicked and typed pairs, and lets a bad pair be dropped', async () => {
    const { map, desk, drop, layer, pick, showsSheet, says } = await open('projection="32632"');
    await map.updateComplete;
    drop(await picture());
    const pair = async (point, place = groundOf(point)) => {
      await pick(point);
      await click(map, viewOf(map).toPixel(place));
    };
    await pair([20, 20]);
    await pair([200, 150]);
    await says('1 to go');
    await pair([380, 280]);
    await says('lie on one line');
    await pick([20, 280]);
    await enter(desk, 'Position of pair 4', '501000 5636000');
    await until(showsSheet);
    await pair([330, 20]);
    await pair([200, 40], groundOf([260, 90]));
    await says('Pair 6 disagrees');
    const rms = () => parseFloat(all(desk, 'tfoot td')[1].textContent);
    assert.isAbove(rms(), 10);
    await assertAccessible(desk);
    await choose(desk, 'Remove pair 6');
    await until(() => rms() < 3);
    await choose(desk, 'Conformal');
    assert.deepInclude(layer().source, { fit: 'conformal', crs: '32632' });
    assert.equal(map.editor.state.tool, 'navigate');
    map.editor.run('undo');
    map.editor.run('undo');
    await says('Pair 6 disagrees');
  });

  it('picks by keyboard, and Escape gives the tool back', async () => {
    const { map, desk, drop, layer } = await open();
    map.editor.run('set-tool', { tool: 'edit' });
    drop(await picture('sheet.jpg'));
    (await until(() => all(desk, '.viewer')[0])).focus();
    await settle();
    await press('Enter');
    await enter(desk, 'Position of pair 1', '32UNB123456');
    assertNear(layer().source.pairs[0].image, [200, 150], 1e-6);
    assertNear(layer().source.pairs[0].position, utm.toWgs84([512_300, 5_645_600]), 1e-8);
    await press('Enter');
    assert.equal(map.editor.state.tool, 'pair-point');
    await press('Escape');
    assert.deepEqual([map.editor.state.tool, layer().source.pairs.length], ['edit', 1]);
  });

  it('keeps a position that is left by Tab or a click, and the text of one that is refused', async () => {
    const { desk, drop, layer, pick, says } = await open('projection="32632"');
    drop(await picture());
    const box = () => control(desk, 'Position of pair 1');
    const type = async (text) => {
      (await until(box)).focus();
      box().value = text;
    };
    const isAt = (easting) => () =>
      Math.abs(utm.fromWgs84(layer().source.pairs[0]?.position ?? [9, 0])[0] - easting) < 1e-3;
    await pick([20, 20]);
    await type('32U NB 01 49');
    await press('Tab');
    await until(isAt(501_000));
    await until(() => box().value === '501000 5649000');
    await type('NB 02 49');
    await press('Tab');
    await until(isAt(502_000));
    await type('503000 5649000');
    await click(all(desk, 'thead th')[0], [5, 5]);
    await until(isAt(503_000));
    await type('32U NB 04 4');
    await press('Tab');
    await says('does not split');
    assert.equal(box().value, '32U NB 04 4');
    await type('504000 5649000');
    await press('Escape');
    await press('Tab');
    assert.equal(box().value, '503000 5649000');
  });

  it('asks for the system of a world file, and draws the scan in any projection', async () => {
    const { map, desk, drop, showsSheet, says } = await open();
    drop(await picture(), new File([WORLD_FILE], 'SHEET.PGW'));
    await says('does not say which coordinate system');
    await enter(desk, 'Coordinate system of the scan', 'wgs 84 utm 32n');
    await until(showsSheet);
    for (const projection of [3413, 4326, 102003]) {
      map.projection = projection;
      await map.updateComplete;
      await settle();
      await until(showsSheet, `the sheet in ${projection}`);
    }
  });

  it('keeps the map’s ink dark in a dark theme while a scan is shown', async () => {
    const { map, drop, showsSheet } = await open('style="color-scheme: dark; width: 1000px; height: 300px"');
    const ink = () => getComputedStyle(all(map, '.probes .ink')[0]).color;
    assert.notEqual(ink(), 'rgb(0, 0, 0)');
    drop(await picture(), new File([WORLD_FILE], 'sheet.pgw'), new File(['32632'], 'sheet.prj'));
    await until(() => showsSheet() && ink() === 'rgb(0, 0, 0)');
  });

  it('writes the world file that it read', async () => {
    const { desk, drop, showsSheet } = await open();
    drop(await picture(), new File([WORLD_FILE], 'sheet.pgw'), new File([utm.toPrj()], 'sheet.prj'));
    await until(showsSheet);
    const { click: follow } = HTMLAnchorElement.prototype;
    const links = [];
    HTMLAnchorElement.prototype.click = function () {
      links.push(this);
    };
    try {
      await choose(desk, 'Save the world file');
      const link = await until(() => links[0]);
      assert.equal(link.download, 'sheet.pgw');
      assert.equal(await (await fetch(link.href)).text(), WORLD_FILE.replaceAll('\r', ''));
    } finally {
      HTMLAnchorElement.prototype.click = follow;
    }
  });

  it('is saved without its picture, and takes only the same picture back', async () => {
    const first = await open();
    first.drop(await picture(), new File([WORLD_FILE], 'sheet.pgw'), new File(['EPSG:32632'], 'sheet.prj'));
    await until(first.showsSheet);
    (await until(() => control(first.desk, 'Opacity'))).focus();
    await press('ArrowLeft');
    const { bytes } = await writeOverlay(first.map.editor.state, 'geojson');
    assert.deepEqual((await readOverlay(bytes)).overlay.layers[0], { ...first.layer(), opacity: 0.99 });
    first.map.parentElement.remove();

    const { map, drop, showsSheet, says } = await open();
    await map.editor.run('open', { file: bytes });
    await says('sheet.png is not saved');
    drop(await picture('sheet.png', 200));
    await says('is 200 × 300 pixels');
    drop(await picture());
    await until(showsSheet);
  });

  it('draws no scan while a host has stopped the service', async () => {
    const { map, desk, drop, showsSheet } = await open();
    drop(await picture(), new File([WORLD_FILE], 'sheet.pgw'), new File(['EPSG:32632'], 'sheet.prj'));
    await until(showsSheet);
    const restart = map.editor.extend([{ type: 'service', id: 'scans', start() {} }]);
    await until(() => !showsSheet() && control(desk, 'Open a scan').disabled);
    restart();
    await until(() => showsSheet() && all(desk, '.viewer')[0]);
  });

  it('has its commands loaded by the time that it shows, and leaves a host’s own in force', async () => {
    const { map, desk, drop } = await open();
    assert.strictEqual(map.editor.run('set-scan', { layer: 'none' }), false);
    const asked = [];
    map.editor.extend([{ type: 'command', id: 'add-scan', run: (_, { files }) => void asked.push(files) }]);
    desk.parentElement.append(desk);
    await settle();
    drop(await picture());
    assert.lengthOf(asked, 1);
  });

  it('refuses files that it cannot read, and adds no layer', async () => {
    const { map, drop, layer } = await open();
    const errors = errorsOf(map);
    for (const files of [
      [new File(['%PDF'], 'sheet.pdf')],
      [new File([WORLD_FILE], 'sheet.pgw')],
      [await picture(), new File(['50\n0\n0'], 'sheet.pgw')],
      [await picture(), await picture('other.png')],
    ]) {
      const { length } = errors;
      drop(...files);
      await until(() => errors.length > length);
    }
    assert.deepEqual(errors, [
      'scan-unreadable',
      'scan-no-picture',
      'world-file-term-count',
      'scan-too-many-files',
    ]);
    assert.isUndefined(layer());
  });
});
