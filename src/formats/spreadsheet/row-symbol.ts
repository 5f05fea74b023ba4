import type { Decisions, ReadChoices, TypeWord } from '../../editor/format.js';
import type { Geometry } from '../../model/geometry.js';
import { problem, type Problem } from '../../problems/problem.js';
import { affiliationOf, isAffiliation } from '../../symbols/affiliation.js';
import { amplifierChoices, amplifiersOf } from '../../symbols/amplifiers.js';
import { boundedCache } from '../../symbols/bounded-cache.js';
import { functionIdOf } from '../../symbols/function-id.js';
import { parseSidc, withoutPrefix } from '../../symbols/parse-sidc.js';
import type { FileConventions } from '../../tactical/file-conventions.js';
import { measureKindOf } from '../../tactical/kinds.js';
import type { Shape } from '../../vocabulary/meanings.js';
import { withTraits, type Traits } from '../../vocabulary/traits.js';
import type { Understanding, Vocabulary } from '../../vocabulary/vocabulary.js';
import { PLAIN_UNIT } from '../indented-text/plain-title.js';
import type { Columns } from './columns.js';
import type { Level } from './level-paths.js';
import type { WordKind } from './questions.js';
import type { Cells } from './row-position.js';
import { updatedSymbol, type EarlierSymbol } from './updated-symbol.js';
import { problemsOfColumns, unknownSymbol } from './word-problems.js';

export interface RowSymbol {
  /** A line or area whose type is not understood has none. */
  readonly sidc: string | undefined;
  readonly problems: readonly Problem[];
  /** The columns whose values the code does not express. They are kept as properties. */
  readonly unused: readonly (keyof Cells)[];
  /** The labels that the words give. A column's own label wins. */
  readonly labels?: { readonly reinforcedReduced?: string; readonly uniqueDesignation?: string };
  readonly conventions?: FileConventions;
  /** What the type cell was taken for, if it was used. */
  readonly named?: Understanding;
  /** Whether neither a code nor any of the words gives a side. */
  readonly lacksSide?: boolean;
}

/** An unknown ground symbol: a frame without an icon. */
const UNKNOWN = 'SUGP-----------';
export const WORD_ROLES = ['symbol', 'affiliation', 'echelon', 'status'] as const;
type WordRole = (typeof WORD_ROLES)[number];

interface ColumnTraits {
  readonly given: Traits;
  /** The columns whose word the user has explained. */
  readonly answered: readonly WordRole[];
}

const MOST_CACHED = 500;
/** The forms whose control points are the very line or outline that someone would draw. */
const DRAWN_AS_GIVEN = ['line', 'area', 'axis', 'arrow', 'corridor'];

function shapeOf(geometry: Geometry | null | undefined): Shape {
  if (geometry?.type === 'LineString') {
    const { coordinates } = geometry;
    return coordinates.length > 3 && String(coordinates[0]) === String(coordinates.at(-1)) ? 'area' : 'line';
  }
  return !geometry || geometry.type === 'Point'
    ? 'point'
    : geometry.type.endsWith('Polygon')
      ? 'area'
      : 'line';
}

/** The SIDC column overrides the type columns. They only fill in the side of a template such as S*G*. */
function codedSymbol(written: string, cells: Cells, { side, echelon, status }: Traits): RowSymbol {
  const code = withoutPrefix(written);
  const sidc = side && /^[A-Z][-*]/i.test(code) ? withTraits(code, { side }) : written;
  const parsed = parseSidc(withoutPrefix(sidc));
  const says = parsed.ok ? { ...amplifiersOf(parsed.sidc), side: affiliationOf(parsed.sidc) } : undefined;
  const agrees = {
    affiliation: side && side === says?.side,
    echelon: echelon && echelon === says?.echelon,
    status: status && status === says?.status,
  };
  const unused = WORD_ROLES.filter((role) => role === 'symbol' || !agrees[role]);
  const differs = isAffiliation(side) && says?.side && side !== says.side;
  const message = `Its side is given as “${cells.affiliation}”, but its code says ${says?.side}. The code is used.`;
  return {
    sidc,
    unused,
    problems: differs
      ? [problem('sides-differ', message, { text: cells.affiliation ?? '', side: String(says.side) })]
      : [],
  };
}

