import type Layer from 'ol/layer/Layer.js';
import type VectorLayer from 'ol/layer/Vector.js';
import type Source from 'ol/source/Source.js';
import TileImage from 'ol/source/TileImage.js';
import type { SourceOptions } from './service.js';

/** The same tiles, asked for in a way that lets them be read back, unless they already are. */
function readableSource(source: Source | null, options: SourceOptions): Source | null {
  if (!(source instanceof TileImage) || source['crossOrigin'] || source.getGutter() > 0) return source;
  return new TileImage({
    ...options,
    referrerPolicy: source['referrerPolicy'],
    projection: source.getProjection() ?? undefined,
    tileGrid: source.getTileGrid() ?? undefined,
    tilePixelRatio: source.getTilePixelRatio(1),
    tileUrlFunction: source.getTileUrlFunction(),
    tileLoadFunction: source.getTileLoadFunction(),
    wrapX: source.getWrapX(),
  });
}

/** A layer can be in one map only, so an export or a second map takes a copy of the host's. */
export function copyOfLayer(layer: Layer, options?: SourceOptions): Layer {
  const Kind = layer.constructor as new (properties: object) => Layer;
  // Zoom levels are those of the view on the screen, and mean nothing on a page.
  const { map, minZoom, maxZoom, ...properties } = layer.getProperties() as Record<string, unknown>;
  const style = (layer as Partial<VectorLayer>).getStyle?.();
  return new Kind({
    ...properties,
    ...(style && { style }),
    source: options ? readableSource(layer.getSource(), options) : layer.getSource(),
  });
}
