import { amplifiersOf } from '../symbols/amplifiers.js';
import { isLink, type Lexicon, type Term } from './lexicon.js';
import { inPlainWords } from './notations.js';
import { findOwnWord, type Words } from './own-words.js';
import { phraseOf, sizeAmong, traitsIn } from './phrase.js';
import { spellingOf, tokensOf, writtenWordsOf } from './spelling.js';
import type { Reading } from './whole-phrase.js';

/**
 * Gives a function that lists the words of a text, as they were written, that made no difference to a symbol found for
 * it: a designation, a trait that the code has no place for, or one that another word contradicts.
 */
export function unusedWordsOf(
  lexicon: Lexicon,
  text: string,
  { type, traits, isOwnWord }: Reading,
  words: Words,
): (sidc: string, name: string) => string[] {
  const written = writtenWordsOf(inPlainWords(text));
  const phrase = phraseOf(lexicon.termsOf((isOwnWord && findOwnWord(text, words)?.rest) || written));
  const others = phrase.terms.filter(
    (term) => phrase.roles.get(term) && !isLink(term) && !type.some(({ word }) => word === term.word),
  );
  const size = sizeAmong(others, phrase, true);
  return (sidc, name) => {
    if (others.length === 0) return [];
    const held: Record<string, unknown> = { ...amplifiersOf(sidc), side: traits.side };
    const isHeld = (term: Term): boolean =>
      phrase.roles.get(term) === 'trait'
        ? Object.entries(traitsIn([term]).traits).every(([trait, value]) => held[trait] === value)
        : term.word === size?.word && held.echelon !== undefined;
    const unused = others.filter((term) => !isHeld(term)).flatMap(({ token }) => token.split(' '));
    const named = unused.length > 0 ? tokensOf(name) : [];
    return written.filter((word) => unused.includes(spellingOf(word)) && !named.includes(spellingOf(word)));
  };
}
