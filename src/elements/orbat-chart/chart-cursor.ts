import type { Chart, PlacedUnit } from '../../print/chart/chart-layout.js';

/** A step sideways prefers a unit at the same height to a nearer one above or below. */
const HEIGHT_PENALTY = 4;

function beside({ units }: Chart, from: PlacedUnit, direction: 1 | -1): PlacedUnit | undefined {
  let [best, least]: [PlacedUnit | undefined, number] = [undefined, Infinity];
  for (const other of units) {
    const isClear = direction > 0 ? other.box[0] >= from.box[2] : other.box[2] <= from.box[0];
    const cost = Math.abs(other.at[0] - from.at[0]) + HEIGHT_PENALTY * Math.abs(other.at[1] - from.at[1]);
    if (isClear && cost < least) [best, least] = [other, cost];
  }
  return best;
}

/** Where a key leads, if it is one that moves. Down reads on through the whole chart, so that it reaches every unit. */
export function unitAfterKey(chart: Chart, from: PlacedUnit, key: string): PlacedUnit | undefined {
  const { units } = chart;
  const index = units.indexOf(from);
  const previous = units[index - 1];
  switch (key) {
    case 'ArrowDown':
      return units[index + 1] ?? from;
    case 'ArrowUp':
      return from.isStacked && previous && previous.at[1] < from.at[1] ? previous : (from.parent ?? from);
    case 'ArrowLeft':
      return beside(chart, from, -1) ?? from;
    case 'ArrowRight':
      return beside(chart, from, 1) ?? from;
    case 'Home':
      return units[0];
    case 'End':
      return units.at(-1);
    default:
      return undefined;
  }
}
