// Turns indented text into a tree of units, and says of each line how it was read.
import type { Progress } from '../../editor/format.js';
import { MAX_DEPTH, type Relationship } from '../../model/hierarchy.js';
import { amplifierChoices, echelons } from '../../symbols/amplifiers.js';
import { boundedCache } from '../../symbols/bounded-cache.js';
import { withTraits, type EchelonNames, type Side } from '../../vocabulary/traits.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { forEachWithProgress } from '../progress.js';
import { headingOf, type Heading } from './headings.js';
import { lineTooDeep, MOST_LINES, tooManyLines } from './limits.js';
import { linePartsOf, type LineParts } from './line-parts.js';
import { nestingOf, outlineOf, type NeedsNumber, type OutlineLine } from './outline.js';
import {
  PLAIN_UNIT,
  readTitle,
  withHullInWords,
  type Doubt,
  type Title,
  type TitleOptions,
} from './title.js';
import { isAtSea, unitSymbol, type Surroundings, type UnitSymbol } from './unit-symbol.js';

export interface TextOptions {
  /** The code of the unit that the text goes under, and how many units its chain of command has. */
  readonly parent?: { readonly sidc: string | undefined; readonly depth: number };
  /** The side of lines at the top that name none. By default the parent's, or else friendly. */
  readonly side?: Side;
  /** A code in the edition that units at the top get. By default they get letter codes. */
  readonly codeLike?: string;
  /** By default the text decides, and where it gives no sign, `usualEchelonNames` does. */
  readonly echelonNames?: EchelonNames;
  readonly usualEchelonNames?: EchelonNames;
}

export interface TextUnit extends UnitSymbol, Omit<LineParts, 'sidc' | 'count'> {
  readonly count: number;
  readonly designation?: string;
  readonly higherFormation?: string;
  readonly phrase?: string;
  readonly doubt?: Doubt;
  readonly isList: boolean;
  readonly isUneven: boolean;
  /** Whether it, a heading or a unit above it in the text names its side. */
  readonly hasSide: boolean;
}

/** It has either a heading or a unit. */
export interface TextLine {
  readonly number: number;
  readonly text: string;
  /** The line of the unit that it is under, and how many units are above it in the text. */
  readonly parent?: TextLine;
  readonly depth: number;
  readonly heading?: Heading;
  readonly unit?: TextUnit;
}

export interface TextReading {
  readonly lines: readonly TextLine[];
  readonly unitCount: number;
  /** The rule that was applied, if any line depends on it and the text does not state it. */
  readonly echelonNames?: EchelonNames;
}

/** What a line passes on to those under it. */
interface Scope {
  readonly parent?: TextLine;
  readonly side?: Side;
  readonly relationship?: Relationship;
  readonly copies: number;
}

/** Only the Commonwealth letters its squadrons and numbers its troops. */
const BRITISH = /(?<![\w/-])(?:[A-Z]|HQ) (?:Sqn|Squadron)\b|\b\d+ (?:\w+ )*(?:Tp|Troop|Sqn)\b/;
const FRENCH = /\b(\d+(e|er|re|ère|ème)|cie|compagnie|régiment)\b/i;

