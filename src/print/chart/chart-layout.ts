// A formation's members either stand side by side under a bar, or are stacked down a line, as the last level is.
import type { Pixel } from '../../editor/map-view.js';
import { union, type Extent } from '../../geometry/extent.js';
import type { RelationshipLine } from '../../model/relationship-lines.js';
import { blockOf, LINE_HEIGHT, linkOf, NOTE_SIZE, type Block, type ChartStyle } from './block.js';
import { levelsUnder, type ChartUnit } from './chart-tree.js';

const [COLUMN_GAP, ROW_GAP, STACK_GAP] = [16, 18, 7];
/** From a formation down to its bar, from the bar down to a member, and from a stack's line across to a member. */
const [STEM, DROP, ELBOW] = [12, 17, 10];
const LABEL_GAP = 4;
/** More units without members than this make several stacks, and more columns than this make several rows. */
const [MOST_IN_STACK, MOST_IN_ROW] = [10, 14];
/** The most units without members that stand side by side: under a head that has no others, and between formations. */
const [MOST_UNDER_HEAD, MOST_BETWEEN_FORMATIONS] = [7, 2];

export interface PlacedUnit {
  readonly unit: ChartUnit;
  readonly parent: PlacedUnit | undefined;
  readonly block: Block;
  /** The centre of its frame. */
  readonly at: Pixel;
  readonly box: Extent;
  readonly isStacked: boolean;
}

export interface ChartLine {
  readonly from: Pixel;
  readonly to: Pixel;
  readonly line: RelationshipLine;
}

/** The abbreviation of a relationship, beside its line. */
interface LineLabel {
  readonly text: string;
  readonly box: Extent;
}

/** In pixels, from its top left corner. */
export interface Chart {
  readonly width: number;
  readonly height: number;
  /** The head first, and each unit before its members. */
  readonly units: readonly PlacedUnit[];
  readonly lines: readonly ChartLine[];
  readonly labels: readonly LineLabel[];
}

export interface Arrangement {
  /** How many of the lowest levels are stacked. */
  readonly stackedLevels: number;
  /** The head's members go onto further rows where one would be wider than this. */
  readonly width?: number;
}

const moved = ([left, top, right, bottom]: Extent, [x, y]: Pixel): Extent => [
  left + x,
  top + y,
  right + x,
  bottom + y,
];

/** A piece of a chart that is put together before its place is known. The line from above leads to its origin. */
class Piece {
  readonly pieces: { readonly piece: Piece; readonly at: Pixel; readonly isStacked: boolean }[] = [];
  readonly lines: ChartLine[] = [];
  readonly labels: LineLabel[] = [];
  box: Extent;

  /** Without a head it is a stack that hangs from a bar. */
  constructor(readonly head?: { readonly unit: ChartUnit; readonly block: Block }) {
    this.box = head?.block.box ?? [0, 0, 0, 0];
  }

  add(piece: Piece, at: Pixel, isStacked: boolean): void {
    this.pieces.push({ piece, at, isStacked });
    this.box = union(this.box, moved(piece.box, at));
  }

  draw(from: Pixel, to: Pixel, line: RelationshipLine = 'solid'): void {
    this.lines.push({ from, to, line });
    this.box = union(this.box, [from[0], from[1], from[0], from[1]]);
  }

  label(text: string, [left, bottom]: Pixel, width: number): void {
    const box: Extent = [left, bottom - LINE_HEIGHT, left + width, bottom];
    this.labels.push({ text, box });
    this.box = union(this.box, box);
  }
}

/** The fewest parts of at most so many items, as equal as they can be. */
function evenParts<Item>(items: readonly Item[], most: number): Item[][] {
  const count = Math.ceil(items.length / most);
  const startOf = (part: number): number => Math.ceil((part * items.length) / count);
  return Array.from({ length: count }, (_, part) => items.slice(startOf(part), startOf(part + 1)));
}

const isLeaf = ({ members }: ChartUnit): boolean => members.length === 0;

