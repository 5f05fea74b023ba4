// A line's symbol: what its title says, and what it takes from the unit above it.
import { affiliationOf } from '../../symbols/affiliation.js';
import { amplifierChoices, amplifiersOf, withAmplifiers } from '../../symbols/amplifiers.js';
import { echelonBelow } from '../../symbols/echelon-below.js';
import { editionOf, functionIdOf } from '../../symbols/function-id.js';
import { choiceOf, withChoice } from '../../vocabulary/symbol-choice.js';
import { withTraits, type Side } from '../../vocabulary/traits.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { isPlainUnit, PLAIN_UNIT, type Title } from './title.js';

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
const NAVAL_TASK_FORCE = 'SUSPGT---------';
const HAS_BATTERIES = /^(SGUC[FDM]|1013)/;

export const isAtSea = (sidc: string | undefined): boolean => /^(S[SU]|3[05])/.test(functionIdOf(sidc ?? ''));

const withoutMarks = (sidc: string): string =>
  withAmplifiers(sidc, {
    status: 'present',
    echelon: undefined,
    mobility: undefined,
    headquarters: false,
    taskForce: false,
    dummy: false,
  });

export function unitSymbol(
  vocabulary: Vocabulary,
  title: Title,
  { parent, top, side, leadsShips = false }: Surroundings,
): UnitSymbol {
  const base = withoutMarks(parent && affiliationOf(parent) ? parent : top);
  const hasArm = parent !== undefined && amplifierChoices(parent).staff;
  const isBattery = title.isBattery && !(hasArm && HAS_BATTERIES.test(functionIdOf(parent)));
  const isNaval = title.traits.taskForce && (leadsShips || isAtSea(parent));
  const named =
    title.type ?? (isBattery ? ARTILLERY : isNaval ? NAVAL_TASK_FORCE : hasArm ? undefined : PLAIN_UNIT);
  const code = named && (vocabulary.codeIn(named, editionOf(base)) ?? named);
  const own = code && editionOf(named) === editionOf(base) ? named : code;
  const typed = own ? withChoice(base, choiceOf(own, editionOf(own))) : base;
  const above = parent ? amplifiersOf(parent).echelon : undefined;
  // A headquarters has the echelon of the unit that it commands.
  const assumed = title.traits.echelon
    ? undefined
    : title.traits.headquarters && !title.designation
      ? above
      : above && echelonBelow(above);
  const sidc = withTraits(typed, {
    ...(side && { side }),
    ...(assumed && { echelon: assumed }),
    ...title.traits,
  });
  return {
    sidc,
    inheritsType: !named && !isPlainUnit(sidc),
    assumesEchelon: assumed !== undefined && amplifierChoices(sidc).echelon,
  };
}