/** It remembers the lines that it has read, so that reading a text again after each key costs little. */
export class TextReader {
  readonly #parts = boundedCache<LineParts>(2 * MOST_LINES);
  readonly #titles = boundedCache<Title>(3 * MOST_LINES);
  readonly #headings = boundedCache<{ heading?: Heading }>(2 * MOST_LINES);
  readonly #needs = boundedCache<ReturnType<NeedsNumber>>(MOST_LINES);
  readonly #symbols = new WeakMap<Title, Map<string, UnitSymbol>>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly options: Pick<TitleOptions, 'words' | 'confirmed'> = {},
  ) {}

  #titleOf(text: string, echelonNames?: EchelonNames, language?: 'fr'): Title {
    return this.#titles(`${echelonNames} ${language} ${text}`, () =>
      readTitle(this.vocabulary, text, { ...this.options, echelonNames, language }),
    );
  }

  #partsOf(text: string): LineParts {
    const describes = (title: string, words: string): boolean => {
      const isKnown = this.vocabulary
        .wordsOf(withHullInWords(words))
        .every(({ role }) => role === 'type' || role === 'trait');
      return isKnown && !this.#titleOf(`${title} (${words})`).doubt;
    };
    return this.#parts(text, () => linePartsOf(text, describes));
  }

  #headingOf({ text, column }: Pick<OutlineLine, 'text' | 'column'>): Heading | undefined {
    const isAtTop = column === 0;
    return this.#headings(`${isAtTop} ${text}`, () => ({
      heading: headingOf(this.vocabulary, text, isAtTop),
    })).heading;
  }

  readonly #needsNumber: NeedsNumber = (rest) =>
    this.#needs(rest, () => {
      if (this.#headingOf({ text: rest, column: 0 })) return 'no';
      const words = this.vocabulary.wordsOf(this.#partsOf(rest).title);
      if (words.some(({ role }) => role === 'designation')) return 'no';
      const isSized = words.some(({ terms }) => terms.some(({ word }) => this.vocabulary.isEchelon(word)));
      const isGerman = words.some(({ terms }) => terms.some(({ language }) => language === 'de'));
      return isSized && (isGerman || words.every(({ role }) => role === 'echelon')) ? 'yes' : 'perhaps';
    });

  #symbolOf(title: Title, around: Surroundings, leadsShips: boolean): UnitSymbol {
    const known = this.#symbols.get(title) ?? new Map<string, UnitSymbol>();
    const key = `${around.parent} ${around.top} ${around.side} ${leadsShips}`;
    if (!known.has(key))
      this.#symbols.set(title, known.set(key, unitSymbol(this.vocabulary, title, around, leadsShips)));
    return known.get(key)!;
  }

  /** Throws if the text is past a limit. */
  async read(text: string, options: TextOptions = {}, progress: Progress = {}): Promise<TextReading> {
    const outline = outlineOf(text, this.#needsNumber);
    const headings = outline.map((line) => this.#headingOf(line));
    const stated = headings.find((heading) => heading?.echelonNames)?.echelonNames;
    const isBritish = outline.some((line) => BRITISH.test(line.text));
    const echelonNames =
      stated ?? options.echelonNames ?? options.usualEchelonNames ?? (isBritish ? 'british' : 'american');
    const language =
      outline.filter((line) => FRENCH.test(line.text)).length > outline.length / 3 ? 'fr' : undefined;
    await forEachWithProgress(
      outline,
      progress,
      (line) => void this.#titleOf(this.#partsOf(line.text).title, echelonNames, language),
    );
    const parts = outline.map((line) => this.#partsOf(line.text));
    const titles = parts.map(({ title }) => this.#titleOf(title, echelonNames, language));
    const nesting = nestingOf(
      outline,
      titles.map(({ traits }, at) =>
        headings[at] || !traits.echelon
          ? undefined
          : echelons.indexOf(traits.echelon) - (traits.headquarters ? 0.5 : 0),
      ),
    );
    const leadsShips = new Set(nesting.flatMap(({ under }, at) => (isAtSea(titles[at]!.type) ? under : [])));
    const top = withTraits(options.codeLike ?? PLAIN_UNIT, { side: 'friend' });

    const scopes: Scope[] = [];
    /** By the index of the line that they stand under, the last heading, which holds for the lines level with it. */
    const headed = new Map<number | undefined, Scope>([[undefined, { side: options.side, copies: 1 }]]);
    let unitCount = 0;
    const lines = outline.map(({ number, text: typed }, at): TextLine => {
      const { under, isUneven } = nesting[at]!;
      const scope = headed.get(under) ?? scopes[under!]!;
      const { parent } = scope;
      const depth = parent ? parent.depth + 1 : 0;
      const heading = headings[at];
      if (heading) {
        const { side = scope.side, relationship } = heading;
        scopes[at] = { ...scope, side, relationship };
        // “Attached:” with lines indented under it ends with those, but a side holds until the next.
        headed.set(
          under,
          nesting[at + 1]?.under === at ? { ...scope, side, relationship: undefined } : scopes[at],
        );
        return { number, text: typed, parent, depth, heading };
      }
      if (depth + (options.parent?.depth ?? 0) >= MAX_DEPTH) throw lineTooDeep(number);
      const { sidc: code, count = titles[at]!.count ?? 1, ...own } = parts[at]!;
      const title = titles[at]!;
      const around = { parent: parent?.unit!.sidc ?? options.parent?.sidc, top, side: scope.side };
      const symbol = code
        ? { sidc: code, inheritsType: false, assumesEchelon: false }
        : this.#symbolOf(title, around, leadsShips.has(at));
      const isList = own.notes.some((note) => this.#listsUnits(note));
      const unit: TextUnit = {
        ...own,
        ...symbol,
        count,
        relationship: own.relationship ?? scope.relationship,
        strength: own.strength ?? title.traits.strength,
        designation: title.designation,
        higherFormation: title.higherFormation,
        phrase: code ? undefined : title.phrase,
        doubt: code ? undefined : title.doubt,
        isList: title.isList === true || isList,
        isUneven,
        hasSide: Boolean(code ?? title.traits.side ?? scope.side ?? parent?.unit!.hasSide),
      };
      const line = { number, text: typed, parent, depth, unit };
      const copies = scope.copies * copiesOf(unit);
      if ((unitCount += copies) > MOST_LINES) throw tooManyLines();
      scopes[at] = { parent: line, copies };
      return line;
    });
    const dependsOnArmy = !stated && titles.some((title, at) => title.dependsOnArmy && !headings[at]);
    return { lines, unitCount, ...(dependsOnArmy && { echelonNames }) };
  }

  /** Whether a remark is a list of units, as in “1 Bn: A Coy, B Coy”. */
  #listsUnits(note: string): boolean {
    const items = note.split(/[,;] | and /);
    return items.length > 1 && items.filter((item) => this.#titleOf(item).traits.echelon).length > 1;
  }
}

/** “3x Rifle Pl” is three units, but “14x Leopard 2” one symbol with a quantity. */
export const copiesOf = ({ count, sidc }: TextUnit): number => (amplifierChoices(sidc).staff ? count : 1);
