import OlMap from 'ol/Map.js';
import { basemapFailure, type Basemap } from '../../map/basemap/basemap.js';
import { createTileLayer, guardLayer } from '../../map/basemap/tile-layer.js';
import { createView } from '../../map/create-view.js';
import type { MapFrame } from '../../map/map-frame.js';
import { messageOf } from '../../problems/problem.js';

/**
 * At a higher pixel ratio the tiles' labels would be too small to read, and each zoom level needs four times
 * the tiles.
 */
const MAX_PIXEL_RATIO = 2;

export interface TileCount {
  loaded: number;
  failed: number;
}

/** Paints a basemap's tiles with a temporary off-screen map, so that the user's map is not disturbed. */
export async function paintTiles(
  context: CanvasRenderingContext2D,
  frame: MapFrame,
  basemap: Basemap,
  count: TileCount,
  signal: AbortSignal,
): Promise<void> {
  const layer = await createTileLayer(basemap, { forExport: true });
  layer.getSource()?.addEventListener('tileloadend', () => void (count.loaded += 1));
  layer.getSource()?.addEventListener('tileloaderror', () => void (count.failed += 1));
  const ratio = Math.min(frame.ratio, MAX_PIXEL_RATIO);
  const [width, height] = [Math.ceil(frame.width * ratio), Math.ceil(frame.height * ratio)];
  const target = document.createElement('div');
  Object.assign(target.style, {
    position: 'fixed',
    top: '0',
    right: '200%',
    width: `${width}px`,
    height: `${height}px`,
  });
  target.inert = true;
  const resolution = frame.resolution / ratio;
  const view = createView({
    projection: frame.projection.ol,
    center: [...frame.center],
    resolutions: [resolution],
    zoom: 0,
    multiWorld: true,
  });
  const map = new OlMap({
    target: document.body.appendChild(target),
    view,
    layers: [layer],
    controls: [],
    interactions: [],
    pixelRatio: 1,
  });
  try {
    await new Promise((resolve, reject) => {
      guardLayer(layer, (error) => reject(basemapFailure(messageOf(error))));
      map.once('rendercomplete', resolve);
      signal.addEventListener('abort', resolve);
    });
    signal.throwIfAborted();
    const canvas = target.querySelector('canvas');
    if (!canvas || canvas.width === 0) return;
    context.save();
    context.translate(context.canvas.width / 2, context.canvas.height / 2);
    context.scale(frame.ratio / ratio, frame.ratio / ratio);
    const { a, b, c, d, e, f } = new DOMMatrix(canvas.style.transform);
    context.transform(a, b, c, d, e - width / 2, f - height / 2);
    context.imageSmoothingQuality = 'high';
    context.drawImage(canvas, 0, 0);
    context.restore();
    // This throws if a tile came without CORS headers, which taints the canvas.
    context.getImageData(0, 0, 1, 1);
  } catch (error) {
    if (!(error instanceof DOMException && error.name === 'SecurityError')) throw error;
    Object.assign(count, { loaded: 0, failed: 1 });
  } finally {
    map.setTarget(undefined);
    map.dispose();
    target.remove();
  }
}
