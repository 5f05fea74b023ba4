import type { Handover } from '../handover/handover.js';
import { loadTacticalFigures } from '../map/tactical/tactical-figure.js';
import type { Graphic } from '../model/graphic.js';
import { movementOf, type Movement } from '../shown/movement/movement.js';
import { withOnlyLayers, type ViewOptions } from '../shown/view-options.js';
import type { PagePlan, Printed } from './plan.js';
import { isDrawnAsStored, pageRollUp, rolledUpAt } from './rolled-up.js';
import type { PageSettings } from './settings.js';

/** The trails and ghosts that are switched on for the map, of only what is handed over. */
export function movesOnPage(
  { overlay, moment }: Handover,
  { asChosen = true }: PageSettings,
  { trails, ghosts }: ViewOptions,
  drawn: () => readonly Graphic[],
): Movement | undefined {
  if (!moment || !asChosen || !(trails || ghosts)) return undefined;
  const everyLayer = overlay.layers.map(({ id }) => id);
  const options = withOnlyLayers({ ...moment, trails, ghosts, layers: {} }, overlay.layers, everyLayer);
  return movementOf(overlay, options, drawn());
}

export async function pageMovement(
  handover: Handover,
  { scale, settings }: PagePlan,
  map: ViewOptions,
): Promise<Movement | undefined> {
  const { flat } = handover;
  // A unit that is off the page may have come across it, so these are not only the sheets' graphics.
  const movement = movesOnPage(handover, settings, map, () =>
    isDrawnAsStored(flat) ? flat.graphics : rolledUpAt(flat, scale, settings, pageRollUp(settings, map)),
  );
  await loadTacticalFigures(movement?.ghosts.map(({ graphic }) => graphic) ?? []);
  return movement;
}

/** The moment that a page shows. A page that is to fit makes room for its trails and ghosts too. */
export function printedOf(handover: Handover, settings: PageSettings, map: ViewOptions): Printed {
  const { flat } = handover;
  const moves = movesOnPage(handover, settings, map, () => flat.graphics);
  if (!moves) return flat;
  const lines = moves.trails.map(({ graphic: { id, layer, order }, path }): Graphic => ({
    id,
    layer,
    order,
    kind: 'shape',
    geometry: { type: 'LineString', coordinates: path },
  }));
  return { ...flat, alsoFitted: [...lines, ...moves.ghosts.map(({ graphic }) => graphic)] };
}
