import type { Graphic } from '../model/graphic.js';
import { parentIdOf } from '../model/hierarchy.js';
import type { Overlay } from '../model/overlay.js';
import { shownOverlay } from '../shown/pipeline.js';
import { defaultViewOptions, withOnlyLayers, type ViewOptions } from '../shown/view-options.js';
import { MILLIMETRE } from './layout.js';
import type { PageSettings } from './settings.js';

export type PageRollUp = Pick<ViewOptions, 'rollUp' | 'formations'>;

/** A page follows the map's choice, with the formations opened and closed there, unless it has a choice of its own. */
export function pageRollUp({ rollUp, asChosen = true }: PageSettings, map: ViewOptions): PageRollUp {
  if (rollUp !== undefined || !asChosen) return { rollUp: rollUp ?? false };
  // What is hidden has been settled by the handover.
  const formations = Object.entries(map.formations ?? {}).map(([id, { open }]) => [id, { open }] as const);
  return { rollUp: map.rollUp, formations: Object.fromEntries(formations) };
}

/** Whether the graphics are drawn just as they are stored, at every scale. */
export const isDrawnAsStored = ({ graphics }: Overlay<readonly Graphic[]>): boolean =>
  graphics.every((graphic) => parentIdOf(graphic) === undefined && graphic.rolledUp === undefined);

/** The graphics as a page at this scale shows them. */
export function rolledUpAt(
  overlay: Overlay<readonly Graphic[]>,
  scale: number,
  { symbolMillimetres }: PageSettings,
  rollUp: PageRollUp,
): Graphic[] {
  const { layers } = overlay;
  const settings = {
    ...overlay.settings,
    symbolSize: symbolMillimetres * MILLIMETRE,
    symbolMetres: undefined,
  };
  const everyLayer = withOnlyLayers(
    defaultViewOptions,
    layers,
    layers.map(({ id }) => id),
  );
  const metresPerPixel = scale / (1000 * MILLIMETRE);
  return shownOverlay({ ...overlay, settings }, { ...everyLayer, ...rollUp, metresPerPixel }).graphics;
}
