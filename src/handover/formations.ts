import type { Graphic } from '../model/graphic.js';
import { isInOrbat, MAX_DEPTH, parentIdOf } from '../model/hierarchy.js';
import { unitName } from '../model/unit-name.js';
import { defaultViewOptions, formationsWith } from '../shown/view-options.js';
import type { Dimension, ViewedOverlay } from './dimension.js';

const hiddenIds = ({ viewOptions = defaultViewOptions }: ViewedOverlay): ReadonlySet<string> =>
  new Set(formationsWith(viewOptions, 'hidden'));

const unitsById = (graphics: Iterable<Graphic>): ReadonlyMap<string | undefined, Graphic> =>
  new Map([...graphics].filter(isInOrbat).map((unit) => [unit.id, unit]));

/** The unit with this id and those above it, nearest first. The limit ends a cycle in a host's own overlay. */
function chainFrom(units: ReadonlyMap<string | undefined, Graphic>, id: string | undefined): string[] {
  const chain: string[] = [];
  for (let unit = units.get(id); unit && chain.length < MAX_DEPTH; unit = units.get(parentIdOf(unit)))
    chain.push(unit.id);
  return chain;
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

/** A part of `all` the graphics, with each member of a unit that is left out under its nearest superior that is not. */
export function withoutLeftOutParents(part: readonly Graphic[], all: readonly Graphic[]): readonly Graphic[] {
  if (!part.some(parentIdOf)) return part;
  const [kept, units] = [unitsById(part), unitsById(all)];
  return part.map((graphic) => {
    const { parent: named, relationship, ...unit } = graphic;
    if (kept.has(parentIdOf(graphic)) || !units.has(parentIdOf(graphic))) return graphic;
    const parent = chainFrom(units, named).find((id) => kept.has(id) && id !== graphic.id);
    return parent === undefined ? unit : { ...graphic, parent };
  });
}
