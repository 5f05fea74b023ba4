import type { Handover } from '../handover/handover.js';
import { loadTacticalFigures } from '../map/tactical/tactical-figure.js';
import { movementOf, type Movement } from '../shown/movement/movement.js';
import { withOnlyLayers, type ViewOptions } from '../shown/view-options.js';
import type { PagePlan } from './plan.js';
import { isDrawnAsStored, pageRollUp, rolledUpAt } from './rolled-up.js';

/** The trails and ghosts that are switched on for the map, of only what is handed over. */
export async function pageMovement(
  { overlay, flat, moment }: Handover,
  { scale, settings }: PagePlan,
  map: ViewOptions,
): Promise<Movement | undefined> {
  const { trails, ghosts } = map;
  if (!moment || settings.asChosen === false || !(trails || ghosts)) return undefined;
  // A unit that is off the page may have come across it, so these are not only the sheets' graphics.
  const drawn = isDrawnAsStored(flat)
    ? flat.graphics
    : rolledUpAt(flat, scale, settings, pageRollUp(settings, map));
  const everyLayer = overlay.layers.map(({ id }) => id);
  const options = withOnlyLayers({ ...moment, trails, ghosts, layers: {} }, overlay.layers, everyLayer);
  const movement = movementOf(overlay, options, drawn);
  await loadTacticalFigures(movement.ghosts.map(({ graphic }) => graphic));
  return movement;
}
