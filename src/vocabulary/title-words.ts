// Tells the words of a unit's title that name it from those that describe its symbol.
import { isLink, type Term } from './lexicon.js';
import { inPlainWords } from './notations.js';
import type { PhraseIndex } from './phrase-index.js';
import { isCalibre, isColor, phraseOf, type Phrase } from './phrase.js';
import { spellingOf, writtenWordsOf } from './spelling.js';

/** A word that is several things, as “PzGrenBtl” is, counts as the first of these. A colour is a `name`. */
const roles = ['unknown', 'type', 'echelon', 'trait', 'name', 'designation', 'filler', 'link'] as const;

/** What stands between two spaces of a title, or a calibre such as “81 mm”. */
export interface TitleWord {
  readonly text: string;
  readonly role: (typeof roles)[number];
  /** What it says, in the spelling of the lists. */
  readonly terms: readonly Term[];
}

function roleOf(index: PhraseIndex, phrase: Phrase, term: Term): TitleWord['role'] {
  const role = phrase.roles.get(term);
  if (isLink(term) || term.word === '&') return 'link';
  if (isColor(term)) return 'name';
  if (role === 'qualifier' || isCalibre(term) || term.word === 'unit') return 'type';
  if (role) return role;
  if (/^[a-z]$/.test(term.word)) return 'designation';
  return index.uses(term.word) ? 'type' : 'unknown';
}

export function titleWords(index: PhraseIndex, title: string): TitleWord[] {
  const phrase = phraseOf(index.lexicon.termsOf(inPlainWords(title)));
  return (title.match(/[\d.,]+ [mc]m\b|\S+/g) ?? []).map((text) => {
    const tokens = writtenWordsOf(text).map(spellingOf);
    // “Field” in “Field Squadron” means something else than alone, and “IN” after a number is no unknown word.
    const inRun = phrase.terms.filter(
      ({ token }) => token.includes(' ') && token.split(' ').some((part) => tokens.includes(part)),
    );
    const isInRun = inRun.length > 0 && !/\d/.test(text);
    const plain = /^[A-Z]{2}$/.test(text) ? inPlainWords(`1 ${text}`).slice(2) : text;
    const own = isInRun ? { ...phrase, terms: inRun } : phraseOf(index.lexicon.termsOf(plain));
    const found = own.terms.map((term) => roleOf(index, own, term));
    return { text, role: roles.find((role) => found.includes(role)) ?? 'link', terms: own.terms };
  });
}
