import { withoutMetadata } from '../handover/metadata.js';
import type { Graphic } from '../model/graphic.js';
import { defaultSettings, type Overlay } from '../model/overlay.js';
import { geoJsonText } from './geojson/write.js';
import { withoutSources } from './import-sources.js';

/** Copied graphics as GeoJSON. It may be pasted anywhere, so it says nothing of the rest of the overlay. */
export function copiedText(whole: Overlay, graphics: readonly Graphic[]): string {
  const used = new Set(graphics.map(({ layer }) => layer));
  const { symbolStandard, foreign } = whole.settings;
  const part = {
    graphics,
    layers: whole.layers.filter(({ id }) => used.has(id)),
    settings: { ...defaultSettings, symbolStandard, foreign },
  };
  return geoJsonText(withoutSources(withoutMetadata(part, [...whole.graphics]).overlay));
}
