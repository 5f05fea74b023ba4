import type { Editor } from '../../editor/editor.js';
import { knownWords, usualEchelonNames } from '../../formats/known-words.js';
import type { Graphic } from '../../model/graphic.js';
import { boundedCache } from '../../symbols/bounded-cache.js';
import { codeOf } from '../shared/unit-description.js';
import type { Columns } from './columns.js';
import { normalizeText } from './text-keys.js';

/** Whether a row has each word of the search in its text, or a symbol that is what the other words say. */
export function searchTest(
  search: string,
  editor: Editor,
  columns: Pick<Columns, 'vocabulary' | 'searchText'>,
): (graphic: Graphic) => boolean {
  const typed = search.match(/\S+/g)?.map((word) => ({ word, plain: normalizeText(word) }));
  if (!typed) return () => true;
  const { vocabulary } = columns;
  const options = { words: knownWords(editor), echelonNames: usualEchelonNames(editor) };
  const matchers = boundedCache<(sidc: string) => boolean>(100);
  const describes = (phrase: string, sidc: string): boolean =>
    vocabulary !== undefined &&
    matchers(phrase, () => {
      const [matches, answers] = [vocabulary.matcher(phrase, options), boundedCache<boolean>(20_000)];
      return (given) => answers(given, () => matches(codeOf(given)));
    })(sidc);
  return (graphic) => {
    const text = normalizeText(columns.searchText(graphic));
    const others = typed.filter(({ plain }) => !text.includes(plain));
    if (others.length === 0) return true;
    const { sidc } = graphic;
    // A phrase such as “task force” is only understood whole, and the row's text may happen to have a part of it.
    return (
      sidc !== undefined &&
      (describes(others.map(({ word }) => word).join(' '), sidc) || describes(search, sidc))
    );
  };
}
