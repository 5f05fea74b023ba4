import type { FileContent, Progress } from '../../editor/format.js';
import { validatedGraphic, markValidated } from '../../model/validated-graphic.js';
import { byOrder, orderBetween } from '../../model/draw-order.js';
import { defaultKindOf, randomId, type Graphic } from '../../model/graphic.js';
import { withGeneratedId } from '../../model/generated-ids.js';
import { frozenJson } from '../../model/json.js';
import {
  defaultLayer,
  defaultSettings,
  holdsGraphics,
  type Layer,
  type Overlay,
} from '../../model/overlay.js';
import { checkLayer, checkSettings } from '../../model/validation.js';
import type { Problem } from '../../problems/problem.js';
import type { SymbolStandard } from '../../symbols/standard.js';
import { forEachWithProgress } from '../progress.js';
import { checkTimes } from './check-times.js';
import { checkLimit } from './limits.js';
import { linkUnits, type FileLinks } from './unit-links.js';

export interface ReadContent extends FileContent, FileLinks {
  /** Set for a file that the editor saved, which may have as many graphics and layers as an editor can. */
  readonly isSaved?: boolean;
  /** The standard of its codes, for settings that name none. */
  readonly symbolStandard?: SymbolStandard;
}

/** Gives each graphic an id of its own, a kind, a place in the order, a layer that can hold it and its parent. */
export async function completeOverlay(
  content: ReadContent,
  progress: Progress,
): Promise<{ overlay: Overlay<readonly Graphic[]>; problems: Problem[] }> {
  if (!content.isSaved) checkLimit('too-many-features', content.graphics.length);
  const layers = new Map(content.layers?.toSorted(byOrder).map((layer) => [layer.id, layer]));
  const ensureLayer = (id: string): Layer => {
    let layer = layers.get(id);
    if (!layer) {
      const order = orderBetween([...layers.values()].at(-1)?.order, undefined);
      layers.set(id, (layer = { id, name: id === defaultLayer.id ? defaultLayer.name : id, order }));
      checkLimit('too-many-layers', layers.size);
    }
    return layer;
  };
  const fallback = (): Layer =>
    [...layers.values()].find(holdsGraphics) ??
    ensureLayer(layers.has(defaultLayer.id) ? randomId() : defaultLayer.id);

  let top: string | undefined;
  for (const { order } of content.graphics) if (order && order > (top ?? '')) top = order;
  const graphics = new Map<string, Graphic>();
  await forEachWithProgress(content.graphics, progress, (draft) => {
    const id = draft.id === undefined || graphics.has(draft.id) ? randomId() : draft.id;
    const layer = draft.layer === undefined ? undefined : ensureLayer(draft.layer);
    const graphic = validatedGraphic({
      ...draft,
      id,
      kind: draft.kind ?? defaultKindOf(draft),
      layer: (layer && holdsGraphics(layer) ? layer : fallback()).id,
      order: draft.order ?? (top = orderBetween(top, undefined)),
      ...(draft.id !== undefined && id !== draft.id && { foreign: { id: draft.id, ...draft.foreign } }),
    });
    if (id !== draft.id) withGeneratedId.add(graphic);
    graphics.set(id, markValidated(graphic));
  });
  const listed = [...graphics.values()];
  const hasOwnId = (index: number): boolean => !withGeneratedId.has(listed[index]!);
  const { linked, problems } = linkUnits(listed, content, hasOwnId);
  const revise = (revised: Graphic, index: number): void => {
    const graphic = markValidated(frozenJson(revised));
    if (!hasOwnId(index)) withGeneratedId.add(graphic);
    listed[index] = graphic;
  };
  linked.forEach(revise);
  fallback();
  if (!content.isSaved) checkLimit('too-many-layers', layers.size);
  layers.forEach(checkLayer);
  const { symbolStandard } = content;
  const given = { ...defaultSettings, ...(symbolStandard && { symbolStandard }), ...content.settings };
  checkSettings(given);
  const { mended, settings, problems: ofTimes } = checkTimes(listed, given, content);
  mended.forEach(revise);
  const overlay = Object.freeze({
    graphics: Object.freeze(listed),
    layers: Object.freeze(Array.from(layers.values(), (layer) => frozenJson(layer))),
    settings: frozenJson(settings),
  });
  return { overlay, problems: [...problems, ...ofTimes] };
}
