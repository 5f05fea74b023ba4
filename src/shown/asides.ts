// Which symbols of an open formation would cover another, and where they stand instead.
import { eastOf, MOST_COMPARED, northOf, type Spot } from './crowding.js';

type Leader = readonly [right: number, down: number];

export interface Aside {
  readonly id: string;
  readonly leader: Leader;
  /** The symbol size on the map from which down it has room at its own position. */
  readonly until: number;
}

/** A frame with its echelon mark, in symbol sizes. */
const [ACROSS, DOWN] = [1.7, 1.4];
const IN_PLACE: Leader = [0, 0];
/** In the order of preference. Labels reach sideways, so above and below come first. */
const LEADERS = [-1.9, 1.9, -3.8, 3.8].map((down): Leader => [0, down]);

/** The largest symbol size on the ground at which two frames are apart. */
const clearance = (a: Spot, b: Spot): number =>
  (2 * Math.max(Math.abs(eastOf(a, b)) / ACROSS, Math.abs(northOf(a, b)) / DOWN)) / (a.scale + b.scale);

/** `opening` is the formation's opening size on the map, where one unit of length is `groundMetres` on the ground. */
export function asidesAmong(
  symbols: readonly Spot[],
  formation: string,
  opening: number,
  groundMetres: number,
): Aside[] {
  const size = opening * groundMetres;
  const isCovered = (spot: Spot): boolean =>
    symbols.some((other) => other !== spot && clearance(spot, other) < size);
  if (symbols.length > MOST_COMPARED || !symbols.some(isCovered)) return [];
  // Of two, the later gives way: one without a position, else the formation's own, else the upper one.
  const rank = ({ unit }: Spot): number => (unit!.geometry ? +(unit!.id === formation) : 2);
  const inTurn = symbols
    .filter(({ unit }) => !unit!.parameters?.leader)
    .sort((a, b) => rank(a) - rank(b) || northOf(a, b) || (a.unit!.id < b.unit!.id ? -1 : 1));
  const leaders = new Map<Spot, Leader>();
  return inTurn.flatMap((spot, index) => {
    const until = Math.min(...inTurn.slice(0, index).map((other) => clearance(spot, other)));
    if (until >= size) return [];
    const isFree = ([, down]: Leader): boolean =>
      inTurn.every((other) => {
        const scale = (spot.scale + other.scale) / 2;
        const below = down - (leaders.get(other) ?? IN_PLACE)[1] - northOf(spot, other) / size;
        return (
          other === spot ||
          Math.abs(eastOf(spot, other)) >= ACROSS * scale * size ||
          Math.abs(below) >= DOWN * scale
        );
      });
    const leader = LEADERS.find(isFree);
    if (leader) leaders.set(spot, leader);
    return leader ? { id: spot.unit!.id, leader, until: until / groundMetres } : [];
  });
}
