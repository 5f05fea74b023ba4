// Which line stands under which. The layout decides, and the echelons only where that is in doubt.
import type { OutlineLine } from './outline.js';

export interface Nesting {
  /** The index of the line that this one stands under. */
  readonly under: number | undefined;
  /** Whether neither its indent nor its echelon settles that. */
  readonly isUneven: boolean;
}

interface OpenLine extends OutlineLine {
  readonly index: number;
  readonly rank: number | undefined;
}

/** Whether single spaces are how this text indents, and not slips of the hand. */
function indentsByOne(lines: readonly OutlineLine[]): boolean {
  const steps = lines.map(({ column }, at) => column - (lines[at - 1]?.column ?? column));
  return steps.filter((step) => step === 1).length > steps.filter((step) => step > 1).length;
}

const isSmaller = (line: OpenLine, other: OpenLine): boolean | undefined =>
  line.rank === undefined || other.rank === undefined ? undefined : line.rank < other.rank;

/** Takes the lines that this one is not under off the end of `open`, and returns whether that was a guess. */
function closeLines(open: OpenLine[], line: OpenLine, slip: number): boolean {
  let closed: OpenLine | undefined;
  while (open.length > 0 && open.at(-1)!.column > line.column + slip) closed = open.pop();
  // Without indents, each sort of bullet or number is a level of its own.
  const peer = open.findLastIndex(({ column, style }) => column === line.column && style === line.style);
  if (peer >= 0) {
    open.length = peer;
    return false;
  }
  for (let above = open.at(-1); above; open.pop(), above = open.at(-1)) {
    const isLevel = Math.abs(above.column - line.column) <= slip;
    const mixesTabs = above.column > 0 && above.indent.includes('\t') !== line.indent.includes('\t');
    const isBetween = !isLevel && closed !== undefined;
    const byEchelon = isLevel || mixesTabs || isBetween ? isSmaller(line, above) : true;
    if (byEchelon === undefined && isLevel && above.style === line.style) return open.pop() !== undefined;
    if (byEchelon !== false) return byEchelon === undefined && isBetween;
    closed = undefined;
  }
  return false;
}

/** The first line of a pasted text is often indented by accident. It is then level with its equals, or above smaller units. */
function withFirstInPlace(lines: readonly OpenLine[]): readonly OpenLine[] {
  const [first] = lines;
  const outermost = lines.reduce((least, line) => (line.column < least!.column ? line : least), first);
  if (!first || !outermost || first === outermost || isSmaller(first, outermost) !== false) return lines;
  return lines.with(0, { ...first, column: outermost.column - (isSmaller(outermost, first) ? 2 : 0) });
}

/** `ranks` are the lines' echelons as numbers, where they name one. */
export function nestingOf(lines: readonly OutlineLine[], ranks: readonly (number | undefined)[]): Nesting[] {
  const slip = indentsByOne(lines) ? 0 : 1;
  const open: OpenLine[] = [];
  return withFirstInPlace(lines.map((line, index) => ({ ...line, index, rank: ranks[index] }))).map(
    (line) => {
      const isUneven = closeLines(open, line, slip);
      const under = open.at(-1)?.index;
      open.push(line);
      return { under, isUneven };
    },
  );
}
