import { ProblemError } from '../problems/problem.js';

export const affiliations = ['friend', 'hostile', 'neutral', 'unknown'] as const;

/**
 * The four sides, each with a frame shape. The finer identities (assumed friend, suspect, joker, pending) each
 * belong to one.
 */
export type Affiliation = (typeof affiliations)[number];

/**
 * The characters that stand for each side: position 2 of a letter code, in reality and in an exercise, and digit 4
 * of a number code. The first of each string is the usual one.
 */
const identities = {
  friend: { reality: 'FA', exercise: 'DM', digits: '32' },
  hostile: { reality: 'HS', exercise: 'KJ', digits: '65' },
  neutral: { reality: 'N', exercise: 'L', digits: '4' },
  unknown: { reality: 'UPO', exercise: 'WG', digits: '10' },
} as const;

export const isNumberCode = (sidc: string): boolean => /^\d/.test(sidc);

export function isAffiliation(name: unknown): name is Affiliation {
  return affiliations.some((affiliation) => affiliation === name);
}

/** The letter for position 2 of a letter code, given a side's name or the letter itself. */
export function affiliationLetter(nameOrLetter: string): string {
  return isAffiliation(nameOrLetter)
    ? identities[nameOrLetter].reality.charAt(0)
    : nameOrLetter.toUpperCase().slice(0, 1);
}

export function affiliationOf(sidc: string): Affiliation | undefined {
  return affiliations.find((affiliation) => {
    const { reality, exercise, digits } = identities[affiliation];
    return isNumberCode(sidc)
      ? digits.includes(sidc[3] ?? '?')
      : (reality + exercise).includes(sidc[1] ?? '?');
  });
}

/** The same symbol on another side. An exercise symbol stays one; a code already on that side is unchanged. */
export function withAffiliation(sidc: string, affiliation: Affiliation): string {
  if (!isAffiliation(affiliation)) {
    const message = `“${String(affiliation)}” is not an affiliation. Use friend, hostile, neutral or unknown.`;
    throw new ProblemError('affiliation', message, { found: String(affiliation) });
  }
  if (affiliationOf(sidc) === affiliation) return sidc;
  const { reality, exercise, digits } = identities[affiliation];
  if (isNumberCode(sidc)) return sidc.slice(0, 3) + digits.charAt(0) + sidc.slice(4);
  const letters = /^.[DMKJLWG]/.test(sidc) ? exercise : reality;
  return sidc.charAt(0) + letters.charAt(0) + sidc.slice(2);
}
