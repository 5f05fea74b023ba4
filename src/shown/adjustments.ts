// What is done about the symbols of an open formation that still lack room.
import { hasReportLabels } from '../symbols/rolled-up-drawing.js';
import { clearanceBetween, eastOf, MOST_COMPARED, nameClearance, northOf, type Spot } from './crowding.js';

/** Each holds while symbols are larger on the ground than its size. */
export interface Adjustment {
  readonly id: string;
  /** How many symbol sizes it stands above its position, so as to cover no other symbol. */
  readonly lift: number;
  readonly liftedAbove: number;
  /** Above this size it is drawn without the labels that say when and where it was reported. */
  readonly briefAbove: number;
  /** Above this size it is drawn without its higher formation. */
  readonly bareAbove: number;
}

/** In symbol sizes: frames that are nearer than this overlap, and a lifted one leaves room for an echelon mark. */
const [ACROSS, DOWN, STEP] = [1.7, 1.4, 1.8];
/** A shorter leader would be hidden by its own symbol, and a longer one could not be followed. */
const [LEAST_LIFT, MOST_LIFT] = [1.2, 10];

/** The largest size at which a frame is apart from one that lies south of it and is lifted. */
function frameClearance(spot: Spot, south: Spot, lift: number): number {
  const scale = (spot.scale + south.scale) / 2;
  return Math.max(
    Math.abs(eastOf(spot, south)) / (ACROSS * scale),
    northOf(spot, south) / (DOWN * scale + lift),
  );
}

/** On one spot, a unit that really is there comes before one that stands at its members' centre, and so is not lifted. */
function fromTheSouth(a: Spot, b: Spot): number {
  const rank = ({ unit }: Spot): number => (unit!.geometry ? 0 : 1);
  return northOf(a, b) || rank(a) - rank(b) || (a.unit!.id < b.unit!.id ? -1 : 1);
}

/**
 * For a formation's `symbols`, which open at `size` among the `others`. They are lifted from the south up and never
 * change places, so zooming in only moves them further apart.
 */
export function adjustmentsOf(symbols: readonly Spot[], others: readonly Spot[], size: number): Adjustment[] {
  if (symbols.length > MOST_COMPARED) return [];
  const inTurn = symbols.filter(({ unit }) => !unit!.parameters?.leader).sort(fromTheSouth);
  const done: Adjustment[] = [];
  for (const spot of inTurn) {
    let [lift, liftedAbove, briefAbove, bareAbove] = [0, Infinity, Infinity, Infinity];
    done.forEach((below, index) => {
      const south = inTurn[index]!;
      const clearOfLifted = Math.max(frameClearance(spot, south, below.lift), below.liftedAbove);
      const clear = Math.min(frameClearance(spot, south, 0), clearOfLifted);
      if (clear >= size) return;
      const step = (STEP * (spot.scale + south.scale)) / 2;
      lift = Math.max(lift, LEAST_LIFT, below.lift + step - northOf(spot, south) / size);
      liftedAbove = Math.min(liftedAbove, clear);
    });
    if (lift > MOST_LIFT) [lift, liftedAbove] = [0, Infinity];
    const { labels } = spot.unit!;
    const [isReported, higherFormation] = [hasReportLabels(labels), labels?.higherFormation];
    for (const other of isReported || higherFormation ? others : []) {
      // Most are on another row, where no label reaches.
      if (Math.abs(northOf(spot, other)) >= size * (spot.scale + other.scale)) continue;
      // The labels of a report stand on the left, and the higher formation on the right.
      const east = eastOf(spot, other) / (ACROSS * size);
      if (isReported && east > 0.5)
        briefAbove = Math.min(briefAbove, clearanceBetween(spot, other, briefAbove));
      if (higherFormation && east < -0.5) bareAbove = Math.min(bareAbove, nameClearance(spot, other));
    }
    done.push({ id: spot.unit!.id, lift, liftedAbove, briefAbove, bareAbove });
  }
  return done.filter((one) => Math.min(one.liftedAbove, one.briefAbove, one.bareAbove) < size);
}
