import type { Position } from '../geometry/position.js';
import { refusal, type Refusal } from '../problems/problem.js';
import { geodesicBetween } from './geodesy.js';
import { gridZoneName, otherRowLetter, SQUARE_METRES, squareCorner } from './mgrs.js';
import { decimalsIn, type CoordinateResult, type Notation } from './notation.js';
import {
  bandAt,
  bandLatitudes,
  BANDS,
  fromGrid,
  POLAR,
  POLE_METRES,
  SOUTHERN_EQUATOR_METRES,
  zoneAt,
  zoneLongitudes,
  type GridPoint,
} from './utm.js';

const MGRS =
  /^(?:(\d{1,2})[ -]?([a-z])|([abyz]))[ -]?([a-z]) ?([a-z])(?:[ -]?(\d+)(?:(?:[,/-] ?| )(\d+))?)?$/i;
const UTM = /^(?:zone ?)?(\d{1,2})? ?(north|south|[a-z])?(?:[,;:] ?| )(.*\d{5}.*)$/i;
const FIGURE = String.raw`(\d+(?:[.,]\d+)?)(?: ?m)?`;
const GAP = '(?: ?[,;/] ?| )';
/** Two figures, with E and N before them, after them or not at all. */
const LABELS_BEFORE = new RegExp(`^([en])[:=]? ?${FIGURE}${GAP}(?!\\1)[en][:=]? ?${FIGURE}$`, 'i');
const LABELS_AFTER = new RegExp(`^${FIGURE}(?: ?([en]))?${GAP}${FIGURE}(?: ?([en]))?$`, 'i');
const MAX_DIGITS = 11;
/** A reference that was rounded, or that follows a map sheet, may lie this far outside its band. */
const BAND_MARGIN_DEGREES = 0.1;
/** Two squares with the same letters are at least twice as far apart as this. */
const NEAR_METRES = 250_000;

/** A datum other than WGS 84 that references are on. */
export interface GridDatum {
  /** Whether MGRS on its ellipsoid has the older “AL” row letters. */
  readonly hasOldLetters: boolean;
  readonly toWgs84: (point: GridPoint) => Position | null;
}

function outsideZone({ easting, northing }: GridPoint): Refusal {
  const message = `Easting ${easting}, northing ${northing} lies outside the zone.`;
  return refusal('coordinate-outside-zone', message, { easting, northing });
}

function placed(
  point: GridPoint,
  notation: Notation,
  precision: number,
  datum?: GridDatum,
): CoordinateResult {
  const position = datum ? datum.toWgs84(point) : fromGrid(point);
  return position ? { ok: true, position, notation, precision } : outsideZone(point);
}

/** The centre of what a reference's figures name, in metres from the corner of its 100 km square. */
export function placeInSquare(
  first: string,
  second?: string,
): { east: number; north: number; precision: number } | Refusal {
  const figures = first + (second ?? '');
  const digits = figures.length / 2;
  if (!Number.isInteger(digits) || digits > MAX_DIGITS || (second && second.length !== digits)) {
    const found = second ? `${first} ${second}` : first;
    const message = `"${found}" does not split into an easting and a northing of equal length, at most ${MAX_DIGITS} digits each.`;
    return refusal('coordinate-digits', message, { digits: found, most: MAX_DIGITS });
  }
  const precision = SQUARE_METRES / 10 ** digits;
  const centre = (half: string): number => (Number(half) + 0.5) * precision;
  return { east: centre(figures.slice(0, digits)), north: centre(figures.slice(digits)), precision };
}

function zoneRefusal(number: number | undefined, band: string | undefined): Refusal | undefined {
  if (number === undefined) return undefined;
  const exists =
    number >= 1 && number <= 60 && (!band || (BANDS.includes(band) && zoneLongitudes(number, band)));
  const zone = `${number}${band ?? ''}`;
  return exists ? undefined : refusal('coordinate-zone', `There is no grid zone ${zone}.`, { zone });
}

/** Undefined when the text does not have the shape of MGRS. */
export function parseMgrs(text: string, datum?: GridDatum): CoordinateResult | undefined {
  const match = MGRS.exec(text.toUpperCase());
  if (!match) return undefined;
  const [, number, utmBand, polarBand, column = '', row = '', first = '', second] = match;
  const band = utmBand ?? polarBand ?? '';
  const zone = { number: number ? Number(number) : POLAR, north: band >= 'N' };
  const badZone = zoneRefusal(number ? zone.number : undefined, band);
  if (badZone) return badZone;

  const place = placeInSquare(first, second);
  if ('ok' in place) return place;
  // USNG has today's letters on every ellipsoid. The two letterings are 1,000 km apart, so the band tells which is meant.
  const hasOldLetters = datum?.hasOldLetters && zone.number !== POLAR;
  const corner =
    (hasOldLetters ? squareCorner(zone, band, column + otherRowLetter(row)) : null) ??
    squareCorner(zone, band, column + row);
  if (!corner) {
    const params = { zone: gridZoneName(zone, band), square: column + row };
    return refusal('coordinate-square', `Grid zone ${params.zone} has no square ${params.square}.`, params);
  }
  const point = { zone, easting: corner.easting + place.east, northing: corner.northing + place.north };
  return placed(point, 'mgrs', place.precision, datum);
}

