// Reads one line of an order of battle, given what stands above it.
import { amplifierChoices } from '../../symbols/amplifiers.js';
import { boundedCache } from '../../symbols/bounded-cache.js';
import type { EchelonNames } from '../../vocabulary/traits.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { headingOf, type Heading } from './headings.js';
import { MOST_LINES } from './limits.js';
import { linePartsOf, unquoted, type LineParts } from './line-parts.js';
import { withHullInWords } from './naval.js';
import type { NeedsNumber } from './outline.js';
import type { Doubt, Title, TitleOptions } from './plain-title.js';
import { readTitle } from './title.js';
import { unitSymbol, type Surroundings, type UnitSymbol } from './unit-symbol.js';

export interface LineContext extends Surroundings {
  readonly echelonNames: EchelonNames;
  /** Whether a line above it in the tree is French, where a “section” is a platoon. */
  readonly isFrench?: boolean;
}

export interface LineUnit
  extends
    UnitSymbol,
    Omit<LineParts, 'sidc' | 'label' | 'lender'>,
    Pick<
      Title,
      'designation' | 'higherFormation' | 'phrase' | 'doubt' | 'isMisspelt' | 'dependsOnArmy' | 'isList'
    > {
  readonly count: number;
  readonly namesSide: boolean;
  readonly isFrench: boolean;
}

/** “3x Rifle Pl” is three units, but “14x Leopard 2” one symbol with a quantity. */
export const copiesOf = ({ count, sidc }: LineUnit): number => (amplifierChoices(sidc).staff ? count : 1);

const FRENCH = /\b(\d+(e|er|re|ère|ème)|cie|compagnie|escadron|régiment|d['’]infanterie)\b/i;

/** It remembers what it has read, so that reading a text again after each key costs little. */
export class LineReader {
  readonly #parts = boundedCache<LineParts>(2 * MOST_LINES);
  readonly #titles = boundedCache<Title>(3 * MOST_LINES);
  readonly #units = boundedCache<LineUnit>(2 * MOST_LINES);
  readonly #headings = boundedCache<Heading | null>(2 * MOST_LINES);
  readonly #needs = boundedCache<ReturnType<NeedsNumber>>(MOST_LINES);

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly options: Pick<TitleOptions, 'words' | 'confirmed'> = {},
  ) {}

  #read(title: string, echelonNames?: EchelonNames, isFrench = false): Title {
    return this.#titles(`${echelonNames} ${isFrench} ${title}`, () =>
      readTitle(this.vocabulary, title, {
        ...this.options,
        echelonNames,
        language: isFrench ? 'fr' : undefined,
      }),
    );
  }

  #partsOf(text: string): LineParts {
    const describes = (title: string, words: string): boolean =>
      this.vocabulary
        .wordsOf(withHullInWords(words))
        .every(({ role }) => role === 'type' || role === 'trait') && !this.#read(`${title} (${words})`).doubt;
    const namesEchelon = (title: string): boolean => this.#read(title).traits.echelon !== undefined;
    return this.#parts(text, () => linePartsOf(text, { describes, namesEchelon }));
  }

  /** Whether a remark is a list of units, as in “1 Bn: A Coy, B Coy”. */
  #listsUnits(note: string): boolean {
    const items = note.split(/[,;] | and /);
    return items.length > 1 && items.filter((item) => this.#read(item).traits.echelon).length > 1;
  }

  /** Words that are not understood may be the mere name of a unit that has its parent's arm. */
  #withParentSuggested(title: Title, doubt: Doubt, context: LineContext): Doubt {
    const { sidc, inheritsType } = unitSymbol(this.vocabulary, { ...title, type: undefined }, context);
    return title.type && inheritsType ? { ...doubt, suggestions: [...doubt.suggestions, sidc] } : doubt;
  }

  titleOf(text: string, echelonNames: EchelonNames, isFrench = false): Title {
    return this.#read(this.#partsOf(text).title, echelonNames, isFrench || FRENCH.test(text));
  }

  headingOf(text: string, isAtTop: boolean): Heading | undefined {
    return (
      this.#headings(`${isAtTop} ${text}`, () => headingOf(this.vocabulary, text, isAtTop) ?? null) ??
      undefined
    );
  }

  readonly needsNumber: NeedsNumber = (rest) =>
    this.#needs(rest, () => {
      if (this.headingOf(rest, true)) return 'no';
      const words = this.vocabulary.wordsOf(this.#partsOf(rest).title.split(', ')[0]!);
      const terms = words.flatMap((word) => word.terms);
      const isGerman = terms.some(({ language }) => language === 'de');
      // In “1. Kompanie PzBtl 104”, the number is that of the battalion.
      if (isGerman && words[0]?.role === 'echelon' && words[1]?.role !== 'designation') return 'yes';
      if (words.some(({ role }) => role === 'designation')) return 'no';
      const isSized = terms.some(({ word }) => this.vocabulary.isEchelon(word));
      return isSized && (isGerman || words.every(({ role }) => role === 'echelon')) ? 'yes' : 'perhaps';
    });

  unitOf(text: string, context: LineContext): LineUnit {
    const { parent, top, side, leadsShips, echelonNames } = context;
    const isFrench = context.isFrench === true || FRENCH.test(text);
    return this.#units(`${parent} ${top} ${side} ${leadsShips} ${echelonNames} ${isFrench} ${text}`, () => {
      const title = this.titleOf(text, echelonNames, isFrench);
      const { sidc, label, lender, count = title.count ?? 1, ...parts } = this.#partsOf(text);
      const { designation, higherFormation, phrase, doubt, isMisspelt, dependsOnArmy, traits } = title;
      return {
        ...parts,
        title: unquoted(parts.title),
        ...(sidc
          ? { sidc, inheritsType: false, assumesEchelon: false }
          : {
              ...unitSymbol(this.vocabulary, title, context),
              phrase,
              doubt: doubt && this.#withParentSuggested(title, doubt, context),
              isMisspelt,
              dependsOnArmy,
            }),
        count,
        strength: parts.strength ?? traits.strength,
        // The number of “14x Leopard 2” is that of a model.
        designation:
          label !== undefined
            ? label || undefined
            : count > 1 && title.type && !amplifierChoices(title.type).staff && /^\d$/.test(designation ?? '')
              ? undefined
              : designation,
        higherFormation: lender ?? higherFormation,
        isList: title.isList === true || parts.notes.some((note) => this.#listsUnits(note)),
        namesSide: (sidc ?? traits.side) !== undefined,
        isFrench,
      };
    });
  }
}
