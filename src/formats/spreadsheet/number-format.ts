// A workbook stores a bare number, and its format may hold the rest of the meaning: a unit, a hemisphere, or that it is
// degrees and not days. That part is written out here. The format's rounding is not, since it would move positions.
import { decimal } from '../syntax/numbers.js';
import { withoutNoise } from './cell-numbers.js';

/** `epoch` is the day that counts as 0, in milliseconds from 1970. */
export type NumberFormat = (value: number, epoch: number) => string;

const DAY_MS = 86_400_000;
const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
/** Quoted text, an escaped letter, a colour or condition, padding, or any one character. */
const TOKEN = /"[^"]*"|\\.|\[[^\]]*\]|[_*].|./g;

/** Of the formats that a workbook names only by number, those that matter here. 27 to 36 and 50 to 58 are East Asian dates. */
function builtInPattern(id: string): string {
  if (id === '46') return '[h]:mm:ss';
  if (id === '9' || id === '10') return '0%';
  return /^(1[4-9]|2[0-27-9]|3[0-6]|4[57]|5[0-8])$/.test(id) ? 'yyyy-mm-dd' : '';
}

const isLiteral = (token: string): boolean => /^["\\°º' ]/.test(token);
const literalOf = (tokens: readonly string[]): string =>
  tokens
    .filter(isLiteral)
    .map((token) => (token.startsWith('"') ? token.slice(1, -1) : token.at(-1)))
    .join('');

function date(days: number, epoch: number): string {
  const text: string | null = new Date(epoch + Math.round((days * DAY_MS) / 1000) * 1000).toJSON();
  if (!text) return String(days);
  return days < 1 ? text.slice(11, 19) : text.replace(/(T00:00:00)?\.000Z/, '');
}

function dateTimeGroup(days: number, epoch: number, zone: string): string {
  const [, year, month, ...time] =
    /^\d\d(\d\d)-(\d\d)-(\d\d)(?:T(\d\d):(\d\d))?/.exec(date(days, epoch)) ?? [];
  if (!year) return date(days, epoch);
  return `${time.map((field: string | undefined) => field ?? '00').join('')}${zone}${MONTHS[Number(month) - 1]}${year}`;
}

/** Hours, minutes and seconds, which is also how people make a spreadsheet show degrees. */
function sexagesimal(days: number, [first, second, third]: readonly string[]): string {
  const microseconds = Math.round(Math.abs(days) * DAY_MS * 1000);
  const padded = (value: number): string => (value < 10 ? '0' : '') + decimal(value);
  const [hours, minutes] = [Math.floor(microseconds / 3.6e9), Math.floor(microseconds / 6e7) % 60];
  return `${days < 0 ? '-' : ''}${hours}${first}${padded(minutes)}${second}${padded((microseconds % 6e7) / 1e6)}${third}`;
}

/** Fills a pattern such as `00°00'00"` or `000` with digits from the right, and keeps all the decimals. */
function filled(tokens: readonly string[], value: number): string {
  const [whole = '', fraction] = decimal(Math.abs(value)).split('.');
  const isDigit = (token: string): boolean => /^[0#?]$/.test(token);
  const end = tokens.findLastIndex(isDigit) + 1;
  const places = tokens.slice(0, tokens.includes('.') ? tokens.indexOf('.') : end);
  const [digits, first] = [[...whole], places.findIndex(isDigit)];
  const text = places.reduceRight((right, token, index) => {
    if (!isDigit(token)) return literalOf([token]) + right;
    return (digits.splice(index === first ? 0 : -1).join('') || (token === '0' ? '0' : '')) + right;
  }, '');
  const rest = `${fraction ? `.${fraction}` : ''}${literalOf(tokens.slice(end))}`;
  return `${value < 0 ? '-' : ''}${digits.join('')}${text}${rest}`.trim();
}

/** One of the parts between a pattern's semicolons. Undefined if it adds nothing to the number. */
function sectionFormat(tokens: readonly string[]): NumberFormat | undefined {
  const literal = literalOf(tokens);
  const codes = tokens.filter((token) => !isLiteral(token) && !/^(\[(?!h+\])|[_*])/i.test(token)).join('');
  if (/^general$/i.test(codes)) return literal.trim() ? (value) => `${value}${literal}` : undefined;
  if (/[°º]/.test(literal) && /h/i.test(codes))
    return (value) => sexagesimal(value, ['°', "'", `"${/[NSEWO]/.exec(literal)?.[0] ?? ''}`]);
  if (/^\[h/i.test(codes) || /^h+:mm:ss\.0/i.test(codes))
    return (value) => sexagesimal(value, [':', ':', '']);
  if (/^ddhhmm[a-z]?mmmyy/i.test(codes)) {
    const zone = /^ddhhmm([^m])/i.exec(codes)?.[1] ?? literal.trim();
    return (value, epoch) => dateTimeGroup(value, epoch, zone);
  }
  if (/[dyh]/i.test(codes)) return date;
  if (codes.includes('%')) return (value) => `${withoutNoise(value * 100)}%`;
  // A comma after the digits shows thousands, so that the text beside them is not the stored number's unit.
  const isPlainNumber = /^-?[#,?0]*[0#?](\.[0#?]*)?$/.test(codes);
  const addsMeaning = /[\p{L}°]/u.test(literal) || /^00+$/.test(codes);
  return isPlainNumber && addsMeaning ? (value) => filled(tokens, value) : undefined;
}

/** How to write the numbers of a style, given its `numFmtId` and any pattern that the workbook defines for it. */
export function numberFormat(id: string, pattern = builtInPattern(id)): NumberFormat {
  const sections: string[][] = [[]];
  for (const token of pattern.slice(0, 255).match(TOKEN) ?? [])
    if (token === ';') sections.push([]);
    else sections.at(-1)!.push(token);
  const [usual, negative] = sections.map(sectionFormat);
  // In `0.0"N";0.0"S"` the letter takes the place of the sign.
  const hasOwnLetter = /^[^a-z]*[SWO][^a-z]*$/i.test(literalOf(sections[1] ?? []));
  const isLettered = hasOwnLetter && literalOf(sections[1]!) !== literalOf(sections[0]!);
  return (value, epoch) =>
    (value < 0 && isLettered ? negative?.(-value, epoch) : usual?.(value, epoch)) ?? String(value);
}
