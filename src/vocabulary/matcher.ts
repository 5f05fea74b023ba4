import { affiliationOf } from '../symbols/affiliation.js';
import { amplifiersOf } from '../symbols/amplifiers.js';
import { boundedCache } from '../symbols/bounded-cache.js';
import { entryOf } from '../symbols/catalogue.js';
import { functionIdOf } from '../symbols/function-id.js';
import { isLink, type Term } from './lexicon.js';
import type { Meaning } from './meanings.js';
import type { PhraseIndex } from './phrase-index.js';
import { echelonOf, phraseOf, traitsIn } from './phrase.js';
import { LONGEST_PHRASE } from './spelling.js';
import { withTraits, type Traits } from './traits.js';
import { read } from './understand.js';
import type { UnderstandOptions } from './whole-phrase.js';

const MOST_CODES = 20_000;

/** No code has a strength, which is a label. */
function hasTraits(sidc: string, { strength, side, ...amplifiers }: Traits): boolean {
  const has: Record<string, unknown> = { ...amplifiersOf(sidc) };
  const hasSide = !side || side === affiliationOf(sidc) || withTraits(sidc, { side }) === sidc;
  return !strength && hasSide && Object.entries(amplifiers).every(([name, value]) => has[name] === value);
}

/** Whether a code has the meaning, or stands under it in the standard, as heavy armour does under armour. */
function isKindOf({ names, catalogues }: PhraseIndex, sidc: string, meaning: Meaning): boolean {
  const own = names.meaningOf(sidc);
  if (own === meaning || functionIdOf(sidc) === meaning.letters) return true;
  if (!meaning.letters) return functionIdOf(sidc) === meaning.numbers && meaning.modifiers === '0000';
  const [entry, wider] = [own?.sidc ?? sidc, meaning.sidc].map((code) => entryOf(catalogues, code));
  return (
    wider !== undefined && [...wider.path, wider.name].every((name, depth) => entry?.path[depth] === name)
  );
}

/** A test of whether a code is what the text names, or has each of its words among its names and traits. */
export function matcher(
  index: PhraseIndex,
  text: string,
  options: UnderstandOptions,
): (sidc: string) => boolean {
  const { lexicon, names, catalogues } = index;
  const { terms, roles } = phraseOf(
    lexicon.termsOf(text.slice(0, LONGEST_PHRASE)).filter((term) => !isLink(term)),
  );
  const { senses, type, traits, isOwnWord } = read(index, text, options);
  const meanings = type.length > 0 || isOwnWord ? senses : [];
  const wordsByType = boundedCache<readonly string[]>(MOST_CODES);
  const wordsOf = (sidc: string): readonly string[] =>
    wordsByType(functionIdOf(sidc) + sidc.slice(16, 20), () => {
      const [entry, listed] = [entryOf(catalogues, sidc), names.meaningOf(sidc)?.names];
      return lexicon.wordsIn([entry && names.standardNameOf(entry), listed?.en, listed?.de, listed?.fr]);
    });
  const hasTerm = (sidc: string, term: Term): boolean => {
    if (roles.get(term) === 'trait') return hasTraits(sidc, traitsIn([term]).traits);
    if (roles.get(term) === 'echelon') {
      const context = { ...options, id: names.meaningOf(sidc)?.letters };
      return amplifiersOf(sidc).echelon === echelonOf(term, context);
    }
    const isUnfinished = term === terms.at(-1) && term.token.length > 2 && meanings.length === 0;
    return wordsOf(sidc).some((word) => word === term.word || (isUnfinished && word.startsWith(term.token)));
  };
  // A number or a letter asks for one unit, and no code tells which that is.
  const namesType =
    !terms.some(
      (term) => roles.get(term) === 'designation' && !type.some(({ word }) => word === term.word),
    ) || isOwnWord;
  const isNamed = (sidc: string): boolean =>
    namesType &&
    meanings.some((meaning) => isKindOf(index, sidc, meaning)) &&
    (isOwnWord || hasTraits(sidc, traits));
  const answers = boundedCache<boolean>(MOST_CODES);
  return (sidc) =>
    terms.length > 0 && answers(sidc, () => isNamed(sidc) || terms.every((term) => hasTerm(sidc, term)));
}
