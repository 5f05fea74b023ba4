// A block is one unit in a chart: its symbol, with its name and notes to the right. The name stands there, and not
// below, so that lines reach the frame unbroken and no name meets the staff of a headquarters.
import { expandExtent, union, type Extent } from '../../geometry/extent.js';
import type { Graphic } from '../../model/graphic.js';
import { relationshipLine, type RelationshipLine } from '../../model/relationship-lines.js';
import { memberName } from '../../model/unit-name.js';
import type { SymbolStandard } from '../../symbols/standard.js';
import { symbolDrawing, type SymbolDrawing } from '../../symbols/symbol-drawing.js';
import { wrapped } from '../../text/wrap.js';
import type { ChartPhrases } from './chart-phrases.js';
import type { ChartUnit } from './chart-tree.js';

/** Pixels of the chart to one of milsymbol's units, in which a friendly unit's frame is 150 by 100. */
export const SYMBOL_SCALE = 0.28;
const NAME_SIZE = 12;
export const NOTE_SIZE = 11;
export const LINE_HEIGHT = 14;

const NAME_EMS = 9.5;
const [MOST_NAME_LINES, MOST_NAME_LETTERS, MOST_ABBREVIATION_LETTERS] = [6, 200, 12];
/** Narrow frames leave the room of a friendly unit's, so that the names in a stack start in line. */
const LEAST_HALF_WIDTH = 77 * SYMBOL_SCALE;
const TEXT_GAP = 6;
/** A line that touched the single stroke of a company would hide it. */
const MARK_GAP = 3;

export interface ChartStyle {
  readonly phrases: ChartPhrases;
  readonly standard: SymbolStandard | undefined;
  /** The width of a text in ems. */
  measure(text: string, bold?: boolean): number;
}

interface BlockText {
  readonly text: string;
  readonly size: number;
  readonly bold: boolean;
  readonly isNote: boolean;
  /** The left end of its baseline. */
  readonly x: number;
  readonly y: number;
}

/** How a unit that is not organic stands to its parent. */
export interface Link {
  readonly line: RelationshipLine;
  readonly abbreviation: string;
  readonly name: string;
}

/** Lengths are pixels from the centre of the frame. */
export interface Block {
  readonly drawing: SymbolDrawing;
  readonly texts: readonly BlockText[];
  /** Holds the symbol and the texts. */
  readonly box: Extent;
  /** Lines end on the left, top and bottom edges of this. */
  readonly outline: Extent;
}

function shortened(text: string, letters: number): string {
  const all = [...text.slice(0, 2 * letters + 1)];
  return all.length > letters ? `${all.slice(0, letters - 1).join('')}…` : text;
}

/** A relationship that a file has made up is shown in its own words. */
export function linkOf({ relationship }: Graphic, { relationships }: ChartPhrases): Link | undefined {
  if (typeof relationship !== 'string' || ['', 'organic'].includes(relationship)) return undefined;
  const { names, abbreviations } = relationships;
  const isKnown = Object.hasOwn(names, relationship);
  return {
    line: relationshipLine(relationship),
    abbreviation: isKnown ? abbreviations[relationship]! : shortened(relationship, MOST_ABBREVIATION_LETTERS),
    name: isKnown ? names[relationship]! : shortened(relationship, 3 * MOST_ABBREVIATION_LETTERS),
  };
}

/** Finding what fits on a sheet lays the same units out many times, and wrapping is most of that work. */
const wrappedNames = [new WeakMap<Graphic, string[]>(), new WeakMap<Graphic, string[]>()] as const;

function nameLinesOf(graphic: Graphic, bold: boolean): string[] {
  const known = wrappedNames[bold ? 1 : 0];
  if (known.has(graphic)) return known.get(graphic)!;
  const name = shortened(memberName(graphic) ?? '', MOST_NAME_LETTERS);
  const text = `${name} ${shortened(graphic.labels?.reinforcedReduced ?? '', 5)}`
    .replace(/[\t\n\r ]+/g, ' ')
    .trim();
  const lines = text ? wrapped(text, NAME_EMS, bold).split('\n') : [];
  if (lines.length > MOST_NAME_LINES)
    lines.splice(MOST_NAME_LINES - 1, Infinity, `${lines[MOST_NAME_LINES - 1]}…`);
  known.set(graphic, lines);
  return lines;
}

export const PARTIAL_SIGN = '*';

function notesOf({ personnel, cutOff, reference }: ChartUnit, phrases: ChartPhrases): string[] {
  return [
    personnel &&
      `${phrases.count(personnel.onHand)} / ${phrases.count(personnel.authorized)}${personnel.isPartial ? PARTIAL_SIGN : ''}`,
    cutOff > 0 && `+${phrases.count(cutOff)}`,
    reference && phrases.references[reference.type](reference.sheet),
  ].filter((note) => typeof note === 'string');
}

const scaled = ([left, top, right, bottom]: Extent): Extent => [
  (left - 100) * SYMBOL_SCALE,
  (top - 100) * SYMBOL_SCALE,
  (right - 100) * SYMBOL_SCALE,
  (bottom - 100) * SYMBOL_SCALE,
];

/** For the same reason as the names. */
const blocks = new WeakMap<ChartUnit, { readonly style: ChartStyle; readonly block: Block }>();

export function blockOf(unit: ChartUnit, style: ChartStyle): Block {
  if (blocks.get(unit)?.style !== style) blocks.set(unit, { style, block: measuredBlock(unit, style) });
  return blocks.get(unit)!.block;
}

function measuredBlock(unit: ChartUnit, style: ChartStyle): Block {
  const { graphic, members, cutOff, reference } = unit;
  const { specialHeadquarters } = graphic.labels ?? {};
  const drawing = symbolDrawing(graphic.sidc ?? '', { specialHeadquarters }, style.standard);
  const whole = scaled(drawing.extent);
  const frame = drawing.frame ? scaled(drawing.frame.extent) : whole;
  const hasStaff = drawing.anchor[1] > 100;

  const bold = members.length > 0 || cutOff > 0;
  const lines = [
    ...nameLinesOf(graphic, bold).map((text) => ({ text, size: NAME_SIZE, bold, isNote: false })),
    ...notesOf(unit, style.phrases).map((text) => ({ text, size: NOTE_SIZE, bold: false, isNote: true })),
  ];
  const [x, top] = [Math.max(whole[2], LEAST_HALF_WIDTH) + TEXT_GAP, (-lines.length * LINE_HEIGHT) / 2];
  const texts = lines.map((line, row) => ({ ...line, x, y: top + (row + 0.8) * LINE_HEIGHT }));
  const widths = lines.map((line) => line.size * style.measure(line.text, line.bold));
  // Sheets are filled before they are numbered, so a reference always takes the room of the longest number.
  if (reference) widths.push(NOTE_SIZE * style.measure(style.phrases.references[reference.type](8888)));
  const symbolBox = union(expandExtent(whole, 1), [-LEAST_HALF_WIDTH, 0, LEAST_HALF_WIDTH, 0]);
  return {
    drawing,
    texts,
    box: lines.length > 0 ? union(symbolBox, [x, top, x + Math.max(...widths), -top]) : symbolBox,
    outline: [
      frame[0],
      whole[1] < frame[1] - 1 ? whole[1] - MARK_GAP : frame[1],
      frame[2],
      hasStaff ? frame[3] : whole[3],
    ],
  };
}
