// What is done about the symbols of an open formation that still lack room.
import type { Graphic } from '../model/graphic.js';
import { hasReportLabels } from '../symbols/rolled-up-drawing.js';
import {
  clearanceBetween,
  designationWidthOf,
  eastOf,
  MOST_COMPARED,
  nameClearance,
  northOf,
  type Spot,
} from './crowding.js';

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
/** Between a frame and its designation. */
const LABEL_GAP = 0.2;
/** A shorter leader would be hidden by its own symbol, and a longer one could not be followed. */
const [LEAST_LIFT, MOST_LIFT] = [1.2, 10];

/** A symbol while the lifts are being worked out. */
interface Placed {
  readonly spot: Spot;
  lift: number;
  liftedAbove: number;
  /** Whether another has been lifted to clear it, and counts on when it comes down. */
  carries: boolean;
}

const scaleOf = (a: Spot, b: Spot): number => (a.scale + b.scale) / 2;

/** The largest size at which two symbols stand side by side. */
type ClearanceAcross = (a: Spot, b: Spot) => number;

const ofFrames: ClearanceAcross = (a, b) => Math.abs(eastOf(a, b)) / (ACROSS * scaleOf(a, b));

const withDesignation: ClearanceAcross = (a, b) => {
  const east = eastOf(a, b);
  const designation = designationWidthOf(east > 0 ? a : b);
  return Math.abs(east) / (ACROSS * scaleOf(a, b) + (designation > 0 ? designation + LABEL_GAP : 0));
};

/** The largest size at which a symbol that stays in its place is above one to the south of it. */
function clearanceDown(spot: Spot, { spot: south, lift, liftedAbove }: Placed): number {
  const [north, down] = [northOf(spot, south), DOWN * scaleOf(spot, south)];
  return Math.min(north / down, Math.max(north / (down + lift), liftedAbove));
}

/** On one spot, a unit that really is there comes before one that stands at its members' centre, and so is not lifted. */
function fromTheSouth(a: Spot, b: Spot): number {
  const rank = ({ unit }: Spot): number => (unit!.geometry ? 0 : 1);
  return northOf(a, b) || rank(a) - rank(b) || (a.unit!.id < b.unit!.id ? -1 : 1);
}

/**
 * Gives a symbol the lowest level at which it is clear of those to the `south` at every size up to `size`. It may stay
 * under a lifted one, so that a row does not become a staircase. Returns false if no level is low enough.
 */
function findLevel(one: Placed, south: readonly Placed[], size: number, across: ClearanceAcross): boolean {
  const { spot } = one;
  const clearanceOf = (other: Placed): number =>
    Math.max(clearanceDown(spot, other), across(spot, other.spot));
  const inTheWay = south.filter((other) => clearanceOf(other) < size);
  if (inTheWay.length === 0) return true;
  const liftOver = (other: Placed): number =>
    Math.max(LEAST_LIFT, other.lift + STEP * scaleOf(spot, other.spot) - northOf(spot, other.spot) / size);
  const fitsUnder = (other: Placed, lift: number): boolean => {
    const apart = across(spot, other.spot);
    const gap = other.lift - lift - northOf(spot, other.spot) / apart;
    return gap >= DOWN * scaleOf(spot, other.spot) && (!other.carries || other.liftedAbove <= apart);
  };
  const lift = [0, ...inTheWay.map(liftOver)]
    .sort((a, b) => a - b)
    .find((level) => inTheWay.every((other) => level >= liftOver(other) || fitsUnder(other, level)))!;
  if (lift > MOST_LIFT) return false;
  one.lift = lift;
  for (const other of inTheWay) {
    if (lift >= liftOver(other)) {
      one.liftedAbove = Math.min(one.liftedAbove, clearanceOf(other));
      other.carries = true;
    } else other.liftedAbove = Math.min(other.liftedAbove, across(spot, other.spot));
  }
  return true;
}

/** Whether a lift takes a symbol onto one that lies north of it. */
function risesOnto({ spot, lift, liftedAbove }: Placed, other: Spot, size: number): boolean {
  const north = northOf(other, spot);
  const clear = Math.max(ofFrames(spot, other), north / (lift + DOWN), liftedAbove);
  return north > 0 && clear < size;
}

