import type { NewGraphic } from '../../model/graphic.js';
import { leaderOf, stackedLeader } from '../../tactical/unit-parameters.js';
import { isEverPlaced } from '../time-counts.js';

/** Moves the symbols of units that share a position aside on leader lines, so that all can be seen and picked. */
export function stackCoincidentUnits(graphics: readonly NewGraphic[]): NewGraphic[] {
  const byPosition = new Map<string, number[]>();
  graphics.forEach((graphic, index) => {
    const { geometry, sidc, kind = 'unit' } = graphic;
    if (kind !== 'unit' || sidc === undefined || geometry?.type !== 'Point' || leaderOf(graphic)) return;
    // A leader line holds at all times, and would go on a journey with its unit.
    if (graphic.states && isEverPlaced({ ...graphic, geometry: null })) return;
    const place = `${geometry.coordinates[0]} ${geometry.coordinates[1]}`;
    const indexes = byPosition.get(place);
    if (indexes) indexes.push(index);
    else byPosition.set(place, [index]);
  });
  const stacked = [...graphics];
  for (const indexes of byPosition.values()) {
    for (const [rank, index] of indexes.length > 1 ? indexes.entries() : []) {
      const graphic = graphics[index]!;
      stacked[index] = {
        ...graphic,
        parameters: { ...graphic.parameters, leader: stackedLeader(rank, indexes.length) },
      };
    }
  }
  return stacked;
}
