// The lines of a text without their bullets and outline numbers.
import { lineTooLong, LONGEST_LINE, MOST_LINES, tooManyLines } from './limits.js';

export interface OutlineLine {
  /** Counted from 1, with the blank lines. */
  readonly number: number;
  /** The space before it as it was typed, and how many columns that takes. */
  readonly indent: string;
  readonly column: number;
  /** The same for all bullets or outline numbers of one sort, and empty if there is none. */
  readonly style: string;
  readonly text: string;
}

const TAB_WIDTH = 4;
/** The tab, and the two invisible characters that some scripts and emoji are spelled with. */
const KEPT_CONTROLS = '\t\u200c\u200d';
const LINE_END = /\r*\n|[\r\v\f\u2028\u2029]/;
/** Spaces, the quotation marks of e-mail, and the lines of a drawn tree in box-drawing characters or in ASCII. */
const INDENT = /^(?:[|+`\\'][-_]{1,4}>?|[\s>|\u2500-\u257f↳])*/;
/** Word's bullets arrive as “o”, “§” or characters of its symbol fonts. */
const BULLET = /^(?:[-*#+•◦▪▫■□●○‣⁃∙·–—−►▶➢➤→§\uf000-\uf0ff]+|o(?=\s)|[Øüv](?=\t))\s*/;
const HAS_CONTENT = /[\p{L}\p{N}?]/u;
const DECIMAL = /^\d{1,2}(?:\.\d{1,3})+\.?\s+(?![mc]m\b)/;
/** Beside “1.1”, the first number of “1 2nd Bde” is an outline number too. */
const CHAPTER = /^\d{1,2} +(?=\d)/;
/** Markdown's bold. */
const BOLD = /\*\*(\S[^*]*)\*\*/g;
const COUNTER = /^(\(?)(\d{1,5}|[a-z]{1,2}|[ivx]+|[A-Z]|[IVX]+)([.)]\s|(?<=\d)\t)\s*/;

const columnAfter = (indent: string): number =>
  [...indent].reduce((at, letter) => at + (letter === '\t' ? TAB_WIDTH - (at % TAB_WIDTH) : 1), 0);

/** Whether what follows “1.” or “A.” needs that as its designation, as “Kompanie” does and “2 Bn” does not. */
export type NeedsNumber = (rest: string) => 'yes' | 'no' | 'perhaps';

interface Counted {
  readonly index: number;
  readonly label: string;
  readonly style: string;
  readonly rest: string;
}

/** “i.” is a letter after “h.”, and otherwise a numeral. */
function sortOf(label: string, lastLetter: string): string {
  if (/\d/.test(label)) return '1';
  const isNumeral = /^[ivx]+$/i.test(label) && label.charCodeAt(0) !== lastLetter.charCodeAt(0) + 1;
  const sort = isNumeral ? 'i' : 'a';
  return label === label.toLowerCase() ? sort : sort.toUpperCase();
}

/** Those among lines of one indent and style that only count the items of a list. */
function outlineNumbers(run: readonly Counted[], needsNumber: NeedsNumber): readonly Counted[] {
  if (!/^[1AI]\.$/.test(run[0]!.style)) return run;
  const needs = run.map(({ rest }) => needsNumber(rest));
  const value = ({ label }: Counted): number => Number(label) || label.charCodeAt(0);
  const counts = run.every(
    (one, at) =>
      /^[1AI]$/.test(one.label) || (at > 0 && (one.style === 'I.' || value(one) === value(run[at - 1]!) + 1)),
  );
  // “1. Infantry Bn” and “2. Infantry Bn” differ by nothing else.
  const repeats = run.some(({ rest, label }, at) => rest === run[at - 1]?.rest && !/^[1AI]$/.test(label));
  const isList = counts && (needs.includes('no') || !repeats);
  return run.filter((_, at) => needs[at] === 'no' || (isList && needs[at] === 'perhaps'));
}

/** Throws if the text is past a limit. Blank lines and rules such as “=====” are left out. */
export function outlineOf(text: string, needsNumber: NeedsNumber): OutlineLine[] {
  // Mail programs put a blank line after each line.
  const typed = text.trimEnd().split(LINE_END, 2 * MOST_LINES + 1);
  if (typed.length > 2 * MOST_LINES || typed.filter((line) => line.trim()).length > MOST_LINES)
    throw tooManyLines();
  const lines: OutlineLine[] = [];
  const runs = new Map<string, Counted[]>();
  let lastLetter = '';
  const hasSections = typed.some((line) => DECIMAL.test(line.slice(0, LONGEST_LINE).trim()));
  typed.forEach((whole, at) => {
    if (whole.length > LONGEST_LINE) throw lineTooLong(at + 1);
    const line = whole.replace(/[\p{Cf}\p{Cc}]/gu, (letter) =>
      KEPT_CONTROLS.includes(letter) ? letter : '',
    );
    if (!HAS_CONTENT.test(line)) return;
    const indent = INDENT.exec(line)![0];
    const rest = line.slice(indent.length).replace(BOLD, '$1').trim();
    const [bullet, decimal] = [
      BULLET.exec(rest)?.[0],
      (DECIMAL.exec(rest) ?? (hasSections ? CHAPTER.exec(rest) : undefined))?.[0],
    ];
    const style =
      bullet?.trim() ??
      decimal
        ?.trim()
        .replace(/\.0?\.?$/, '')
        .replace(/\d+/g, '1')
        .replace(/^1$/, '1.') ??
      '';
    const column = columnAfter(indent);
    const [counter, open, label = '', close = ''] = COUNTER.exec(rest) ?? [];
    if (counter) {
      const sort = sortOf(label, lastLetter);
      if (/a/i.test(sort)) lastLetter = label;
      const counted = {
        index: lines.length,
        label,
        style: open + sort + (close.trim() || '.'),
        rest: rest.slice(counter.length),
      };
      const key = `${column} ${counted.style}`;
      if (runs.has(key)) runs.get(key)!.push(counted);
      else runs.set(key, [counted]);
    }
    // Word puts a tab after a number that it takes for that of a list.
    const own = counter
      ? `${counter.trim()} ${rest.slice(counter.length)}`
      : rest.slice((bullet ?? decimal ?? '').length);
    lines.push({ number: at + 1, indent, column, style, text: own });
  });
  for (const run of runs.values()) {
    const numbered = new Set(outlineNumbers(run, needsNumber));
    // One that keeps its number is still level with the others.
    for (const one of numbered.size > 0 ? run : [])
      lines[one.index] = {
        ...lines[one.index]!,
        style: one.style,
        ...(numbered.has(one) && { text: one.rest }),
      };
  }
  return lines;
}

/** Whether a text is the whole of its line wherever it stands, with no start that could be taken for a marker. */
export function isUnmarked(text: string, needsNumber: NeedsNumber): boolean {
  const counter = COUNTER.exec(text)?.[0];
  if (counter) return /^(\d+|[IVX]+)\. $/.test(counter) && needsNumber(text.slice(counter.length)) === 'yes';
  return INDENT.exec(text)![0] === '' && !BULLET.test(text) && !DECIMAL.test(text) && HAS_CONTENT.test(text);
}