/** The members in their order, with neighbours that have no members of their own taken together. */
function runsOf(members: readonly ChartUnit[]): ChartUnit[][] {
  const runs: ChartUnit[][] = [];
  for (const [index, member] of members.entries()) {
    if (index > 0 && isLeaf(member) && isLeaf(members[index - 1]!)) runs.at(-1)!.push(member);
    else runs.push([member]);
  }
  return runs;
}

/** A column of a row, with the room that it and the label of its line take on each side of that line. */
interface Column {
  readonly piece: Piece;
  readonly left: number;
  readonly right: number;
}

const widthOf = ({ left, right }: Column): number => right - left + COLUMN_GAP;

function rowsOf(columns: readonly Column[], width: number | undefined): Column[][] {
  if (width === undefined)
    return evenParts(columns, Math.max(MOST_IN_ROW, Math.ceil(2 * Math.sqrt(columns.length))));
  const rows: Column[][] = [];
  let used = 0;
  for (const column of columns) {
    used += widthOf(column);
    if (rows.length > 0 && used <= width) rows.at(-1)!.push(column);
    else {
      rows.push([column]);
      used = widthOf(column);
    }
  }
  const even = evenParts(columns, Math.ceil(columns.length / rows.length));
  return even.every((row) => row.reduce((sum, column) => sum + widthOf(column), 0) <= width) ? even : rows;
}

class Arranger {
  constructor(
    private readonly style: ChartStyle,
    private readonly arrangement: Arrangement,
  ) {}

  formation(unit: ChartUnit, place: 'head' | 'row' | 'stack'): Piece {
    const piece = new Piece({ unit, block: blockOf(unit, this.style) });
    const { members } = unit;
    if (members.length === 0) return piece;
    const isShort = levelsUnder(unit) <= this.arrangement.stackedLevels && members.length <= MOST_IN_STACK;
    if (place === 'stack' || (place === 'row' && isShort)) this.#stack(piece, members);
    else this.#spread(piece, this.#columnsOf(members, place === 'head'), place === 'head');
    return piece;
  }