const unlifted = (spots: readonly Spot[]): Placed[] =>
  spots.map((spot) => ({ spot, lift: 0, liftedAbove: Infinity, carries: false }));

/** Lifts make room for designations too, unless that takes a symbol too high, or onto one of another formation. */
function withLifts(spots: readonly Spot[], others: readonly Spot[], size: number): Placed[] {
  const roomy = unlifted(spots);
  const intrudes = (one: Placed): boolean =>
    one.lift > 0 &&
    others.some((other) => risesOnto(one, other, size) && !spots.some(({ unit }) => unit === other.unit));
  const isClear = roomy.every((one, index) => findLevel(one, roomy.slice(0, index), size, withDesignation));
  if (isClear && !roomy.some(intrudes)) return roomy;
  const tight = unlifted(spots);
  tight.forEach((one, index) => findLevel(one, tight.slice(0, index), size, ofFrames));
  return tight;
}

/** Adds the sizes above which a symbol's lesser labels would run into one of the `others`, lifted or not. */
function withLabelLimits(
  { spot, lift, liftedAbove }: Placed,
  others: readonly Spot[],
  lifted: ReadonlyMap<Graphic | undefined, Placed>,
  size: number,
): Adjustment {
  const { id, labels } = spot.unit!;
  const [isReported, higherFormation] = [hasReportLabels(labels), labels?.higherFormation];
  let [briefAbove, bareAbove] = [Infinity, Infinity];
  for (const other of isReported || higherFormation ? others : []) {
    const [north, rows] = [northOf(spot, other), spot.scale + other.scale];
    const otherLifted = lifted.get(other.unit);
    const southernLift = north < 0 ? lift : (otherLifted?.lift ?? 0);
    // Most are on another row, where no label reaches.
    if (Math.abs(north) >= size * (rows + southernLift)) continue;
    const east = eastOf(spot, other);
    // So are those of one column, since lifts keep them apart.
    if (Math.abs(east) <= Math.min(size, Math.max(size / 10, Math.abs(north) / 2))) continue;
    // The labels of a report stand on the left, and the higher formation on the right.
    if (!(east > 0 ? isReported : higherFormation)) continue;
    const clearOf = (one: Spot): number =>
      east > 0 ? clearanceBetween(spot, one) : nameClearance(spot, one);
    let limit = clearOf(other);
    // A lift may bring the southern of the two up to the other's row.
    if (southernLift > 0) {
      const comesDown = north < 0 ? liftedAbove : otherLifted!.liftedAbove;
      const onOneRow = clearOf({ ...other, latitude: spot.latitude });
      limit = Math.min(limit, Math.max(comesDown, onOneRow));
    }
    if (east > 0) briefAbove = Math.min(briefAbove, limit);
    else bareAbove = Math.min(bareAbove, limit);
  }
  return { id, lift, liftedAbove, briefAbove, bareAbove };
}

/** For a formation's `symbols`, which are shown among the `others` at any size up to `size`. */
export function adjustmentsOf(
  symbols: readonly Spot[],
  others: readonly Spot[],
  size: number,
  mayLift: boolean,
): Adjustment[] {
  if (symbols.length > MOST_COMPARED) return [];
  const spots = symbols.filter(({ unit }) => !unit!.parameters?.leader).sort(fromTheSouth);
  const placed = mayLift ? withLifts(spots, others, size) : unlifted(spots);
  const lifted = new Map(placed.filter(({ lift }) => lift > 0).map((one) => [one.spot.unit, one]));
  return placed
    .map((one) => withLabelLimits(one, others, lifted, size))
    .filter((one) => Math.min(one.liftedAbove, one.briefAbove, one.bareAbove) < size);
}

/** For a map on which a metre covers `groundMetres` on the ground. */
export const inMapUnits = (adjustments: readonly Adjustment[], groundMetres: number): Adjustment[] =>
  adjustments.map((one) => ({
    ...one,
    liftedAbove: one.liftedAbove / groundMetres,
    briefAbove: one.briefAbove / groundMetres,
    bareAbove: one.bareAbove / groundMetres,
  }));