/** The grid zone of `near` or a neighbour in which a reference, or only its two letters, lies close to it. */
export function gridZoneNear(reference: string, near: Position, datum?: GridDatum): string | undefined {
  const { number, north } = zoneAt(near);
  const zones =
    number === POLAR
      ? [...(north ? 'YZ' : 'AB')]
      : [0, 59, 1].flatMap((step) =>
          [0, -3, 3].map((degrees) => `${((number + step - 1) % 60) + 1}${bandAt(near[1] + degrees)}`),
        );
  return zones.find((zone) => {
    const found = parseMgrs(`${zone} ${reference}`, datum);
    return found?.ok
      ? geodesicBetween(near, found.position).metres < NEAR_METRES
      : found?.code === 'coordinate-digits';
  });
}

/** Reads a reference that lacks its grid zone. Undefined if no square of that name is close to `near`. */
export function parseMgrsNear(text: string, near: Position): CoordinateResult | undefined {
  const zone = gridZoneNear(text, near);
  return zone === undefined ? undefined : parseMgrs(`${zone} ${text}`);
}

function isOnGrid({ zone, easting, northing }: GridPoint): boolean {
  if (zone.number === POLAR) {
    return Math.hypot(easting - POLE_METRES, northing - POLE_METRES) <= (zone.north ? 800_000 : 1_300_000);
  }
  const fromEquator = zone.north ? northing : SOUTHERN_EQUATOR_METRES - northing;
  return (
    Math.abs(easting - 500_000) <= 400_000 && fromEquator >= 0 && fromEquator <= (zone.north ? 9.6e6 : 9.1e6)
  );
}

function isInBand(point: GridPoint, band: string): boolean {
  if (!isOnGrid(point)) return false;
  const [south, north] = bandLatitudes(band);
  const [, latitude] = fromGrid(point);
  return latitude > south - BAND_MARGIN_DEGREES && latitude < north + BAND_MARGIN_DEGREES;
}

/** `letter` is as typed: N and a small s are hemispheres, a capital S may be either, and the rest are bands. */
function locate(number: number, letter: string, easting: number, northing: number): GridPoint | Refusal {
  const upper = letter.toUpperCase();
  const isHemisphere = /^(N|S|NORTH|SOUTH)$/.test(upper);
  const inHemisphere = (north: boolean): GridPoint => ({ zone: { number, north }, easting, northing });
  const point = inHemisphere(isHemisphere ? upper.startsWith('N') : upper >= 'N');

  if (letter === 'S' && number !== POLAR && isInBand(inHemisphere(true), 'S')) {
    const message = `"${number}S" could be latitude band S, which is north of the equator, or the southern hemisphere. Write "${number} north" or "${number} south".`;
    return refusal('coordinate-band-or-hemisphere', message, { zone: number });
  }
  if (!isOnGrid(point)) return outsideZone(point);
  if (!isHemisphere && number !== POLAR && !isInBand(point, upper)) {
    const message = `Northing ${northing} does not lie in latitude band ${upper}.`;
    return refusal('coordinate-outside-band', message, { northing, band: upper });
  }
  return point;
}

function eastingAndNorthing(text: string): string[] | undefined {
  const before = LABELS_BEFORE.exec(text);
  const after = LABELS_AFTER.exec(text);
  const [label, first, second] = before?.slice(1) ?? [after?.[2], after?.[1], after?.[3]];
  if (!first || !second || (!before && (label ?? 'e').toLowerCase() === after?.[4]?.toLowerCase()))
    return undefined;
  const figures = [first, second].map((figure) => figure.replace(',', '.'));
  return label?.toLowerCase() === 'n' ? figures.reverse() : figures;
}

/** Reads UTM and UPS. Undefined when the text has the shape of neither. */
export function parseUtm(text: string, datum?: GridDatum): CoordinateResult | undefined {
  const [, digits, letter = '', rest = ''] = UTM.exec(text) ?? [];
  const figures = eastingAndNorthing(rest);
  // Without five whole digits, "48 N 11 30.12345" would pass for a zone, an easting and a northing.
  if (!figures?.some((figure) => /^\d{5}/.test(figure))) return undefined;
  if (!digits && !/^([abyzns]|north|south)$/i.test(letter)) return undefined;
  const number = digits ? Number(digits) : undefined;
  if (!letter) {
    const message = `Zone ${number} needs a latitude band, or "north" or "south".`;
    return refusal('coordinate-no-hemisphere', message, { zone: Number(digits) });
  }
  const badZone = zoneRefusal(number, letter.length === 1 ? letter.toUpperCase() : undefined);
  if (badZone) return badZone;

  const point = locate(number ?? POLAR, letter, Number(figures[0]), Number(figures[1]));
  if ('ok' in point) return point;
  const precision = 1 / 10 ** Math.max(...figures.map(decimalsIn));
  return placed(point, 'utm', precision, datum);
}
