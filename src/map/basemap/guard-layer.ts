import type Layer from 'ol/layer/Layer.js';
import type { FrameState } from 'ol/Map.js';
import TileSource from 'ol/source/Tile.js';

/** A view that would take more of a source's coarsest tiles than this is left without them. */
const MAX_TILES = 2000;

/** Some services start at a close level. From far out, OpenLayers would go through millions of its tiles. */
function isTooFarOut(layer: Layer, { viewState, size: [width = 0, height = 0] }: FrameState): boolean {
  const source = layer.getSource();
  const grid = source instanceof TileSource && source.getTileGrid();
  if (!grid) return false;
  const level = grid.getMinZoom();
  const metresOf = (projection: typeof viewState.projection): number => projection.getMetersPerUnit() ?? 1;
  const tilePixels =
    (Number([grid.getTileSize(level)].flat()[0]) *
      grid.getResolution(level) *
      metresOf(source.getProjection() ?? viewState.projection)) /
    (viewState.resolution * metresOf(viewState.projection));
  const inView = (width * height) / tilePixels ** 2;
  const range = grid.getFullTileRange(level);
  return Math.min(inView, range ? range.getWidth() * range.getHeight() : Infinity) > MAX_TILES;
}

/**
 * Keeps a basemap from stopping the map. OpenLayers draws all layers in one loop, so one that throws would leave the
 * overlay above it undrawn. Returns the function that leaves the layer as it was.
 */
export function guardLayer(layer: Layer, onError: (error: unknown) => void): () => void {
  const own = Object.getOwnPropertyDescriptor(layer, 'render');
  const render = layer.render.bind(layer);
  let hasFailed = false;
  layer.render = (state, target) => {
    try {
      return hasFailed || (state && isTooFarOut(layer, state)) ? null : render(state, target);
    } catch (error) {
      hasFailed = true;
      // The map's layers must not change while it goes through them.
      queueMicrotask(() => onError(error));
      return null;
    }
  };
  return () =>
    void (own ? Object.defineProperty(layer, 'render', own) : Reflect.deleteProperty(layer, 'render'));
}
