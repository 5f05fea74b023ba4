import { US_FOOT } from '../../crs/definition.js';
import { verticalSystem } from '../../crs/read-definition.js';
import { ProblemError, type Problem } from '../../problems/problem.js';
import { fileProblem, METRES_PER_FOOT, type ElevationDataset } from './dataset.js';

/** What a file says of the numbers that it gives as heights. */
export type HeightMeaning = Pick<ElevationDataset, 'metresPerHeightUnit' | 'isDepth'>;

/** The two feet differ by 2 parts in a million, and files often name one for the other. */
const SAME_UNIT = 1e-5;

const UNIT_NAMES: readonly (readonly [name: RegExp, metres: number])[] = [
  [/^(m|met(er|re)s?)$/, 1],
  [/^(us(survey)?(ft|foot|feet)|(ft|foot|feet)us(survey)?|survey(ft|foot|feet)|usft)$/, US_FOOT.metres],
  [/^((int|intl|international)?(ft|foot|feet)(int|intl|international)?|fuss|pieds?)$/, METRES_PER_FOOT],
  [/^(dm|decimet(er|re)s?)$/, 0.1],
  [/^(cm|centimet(er|re)s?)$/, 0.01],
  [/^(mm|millimet(er|re)s?)$/, 0.001],
  [/^(km|kilomet(er|re)s?)$/, 1000],
  [/^(fm|fath|fathoms?)$/, 6 * METRES_PER_FOOT],
  [/^(yd|yards?)$/, 3 * METRES_PER_FOOT],
  [/^(inch|inches)$/, METRES_PER_FOOT / 12],
];

/** The unit that some words start with, as in "ft", "US survey foot" or "metres above sea level". */
export function metresPerUnitNamed(text: string): number | undefined {
  const words = text
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace('ß', 'ss')
    .match(/[a-z]+/g);
  // A unit such as “0.1 m” or “m/s” is not the one that it names.
  if (!words || /\/|^\W*(?!1 )\d/.test(text)) return undefined;
  const names = [4, 3, 2, 1].map((count) => words.slice(0, count).join(''));
  return names.map((name) => UNIT_NAMES.find(([pattern]) => pattern.test(name))?.[1]).find(Boolean);
}

/** What the vertical system with a WKID, or the one in some WKT, says. Undefined if there is none. */
export async function meaningOfSystem(
  system: number | string | undefined,
): Promise<HeightMeaning | undefined> {
  if (system === undefined) return undefined;
  try {
    const { unit, direction } = await verticalSystem(system);
    return { metresPerHeightUnit: unit.metres, ...(direction === 'down' && { isDepth: true }) };
  } catch (error) {
    if (error instanceof ProblemError) return undefined;
    throw error;
  }
}

/** A band's own unit overrules that of the vertical system, as it does in GDAL. */
export function withBandUnit(
  file: string,
  ofSystem: HeightMeaning,
  unit: string | undefined,
  problems: Problem[],
): HeightMeaning {
  if (!unit || /^(unknown|unspecified|none)$/i.test(unit)) return ofSystem;
  const [metres, stated] = [metresPerUnitNamed(unit), ofSystem.metresPerHeightUnit];
  if (metres === undefined) {
    const message = `its values are in “${unit}”, which is not a known unit of length. Check the unit of its heights.`;
    problems.push(fileProblem(file, 'terrain-height-unit-unknown', message, { unit }));
    return ofSystem;
  }
  if (stated !== undefined && Math.abs(metres / stated - 1) < SAME_UNIT) return ofSystem;
  if (stated !== undefined) {
    const message = `its heights are in “${unit}”, but its vertical system has a unit of ${stated} m. The first was used.`;
    problems.push(fileProblem(file, 'terrain-height-units-differ', message, { unit, metres: stated }));
  }
  return { ...ofSystem, metresPerHeightUnit: metres };
}
