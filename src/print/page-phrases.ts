import type { Affiliation } from '../symbols/affiliation.js';
import type { Echelon } from '../symbols/amplifiers.js';

/** The fixed text on a page, in the user's language. */
export interface PagePhrases {
  /** The tag of the language in which the legend names symbols. */
  readonly symbolLanguage: string;
  readonly legend: string;
  /** The names of the marks around a unit's frame. */
  readonly marks: Readonly<Record<Echelon | 'headquarters' | 'taskForce' | 'dummy' | 'rolledUp', string>>;
  readonly north: string;
  readonly equidistant: string;
  entry(name: string, affiliation: Affiliation): string;
  more(count: number): string;
  sheet(number: number, count: number): string;
  scale(denominator: number): string;
  utm(zone: number, north: boolean): string;
  ups(north: boolean): string;
}
