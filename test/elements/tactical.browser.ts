import { expect } from 'chai';
import { assertAccessible } from '../support/accessibility.js';
import {
  all,
  choose,
  click,
  control,
  drag,
  fill,
  mount,
  press,
  settle,
  until,
  viewOf,
} from '../support/browser.js';

async function bench() {
  const root = await mount(
    '<fe-workbench style="height: 100%" center="10,50" zoom="11" basemap="none"></fe-workbench>',
  );
  const [map] = all(root, 'fe-map');
  const graphics = () => [...map.editor.state.graphics];
  const add = (...added) => map.editor.apply(added.map((graphic) => ({ type: 'add', graphic })));
  return { root, map, graphics, add };
}

/** How dark the overlay is around a pixel of the map, from 0 to 255. */
function inkAt(map, [x, y]) {
  const copy = new OffscreenCanvas(3, 3).getContext('2d');
  copy.fillStyle = 'white';
  copy.fillRect(0, 0, 3, 3);
  for (const canvas of all(map, 'canvas'))
    copy.drawImage(canvas, 1 - Math.round(x * devicePixelRatio), 1 - Math.round(y * devicePixelRatio));
  return 255 - Math.min(...copy.getImageData(0, 0, 3, 3).data);
}

const unit = (name) => ({
  sidc: 'SFGPUCI----F---',
  labels: { uniqueDesignation: name },
  geometry: { type: 'Point', coordinates: [10, 50] },
});

describe('control measures', () => {
  it('are chosen from the common ones, drawn, named and given a width', async () => {
    const { root, map, graphics } = await bench();
    await choose(root, 'Control measure');
    const rows = await until(() => all(root, '[role=treeitem]').length > 0 && all(root, '[role=treeitem]'));
    expect(rows.slice(0, 3).map((row) => row.textContent.trim())).to.deep.equal([
      'Common',
      'Boundary',
      'Phase Line',
    ]);
    const preview = rows[1].querySelector('canvas');
    await until(() =>
      preview.getContext('2d').getImageData(0, 0, preview.width, preview.height).data.some(Boolean),
    );
    await assertAccessible(all(root, 'fe-symbol-picker')[0]);
    await choose(root, 'Axis of Advance: Main Attack');
    await until(() => map.editor.state.hint.code === 'hint-control-measure-tail');
    await click(map, [60, 200]);
    await click(map, [360, 200]);
    await press('Enter');
    await until(() => control(root, /^End date-time group/));
    expect(control(root, /^Higher formation/)).to.equal(undefined);
    await fill(control(root, /^Unique designation/), 'SWORD');
    await fill(await until(() => control(root, 'Width')), '3 km');
    await press('Enter');
    expect(graphics()[0].labels).to.deep.equal({ uniqueDesignation: 'SWORD' });
    await until(() => inkAt(map, [100, 200 - 1500 / viewOf(map).metresPerPixel()]) > 200);
    await assertAccessible(all(root, 'fe-tactical-editor')[0]);
  });

  it('leave a clear gap in a boundary for its echelon, at each zoom', async () => {
    const { map, add } = await bench();
    add({
      kind: 'control-measure',
      sidc: 'GFGPGLB----H--X',
      geometry: {
        type: 'LineString',
        coordinates: [
          [9.99, 50],
          [10.01, 50],
        ],
      },
    });
    for (const zoom of [12, 13.4, 15]) {
      map.map.getView().setZoom(zoom);
      await settle();
      const [x, y] = viewOf(map).toPixel([10, 50]);
      const row = () =>
        Array.from({ length: 41 }, (_, index) => (inkAt(map, [x - 20 + index, y]) > 200 ? '#' : ' ')).join(
          '',
        );
      await until(() => /^#+ +#+ +#+$/.test(row()), `a gap at zoom ${zoom}`);
    }
  });

  it('say so when a code has no drawing', async () => {
    const { root, map, add } = await bench();
    add({
      sidc: 'GFFPAZSI------X',
      geometry: {
        type: 'LineString',
        coordinates: [
          [9.95, 50],
          [10.05, 50],
        ],
      },
    });
    const [x, y] = viewOf(map).toPixel([9.95, 50]);
    await until(() => inkAt(map, [x - 6, y]) > 200);
    await choose(root, 'Edit');
    await click(map, viewOf(map).toPixel([10, 50]));
    await until(() => all(root, 'p').some((note) => /has no drawing/.test(note.textContent)));
  });
});

describe('units', () => {
  it('are pulled aside on leaders, where each can be picked and dragged, and keep their position', async () => {
    const { root, map, graphics, add } = await bench();
    add(unit('1'), unit('2'), unit('3'));
    const [x, y] = viewOf(map).toPixel([10, 50]);
    await choose(root, 'Edit');
    for (const name of ['3', '2']) {
      map.editor.run('select', {
        ids: graphics()
          .filter(({ labels }) => labels.uniqueDesignation === name)
          .map(({ id }) => id),
      });
      await choose(root, 'Pull aside');
      await until(() => control(root, 'Put back'));
    }
    await drag(map, [x - 90, y - 66], [x - 100, y], [x - 120, y]);
    const nameAt = (pixel) => viewOf(map).hitTest(pixel, 1)[0].labels.uniqueDesignation;
    expect(
      [
        [x + 90, y - 66],
        [x - 120, y],
        [x, y + 8],
      ].map(nameAt),
    ).to.deep.equal(['3', '2', '1']);
    await until(() => inkAt(map, [x - 40, y]) > 100 && inkAt(map, [x + 45, y - 33]) > 100);
    expect(graphics().map(({ geometry }) => geometry.coordinates)).to.deep.equal([
      [10, 50],
      [10, 50],
      [10, 50],
    ]);
  });

  it('get a sector whose values are typed', async () => {
    const { root, map, graphics, add } = await bench();
    add(unit('1'));
    await choose(root, 'Edit');
    await click(map, viewOf(map).toPixel([10, 50]));
    await choose(root, 'Add sector');
    for (const [name, text] of [
      ['Radius', '7.5 km'],
      ['Right limit', '90'],
      ['Caption', 'MG'],
    ]) {
      await fill(await until(() => control(root, name)), text);
      await press('Enter');
    }
    expect(graphics()[0].parameters.rings).to.deep.equal([{ radius: 7500, from: 330, to: 90, label: 'MG' }]);
    await assertAccessible(all(root, 'fe-tactical-editor')[0]);
    await choose(root, 'Remove sector 1');
    expect(graphics()[0].parameters).to.equal(undefined);
  });

  it('have a field diagram in which no letters overprint', async () => {
    const { root } = await bench();
    await choose(root, 'Place');
    const boxes = (
      await until(() => all(root, 'svg[part=diagram] text').length > 0 && all(root, 'svg[part=diagram] text'))
    ).map((text) => text.getBBox());
    const overprint = (a, b) =>
      a !== b && Math.abs(a.y - b.y) < 20 && a.x < b.x + b.width && b.x < a.x + a.width;
    expect(boxes.filter((box) => boxes.some((other) => overprint(box, other)))).to.deep.equal([]);
  });
});
