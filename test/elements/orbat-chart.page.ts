import assert from 'node:assert/strict';
import { it } from 'node:test';
import { layoutFaults } from '../support/layout-faults.js';
import { accessibilityFaults, choose, openMarkup, settle, shown } from '../support/page.js';

const unit = (id, parent = undefined, relationship = undefined) => ({
  id,
  sidc: 'SFGPUCI----E---',
  geometry: null,
  labels: { uniqueDesignation: id },
  ...(parent && { parent, relationship }),
});

const add = (page, ...units) =>
  page.$eval(
    'fe-workbench',
    ({ editor }, graphics) => editor.apply(graphics.map((graphic) => ({ type: 'add', graphic }))),
    units,
  );

async function openChart(options) {
  const page = await openMarkup(
    '<style>body { margin: 0; color-scheme: light dark }</style><main><fe-workbench style="height: 100dvh"></fe-workbench></main>',
    options,
  );
  await shown(page, 'fe-map');
  await add(
    page,
    unit('Bn'),
    unit('A', 'Bn', 'opcon'),
    unit('B', 'Bn', 'direct-support'),
    unit('C', 'Bn', 'attached'),
  );
  await page.$eval('fe-workbench', ({ editor }) => editor.run('show-chart', { id: 'Bn' }));
  await shown(page, '.frame [data-id=A]');
  await settle(page);
  return page;
}

const boxOf = async (page, id) => (await shown(page, `.frame [data-id=${id}]`)).boundingBox();

it('the chart fits a phone, and zooms by pinch', async () => {
  const page = await openChart({ width: 360, height: 740, dark: true });
  const session = await page.createCDPSession();
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  // The buttons grow for a finger, and the chart is fitted to what they leave.
  await settle(page);
  assert.deepEqual([...(await layoutFaults(page)), ...(await accessibilityFaults(page))], []);
  const before = await boxOf(page, 'B');
  const touch = (type, ...offsets) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: offsets.map((offset, id) => ({ id, x: before.x + offset, y: before.y })),
    });
  await touch('touchStart', -30, 30);
  await touch('touchMove', -60, 60);
  await touch('touchEnd');
  await settle(page);
  assert.equal(((await boxOf(page, 'B')).width / before.width).toFixed(1), '2.0');
});

it('the wheel zooms about the pointer, and a closed pane catches up when it opens', async () => {
  const page = await openChart({});
  const before = await boxOf(page, 'A');
  await page.mouse.move(Math.round(before.x), Math.round(before.y));
  await page.mouse.wheel({ deltaY: -100 });
  await settle(page);
  const after = await boxOf(page, 'A');
  assert.ok(after.width > 1.2 * before.width && Math.hypot(after.x - before.x, after.y - before.y) < 1);
  await choose(page, 'Organisation chart', 'button');
  await add(page, unit('D', 'Bn', 'organic'));
  await choose(page, 'Organisation chart', 'button');
  await shown(page, '.frame [data-id=D]');
});