/** Gives each row of a sheet its symbol, from its code or its words, and keeps a list of the types that it meets. */
export class RowSymbols {
  readonly #known = boundedCache<RowSymbol>(MOST_CACHED);
  readonly #ofColumns = boundedCache<ColumnTraits>(MOST_CACHED);
  readonly #words = new Map<string, TypeWord & { count: number }>();
  readonly #language: Columns['language'];
  #dependsOnArmy = false;

  /** A sheet without a word in any of the `WORD_ROLES` needs no vocabulary. */
  constructor(
    private readonly vocabulary: Vocabulary | undefined,
    private readonly choices: ReadChoices,
    private readonly columns: Columns,
  ) {
    this.#language = columns.language;
  }

  of(cells: Cells, geometry: Geometry | null | undefined, earlier?: EarlierSymbol): RowSymbol {
    const shape = shapeOf(geometry);
    const key = [
      cells.sidc,
      cells.symbol,
      cells.affiliation,
      cells.echelon,
      cells.status,
      shape,
      ...(earlier ? [earlier.sidc, earlier.isImported, earlier.type] : []),
    ].join('\0');
    const symbol = this.#known(key, () => this.#find(cells, shape, earlier));
    if (symbol.named) this.#count(cells.symbol!, shape, symbol.named);
    return symbol;
  }

  /**
   * Adds to a code what a unit's level says, and its name if the row has no type. Only a name with an echelon counts, as
   * “1 Mech Inf Bn” has, since “Tiger” may be a call sign.
   */
  withTitle(sidc: string, name: string | undefined, header: string | undefined): string {
    const { words, echelonNames } = this.choices;
    const [side, own] = [affiliationOf(sidc), amplifiersOf(sidc)];
    const options = {
      words,
      echelonNames,
      sheetLanguage: this.#language,
      given: { side, status: own.status },
    };
    const meant = name ? this.vocabulary?.understand(name, options) : undefined;
    const isTitle = meant?.isSure && meant.ownTraits.echelon;
    const echelon =
      own.echelon ??
      meant?.ownTraits.echelon ??
      (header ? this.vocabulary?.understand('', { ...options, echelon: header }).traits.echelon : undefined);
    // Only a unit has an echelon, so one without a known type is a plain unit.
    const isUntyped = echelon && name && functionIdOf(sidc) === functionIdOf(UNKNOWN);
    const code = isTitle ? meant.sidc : isUntyped ? withTraits(PLAIN_UNIT, options.given) : sidc;
    return echelon && amplifierChoices(code).echelon ? withTraits(code, { echelon }) : code;
  }

  /** The code of a formation that has no row of its own. It is on the side of its member. */
  ofFormation({ text, header }: Level, member = UNKNOWN): string {
    return this.withTitle(withTraits(PLAIN_UNIT, { side: affiliationOf(member) }), text, header);
  }

  get decisions(): Pick<Decisions, 'words' | 'echelonNames'> {
    return {
      ...(this.#words.size > 0 && { words: [...this.#words.values()] }),
      ...(this.#dependsOnArmy && { echelonNames: this.choices.echelonNames ?? 'american' }),
    };
  }

  /** A type may be certain in one row and not in another, as a “phase line” is with a line and with a point. */
  #count(text: string, shape: Shape, { ownSidc: sidc, isSure, traits, suggestions }: Understanding): void {
    const { side = 'unknown' } = traits;
    const word = this.#words.get(text);
    if (word && (isSure || !word.isSure)) word.count += 1;
    else
      this.#words.set(text, { text, count: (word?.count ?? 0) + 1, sidc, isSure, side, shape, suggestions });
  }

  /** What the side, echelon and status cells say. A word that we do not know means what the user has answered. */
  #traitsOfColumns(cells: Cells, mayAsk: boolean): ColumnTraits {
    const { vocabulary, columns } = this;
    const ask = <Kind extends WordKind>(kind: Kind, role: WordRole) =>
      mayAsk && cells[role]
        ? columns.questions.askAboutWord(kind, columns.header(columns.roles.indexOf(role)), cells[role])
        : undefined;
    const named = vocabulary?.sideNamed(cells.affiliation ?? '');
    const status = vocabulary?.statusNamed(cells.status ?? '');
    const side = named ?? ask('side', 'affiliation');
    const isSize = vocabulary?.isEchelon(cells.echelon ?? '');
    const echelon = isSize ? undefined : ask('echelon', 'echelon');
    return {
      given: {
        ...(side && { side }),
        ...(status && { status }),
        ...(echelon && echelon !== 'none' && { echelon }),
      },
      answered: [
        ...(side && !named ? (['affiliation'] as const) : []),
        ...(echelon ? (['echelon'] as const) : []),
      ],
    };
  }

