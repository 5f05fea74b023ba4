import { isAffiliation, isNumberCode, withAffiliation, type Affiliation } from '../symbols/affiliation.js';
import { withAmplifiers, type Echelon, type Status } from '../symbols/amplifiers.js';

export type Side = Affiliation | 'assumedFriend' | 'suspect' | 'pending';

/** What words say about a symbol besides its type. What they leave unsaid is absent. */
export interface Traits {
  readonly side?: Side;
  readonly echelon?: Echelon;
  readonly status?: Status;
  readonly headquarters?: boolean;
  readonly taskForce?: boolean;
  readonly dummy?: boolean;
  /** The text of the label `reinforcedReduced`, for which a code has no place. */
  readonly strength?: '(+)' | '(-)' | '(±)';
}

export const echelonNamings = ['american', 'british', 'continental', 'british-friends'] as const;

/**
 * What a squadron, a troop and a regiment are. `american`, as in MIL-STD-2525: a battalion, a company and a regiment.
 * `british`: a company, a platoon and, except in the infantry, a battalion. `continental`: a company, a platoon and a
 * regiment. `british-friends`: British for friendly units, and continental for the rest. A squadron of aeroplanes is always a
 * battalion.
 */
export type EchelonNames = (typeof echelonNamings)[number];

const UNCERTAIN_SIDES = { assumedFriend: 'A2', suspect: 'S5', pending: 'P0' };

function withSide(sidc: string, side: Side): string {
  if (isAffiliation(side)) return withAffiliation(sidc, side);
  const [letter, digit] = UNCERTAIN_SIDES[side];
  return isNumberCode(sidc)
    ? sidc.slice(0, 3) + digit + sidc.slice(4)
    : sidc.charAt(0) + letter + sidc.slice(2);
}

/** The code with those of the traits that it can carry. It keeps whatever they leave unsaid. */
export function withTraits(sidc: string, { side, strength, ...amplifiers }: Traits): string {
  const sided = side ? withSide(sidc, side) : sidc;
  return Object.keys(amplifiers).length > 0 ? withAmplifiers(sided, amplifiers) : sided;
}
