import type { Graphic, NewGraphic } from '../model/graphic.js';
import { isEmpty } from '../model/json.js';
import { withNewGroupIds } from './selection/groups.js';

/** Graphics to add as copies of these: in groups of their own, and without what identifies or places the originals. */
export function copiesOf(graphics: readonly Graphic[]): NewGraphic[] {
  return withNewGroupIds(graphics).map((original) => {
    const { id, layer, order, importedFrom, foreign: { id: foreignId, ...foreign } = {}, ...copy } = original;
    return isEmpty(foreign) ? copy : { ...copy, foreign };
  });
}
