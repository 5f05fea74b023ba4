import { affiliations, isNumberCode } from '../symbols/affiliation.js';
import { functionIdOf, withFunction, type Edition } from '../symbols/function-id.js';
import { withTraits, type Traits } from './traits.js';

export const sides = [...affiliations, 'assumedFriend', 'suspect', 'pending'] as const;

/** A type of symbol that someone has picked, with whatever their words said besides. */
export interface SymbolChoice extends Traits {
  readonly functionId: string;
  readonly edition: Edition;
  /** The four digits after the entity of a number code, which make infantry airborne, for one. */
  readonly modifiers?: string;
}

/** The choice of a code's type. Words that give an echelon describe a whole unit, so staff marks that they omit go. */
export function choiceOf(sidc: string, edition: Edition, { strength, ...traits }: Traits = {}): SymbolChoice {
  const modifiers = isNumberCode(sidc) ? sidc.slice(16, 20) : '0000';
  return {
    functionId: functionIdOf(sidc),
    edition,
    ...(modifiers !== '0000' && { modifiers }),
    ...(traits.echelon && { headquarters: false, taskForce: false, dummy: false }),
    ...traits,
  };
}

/** The chosen type in place of that of `sidc`, which keeps the traits that the choice leaves unsaid. */
export function withChoice(
  sidc: string,
  { functionId, edition, modifiers, ...traits }: SymbolChoice,
): string {
  const typed = withFunction(sidc, functionId, edition);
  const modified =
    modifiers && isNumberCode(typed) ? typed.slice(0, 16) + modifiers + typed.slice(20) : typed;
  return withTraits(
    modified,
    Object.fromEntries(Object.entries(traits).filter(([, value]) => value !== undefined)),
  );
}