  #linkOf(unit: ChartUnit | undefined) {
    const link = unit && linkOf(unit.graphic, this.style.phrases);
    return link && { ...link, width: NOTE_SIZE * this.style.measure(link.abbreviation) };
  }

  #stack(piece: Piece, members: readonly ChartUnit[]): Piece {
    const entries = members.map((unit) => ({
      member: this.formation(unit, 'stack'),
      link: this.#linkOf(unit),
    }));
    const elbow = Math.max(ELBOW, ...entries.map(({ link }) => (link ? link.width + 2 * LABEL_GAP : 0)));
    const x = elbow - Math.min(...entries.map(({ member }) => member.box[0]));
    // A unit without echelon marks gets their room too, so that neighbouring stacks stay in line.
    const top = Math.min(...entries.map(({ member }) => member.head!.block.outline[1]));
    let y = 0;
    for (const { member, link } of entries) {
      y = piece.box[3] + STACK_GAP - Math.min(top, member.box[1], link ? -LINE_HEIGHT - 1 : 0);
      piece.add(member, [x, y], true);
      piece.draw([0, y], [x + member.head!.block.outline[0], y], link?.line);
      if (link) piece.label(link.abbreviation, [LABEL_GAP, y - 1], link.width);
    }
    piece.draw([0, piece.head?.block.outline[3] ?? 0], [0, y]);
    return piece;
  }

  #columnsOf(members: readonly ChartUnit[], isUnderHead: boolean): Column[] {
    const most = isUnderHead && members.every(isLeaf) ? MOST_UNDER_HEAD : MOST_BETWEEN_FORMATIONS;
    const pieces = runsOf(members).flatMap((run) =>
      run.length <= most
        ? run.map((member) => this.formation(member, 'row'))
        : evenParts(run, Math.min(MOST_IN_STACK, Math.max(5, Math.round(Math.sqrt(run.length))))).map(
            (part) => this.#stack(new Piece(), part),
          ),
    );
    return pieces.map((piece) => {
      const link = this.#linkOf(piece.head?.unit);
      return { piece, left: piece.box[0], right: Math.max(piece.box[2], link ? LABEL_GAP + link.width : 0) };
    });
  }

  /** Where there are several rows, a line on their left leads from the first bar to the others. */
  #spread(piece: Piece, columns: readonly Column[], isHead: boolean): void {
    const rows = rowsOf(columns, isHead ? this.arrangement.width : undefined).map((row) => {
      let end = 0;
      return row.map((column) => ({ member: column.piece, x: (end += widthOf(column)) - column.right }));
    });
    const [first] = rows as [(typeof rows)[number]];
    // The head stands over the middle column if that is nearly central, since a small step in the line looks like a fault.
    const middle = (first[0]!.x + first.at(-1)!.x) / 2;
    const axis = first.find(({ x }) => Math.abs(x - middle) < 2 * COLUMN_GAP)?.x ?? middle;
    const top = piece.box[3] + STEM;
    piece.draw([0, piece.head!.block.outline[3]], [0, top]);
    let bar = top;
    for (const row of rows) {
      if (row !== first) bar = piece.box[3] + ROW_GAP;
      piece.draw([(rows.length > 1 ? 0 : row[0]!.x) - axis, bar], [row.at(-1)!.x - axis, bar]);
      this.#hang(
        piece,
        row.map(({ member, x }) => ({ member, x: x - axis })),
        bar,
      );
    }
    if (rows.length > 1) piece.draw([-axis, top], [-axis, bar]);
  }

  /** Hangs one row from its bar, with the frames in line. */
  #hang(piece: Piece, row: readonly { member: Piece; x: number }[], bar: number): void {
    const links = row.map(({ member }) => this.#linkOf(member.head?.unit));
    const drop = links.some(Boolean) ? LINE_HEIGHT + 2 * LABEL_GAP : DROP;
    const firstOf = (member: Piece): number => (member.head ? 0 : member.pieces[0]!.at[1]);
    const y =
      bar + Math.max(...row.map(({ member }) => (member.head ? drop - member.box[1] : firstOf(member))));
    for (const [index, { member, x }] of row.entries()) {
      const [link, origin] = [links[index], y - firstOf(member)];
      piece.add(member, [x, origin], false);
      piece.draw([x, bar], [x, origin + (member.head?.block.outline[1] ?? 0)], link?.line);
      if (link) piece.label(link.abbreviation, [x + LABEL_GAP, bar + LABEL_GAP + LINE_HEIGHT], link.width);
    }
  }
}

export function layOutChart(
  head: ChartUnit,
  style: ChartStyle,
  arrangement: Arrangement = { stackedLevels: 1 },
): Chart {
  const whole = new Arranger(style, arrangement).formation(head, 'head');
  const [units, lines, labels]: [PlacedUnit[], ChartLine[], LineLabel[]] = [[], [], []];
  function place(piece: Piece, at: Pixel, parent: PlacedUnit | undefined, isStacked: boolean): void {
    const shifted = ([x, y]: Pixel): Pixel => [x + at[0], y + at[1]];
    const own = piece.head && { ...piece.head, parent, at, box: moved(piece.head.block.box, at), isStacked };
    if (own) units.push(own);
    for (const { from, to, line } of piece.lines) lines.push({ from: shifted(from), to: shifted(to), line });
    for (const { text, box } of piece.labels) labels.push({ text, box: moved(box, at) });
    for (const part of piece.pieces) place(part.piece, shifted(part.at), own ?? parent, part.isStacked);
  }
  const [left, top, right, bottom] = whole.box;
  place(whole, [-left, -top], undefined, false);
  return { width: right - left, height: bottom - top, units, lines, labels };
}

/** A chart that is more than so many times as wide as it is high would be a thin strip on a screen. */
const WIDEST_SHAPE = 12;

/** The usual layout, with the head's members on several rows if one would be far too wide. */
export function layOutForScreen(head: ChartUnit, style: ChartStyle): Chart {
  const chart = layOutChart(head, style);
  if (chart.width <= WIDEST_SHAPE * chart.height) return chart;
  return layOutChart(head, style, { stackedLevels: 1, width: 2 * Math.sqrt(chart.width * chart.height) });
}
