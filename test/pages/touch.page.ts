import assert from 'node:assert/strict';
import { it } from 'node:test';
import { choose, control, openMarkup, overlayOf, pixelOf, settle, shown } from '../support/page.js';

/** A phone's screen, and a finger or a pen whose events come through the browser's own input. */
async function openPhone(kind) {
  const page = await openMarkup(
    '<fe-workbench basemap="none" center="10, 50" zoom="12" style="position: fixed; inset: 0; height: auto"></fe-workbench>',
    { width: 360, height: 740 },
  );
  const session = await page.createCDPSession();
  if (kind === 'finger') await session.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  await shown(page, '.surface');
  const types = {
    down: ['touchStart', 'mousePressed'],
    move: ['touchMove', 'mouseMoved'],
    up: ['touchEnd', 'mouseReleased'],
  };
  async function send(phase, [x, y]) {
    const [touch, mouse] = types[phase];
    const pen = { pointerType: 'pen', button: 'left', buttons: phase === 'up' ? 0 : 1, clickCount: 1 };
    if (kind === 'pen') await session.send('Input.dispatchMouseEvent', { type: mouse, x, y, ...pen });
    else
      await session.send('Input.dispatchTouchEvent', {
        type: touch,
        touchPoints: phase === 'up' ? [] : [{ x, y }],
      });
  }
  // Sent without waiting, so that a slow machine does not turn a tap into a long press.
  async function stroke(first, ...others) {
    await Promise.all([
      send('down', first),
      ...others.map((pixel) => send('move', pixel)),
      send('up', others.at(-1) ?? first),
    ]);
    await settle(page);
  }
  async function use(tool) {
    await page.$eval('fe-workbench', ({ editor }, id) => editor.run('set-tool', { tool: id }), tool);
    await settle(page);
  }
  async function pixels() {
    const [{ geometry }] = (await overlayOf(page)).graphics;
    const positions = geometry.type === 'Point' ? [geometry.coordinates] : geometry.coordinates;
    return Promise.all(positions.map((position) => pixelOf(page, position)));
  }
  return { page, session, send, stroke, use, pixels };
}

for (const kind of ['finger', 'pen']) {
  it(`a ${kind} places a unit, drags it, and opens its menu with a long press`, async () => {
    const { page, send, stroke, use, pixels } = await openPhone(kind);
    await use('place');
    await stroke([100, 150]);
    assert.deepEqual(await pixels(), [[100, 150]]);
    await use('edit');
    await stroke([100, 150], [130, 160], [180, 200]);
    assert.deepEqual(await pixels(), [[180, 200]]);
    await send('down', [180, 200]);
    await control(page, 'Delete selected', 'menuitem');
    await send('up', [180, 200]);
    assert.deepEqual(await pixels(), [[180, 200]]);
  });

  it(`a ${kind} sketches a line under one row of tools and of options, and drags a handle`, async () => {
    const { page, stroke, use, pixels } = await openPhone(kind);
    await use('line');
    await stroke([60, 120]);
    await stroke([220, 180]);
    for (const bar of ['[role=toolbar]', '.strip']) {
      const { height } = await (await shown(page, bar)).boundingBox();
      assert.ok(height < 64, `${bar} is ${height} pixels high`);
    }
    await choose(page, 'Finish', 'button');
    await use('edit');
    // A finger may miss the handle by more than a pen.
    const miss = kind === 'finger' ? 13 : 0;
    await stroke([220 + miss, 180], [220 + miss, 150], [220 + miss, 110]);
    const [start, [, y]] = await pixels();
    assert.deepEqual([start, y], [[60, 120], 110]);
    const sizes = await page.$eval('fe-workbench', ({ editor }) =>
      editor
        .feedback(editor.cameras[0])
        .filter(({ type }) => type === 'handle')
        .map(({ large }) => large === true),
    );
    assert.deepEqual([...new Set(sizes)], [kind === 'finger']);
  });
}

it('two fingers zoom without placing anything, and in Edit one pans', async () => {
  const { page, session, stroke, use, pixels } = await openPhone('finger');
  await use('place');
  await stroke([180, 200]);
  const touch = (type, ...xs) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: xs.map((x, id) => ({ x, y: 200, id })) });
  await Promise.all([touch('touchStart', 140), touch('touchStart', 140, 220)]);
  for (const gap of [50, 70, 100, 130]) await touch('touchMove', 180 - gap, 180 + gap);
  await touch('touchEnd');
  const map = await shown(page, 'fe-map');
  await page.waitForFunction(({ map, zoom }) => zoom > 12.5 && !map.getView().getAnimating(), {}, map);
  assert.equal((await overlayOf(page)).graphics.length, 1);

  await use('edit');
  const [[before], [{ geometry }]] = [await pixels(), (await overlayOf(page)).graphics];
  await Promise.all([touch('touchStart', 40), touch('touchMove', 60)]);
  for (const x of [80, 100, 120]) await touch('touchMove', x);
  await touch('touchEnd');
  await settle(page);
  const [after] = await pixels();
  assert.ok(after[0] - before[0] >= 40, `The unit went from ${before} to ${after}.`);
  assert.deepEqual((await overlayOf(page)).graphics[0].geometry, geometry);
});

it('lifting the finger chooses nothing from the menu that opened under it', async () => {
  const { page, send, stroke, use, pixels } = await openPhone('finger');
  await use('place');
  await stroke([180, 200]);
  await use('edit');
  await page.evaluate(() => addEventListener('click', () => (globalThis.hasClicked = true), true));
  // The second time the menu's code is at hand, so it opens before the browser would see a long press itself.
  for (let time = 0; time < 2; time += 1) {
    await send('down', [180, 200]);
    await shown(page, '[role=menu]');
    await send('up', [180, 200]);
    await settle(page);
    assert.equal(await page.evaluate('globalThis.hasClicked'), undefined);
    await page.keyboard.press('Escape');
  }
  assert.deepEqual(await pixels(), [[180, 200]]);
});
