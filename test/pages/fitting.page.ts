import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createEditor } from '../../src/core.js';
import { writeOverlay } from '../../src/formats/index.js';
import { openMarkup, settle } from '../support/page.js';
import { wideGraphics } from '../support/wide-graphics.js';

/** Whether the overlay's canvases have ink, and none of it on their edges. */
function isWhollyInView() {
  const canvases = [...document.querySelector('fe-map').shadowRoot.querySelectorAll('.ol-layers > canvas')];
  const inks = canvases.flatMap((canvas) => {
    const { width, height } = canvas;
    if (width === 0) return [];
    const copy = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    copy.drawImage(canvas, 0, 0);
    const hasInk = (...box) => copy.getImageData(...box).data.some(Boolean);
    const edges = [
      [0, 0, width, 1],
      [0, height - 1, width, 1],
      [0, 0, 1, height],
      [width - 1, 0, 1, height],
    ];
    return hasInk(0, 0, width, height) ? [edges.some((edge) => hasInk(...edge))] : [];
  });
  return inks.length > 0 && !inks.includes(true);
}

test('opening an overlay and zooming to all show its fans, rings, corridors, labels and leaders whole', async () => {
  for (const [name, graphics] of Object.entries(wideGraphics)) {
    const editor = createEditor();
    editor.apply(graphics.map((graphic) => ({ type: 'add', graphic })));
    const { bytes } = await writeOverlay(editor.state, 'geojson');
    const page = await openMarkup(
      `<fe-map basemap="none" src="wide.geojson" style="height: 500px"></fe-map>`,
      {
        files: { 'wide.geojson': new TextDecoder().decode(bytes) },
      },
    );
    await page.waitForFunction(() => document.querySelector('fe-map').editor?.state.graphics.size);
    await page.waitForNetworkIdle({ idleTime: 200 });
    await page
      .waitForFunction(isWhollyInView, { timeout: 5000 })
      .catch(() => assert.fail(`${name} is cut when opened`));
    await page.$eval('fe-map', ({ editor }) => editor.cameras[0].fit([[0, 0]]));
    await settle(page);
    await page.$eval('fe-map', ({ editor }) => editor.run('zoom-to-all'));
    await page.waitForFunction(() => !document.querySelector('fe-map').map.getView().getAnimating());
    await page.waitForFunction(isWhollyInView, { timeout: 5000 }).catch(() => assert.fail(`${name} is cut`));
    await page.close();
  }
});
