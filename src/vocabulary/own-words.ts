import { parseSidc, withoutPrefix } from '../symbols/parse-sidc.js';
import { LONGEST_PHRASE, singularOf, spellingOf, tokensOf, writtenWordsOf } from './spelling.js';

/** Symbol codes by phrase: a user's corrections and a host's words. They win over the built-in lists. */
export type Words = Readonly<Record<string, string>>;

const indexes = new WeakMap<Words, ReadonlyMap<string, string>>();

/** The same for all spellings of a phrase. A phrase without letters or digits stands for itself. */
export const phraseKey = (phrase: string): string => tokensOf(phrase).join(' ') || phrase.trim();

/** The full form of a word's code, if it is valid. A template such as S*G*UCI leaves the side open. */
export function codeOfWord(code: unknown): string | undefined {
  const parsed =
    typeof code === 'string' && parseSidc(withoutPrefix(code), { defaultAffiliation: 'unknown' });
  return parsed && parsed.ok ? parsed.sidc : undefined;
}

/** The valid codes by the key of their phrase. Of two phrases with one key, the later wins. */
export function codesByPhrase(words: Words): ReadonlyMap<string, string> {
  let index = indexes.get(words);
  if (!index) {
    const entries = Object.entries(words).flatMap(([phrase, code]) => {
      const sidc = codeOfWord(code);
      return sidc ? [[phraseKey(phrase), sidc] as const] : [];
    });
    indexes.set(words, (index = new Map(entries)));
  }
  return index;
}

/** The longest run of the text's words that is one of `words`, or its plural, and the words around it. */
export function findOwnWord(
  text: string,
  words: Words,
): { sidc: string; words: string[]; rest: string[] } | undefined {
  const codes = codesByPhrase(words);
  if (codes.size === 0) return undefined;
  const whole = codes.get(phraseKey(text));
  if (whole) return { sidc: whole, words: [], rest: [] };
  const written = text.length > LONGEST_PHRASE ? [] : writtenWordsOf(text);
  const tokens = written.map(spellingOf);
  for (let length = tokens.length; length > 0; length--)
    for (let start = 0; start + length <= tokens.length; start++) {
      const key = tokens.slice(start, start + length).join(' ');
      const sidc = codes.get(key) ?? codes.get(singularOf(key));
      if (sidc)
        return { sidc, words: written.slice(start, start + length), rest: written.toSpliced(start, length) };
    }
  return undefined;
}
