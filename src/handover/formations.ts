import type { Graphic } from '../model/graphic.js';
import { isInOrbat } from '../model/hierarchy.js';
import { statesIn } from '../model/time/state.js';
import { unitName } from '../model/unit-name.js';
import { defaultViewOptions, formationsWith } from '../shown/view-options.js';
import type { Dimension, ViewedOverlay } from './dimension.js';

const hiddenIds = ({ viewOptions = defaultViewOptions }: ViewedOverlay): ReadonlySet<string> =>
  new Set(formationsWith(viewOptions, 'hidden'));

const unitsById = (graphics: Iterable<Graphic>): ReadonlyMap<string | undefined, Graphic> =>
  new Map([...graphics].filter(isInOrbat).map((unit) => [unit.id, unit]));

/** The unit with this id and all that are above it at any time and in any course, nearest first. */
function chainFrom(units: ReadonlyMap<string | undefined, Graphic>, id: string): string[] {
  const chain = new Set(units.has(id) ? [id] : []);
  for (const below of chain)
    for (const { parent } of [units.get(below)!, ...statesIn(units.get(below)!)])
      if (parent && units.has(parent)) chain.add(parent);
  return [...chain];
}

/** Only the formations that this person has hidden are offered, since an overlay may have thousands. */
export const byFormation: Dimension = {
  categories(overlay) {
    const hidden = hiddenIds(overlay);
    return (hidden.size > 0 ? [...overlay.graphics] : [])
      .filter((graphic) => hidden.has(graphic.id) && isInOrbat(graphic))
      .map((unit) => ({ id: unit.id, name: unitName(unit), isShown: false }));
  },
  classifier(overlay) {
    const hidden = hiddenIds(overlay);
    const units = unitsById(hidden.size > 0 ? overlay.graphics : []);
    return ({ id }) => chainFrom(units, id).filter((above) => hidden.has(above));
  },
};
