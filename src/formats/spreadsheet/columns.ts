import type { ColumnRole, TreeRole } from '../../editor/format.js';
import { problem, type Problem } from '../../problems/problem.js';
import { cellNumber, isAmbiguous, markShownBy, quantityIn, type DecimalMark } from './cell-numbers.js';
import { mostly } from './cell-kinds.js';
import { isMeasured } from './header-roles.js';
import type { Companions } from './companion-columns.js';
import { remarkIn, termsIn, unreadWords, wordsOf, type Term } from './header-words.js';
import type { Questions } from './questions.js';
import type { Row, Table } from './table.js';
import { totalsAmong } from './totals.js';

/** Rewrites a filled cell as the row reader expects it: in signed degrees, in metres, or with its unit. */
export type CellReader = (cell: string, row: readonly string[], warn: (problem: Problem) => void) => string;

const GERMAN =
  /\b(breite|breitengrad|lange|langengrad|\w*richtung|kurs|hohe|einheit|bezeichnung|partei|typ|bemerkung\w*)\b/;
/** Spanish has O for the west too. */
const FRENCH = /\b(latitud|nom|unite|camp|cap|vitesse|azimut|gisement|remarques?)\b/;

const isAxis = (role: ColumnRole): boolean => /^(latitude|longitude|easting|northing)$/.test(role);

const only = <Value>(values: Iterable<Value | undefined>): Value | undefined => {
  const distinct = [...new Set(values)].filter((value) => value !== undefined);
  return distinct.length === 1 ? distinct[0] : undefined;
};

/** A table whose columns have their roles, and what can be told about a column from the whole of it. */
export class Columns {
  /** For each column that only completes another, that other. */
  readonly partOf = new Map<number, number>();
  /** Without totals, whose sums would make degrees look like another notation. */
  readonly rows: readonly Row[];
  readonly #totals: ReadonlySet<Row['cells']>;

  constructor(
    readonly table: Table,
    readonly roles: readonly ColumnRole[],
    readonly treeRoles: readonly (TreeRole | undefined)[],
    readonly companions: ReadonlyMap<number, Companions>,
    readonly questions: Questions,
    readonly report: (problem: Problem) => void,
  ) {
    for (const [main, parts] of companions)
      for (const column of Object.values(parts)) this.partOf.set(column, main);
    this.#totals = totalsAmong(table.rows, roles);
    this.rows = table.rows.filter(({ cells }) => !this.isTotal(cells));
  }

  get hasTree(): boolean {
    return this.treeRoles.includes('parent') || this.treeRoles.includes('level');
  }

  isTotal(cells: readonly string[]): boolean {
    return this.#totals.has(cells);
  }

  /** Its own role, or that of the column which it completes. */
  roleOf(column: number): ColumnRole | undefined {
    return this.roles[this.partOf.get(column) ?? column];
  }

  header(column: number): string {
    return this.table.headers[column] ?? '';
  }

  /** The terms in its header, without the letter that tells two equal headers apart. */
  terms(column: number): Term[] {
    return termsIn(this.table.written[column] ?? '');
  }

  /** Those that are filled. */
  cells(column: number | undefined): string[] {
    if (column === undefined || column < 0) return [];
    return this.rows.map(({ cells }) => cells[column] ?? '').filter(Boolean);
  }

  unread(column: number, understood: readonly Term[]): string[] {
    return unreadWords(this.table.written[column] ?? '', understood);
  }

  /** Flags whatever else the header says, so that no unit or datum is dropped in silence. */
  checkHeader(column: number, understood: readonly Term[], reading: string): void {
    const [header, text] = [this.header(column), this.unread(column, understood).join(' ')];
    const message = `Column “${header}”: “${text}” in its header is not understood. It is read as ${reading}.`;
    if (text) this.report(problem('unread-header', message, { column: header, text, readAs: reading }));
  }

  /** A cell with a whole position is read as it stands, so a hemisphere or a notation in its header is flagged. */
  checkPositionHeader(column: number): void {
    const header = this.header(column);
    const terms = this.terms(column);
    const has = (...some: Term[]): boolean => some.some((term) => terms.includes(term));
    const isOneSided = (has('south') && !has('north')) || (has('west') && !has('east'));
    if (!isOneSided && !has('radians', 'gon', 'e7', 'e6', 'e5', 'dd.mmss')) return;
    const text = remarkIn(header) || header;
    const message = `Column “${header}”: “${text}” in its header is not applied to a position in one cell. Give the latitude and the longitude a column each.`;
    this.report(problem('unread-header', message, { column: header, text, isOneCell: 1 }));
  }

