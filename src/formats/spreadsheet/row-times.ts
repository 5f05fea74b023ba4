// Gives each row of a sheet its time, and says what had to be inferred for that.
import { problem, type Problem } from '../../problems/problem.js';
import { MIDNIGHT } from '../../time-text/typed-clock.js';
import { plainText, withoutRoughly } from '../../time-text/words.js';
import type { Columns } from './columns.js';
import { timeReader } from './time-cells.js';
import { isDitto, timeTextIn, type TimeColumns } from './time-columns.js';

const MOST_LISTED = 10;

const inferences = {
  'day-from-above': (text: string) =>
    `A time without a date, such as “${text}”, is taken to be on the day of the row above.`,
  'rough-time': (text: string) => `A rough time, such as “${text}”, is taken as exact.`,
  'point-in-time': (text: string) => `A time such as “${text}” is taken as hours and minutes.`,
  'midnight-ends-day': (text: string) => `“${text}” is taken as the end of its day.`,
};
type Inference = keyof typeof inferences;

function inferencesIn(cell: string): Inference[] {
  // Most cells are only digits and colons, and a log has very many.
  if (/^[\d:TZ +/-]*$/.test(cell)) return [];
  const plain = plainText(cell);
  const exact = withoutRoughly(plain);
  return [
    ...(exact === plain ? [] : (['rough-time'] as const)),
    ...(/(^| )\d\d?\.\d\d$/.test(exact) ? (['point-in-time'] as const) : []),
    ...(MIDNIGHT.test(exact) ? (['midnight-ends-day'] as const) : []),
  ];
}

/** The reader sees a text that was tidied, which nobody would find in the sheet. */
function quoting(written: string, fault: Problem): Problem {
  const [{ code, message, params }, text] = [fault, written.slice(0, 80)];
  return params.text === undefined
    ? fault
    : problem(
        code,
        message.replace(`“${params.text}”`, () => `“${text}”`),
        { ...params, text },
      );
}

/** For each row, ISO 8601, or why its cells are no time, or undefined if they are empty. */
export function rowTimes(columns: Columns, at: TimeColumns, usualZone: string | undefined) {
  const { rows } = columns;
  const [dayColumn, clockColumn] = at as [number, number?];
  const textOf = timeTextIn(columns, at);
  let dayAbove = '';
  const read = rows.map(({ cells }) => {
    const day = cells[dayColumn] ?? '';
    const isLeftOut = isDitto(day) || (!day && clockColumn !== undefined && Boolean(cells[clockColumn]));
    if (day && !isLeftOut) dayAbove = day;
    const isCarried = isLeftOut && dayAbove !== '';
    return {
      isCarried,
      text: textOf(isCarried ? Object.assign([...cells], { [dayColumn]: dayAbove }) : cells),
    };
  });
  const texts = [...new Set(read.map(({ text }) => text))].filter(Boolean);
  const { timeOf, onDayOf, timeZone } = timeReader(texts, at, columns, usualZone);

  const inferred = new Map<Inference, { text: string; numbers: number[] }>();
  let above: string | Problem | undefined;
  const times = rows.map(({ cells, number }, index) => {
    const { text, isCarried } = read[index]!;
    if (!text) return undefined;
    const own = timeOf(text);
    const borrowed = typeof own === 'object' && typeof above === 'string' ? onDayOf(text, above) : undefined;
    if (borrowed === undefined) above = own;
    const [time, filled] = [borrowed ?? own, at.flatMap((column) => cells[column] || [])];
    const written = filled.join(' ');
    if (typeof time === 'object') return quoting(written, time);
    const codes = new Set(filled.flatMap(inferencesIn));
    if (isCarried || borrowed) codes.add('day-from-above');
    for (const code of codes) {
      if (!inferred.has(code)) inferred.set(code, { text: written, numbers: [] });
      inferred.get(code)!.numbers.push(number);
    }
    return time;
  });
  for (const [code, { text, numbers }] of inferred) {
    const listed = numbers.slice(0, MOST_LISTED).join(', ') + (numbers.length > MOST_LISTED ? ', …' : '');
    columns.report(problem(code, `${inferences[code](text)} Rows: ${listed}.`, { text, rows: listed }));
  }
  return { times, timeZone };
}
