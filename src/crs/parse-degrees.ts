import { refusal, type Refusal } from '../problems/problem.js';
import {
  ANGULAR_NOTATIONS,
  decimalsIn,
  METRES_PER_DEGREE,
  unrecognized,
  type CoordinateResult,
} from './notation.js';

/** A number with its sign and mark, a hemisphere letter or axis label, or a separator. */
const TOKEN = /[+-]?(?:\d+(?:\.\d+)?|\.\d+)[°'"]?|LAT|LON|[NSEW,;/]/g;
const MARKS = ['°', "'", '"'];

export type AxisOrder = 'latitude-first' | 'longitude-first';

interface Angle {
  readonly degrees: number;
  /** Known from a letter or label. */
  readonly axis: 'latitude' | 'longitude' | undefined;
  readonly subdivisions: number;
  /** What the last digit is worth. */
  readonly stepDegrees: number;
}

const isNumber = (token: string): boolean => /\d/.test(token);
const isSeparator = (token: string): boolean => /[,;/]/.test(token);
const isLabel = (token: string): boolean => token.startsWith('L');
const isLetter = (token: string): boolean => /^[NSEW]$/.test(token);

/** Upper case, with one spelling for each word and mark. */
function normalizeSpelling(text: string): string {
  return text
    .toUpperCase()
    .replace(/(N)ORTH|(S)OUTH|(E)AST|(W)EST/g, '$1$2$3$4')
    .replace(/(LAT)(?:ITUDE)?[.:=]*|(LON)(?:GITUDE|G)?[.:=]*/g, '$1$2')
    .replace(/LNG[.:=]*/g, 'LON')
    .replace(/(\d) ?M(?:IN)? ?([\d.,]+) ?S(?:EC)?/g, `$1'$2"`)
    .replace(/(\d) ?(?:DEG(?:REES)?|D|°|\*)/g, '$1°')
    .replace(/(\d) ?(?:''|")/g, '$1"')
    .replace(/(\d) ?(?:MIN|M|')/g, "$1'")
    .replace(/(\d):(?=\d)/g, '$1 ')
    .replace(/(\d)-(\d+)-(?=\d)/g, '$1 $2 ')
    .replace(/((?:^|[,;/]|LAT|LON) ?[+-]) /g, '$1')
    .replace(/(\d)([°'"])\.(\d+)/g, '$1.$3$2');
}

/** A comma between digits is a decimal comma, unless the text has decimal points or nothing else divides it. */
function withDecimalPoints(text: string): string | null {
  if (text.includes('.')) return text;
  if (/^[\d,]+$/.test(text.replace(/^[+-]/, '')) && text.includes(',')) return null;
  const pointed = text.replace(/(\d),(?=\d)/g, '$1.');
  return /\.\d+\./.test(pointed) ? null : pointed;
}

/**
 * The index of the token that starts the second angle, by the strongest evidence: labels, a separator, letters, then
 * marks.
 */
function secondAngleIndex(tokens: string[]): number | undefined {
  const indices = (test: (token: string) => boolean) =>
    tokens.flatMap((token, index) => (test(token) ? index : []));
  const [labels, letters, separators] = [indices(isLabel), indices(isLetter), indices(isSeparator)];
  if (labels.length === 2) return labels[0] === 0 ? labels[1] : labels[0]! + 1;
  if (separators.length === 1) return separators[0];
  if (letters.length === 2) return letters[0] === 0 ? letters[1] : letters[0]! + 1;
  if (labels.length + letters.length + separators.length > 0) return undefined;
  const restart = tokens.findIndex(
    (token, index) => index > 0 && (/^[+-]|°/.test(token) || tokens[index - 1]!.includes('.')),
  );
  if (restart > 0) return restart;
  return tokens.length % 2 === 0 ? tokens.length / 2 : undefined;
}

/** Military message formats run the fields together, as in 4830N and 0113015.5E. */
function splitPackedFields(number: string, axis: Angle['axis']): string[] {
  const packed = axis === 'latitude' ? /^(\d\d)(\d\d)?(\d\d(?:\.\d+)?)$/ : /^(\d{3})(\d\d)?(\d\d(?:\.\d+)?)$/;
  return packed.exec(number)?.slice(1).filter(Boolean) ?? [number];
}

function angleOf(tokens: string[], text: string): Angle | Refusal {
  const [letter, ...surplus] = tokens.filter(isLetter);
  const axes = tokens
    .filter((token) => isLetter(token) || isLabel(token))
    .map((token) => (/^(N|S|LAT)$/.test(token) ? 'latitude' : 'longitude'));
  const [axis] = axes;
  const numbers = tokens.filter(isNumber);
  const fields = letter && numbers.length === 1 ? splitPackedFields(numbers[0]!, axis) : numbers;
  const isWellFormed = fields.every(
    (field, index) =>
      (/\d$/.test(field) || field.endsWith(MARKS[index] ?? '')) &&
      (index === 0 || !/^[+-]/.test(field)) &&
      (index === fields.length - 1 || !field.includes('.')),
  );
  if (
    !isWellFormed ||
    fields.length === 0 ||
    fields.length > 3 ||
    surplus.length > 0 ||
    new Set(axes).size > 1
  ) {
    return unrecognized(text);
  }

  const isSigned = fields[0]!.startsWith('-');
  if (isSigned && letter) {
    const message = `"${text}" has both a minus sign and a hemisphere letter on one angle. Keep only one.`;
    return refusal('coordinate-sign-and-letter', message, { text });
  }
  const values = fields.map((field) => Math.abs(parseFloat(field)));
  const tooLarge = values.slice(1).find((value) => value >= 60);
  if (tooLarge !== undefined) {
    return refusal('coordinate-sixty', `Minutes and seconds must be below 60, not ${tooLarge}.`, {
      value: tooLarge,
    });
  }
  const size = values.reduce((sum, value, index) => sum + value / 60 ** index, 0);
  const subdivisions = fields.length - 1;
  return {
    degrees: isSigned || letter === 'S' || letter === 'W' ? 0 - size : size,
    axis,
    subdivisions,
    stepDegrees: 1 / (60 ** subdivisions * 10 ** decimalsIn(fields.at(-1)!.replace(/\D$/, ''))),
  };
}

function pairOf(first: Angle, second: Angle, text: string, order?: AxisOrder): CoordinateResult {
  if (first.axis && first.axis === second.axis) {
    return refusal('coordinate-same-axis', `"${text}" gives the ${first.axis} twice.`, {
      text,
      axis: first.axis,
    });
  }
  const mustBeLongitude = Math.abs(first.degrees) > 90 && Math.abs(second.degrees) <= 90;
  const isLongitudeFirst = order ? order === 'longitude-first' : mustBeLongitude;
  const isSwapped =
    first.axis || second.axis ? first.axis === 'longitude' || second.axis === 'latitude' : isLongitudeFirst;
  const [latitude, longitude] = isSwapped ? [second.degrees, first.degrees] : [first.degrees, second.degrees];
  if (Math.abs(latitude) > 90) {
    const message = `Latitude ${latitude} is beyond 90 degrees. Latitude comes first unless N, S, E and W say otherwise.`;
    return refusal('coordinate-latitude-range', message, { latitude });
  }
  if (Math.abs(longitude) > 180) {
    return refusal('coordinate-longitude-range', `Longitude ${longitude} is beyond 180 degrees.`, {
      longitude,
    });
  }
  return {
    ok: true,
    position: [longitude, latitude],
    notation: ANGULAR_NOTATIONS[Math.max(first.subdivisions, second.subdivisions)]!,
    precision: Math.min(first.stepDegrees, second.stepDegrees) * METRES_PER_DEGREE,
  };
}

function ambiguous(text: string): Refusal {
  const message = `It is not clear where the latitude ends in "${text}". Give both angles, each with N, S, E or W, or with a semicolon between them.`;
  return refusal('coordinate-ambiguous', message, { text });
}

/**
 * Reads a latitude and a longitude, each in degrees and optionally minutes and seconds. `order` is that of angles without
 * letters or labels. If it is not given, the latitude is first unless it is too large.
 */
export function parseDegrees(text: string, order?: AxisOrder): CoordinateResult {
  const respelt = normalizeSpelling(text);
  // Unless letters give the hemispheres, the dash in "48-11" may be a divider or a minus sign.
  if (/\d-\d/.test(respelt) && !/[NS].*[EW]|[EW].*[NS]/.test(respelt)) return ambiguous(text);
  const spelt = withDecimalPoints(respelt.replace(/(\d)-(?=\d)/g, '$1 '));
  if (spelt === null) return ambiguous(text);
  const tokens = spelt.match(TOKEN);
  if (!tokens?.some(isNumber) || /\S/.test(spelt.replace(TOKEN, '')) || /\.\d*\./.test(spelt)) {
    return unrecognized(text);
  }
  const split = secondAngleIndex(tokens);
  if (split === undefined) return ambiguous(text);
  const first = angleOf(tokens.slice(0, split), text);
  if ('ok' in first) return first;
  const second = angleOf(tokens.slice(split), text);
  return 'ok' in second ? second : pairOf(first, second, text, order);
}
