import { affiliationOf } from '../../symbols/affiliation.js';
import { amplifiersOf } from '../../symbols/amplifiers.js';
import type { Phrases } from '../phrases/phrases.js';

/** What a code says besides its type, in the user's language. */
export function traitNames(sidc: string, { panel, picker }: Phrases, withSide: boolean): string[] {
  const amplifiers = amplifiersOf(sidc);
  const { echelon, status } = amplifiers;
  const side = withSide ? affiliationOf(sidc) : undefined;
  return [
    side && panel.affiliations[side],
    echelon && picker.echelons[echelon],
    ...(['headquarters', 'taskForce', 'dummy'] as const).map((mark) => amplifiers[mark] && picker[mark]),
    status !== 'present' && picker.statuses[status],
  ].filter((name) => typeof name === 'string');
}
