import { RADIANS } from '../geometry/numbers.js';
import { isUnit, type Graphic } from '../model/graphic.js';
import { isInOrbat, parentIdOf, type Orbat } from '../model/hierarchy.js';
import type { Graphics } from '../model/overlay-store.js';
import { adjustmentsOf, type Adjustment } from './adjustments.js';
import { distanceBetween, MOST_COMPARED, openingOf, spotAt, type Opening, type Spot } from './crowding.js';

/** Directions are summed as whole numbers, so that a centre does not depend on the order of the members. */
const PRECISION = 2 ** 34;

/** A formation that is open more than three zoom levels early is a mere dot, which leaders would make into a tower. */
const MOST_EARLY = 8;

/** How a unit and its visible members lie on the ground. Its spot is its own position, or else their centre. */
export interface Spread extends Spot {
  /** The id that it named as its parent when it was measured. */
  readonly parent: string | undefined;
  /** Whether it is in view and has a symbol that could stand for its members. */
  readonly hasSymbol: boolean;
  /** The placed units, itself included. */
  readonly count: number;
  /** The sum of their directions from the earth's centre, which knows no antimeridian. */
  readonly sum: readonly [number, number, number];
  /** Metres to the farthest of them, at most. */
  readonly reach: number;
  /** What is drawn when it is open and its members are closed. */
  readonly symbols: readonly Spot[];
  /** What is drawn when its members are open too. Empty if that is too many to compare. */
  opened?: readonly Spot[];
  /** When it opens, and the symbols among which that was found. */
  opening?: Opening & { readonly among: readonly Spot[] };
}

/** A unit with a geometry other than a point is drawn as that shape, and takes no part in roll-up. */
export const canRollUp = (graphic: Graphic | undefined): graphic is Graphic =>
  isInOrbat(graphic) && (isUnit(graphic) || !graphic.geometry);

/** Measures formations when they are first asked for, and remembers the results until they are forgotten. */
export class FormationSpreads {
  readonly known = new Map<string, Spread>();

  constructor(
    private readonly stored: Orbat,
    private readonly visible: Graphics,
  ) {}

  /** Forgets the units that changed and their superiors, both former and present. Returns what was known of each. */
  forget(changed: readonly string[]): Map<string, Spread | undefined> {
    const forgotten = new Map<string, Spread | undefined>();
    const forgetOne = (id: string | undefined): void => {
      if (id === undefined || forgotten.has(id)) return;
      const spread = this.known.get(id);
      forgotten.set(id, spread);
      this.known.delete(id);
      forgetOne(spread?.parent);
      forgetOne(this.stored.hierarchy.parentOf(id)?.id);
    };
    changed.forEach(forgetOne);
    return forgotten;
  }

  of(id: string): Spread {
    let spread = this.known.get(id);
    if (!spread) this.known.set(id, (spread = this.#measure(id)));
    return spread;
  }

  /** The members of its sister formations count too, since those open at much the same scale. */
  openingSize(id: string): number {
    const spread = this.of(id);
    const { symbols, reach } = spread;
    const parent = this.stored.hierarchy.parentOf(id);
    const around = parent ? this.opened(parent.id) : [];
    const among = around.length > 0 ? around : symbols;
    if (spread.opening?.among !== among) spread.opening = { among, ...openingOf(symbols, among, reach) };
    return spread.opening.size;
  }

  /** For an open formation. They hold up to its opening size, or up to `size` if it has been opened before that. */
  adjustments(id: string, size: number): Adjustment[] {
    const upTo = Math.max(this.openingSize(id), size);
    const { symbols, opening } = this.of(id);
    if (upTo <= opening!.roomySize) return [];
    return adjustmentsOf(symbols, opening!.among, upTo, upTo <= MOST_EARLY * opening!.size);
  }

  opened(id: string): readonly Spot[] {
    const spread = this.of(id);
    if (spread.opened) return spread.opened;
    const all: Spot[] = [];
    for (const symbol of spread.symbols.length > MOST_COMPARED ? [] : spread.symbols)
      for (const inner of (symbol as Partial<Spread>).symbols ?? [symbol]) all.push(inner);
    return (spread.opened = all.length > MOST_COMPARED ? [] : all);
  }

  #measure(id: string): Spread {
    const unit = this.visible.get(id);
    const own = unit && isUnit(unit) ? spotAt(unit.geometry.coordinates, unit) : undefined;
    const symbols: Spot[] = own ? [own] : [];
    const members: Spread[] = [];
    let [count, x, y, z] = [symbols.length, 0, 0, 0];
    if (own) {
      const { longitude, latitude } = own;
      x = Math.round(PRECISION * own.cosine * Math.cos(longitude * RADIANS));
      y = Math.round(PRECISION * own.cosine * Math.sin(longitude * RADIANS));
      z = Math.round(PRECISION * Math.sin(latitude * RADIANS));
    }
    for (const memberId of this.stored.hierarchy.memberIdsOf(id)) {
      const member = this.of(memberId);
      if (member.count === 0) continue;
      members.push(member);
      count += member.count;
      x += member.sum[0];
      y += member.sum[1];
      z += member.sum[2];
      // A member that is hidden, or would stand for one symbol only, is never closed by crowding.
      if (member.hasSymbol && member.symbols.length > 1) symbols.push(member);
      else for (const symbol of member.symbols) symbols.push(symbol);
    }
    const spot = own ?? spotAt([Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS], unit);
    return {
      longitude: spot.longitude,
      latitude: spot.latitude,
      cosine: spot.cosine,
      scale: spot.scale,
      unit,
      labelWidths: undefined,
      parent: parentIdOf(this.stored.graphics.get(id)),
      hasSymbol: canRollUp(unit) && unit.sidc !== undefined,
      count,
      sum: [x, y, z],
      reach: members.reduce(
        (most, member) => Math.max(most, distanceBetween(spot, member) + member.reach),
        0,
      ),
      symbols,
      opened: undefined,
      opening: undefined,
    };
  }
}
