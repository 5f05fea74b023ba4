import { bandAt, BANDS, zoneAt } from './utm.js';
import type { Position } from '../geometry/position.js';

/** Words that people put beside a zone's number, in English, German and French, and that no name of a system needs. */
const FILLERS =
  /^(z|zone|zonen|fuseau|grid|gitter|band|bande|hemisphere|universal|transverse|mercator|mgrs)$/;
const HEMISPHERES = { n: /^(n|north|northern|nord)$/, s: /^(s|south|southern|sud|sued)$/ };

/** A search for a zone of UTM, as the words that the names of such systems have. */
export interface UtmQuery {
  readonly words: string[];
  /** Whether the search says nothing but the zone, so that the datum is for us to choose. */
  readonly lacksDatum: boolean;
}

/**
 * Reads "UTM 16N", "utm zone 16 north", "16N", "UTM 32U" and their like, from words in lower case. "16S" is the
 * southern zone, unless `near` lies in the latitude band S of that zone, which is north of the equator.
 */
export function utmQueryOf(given: readonly string[], near: Position | undefined): UtmQuery | undefined {
  const words = given
    .join(' ')
    .replace(/\b(utm|zone)(zone|wgs)\b/g, '$1 $2')
    .split(' ');
  const saysUtm = words.some((word) => /^(utm|mgrs|universal)$/.test(word));
  const isNumber = (word = ''): boolean => /^\d\d?$/.test(word) && Number(word) >= 1 && Number(word) <= 60;
  const start = Math.max(
    0,
    words.findIndex((word) => /^(utm|zone|fuseau)$/.test(word)),
  );
  // A datum may have a number too, as ED 50 has.
  const numberFrom = (first: number): number =>
    words.findIndex((word, index) => index >= first && isNumber(word) && words[index - 1] !== 'ed');
  const at = numberFrom(start) < 0 ? numberFrom(0) : numberFrom(start);
  const number = at < 0 ? undefined : Number(words[at]);
  const letterAt = words.findIndex(
    (word, index) =>
      (index === at + 1 && number && word.length === 1 && BANDS.includes(word.toUpperCase())) ||
      (word.length > 1 && Object.values(HEMISPHERES).some((pattern) => pattern.test(word))),
  );
  const letter = words[letterAt];
  const rest = words.filter(
    (word, index) => index !== at && index !== letterAt && word !== 'utm' && !FILLERS.test(word),
  );
  if (!saysUtm && !(number && rest.length === 0 && (letter ?? words.includes('zone')))) return undefined;

  const isInBandS = letter === 's' && near && bandAt(near[1]) === 'S' && zoneAt(near).number === number;
  const isSouth = letter && !isInBandS && (HEMISPHERES.s.test(letter) || letter < 'n');
  const zone = [...(number ? [String(number)] : []), ...(letter ? [isSouth ? 's' : 'n'] : [])];
  return { words: [...rest, 'utm', ...zone], lacksDatum: rest.length === 0 };
}
