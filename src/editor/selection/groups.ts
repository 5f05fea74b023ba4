import { randomId, type Graphic } from '../../model/graphic.js';

/** The graphics in groups of their own, so that copies are not picked together with their originals. */
export function withNewGroupIds(graphics: readonly Graphic[]): Graphic[] {
  const ids = new Map(graphics.map(({ group }) => [group, randomId()]));
  return graphics.map((graphic) => (graphic.group ? { ...graphic, group: ids.get(graphic.group) } : graphic));
}