  get language(): 'de' | 'fr' | undefined {
    const words = this.table.written.flatMap(wordsOf).join(' ');
    return only([GERMAN.test(words) ? 'de' : undefined, FRENCH.test(words) ? 'fr' : undefined] as const);
  }

  /** O is east in German and west in French. `letters` are all the compass letters in the column. */
  letterO(
    column: number,
    letters: string,
    sample: string,
    resultOf: (answer: 'east' | 'west') => string,
  ): 'E' | 'W' {
    const byColumn = only([
      letters.includes('W') ? 'de' : undefined,
      letters.includes('E') ? 'fr' : undefined,
    ]);
    const language = byColumn ?? this.language;
    const answer = this.questions.ask({
      kind: 'letter-o',
      column: this.header(column),
      sample,
      answers: language === 'fr' ? ['west', 'east'] : ['east', 'west'],
      resultOf,
      isSure: language !== undefined,
    });
    return answer === 'east' ? 'E' : 'W';
  }

  /** How to read a number such as 1,250 in a column whose values are at most `most`. */
  decimalMark(column: number, most = Infinity): DecimalMark | undefined {
    const { isWorkbook } = this.table;
    // A workbook's own numbers have a point and no zero at the end. Anything else was typed as text.
    const isOpen = (numeral: string): boolean =>
      isAmbiguous(numeral) && !(isWorkbook && /\.\d\d[1-9]$/.test(numeral));
    const numerals = this.cells(column).flatMap((cell) =>
      /[.,]/.test(cell) ? quantityIn(cell).numeral : [],
    );
    const open = numerals.filter(isOpen);
    const [sample] = open;
    if (!sample || open.some((numeral) => Math.abs(cellNumber(numeral)) * 1000 > most)) return undefined;
    const found = only(numerals.map(markShownBy)) ?? this.#markOfSheet();
    const shown = isWorkbook && found === '.' ? undefined : found;
    const header = this.header(column);
    const readAs = isAxis(this.roles[column]!) ? undefined : cellNumber(sample, '.');
    const outcome =
      readAs === undefined
        ? 'Rows with such a number are left out until that is settled'
        : `It is read as ${readAs}`;
    const message = `Column “${header}”: Nothing says whether the mark in “${sample}” is for decimals or thousands. ${outcome}.`;
    const answer = this.questions.ask({
      kind: 'decimal-mark',
      column: header,
      sample,
      answers: shown === ',' ? ['comma', 'point'] : ['point', 'comma'],
      resultOf: (mark) => String(cellNumber(sample, mark === 'point' ? '.' : ',')),
      isSure: shown !== undefined,
      problem: problem('ambiguous-number', message, {
        text: sample,
        column: header,
        ...(readAs !== undefined && { readAs }),
      }),
    });
    return answer === 'point' ? '.' : ',';
  }

  /** Gives the test of whether a row's position may be a thousand times off, which is too far to place it on a guess. */
  awaitingAnswer(): (row: readonly string[]) => boolean {
    const open = this.roles.flatMap((role, column) =>
      isAxis(role) && this.questions.isAssumed('decimal-mark', this.header(column)) ? column : [],
    );
    return (row) => open.some((column) => isAmbiguous(quantityIn(row[column] ?? '').numeral));
  }

  /** The columns of positions and measures count first, since a number such as 1.2 elsewhere may be a paragraph's. */
  #markOfSheet(): DecimalMark | undefined {
    const marks = this.table.samples.map((cells, column) => {
      const role = this.roles[column]!;
      // An angle has no thousands, so its mark is a decimal one.
      if (/itude$|^position/.test(role))
        return cells.map((cell) =>
          /\d\.\d/.test(cell) ? '.' : role !== 'position' && /\d,\d/.test(cell) ? ',' : undefined,
        );
      const isNumeric = isMeasured(role) || mostly(cells, (cell) => !Number.isNaN(cellNumber(cell)));
      return isNumeric ? cells.map((cell) => markShownBy(quantityIn(cell).numeral)) : [];
    });
    const measured = marks.filter((_, column) => isMeasured(this.roles[column]!)).flat();
    return only<DecimalMark>(measured) ?? only<DecimalMark>(marks.flat());
  }
}
