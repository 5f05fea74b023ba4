// A line's symbol: what its title says, and what it takes from the unit above it.
import { affiliationOf } from '../../symbols/affiliation.js';
import { amplifierChoices, amplifiersOf, withAmplifiers, type Echelon } from '../../symbols/amplifiers.js';
import { echelonBelow } from '../../symbols/echelon-below.js';
import { editionOf, functionIdOf } from '../../symbols/function-id.js';
import { choiceOf, withChoice } from '../../vocabulary/symbol-choice.js';
import { withTraits, type Side, type Traits } from '../../vocabulary/traits.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { NAVAL_TASK_FORCE } from './naval.js';
import { isPlainUnit, PLAIN_UNIT, type Title } from './plain-title.js';

export interface UnitSymbol {
  readonly sidc: string;
  /** Whether its title names no arm, so that it has that of its parent. */
  readonly inheritsType: boolean;
  /** Whether its title names no echelon, so that it has the one below its parent's. */
  readonly assumesEchelon: boolean;
}

export interface Surroundings {
  /** The code of the unit above. */
  readonly parent?: string;
  /** The code whose side and edition a unit at the top gets. */
  readonly top: string;
  /** The side of a heading, which wins over that of the parent. */
  readonly side?: Side;
  /** Whether there are ships under the line, so that a task force is a naval one. */
  readonly leadsShips?: boolean;
}

const ARTILLERY = 'SUGPUCF--------';
const INFANTRY = /^(SGUCI|101211)/;
const NO_MARKS = {
  status: 'present',
  echelon: undefined,
  mobility: undefined,
  headquarters: false,
  taskForce: false,
  dummy: false,
} as const;

export const hasBatteries = (sidc: string | undefined): boolean =>
  /^(SGUC[FDM]|1013)/.test(functionIdOf(sidc ?? ''));

export const isAtSea = (sidc: string | undefined): boolean => /^(S[SU]|3[05])/.test(functionIdOf(sidc ?? ''));

/** A code of its own type, or undefined if it has its parent's. */
function ownType(
  { type, relative, traits }: Title,
  { parent, leadsShips }: Surroundings,
): string | undefined {
  const arm = parent && amplifierChoices(parent).staff ? functionIdOf(parent) : '';
  // The rifle companies of a parachute battalion are airborne.
  if (relative === 'rifle' && INFANTRY.test(arm)) return undefined;
  if (type) return type;
  if (relative === 'battery' && !hasBatteries(parent)) return ARTILLERY;
  if (traits.taskForce && (leadsShips === true || isAtSea(parent))) return NAVAL_TASK_FORCE;
  return arm ? undefined : PLAIN_UNIT;
}

/** What the title leaves to the echelon above. */
function assumedTraits(
  { traits, relative, designation = '' }: Title,
  above: Echelon | undefined,
): Traits | undefined {
  // In a battalion, “Team Bravo” is a company of mixed arms.
  if (relative === 'team' && above === 'battalion') return { echelon: 'company', taskForce: true };
  if (!above || traits.echelon) return undefined;
  // A headquarters has the echelon of the unit that it commands, which is another if it has a number.
  return { echelon: traits.headquarters && !/\d/.test(designation) ? above : echelonBelow(above) };
}

export function unitSymbol(vocabulary: Vocabulary, title: Title, around: Surroundings): UnitSymbol {
  const { parent, top, side } = around;
  const base = withAmplifiers(parent && affiliationOf(parent) ? parent : top, NO_MARKS);
  const type = ownType(title, around);
  const code =
    type && editionOf(type) !== editionOf(base) ? (vocabulary.codeIn(type, editionOf(base)) ?? type) : type;
  const typed = code ? withChoice(base, choiceOf(code, editionOf(code))) : base;
  const assumed = assumedTraits(title, parent ? amplifiersOf(parent).echelon : undefined);
  const sidc = withTraits(typed, { ...(side && { side }), ...title.traits, ...assumed });
  return {
    sidc,
    inheritsType: !type && !isPlainUnit(sidc),
    assumesEchelon: assumed !== undefined && amplifierChoices(sidc).echelon,
  };
}
