import { html } from 'lit';
import { affiliationOf, withAffiliation } from '../../symbols/affiliation.js';
import { parseSidc, withoutPrefix } from '../../symbols/parse-sidc.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import { isLineOrArea } from '../../symbols/valid-ids.js';
import { placements } from '../../tools/placements.js';
import type { SearchResult } from '../../vocabulary/search.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import type { View } from '../shared/controls.js';
import { thumbnailOf } from '../symbol-picker/symbol-tree.js';
import { traitNames } from '../symbol-picker/trait-names.js';
import type { Result, ResultGroup } from './results.js';
import { findInEditions } from './symbol-editions.js';

/** Each word is left out in turn of a text that finds nothing, unless it has more than these. */
const MOST_WORDS_TO_TRY = 8;

const WHOLE_CODE = /^([a-z*-][a-z\d*-]{14}|\d{20}|\d{30})$/i;

/** A code in words: the name of its type, and its side, echelon and marks. */
export function symbolWords(
  { editor, phrases }: View,
  vocabulary: Vocabulary | undefined,
  sidc: string,
): { name: string; detail: string } {
  const { code } = symbolDrawing(sidc);
  const name = vocabulary?.nameOf(code, phrases.symbolLanguage, editor.state.settings.symbolStandard);
  return { name: name ?? sidc, detail: traitNames(code, phrases, true).join(' · ') };
}

export function symbolThumbnail({ editor }: View, sidc: string): unknown {
  return html`<span class="thumb">${thumbnailOf(sidc, editor.state.settings.symbolStandard)}</span>`;
}

const resultFor = (view: View, vocabulary: Vocabulary, sidc: string): Result => ({
  ...symbolWords(view, vocabulary, sidc),
  picture: symbolThumbnail(view, sidc),
  choose: () => view.request('set-next-symbol', { sidc }),
});

export const recentResults = (view: View, vocabulary: Vocabulary): ResultGroup => ({
  id: 'recent',
  results: view.editor.readSlot(placements).map(({ sidc }) => resultFor(view, vocabulary, sidc)),
});

/** The side stays that of the next symbol unless the text names one. All else is as the text says. */
function foundResult(view: View, vocabulary: Vocabulary, found: SearchResult): Result {
  const { template, controlMeasureTemplate } = view.editor.state;
  const side = affiliationOf((isLineOrArea(found.sidc) ? controlMeasureTemplate : template).sidc);
  const sidc = side && !found.traits.side ? withAffiliation(found.sidc, side) : found.sidc;
  const { name, unusedWords } = found;
  const caution = unusedWords.length > 0 ? view.phrases.search.unused(unusedWords.join(', ')) : undefined;
  return { ...resultFor(view, vocabulary, sidc), name, caution };
}

/** The start of a code could be a word, so only a whole one counts. */
function codeIn(text: string): string | undefined {
  const written = withoutPrefix(text);
  const parsed = WHOLE_CODE.test(written) ? parseSidc(written) : undefined;
  return parsed?.ok ? parsed.sidc : undefined;
}

export function symbolResults(view: View, vocabulary: Vocabulary, text: string, most: number): ResultGroup {
  const sidc = codeIn(text);
  if (sidc) return { id: 'symbols', results: [resultFor(view, vocabulary, sidc)] };
  const found = findInEditions(view, vocabulary, text).slice(0, most);
  return { id: 'symbols', results: found.map((one) => foundResult(view, vocabulary, one)) };
}

/** For a text that finds nothing: the symbols for all but one of its words, which the group's note names. */
export function guessedSymbols(view: View, vocabulary: Vocabulary, text: string, most: number): ResultGroup {
  const words = text.split(/\s+/);
  for (let at = words.length > MOST_WORDS_TO_TRY ? -1 : words.length - 1; at >= 0; at--) {
    const group = symbolResults(view, vocabulary, words.toSpliced(at, 1).join(' '), most);
    if (group.results.length > 0)
      return { ...group, note: view.phrases.search.notUnderstood(words[at]!), isGuess: true };
  }
  return { id: 'symbols', results: [] };
}
