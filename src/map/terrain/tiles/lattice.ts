import type { Pixel } from '../../../editor/map-view.js';
import type { Extent } from '../../../geometry/extent.js';
import { clamp } from '../../../geometry/numbers.js';
import type { Position } from '../../../geometry/position.js';
import { extentOf } from '../../../terrain/extents.js';

/** The side of a tile, in CSS pixels. */
export const TILE = 256;
const SPACING = 32;
/** Nodes run one step beyond each side of the tile. */
const NODES = TILE / SPACING + 3;

/** Where the pixels of a tile lie on the terrain's plane, which is all that a worker need know of any projection. */
export class Lattice {
  /** x and y of each node, row by row. NaN is off the map. */
  constructor(readonly nodes: Float64Array) {}

  static through(place: (pixel: Pixel) => Position | undefined): Lattice {
    const nodes = new Float64Array(2 * NODES * NODES);
    for (let node = 0; node < NODES * NODES; node++) {
      const point = place([((node % NODES) - 1) * SPACING, (Math.floor(node / NODES) - 1) * SPACING]);
      nodes.set(point ? [point[0], point[1]] : [NaN, NaN], 2 * node);
    }
    return new Lattice(nodes);
  }

  get extent(): Extent {
    return extentOf(this.nodes, 2);
  }

  toPlane(x: number, y: number, point: Float64Array): void {
    const column = clamp(Math.floor(x / SPACING) + 1, 0, NODES - 2);
    const row = clamp(Math.floor(y / SPACING) + 1, 0, NODES - 2);
    const across = x / SPACING + 1 - column;
    const down = y / SPACING + 1 - row;
    const { nodes } = this;
    for (let axis = 0, top = 2 * (row * NODES + column); axis < 2; axis++, top++) {
      const above = nodes[top]! + across * (nodes[top + 2]! - nodes[top]!);
      const bottom = top + 2 * NODES;
      point[axis] = above + down * (nodes[bottom]! + across * (nodes[bottom + 2]! - nodes[bottom]!) - above);
    }
  }

  /** The steps on the plane for a pixel to the right and a pixel down, in the first cell that is on the map. */
  get steps(): [rightX: number, rightY: number, downX: number, downY: number] {
    const { nodes } = this;
    const middle = (NODES * NODES - 1) / 2;
    for (let turn = 0; turn < NODES * NODES; turn++) {
      const node = (middle + turn) % (NODES * NODES);
      const step = (ahead: number, axis: number): number =>
        ((nodes[2 * (node + ahead) + axis] ?? NaN) - nodes[2 * node + axis]!) / SPACING;
      if (node % NODES < NODES - 1 && Number.isFinite(step(1, 0) + step(NODES, 0)))
        return [step(1, 0), step(1, 1), step(NODES, 0), step(NODES, 1)];
    }
    return [1, 0, 0, -1];
  }

  /** The inverse of `toPlane`, by Newton's method. */
  inverse(): (x: number, y: number) => Pixel {
    const [rightX, rightY, downX, downY] = this.steps;
    const determinant = rightX * downY - rightY * downX;
    const point = new Float64Array(2);
    return (x, y) => {
      let [column, row] = [TILE / 2, TILE / 2];
      for (let turn = 0; turn < 3; turn++) {
        this.toPlane(column, row, point);
        const [east, north] = [x - point[0]!, y - point[1]!];
        column += (east * downY - north * downX) / determinant;
        row += (north * rightX - east * rightY) / determinant;
      }
      return [column, row];
    };
  }
}
