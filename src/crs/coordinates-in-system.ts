import type { Position } from '../geometry/position.js';
import { refusal, type Refusal } from '../problems/problem.js';
import { formatCoordinate } from './format-coordinate.js';
import { isAngular } from './notation.js';
import { parseCoordinateNear } from './parse-coordinate.js';
import type { SpatialReference } from './spatial-reference.js';

export interface ParsedPosition {
  readonly ok: true;
  readonly position: Position;
  /** What the last digit is worth, in metres. */
  readonly precision: number;
}

const NUMBER = String.raw`[+-]?\d+(?:[.,]\d+)?`;
const UNIT = String.raw`(?: ?(?:m|ft))?`;
const SEPARATOR = String.raw`(?: ?[;/] ?|, | )`;
/** The ways to write two numbers. Where axes are named, each pattern captures them beside their numbers. */
const PAIRS = [
  `(?<first>${NUMBER})${UNIT}${SEPARATOR}(?<second>${NUMBER})${UNIT}`,
  String.raw`(?<first>[+-]?\d+(?:\.\d+)?),(?<second>[+-]?\d{3,}(?:\.\d+)?)`,
  `(?<axis>[enxy])[:=]? ?(?<first>${NUMBER})${UNIT}${SEPARATOR}(?<other>[enxy])[:=]? ?(?<second>${NUMBER})${UNIT}`,
  `(?<first>${NUMBER})${UNIT} ?(?<axis>[en])${SEPARATOR}(?<second>${NUMBER})${UNIT} ?(?<other>[en])`,
].map((pattern) => new RegExp(`^${pattern}$`, 'i'));

/** Writes a WGS 84 position in a system's own coordinates, east before north. Undefined beyond its horizon. */
export function formatInSystem(
  position: Position,
  reference: SpatialReference,
  precision = 1,
): string | undefined {
  const point = reference.fromWgs84([position[0], position[1]]);
  if (!point) return undefined;
  if (reference.kind === 'geographic') {
    const place = reference.unproject(point);
    return place ? formatCoordinate(place, 'dd', { precision }) : undefined;
  }
  const decimals = Math.max(0, Math.ceil(Math.log10(reference.unit.metres / precision) - 1e-9));
  return point.map((value) => value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '')).join(' ');
}

function resultInSystem(
  text: string,
  position: Position | null,
  precision: number,
  { name }: SpatialReference,
) {
  return position
    ? ({ ok: true, position, precision } as const)
    : refusal('coordinate-outside-crs', `"${text}" is beyond what ${name} covers.`, { text, name });
}

/**
 * Reads a position as `parseCoordinateNear` does, except that plain numbers are the system's own: easting and
 * northing in a projected one, and degrees on its datum in a geographic one.
 */
export function parseInSystem(
  typed: string,
  reference: SpatialReference | undefined,
  near?: Position,
): ParsedPosition | Refusal {
  const general = parseCoordinateNear(typed, near);
  const text = typed.normalize('NFKC').replaceAll('−', '-').replace(/\s+/g, ' ').trim();
  if (reference?.kind === 'geographic' && general.ok && isAngular(general.notation)) {
    const point = reference.project(general.position);
    return resultInSystem(text, point && reference.toWgs84(point), general.precision, reference);
  }
  if (reference?.kind !== 'projected') return general;

  const {
    first,
    second,
    axis = 'e',
    other = 'n',
  } = PAIRS.map((pair) => pair.exec(text)).find(Boolean)?.groups ?? {};
  const isEast = (letter: string): boolean => /[ex]/i.test(letter);
  // "48.5N 11.2E" is a latitude and a longitude in whatever system.
  const namesHemisphere = general.ok && /[en]/i.test(text);
  if (!first || !second || isEast(axis) === isEast(other) || namesHemisphere) {
    if (general.ok || !/^[\d\s.,;+-]+$/.test(text)) return general;
    const message = `"${text}" is not an easting and a northing. Write two numbers without thousands separators.`;
    return refusal('coordinate-not-a-pair', message, { text });
  }
  const numbers = isEast(axis) ? [first, second] : [second, first];
  if (numbers.every((number) => /^[+-]?\d{1,3},\d{3}$/.test(number))) {
    const message = `The commas in "${text}" could be decimal marks or thousands separators. Leave them out, or write points.`;
    return refusal('coordinate-ambiguous', message, { text, mark: ',' });
  }
  const [x = NaN, y = NaN] = numbers.map((number) => Number(number.replace(',', '.')));
  const decimals = first.split(/[.,]/)[1]?.length ?? 0;
  return resultInSystem(text, reference.toWgs84([x, y]), reference.unit.metres / 10 ** decimals, reference);
}
