import type { Pixel } from '../editor/map-view.js';
import { extentOf, holds, type Extent } from '../geometry/extent.js';
import { pointBetween } from '../geometry/lines.js';
import { clamp } from '../geometry/numbers.js';
import { ProblemError } from '../problems/problem.js';
import { trimmedTo } from '../tactical/boxes.js';
import { boxAround, extentOfAll, isFilledAt, middleOf, type Footprint } from './footprints.js';
import { cornersOf, sizeOf } from './layout.js';

const MAX_SHEETS = 100;

/** A sheet's place in a series. Columns count to the right and rows downwards, from no particular sheet. */
export interface Cell {
  readonly column: number;
  readonly row: number;
}

/**
 * Sheets in rows and columns on a plane. Each has a core, which ends in the middle of its overlaps, so that the cores
 * cover the plane without a gap.
 */
class Lattice {
  /** The size of a core. */
  readonly #step: Pixel;
  /** The middle of the sheet in column and row 0. */
  readonly #origin: Pixel;
  /** The first and last column and row. The outer sheets also hold what lies beyond their cores. */
  readonly #range: Extent;

  constructor(
    extent: Extent,
    private readonly size: Pixel,
    overlap: number,
    anchor: Pixel | undefined,
  ) {
    const step = (this.#step = [size[0] - overlap, size[1] - overlap]);
    const along = (axis: 0 | 1) => {
      const count = Math.max(1, Math.ceil((sizeOf(extent)[axis] - overlap) / step[axis]));
      const origin = anchor?.[axis] ?? middleOf(extent)[axis] - ((count - 1) * step[axis]) / 2;
      const first = Math.floor((extent[axis] + size[axis] / 2 - origin) / step[axis]);
      const last = Math.ceil((extent[axis + 2]! - size[axis] / 2 - origin) / step[axis]);
      return { origin, first, last: Math.max(first, last) };
    };
    const [across, down] = [along(0), along(1)];
    this.#origin = [across.origin, down.origin];
    this.#range = [across.first, down.first, across.last, down.last];
  }

  middleOf({ column, row }: Cell): Pixel {
    return [this.#origin[0] + column * this.#step[0], this.#origin[1] + row * this.#step[1]];
  }

  /** The sheets that are needed to show a box or a straight edge whole. */
  *cellsAlong(box: Extent, edge?: readonly Pixel[]): Generator<Cell> {
    const nearest = this.#cellAt(middleOf(box));
    if (holds(boxAround(this.middleOf(nearest), this.size), box)) {
      yield nearest;
      return;
    }
    for (const cell of this.cellsIn(box))
      if (!edge || trimmedTo(edge, cornersOf(this.#coreOf(cell))).length > 0) yield cell;
  }

  *cellsIn([left, top, right, bottom]: Extent): Generator<Cell> {
    const [first, last] = [this.#cellAt([left, top]), this.#cellAt([right, bottom])];
    for (let { row } = first; row <= last.row; row += 1)
      for (let { column } = first; column <= last.column; column += 1) yield { column, row };
  }

  #cellAt(pixel: Pixel): Cell {
    const index = (axis: 0 | 1): number =>
      clamp(
        Math.round((pixel[axis] - this.#origin[axis]) / this.#step[axis]),
        this.#range[axis],
        this.#range[axis + 2]!,
      );
    return { column: index(0), row: index(1) };
  }

  #coreOf(cell: Cell): Extent {
    const [core, sheet] = [this.#step, this.size].map((size) => boxAround(this.middleOf(cell), size));
    const isOuter = (side: number): boolean =>
      (side % 2 === 0 ? cell.column : cell.row) === this.#range[side];
    return core!.map((value, side) => (isOuter(side) ? sheet![side]! : value)) as [...Extent];
  }
}

/** A line as edges that are no longer than `most`, so that each has few sheets in its box. */
function* shortEdgesOf(line: readonly Pixel[], most: number): Generator<Pixel[]> {
  for (let index = 1; index < line.length; index += 1) {
    const [from, to] = [line[index - 1]!, line[index]!];
    const count = Math.max(1, Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / most));
    for (let part = 0; part < count; part += 1)
      yield [pointBetween(from, to, part / count), pointBetween(from, to, (part + 1) / count)];
  }
}

function* cellsNeededFor(footprint: Footprint, lattice: Lattice, size: Pixel): Generator<Cell> {
  const { extent, boxes, lines, fills } = footprint;
  for (const box of boxes) yield* lattice.cellsAlong(box);
  for (const line of lines)
    for (const edge of shortEdgesOf(line, Math.min(...size))) yield* lattice.cellsAlong(extentOf(edge), edge);
  if (fills.length === 0) return;
  for (const cell of lattice.cellsIn(extent)) if (isFilledAt(footprint, lattice.middleOf(cell))) yield cell;
}

/**
 * The sheets of `size` that show all the footprints, in reading order, without any that would be empty. `anchor` is
 * the middle of one place in the lattice; without it, the lattice is centred and has the fewest rows and columns.
 */
export function cutIntoSheets(
  footprints: readonly Footprint[],
  { size, overlap, anchor }: { size: Pixel; overlap: number; anchor?: Pixel },
): (Cell & { readonly middle: Pixel })[] {
  const lattice = new Lattice(extentOfAll(footprints), size, overlap, anchor);
  const cells = new Map<string, Cell>();
  for (const footprint of footprints) {
    for (const cell of cellsNeededFor(footprint, lattice, size)) {
      if (cells.set(`${cell.column} ${cell.row}`, cell).size <= MAX_SHEETS) continue;
      const message = `That would take more than ${MAX_SHEETS} sheets. Choose a smaller scale, larger paper or fewer layers.`;
      throw new ProblemError('print-too-many-sheets', message, { most: MAX_SHEETS });
    }
  }
  return [...cells.values()]
    .sort((a, b) => a.row - b.row || a.column - b.column)
    .map((cell) => ({ ...cell, middle: lattice.middleOf(cell) }));
}