  #find(cells: Cells, shape: Shape, earlier: EarlierSymbol | undefined): RowSymbol {
    const { vocabulary, choices } = this;
    const current = earlier?.sidc;
    const written = /^(-|\?|n\/?a|none|null)$/i.test(cells.sidc ?? '-') ? undefined : cells.sidc;
    const isRounded = /^'?\d([.,]\d+)?E\+?\d+$/i.test(written ?? '');
    const isCoded = written && !isRounded;
    const type = isCoded ? undefined : cells.symbol;
    const key = [cells.affiliation, cells.echelon, cells.status, !isCoded].join('\0');
    const { given, answered } = this.#ofColumns(key, () => this.#traitsOfColumns(cells, !isCoded));
    const meant = vocabulary?.understand(type ?? '', {
      given,
      echelon: cells.echelon,
      shape,
      words: choices.words,
      echelonNames: choices.echelonNames,
      sheetLanguage: this.#language,
    });
    if (isCoded) return codedSymbol(written, cells, meant?.traits ?? {});
    this.#dependsOnArmy ||= meant?.dependsOnArmy ?? false;

    const understood = {
      symbol: meant?.isSure,
      affiliation: given.side,
      echelon: meant?.hasEchelonCell,
      status: given.status,
    };
    const unknown = WORD_ROLES.filter((role) => cells[role] && !understood[role] && !answered.includes(role));
    const isPlainShape = shape !== 'point' && !meant?.isSure;
    const problems = meant && !isPlainShape ? problemsOfColumns(cells, unknown, meant) : [];
    if (isRounded) {
      const message = `A spreadsheet has turned its code into the number ${written}, which keeps only 15 digits. Format the column as text and enter the code again.`;
      problems.push(problem('rounded-sidc', message, { sidc: written ?? '' }));
    } else if (type && meant && !meant.isSure)
      problems.push(unknownSymbol(type, meant, { vocabulary, shape, keepsSymbol: Boolean(current) }));
    else if (!type && !current)
      problems.push(problem('no-sidc', 'It has no symbol code or type, so it is drawn as unknown.'));
    else if (!meant?.traits.side && !current && !cells.affiliation)
      problems.push(problem('no-side', 'No side is given, so it is drawn as unknown.'));

    const named = type ? meant : undefined;
    if (isPlainShape) return { sidc: current, problems, unused: [...WORD_ROLES, 'sidc'], named };
    const said = (type && earlier?.type && vocabulary?.understand(earlier.type, { shape }).ownTraits) || {};
    const sidc = meant && earlier ? updatedSymbol(earlier, said, meant) : (meant?.sidc ?? current ?? UNKNOWN);
    const form = shape === 'point' ? undefined : measureKindOf(sidc)?.form.type;
    if (form && !DRAWN_AS_GIVEN.includes(form) && sidc !== current) {
      const message = `“${type}” is drawn from control points, which its line may not follow. Check it, and the way that it points.`;
      problems.push(problem('control-measure-by-name', message, { text: type ?? '' }));
    }
    const strength = meant?.traits.strength;
    // A cell such as “7th Hussars” names its unit as well.
    const isTitle =
      shape === 'point' && meant?.hasDesignation && !this.columns.roles.includes('uniqueDesignation');
    const name = isTitle ? type : meant?.name;
    // The cell is kept unless the code says all of it. A status or a strength counts too, so that an update can tell
    // when the cell no longer names it.
    const keepsType = meant?.saysMore || meant?.ownTraits.status || meant?.ownTraits.strength;
    const isKept = (role: WordRole): boolean =>
      unknown.includes(role) ||
      answered.includes(role) ||
      Boolean(
        role === 'symbol'
          ? keepsType
          : role === 'echelon' && cells.echelon && !amplifierChoices(sidc).echelon,
      );
    return {
      sidc,
      problems,
      unused: [...WORD_ROLES.filter(isKept), 'sidc'],
      labels: {
        ...((strength ?? said.strength) && { reinforcedReduced: strength }),
        ...(name && { uniqueDesignation: name }),
      },
      // People draw an arrow from its tail to its tip, unlike the standard.
      conventions: form && { tipLast: true },
      named,
      lacksSide: !meant?.traits.side && !cells.affiliation,
    };
  }
}
