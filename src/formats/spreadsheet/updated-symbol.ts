import { editionOf, functionIdOf } from '../../symbols/function-id.js';
import { parseSidc } from '../../symbols/parse-sidc.js';
import { choiceOf, withChoice } from '../../vocabulary/symbol-choice.js';
import { withTraits, type Traits } from '../../vocabulary/traits.js';
import type { Understanding } from '../../vocabulary/vocabulary.js';

/** What is known of the graphic that a row updates. */
export interface EarlierSymbol {
  readonly sidc: string;
  /** Whether it came from a file, so that its staff marks are not the work of someone at the map. */
  readonly isImported: boolean;
  /** Its type cell, if that was kept as a property. */
  readonly type?: string;
}

const NO_MARKS = { headquarters: false, taskForce: false, dummy: false };

/**
 * Words leave the side, echelon and status of a graphic as they are, unless they name them. But what a type cell said
 * and no longer says goes, so that “Destroyed tank” can become “Tank”, and “Bn HQ” a battalion.
 */
export function updatedSymbol(earlier: EarlierSymbol, saidEarlier: Traits, meant: Understanding): string {
  const { sidc, isSure } = meant;
  if (!parseSidc(earlier.sidc).ok) return isSure ? sidc : earlier.sidc;
  if (!isSure) return withTraits(earlier.sidc, meant.traits);
  const traits: Traits = {
    ...(earlier.isImported && NO_MARKS),
    ...(saidEarlier.status && { status: 'present' }),
    ...meant.traits,
  };
  if (functionIdOf(earlier.sidc) === functionIdOf(sidc)) return withTraits(earlier.sidc, traits);
  return withChoice(earlier.sidc, { ...choiceOf(sidc, editionOf(sidc)), ...traits });
}
