import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import type { View } from '../shared/controls.js';
import { actionResults } from './action-results.js';
import type { NamedGraphic } from './graphic-names.js';
import { graphicResults } from './graphic-results.js';
import { placeResults } from './place-results.js';
import type { ResultGroup } from './results.js';
import { guessedSymbols, recentResults, symbolResults } from './symbol-results.js';

/** Beside other results there are few symbols, so that those others stay in view. */
const MOST_SYMBOLS = { alone: 30, besideOthers: 5 };

export interface Findings {
  readonly groups: readonly ResultGroup[];
  /** What to say in place of results, or above them. */
  readonly note?: string;
}

const hasResults = ({ results }: ResultGroup): boolean => results.length > 0;

/** All that the text may mean, with the likeliest first, since Enter takes that. */
export function findAll(
  host: Element,
  view: View,
  vocabulary: Vocabulary,
  names: () => readonly NamedGraphic[],
  text: string,
): Findings {
  const { editor, phrases } = view;
  const canPlace = editor.can('set-next-symbol');
  if (text === '') {
    const groups = canPlace ? [recentResults(view, vocabulary)].filter(hasResults) : [];
    return { groups, note: canPlace ? phrases.search.help : phrases.search.helpReadOnly };
  }
  const graphics = graphicResults(host, view, vocabulary, names(), text);
  const [place, actions] = [placeResults(host, view, text), actionResults(view, text, host)];
  const most = [graphics, place, actions].some(hasResults) ? MOST_SYMBOLS.besideOthers : MOST_SYMBOLS.alone;
  const symbols = canPlace ? [symbolResults(view, vocabulary, text, most)] : [];
  const ordered = [
    ...[graphics, actions].filter(({ results }) => results[0]?.isExact),
    // “Tank” is a symbol before it is part of a name, but “Alp” and “2 Tank” are more likely the start of a name.
    ...symbols.filter(({ results }) => !results[0]?.caution && vocabulary.understand(text).isSure),
    ...[place, graphics, actions, ...symbols].filter(({ results }) => results[0]?.choose),
    actions,
  ];
  const groups = [...new Set(ordered)].filter(hasResults);
  if (groups.length > 0) return { groups };
  if (place.note) return { groups, note: place.note };
  const guesses = canPlace ? [guessedSymbols(view, vocabulary, text, most)].filter(hasResults) : [];
  return { groups: guesses, note: guesses[0]?.note ?? phrases.search.nothingFound(text) };
}
