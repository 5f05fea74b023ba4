// What the tree, the chart and the dialogs call a unit.
import type { Graphic } from '../../model/graphic.js';
import { fullNameOf, memberName, unitName } from '../../model/unit-name.js';
import { amplifiersOf } from '../../symbols/amplifiers.js';
import { cleanSidc, withoutPrefix } from '../../symbols/parse-sidc.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import type { Phrases } from '../phrases/phrases.js';
import type { View } from './controls.js';

/** Files may have a prefix or stray spaces around a code. */
export const codeOf = (sidc: string): string => cleanSidc(withoutPrefix(sidc));

function echelonName({ sidc = '' }: Graphic, { picker }: Phrases): string | undefined {
  const { echelon } = amplifiersOf(codeOf(sidc));
  return echelon && picker.echelons[echelon];
}

/** Its symbol in words, such as “Infantry, Company”. Without the vocabulary, that is the echelon alone. */
export function symbolInWords(unit: Graphic, { editor, phrases }: View, vocabulary?: Vocabulary): string {
  const { symbolStandard } = editor.state.settings;
  const type = vocabulary?.nameOf(codeOf(unit.sidc ?? ''), phrases.symbolLanguage, symbolStandard);
  return [type, echelonName(unit, phrases)].filter(Boolean).join(', ') || phrases.table.kinds.unit;
}

/** Its full name, or else “A (Company)”, since a designation is often only a letter or a number. It needs no vocabulary. */
export function formationName(unit: Graphic, phrases: Phrases): string {
  const [name, echelon] = [unitName(unit), echelonName(unit, phrases)];
  return name && echelon && !fullNameOf(unit)
    ? `${name} (${echelon})`
    : name || echelon || phrases.rollUp.unnamed;
}

/** “A, Infantry, Company” */
export const unitInWords = (unit: Graphic, view: View, vocabulary: Vocabulary): string =>
  [memberName(unit), symbolInWords(unit, view, vocabulary)].filter(Boolean).join(', ');
