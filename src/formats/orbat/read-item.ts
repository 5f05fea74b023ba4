import type { JsonObject } from '../../model/json.js';
import { problem } from '../../problems/problem.js';
import type { Collector } from '../reading/collector.js';
import { normalizeGeometry } from '../reading/normalize-geometry.js';
import { clampedNumber, styleFromCss } from '../reading/styles.js';
import { hexColor } from '../syntax/colors.js';
import { loadMeasureKinds } from './measure-kinds.js';
import { readMeasure } from './read-measure.js';
import { textOf } from './read-unit.js';
import { recordOf, recordsOf, statesOf, type Members } from './timeline.js';

/** A note at a point. One that hangs on another item has no position of its own, and is reported as such. */
function readAnnotation(
  { id, anchor, content, style, name }: Members,
  layer: string,
  collector: Collector,
): void {
  const { position } = recordOf(anchor);
  const { text, markdown } = recordOf(content);
  const { textColor, textSize } = recordOf(style);
  collector.add(
    {
      id: textOf(id),
      layer,
      kind: 'text',
      parameters: { text: textOf(text) ?? textOf(markdown) ?? textOf(name) ?? '' },
      style: { textColor: hexColor(textColor), textSize: clampedNumber(textSize, 4, 400) },
    },
    normalizeGeometry(position ? { type: 'Point', coordinates: position } : null),
  );
}

function readFeature(item: Members, about: Members, layer: string, collector: Collector): void {
  const { radius, name, description, externalUrl } = about;
  const isCircle = (about.geometryKind ?? about.type) === 'Circle';
  collector.add(
    {
      id: textOf(item.id),
      layer,
      ...(isCircle && { kind: 'circle', parameters: { radius } as JsonObject }),
      labels: { uniqueDesignation: textOf(name) },
      style: styleFromCss({ ...about, ...recordOf(item.style) }),
      properties: {
        description: textOf(description),
        externalUrl: textOf(externalUrl),
        ...recordOf(item.userData ?? (item.meta && item.properties)),
      } as JsonObject,
    },
    normalizeGeometry(item.geometry),
  );
}

/** Each version keeps a feature's kind and name in another place. */
export const aboutItem = (item: Members): Members => ({
  ...recordOf(item.properties),
  ...item,
  type: recordOf(item.meta ?? item.properties).type,
  ...recordOf(item.meta),
  ...recordOf(item.geometryMeta),
});

export const layersOf = ({ layerStack, layers, mapLayers }: Members): Members[] =>
  [layerStack, layers, mapLayers].flatMap(recordsOf);

export const holdsItems = ({ items, features }: Members): boolean => Boolean(items ?? features);

/** The items of all layers, bottom first, with the function that reads one. Layers that only link to a map are reported. */
export async function itemsOf(scenario: Members, collector: Collector) {
  const layers = layersOf(scenario);
  const linked = layers
    .filter((layer) => !holdsItems(layer))
    .map(({ name }) => textOf(name) ?? '?')
    .join(', ');
  if (linked)
    collector.reportFile(
      problem('linked-layers', `Links are never followed, so these map layers are left out: ${linked}.`, {
        layers: linked,
      }),
    );
  const items = layers.flatMap((layer) =>
    recordsOf(layer.items ?? layer.features).map((item) => ({ layer, item })),
  );
  const isMeasure = ({ kind }: Members): boolean => kind === 'tacticalGraphic';
  const hasMeasures = items.some(
    ({ item }) => isMeasure(item) || statesOf(item).some(({ entry }) => isMeasure(recordOf(entry.patch))),
  );
  const measureNamed = hasMeasures ? await loadMeasureKinds() : undefined;
  const readItem = (item: Members, layer: string): void => {
    if (measureNamed && isMeasure(item)) readMeasure(item, layer, measureNamed, collector);
    else if (item.kind === 'annotation') readAnnotation(item, layer, collector);
    else readFeature(item, aboutItem(item), layer, collector);
  };
  return { items, readItem };
}
