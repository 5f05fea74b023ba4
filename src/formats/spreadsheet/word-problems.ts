// What is reported about the words for a row's symbol.
import { oneOf, optional, readArguments, record } from '../../editor/arguments.js';
import type { ReadChoices } from '../../editor/format.js';
import { problem, type Problem } from '../../problems/problem.js';
import { measureKindOf } from '../../tactical/kinds.js';
import type { Shape } from '../../vocabulary/meanings.js';
import { codeOfWord } from '../../vocabulary/own-words.js';
import { echelonNamings } from '../../vocabulary/traits.js';
import type { Understanding, Vocabulary } from '../../vocabulary/vocabulary.js';
import { idOf } from './questions.js';
import type { Cells } from './row-position.js';

/** Side and echelon cells that are not understood, and cells that contradict the type cell. */
export function problemsOfColumns(
  cells: Cells,
  unknown: readonly string[],
  { traits, ownTraits }: Understanding,
): Problem[] {
  const columns = [
    ['affiliation', 'side', 'a side'],
    ['echelon', 'echelon', 'an echelon'],
    ['status', 'status', undefined],
  ] as const;
  return columns.flatMap(([role, trait, noun]) => {
    const [text = '', type = ''] = [cells[role], cells.symbol];
    if (noun && unknown.includes(role))
      return problem(`unknown-${role}`, `“${text}” is not ${noun} that we know.`, {
        text,
        question: idOf(trait, text),
      });
    if ((ownTraits[trait] ?? traits[trait]) === traits[trait]) return [];
    return problem(
      'type-differs',
      `Its type “${type}” names another ${trait} than “${text}”, which is used.`,
      { text, type, trait },
    );
  });
}

/** Refuses an unknown rule. A word with a bad code is only reported, since it may be one of many that were remembered. */
export function checkWords({ words = {}, echelonNames }: ReadChoices): Problem[] {
  readArguments({ words, echelonNames }, { words: record, echelonNames: optional(oneOf(echelonNamings)) });
  return Object.entries(words)
    .filter(([, sidc]) => sidc !== '' && !codeOfWord(sidc))
    .map(([text, sidc]) =>
      problem(
        'invalid-word',
        `The word “${text}” is passed over, because “${String(sidc)}” is not a symbol code.`,
        { text, sidc: String(sidc) },
      ),
    );
}

/** `keepsSymbol` is set if the row updates a graphic that has one. */
export function unknownSymbol(
  text: string,
  { suggestions: [first] }: Understanding,
  { vocabulary, shape, keepsSymbol }: { vocabulary?: Vocabulary; shape: Shape; keepsSymbol: boolean },
): Problem {
  const nearest = first && vocabulary?.nameOf(first);
  const isLine = shape === 'point' && measureKindOf(first) !== undefined;
  const advice = nearest
    ? ` The nearest is “${nearest}”${isLine ? ', which needs a line or an area' : ''}.`
    : '';
  const drawnAs = keepsSymbol ? 'before' : shape === 'point' ? 'frame' : 'shape';
  const outcome = keepsSymbol ? 'it keeps the type that it has' : `it is drawn as a plain ${drawnAs}`;
  const message = `No symbol is named “${text}” for certain, so ${outcome}.${advice}`;
  return problem('unknown-symbol', message, {
    text,
    drawnAs,
    ...(nearest && { nearest }),
    ...(isLine && { needsLine: 1 }),
  });
}
