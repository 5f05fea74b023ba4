import { knownWords, usualEchelonNames } from '../../formats/known-words.js';
import type { CatalogueEntry } from '../../symbols/catalogue.js';
import type { Edition } from '../../symbols/function-id.js';
import type { SearchResult } from '../../vocabulary/search.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import type { View } from '../shared/controls.js';
import { entityOf } from './measure-roots.js';

export const isDrawable = (entry: CatalogueEntry, edition: Edition): boolean =>
  entry.geometry === 'point' || entityOf(entry, edition) !== undefined;

/** The symbols and control measures that the text may mean and that we can draw, the likeliest first. */
export function findSymbols(
  { editor, phrases }: View,
  vocabulary: Vocabulary,
  text: string,
  edition: Edition,
): SearchResult[] {
  const [words, echelonNames] = [knownWords(editor), usualEchelonNames(editor)];
  return vocabulary
    .search(text, { edition, language: phrases.symbolLanguage, words, echelonNames })
    .filter(({ entry }) => isDrawable(entry, edition));
}
