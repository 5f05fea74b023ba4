import { clamp } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import { problem, type Problem } from '../problems/problem.js';
import { datumKey, nameKey, type VerticalSystem } from './definition.js';
import { invalidValue } from './errors.js';
import { zToMetres, metresToZ } from './heights.js';
import type { SpatialReference } from './spatial-reference.js';

/** From one spatial reference into another. */
export interface Reprojection {
  /** The horizontal and vertical datum shifts that are called for but could not be applied. */
  readonly problems: readonly Problem[];
  /** Null beyond either horizon. Z changes unit and direction when both sides have a vertical system. */
  readonly convert: (position: Position) => Position | null;
  /**
   * Converts a path whose edges are straight in the source, adding vertices until it strays from its true
   * course by at most `deviation`, in the target's unit. It is cut into parts at horizons and map edges.
   */
  readonly convertPath: (path: readonly Position[], deviation: number) => Position[][];
}

/** A source position and its converted position, which is null beyond a horizon. */
interface Sample {
  readonly source: Position;
  readonly converted: Position | null;
}

/**
 * Every edge is halved this often, because an S-shaped curve has its middle on its chord and an edge may cross a
 * horizon between its ends.
 */
const MIN_HALVINGS = 4;
const MAX_HALVINGS = 40;
/** In metres. Below this, rounding error in a projection would be mistaken for curvature. */
const MIN_DEVIATION = 1e-3;

function sharesDatum(a: SpatialReference, b: SpatialReference): boolean {
  const identity = ({ datum, transformationAt }: SpatialReference): string => {
    const applied = transformationAt([0, 0]);
    // Two definitions that state different shifts mean different datums, whatever they call them.
    const stated = applied?.wkid === undefined ? applied?.helmert : undefined;
    return [datumKey(datum.name), Math.round(datum.spheroid.semiMajorAxis), stated].join();
  };
  return identity(a) === identity(b);
}

function verticalProblems(from?: VerticalSystem, to?: VerticalSystem): Problem[] {
  if (!from || !to || nameKey(from.datum) === nameKey(to.datum)) return [];
  const message = `Heights were not shifted from the datum ${from.datum} to ${to.datum}; only their unit and direction were converted.`;
  return [problem('crs-no-vertical-shift', message, { from: from.datum, to: to.datum })];
}

function midway(a: Position, b: Position): Position {
  const zm = a.slice(2, b.length).map((value, index) => (value + b[index + 2]!) / 2);
  return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2, ...zm];
}

/**
 * The distance of `middle` from the middle half of the chord. At a discontinuity it lies at one end, and so never
 * passes as straight.
 */
function deviationFromChord(from: Position, middle: Position, to: Position): number {
  const [dx, dy, mx, my] = [to[0] - from[0], to[1] - from[1], middle[0] - from[0], middle[1] - from[1]];
  const along = clamp((mx * dx + my * dy) / (dx * dx + dy * dy) || 0, 0.25, 0.75);
  return Math.hypot(mx - along * dx, my - along * dy);
}

/** The converted positions after `start` up to `end`, with null wherever the line breaks. */
function densifyEdge(
  start: Sample,
  end: Sample,
  sample: (source: Position) => Sample,
  deviation: number,
  halvings = 0,
): (Position | null)[] {
  const middle = sample(midway(start.source, end.source));
  const [from, to] = [start.converted, end.converted];
  const isStraight =
    from && to && middle.converted && deviationFromChord(from, middle.converted, to) <= deviation;
  if (halvings >= MIN_HALVINGS && (isStraight || !(from ?? to ?? middle.converted))) return [to];
  if (halvings === MAX_HALVINGS) return [null, to];

  const positions = [
    ...densifyEdge(start, middle, sample, deviation, halvings + 1),
    ...densifyEdge(middle, end, sample, deviation, halvings + 1),
  ];
  return isStraight && positions.length === 2 ? [to] : positions;
}

export function reprojection(from: SpatialReference, to: SpatialReference): Reprojection {
  const isDirect = sharesDatum(from, to);
  const [toPlace, fromPlace] = isDirect ? [from.unproject, to.project] : [from.toWgs84, to.fromWgs84];

  const convert = ([x, y, z, ...m]: Position): Position | null => {
    const place = toPlace([x, y]);
    const point = place && fromPlace(place);
    if (!point || z === undefined) return point;
    const height = from.vertical && to.vertical ? metresToZ(zToMetres(z, from.vertical), to.vertical) : z;
    return [point[0], point[1], height, ...m];
  };
  const sample = (source: Position): Sample => ({ source, converted: convert(source) });

  return {
    problems: [
      ...(isDirect ? [] : [...from.problems, ...to.problems]),
      ...verticalProblems(from.vertical, to.vertical),
    ],
    convert,
    convertPath(path, deviation) {
      if (!(deviation > 0)) throw invalidValue('deviation', deviation);
      const limit = Math.max(deviation, MIN_DEVIATION / to.unit.metres);
      const samples = path.map(sample);
      const positions = samples.flatMap((end, index) =>
        index === 0 ? [end.converted] : densifyEdge(samples[index - 1]!, end, sample, limit),
      );
      const parts: Position[][] = [[]];
      for (const converted of positions) {
        if (converted) parts.at(-1)!.push(converted);
        else parts.push([]);
      }
      return parts.filter((part) => part.length > 0);
    },
  };
}
