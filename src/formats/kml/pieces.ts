// KML has no states. A graphic that changes is written as pieces, each of which is shown for a span of time.
import type { Position } from '../../geometry/position.js';
import type { Graphic } from '../../model/graphic.js';
import { sameJson } from '../../model/json.js';
import { legAt, progressOf, stretchesOf, type Leg, type Track } from '../../model/time/track.js';

export type Fix = readonly [moment: number, position: Position];

export interface Piece {
  /** Infinite where the span is open. */
  readonly from: number;
  readonly to: number;
  /** The graphic as it looks then. */
  readonly graphic: Graphic;
  /** Where it is when, if it moves. */
  readonly fixes?: readonly Fix[];
}

/** Each point of a leg, at the time when a constant speed brings the graphic there. */
function fixesOf(leg: Leg): Fix[] {
  const lengths = stretchesOf(leg).map(({ metres }) => metres);
  const whole = lengths.reduce((sum, metres) => sum + metres, 0);
  let done = 0;
  return leg.path.map((position, index) => {
    const share = index === lengths.length ? 1 : done / whole || 0;
    done += lengths[index] ?? 0;
    return [leg.departs + Math.round(share * (leg.to.moment - leg.departs)), position];
  });
}

/** The fixes of these legs from one moment to another. The same position twice is a wait. */
function fixesWithin(legs: readonly Leg[], from: number, to: number): Fix[] {
  const at = (moment: number): Fix[] => {
    const leg = legAt(legs, moment);
    return leg ? [[moment, progressOf(leg, moment).position]] : [];
  };
  const within = legs.flatMap(fixesOf).filter(([moment]) => from <= moment && moment <= to);
  return [...at(from), ...within, ...at(to)].filter(([moment], index, all) => moment !== all[index - 1]?.[0]);
}

/** What other programs show of a graphic, apart from where it is. */
const lookOf = (graphic: Graphic | null) =>
  graphic && [graphic.sidc, graphic.labels, graphic.style, graphic.parameters, graphic.properties];

/** Earliest first. A new piece starts wherever the graphic appears, jumps, or changes its shape or its look. */
export function piecesOf(track: Track): Piece[] {
  const moves = track.legs.filter(({ departs, to }) => departs < to.moment);
  const arrivals = new Set(moves.map(({ to }) => to.moment));
  const placing = new Set(
    track.states.flatMap(({ moment, state }) => (state.geometry === undefined ? [] : moment)),
  );
  const starts = [{ from: -Infinity, graphic: track.at(-Infinity) }];
  for (const from of new Set(track.states.map(({ moment }) => moment).filter(Number.isFinite))) {
    const graphic = track.at(from);
    const jumps = graphic !== null && placing.has(from) && !arrivals.has(from);
    if (jumps || !sameJson(lookOf(graphic), lookOf(starts.at(-1)!.graphic))) starts.push({ from, graphic });
  }
  return starts.flatMap(({ from, graphic }, index): Piece[] => {
    const to = starts[index + 1]?.from ?? Infinity;
    if (!graphic?.geometry) return [];
    const legs = moves.filter((leg) => leg.to.moment > from && leg.departs < to);
    if (legs.length === 0) return [{ from, to, graphic }];
    // Viewers differ in whether they show a track before its first time and after its last, so those are points.
    const fixes = fixesWithin(legs, from, to);
    const [[leaves], [arrives, coordinates]] = [fixes[0]!, fixes.at(-1)!];
    const pieces: Piece[] = [
      { from, to: leaves, graphic },
      { from: leaves, to: arrives, graphic, fixes },
      { from: arrives, to, graphic: { ...graphic, geometry: { type: 'Point', coordinates } } },
    ];
    return pieces.filter((piece) => piece.from < piece.to);
  });
}
