// The kit, and what printing takes from it, as one module for a page.
import '../../src/index.js';
import { shownBasemap } from '../../src/map/basemap/basemap.js';

/** The basemap as printing paints it: whether tiles were counted, and the colour north-west of the middle. */
export async function printed({ editor }) {
  const [camera] = editor.cameras;
  const { paintTiles } = await import('../../src/print/parts/tiles.js');
  const { width, height } = camera.frame;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  const count = { loaded: 0, failed: 0 };
  await paintTiles(context, camera.frame, shownBasemap(editor, camera), count, new AbortController().signal);
  const { data } = context.getImageData(width / 2 - 6, height / 2 - 6, 1, 1);
  return { isWhole: count.loaded > 0 && count.failed === 0, corner: [...data.slice(0, 3)] };
}

export { default as TileLayer } from 'ol/layer/Tile.js';
export { default as TileWMS } from 'ol/source/TileWMS.js';
export { default as XYZ } from 'ol/source/XYZ.js';
