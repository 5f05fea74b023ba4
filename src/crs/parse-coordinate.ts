import type { Position } from '../geometry/position.js';
import { refusal } from '../problems/problem.js';
import { unrecognized, type CoordinateResult } from './notation.js';
import { parseGars, parseGeoref } from './parse-area-reference.js';
import { parseDegrees, type AxisOrder } from './parse-degrees.js';
import { parseMgrs, parseMgrsNear, parseUtm, type GridDatum } from './parse-grid-reference.js';

const MAX_LENGTH = 200;
/** `120 mm`, `101 AB` and `TANK 1030` have the form of GARS or GEOREF, and are far more likely something else. */
const LIKE_WORDS = /^(\d{3} [a-z]{2}|\d{3}([ckmn]m|ft)|[a-z]{4} \d{4})$/i;

/** Undoes what keyboards and word processors do to marks, dashes, spaces and digits. */
function normalizeText(text: string): string {
  return text
    .replace(/[º˚⁰]/g, '°')
    .replace(/[′’‘´`ʹ]/g, "'")
    .replace(/[″“”ʺ]/g, '"')
    .normalize('NFKC')
    .replace(/[−‐–—]/g, '-')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/ ?[.,;]$/, '')
    .replace(/^[(["] ?(.*?) ?[)\]"]$/, '$1')
    .replace(/^(?:mgrs|usng|utm|ups|gars|georef|geo)\b:? ?/i, '');
}

/** What is known from the text's surroundings, such as a map or a sheet's column. */
export interface CoordinateContext {
  /** A grid reference without its zone is in the square of that name that is close to this. */
  readonly near?: Position;
  readonly order?: AxisOrder;
  /** Whether GARS and GEOREF need their name in front, because text such as `112 BN` may be no position at all. */
  readonly doubtsAreas?: boolean;
  /** That of UTM and MGRS with their zone, if it is not WGS 84. */
  readonly datum?: GridDatum;
}

export function parseCoordinateIn(
  typed: string,
  { near, order, doubtsAreas, datum }: CoordinateContext,
): CoordinateResult {
  if (typed.trim().length > MAX_LENGTH) return unrecognized(`${typed.trim().slice(0, 40)}…`);
  const text = normalizeText(typed);
  if (text === '') return refusal('coordinate-empty', 'No coordinate was given.');
  if (/^[a-z]{2} ?\d+( \d+)?$/i.test(text)) {
    return (
      (near && parseMgrsNear(text, near)) ??
      refusal('coordinate-no-zone', `"${text}" needs its grid zone in front, such as 32U.`, { text })
    );
  }
  const mayBeArea = !(doubtsAreas ?? LIKE_WORDS.test(text)) || /gars|georef/i.test(typed);
  return (
    parseMgrs(text, datum) ??
    parseUtm(text, datum) ??
    (mayBeArea ? (parseGars(text) ?? parseGeoref(text)) : undefined) ??
    parseDegrees(text, order)
  );
}

export const parseCoordinateNear = (typed: string, near: Position | undefined): CoordinateResult =>
  parseCoordinateIn(typed, { near });

/**
 * Reads a position as people type it: MGRS, UTM, UPS, GARS or GEOREF, or latitude and longitude in degrees, minutes and
 * seconds. Text that could mean two places is refused with the reason.
 */
export function parseCoordinate(typed: string): CoordinateResult {
  return parseCoordinateIn(typed, {});
}
