import type { Pixel } from '../../../editor/map-view.js';
import type { Extent } from '../../../geometry/extent.js';
import { clamp } from '../../../geometry/numbers.js';
import type { Position } from '../../../geometry/position.js';
import { extentOf } from '../../../terrain/extents.js';

/** The side of a tile, in CSS pixels. */
export const TILE_PIXELS = 256;
const NODE_SPACING_PIXELS = 32;
/** Nodes run one step beyond each side of the tile. */
const NODES_PER_SIDE = TILE_PIXELS / NODE_SPACING_PIXELS + 3;

/** Maps the pixels of a tile to the terrain's plane by interpolating in a grid of nodes, so the worker needs no projection. */
export class TileTransform {
  /** x and y of each node, row by row. NaN is off the map. */
  constructor(readonly nodes: Float64Array) {}

  static from(toPlane: (pixel: Pixel) => Position | undefined): TileTransform {
    const nodes = new Float64Array(2 * NODES_PER_SIDE * NODES_PER_SIDE);
    for (let node = 0; node < NODES_PER_SIDE * NODES_PER_SIDE; node++) {
      const point = toPlane([
        ((node % NODES_PER_SIDE) - 1) * NODE_SPACING_PIXELS,
        (Math.floor(node / NODES_PER_SIDE) - 1) * NODE_SPACING_PIXELS,
      ]);
      nodes.set(point ? [point[0], point[1]] : [NaN, NaN], 2 * node);
    }
    return new TileTransform(nodes);
  }

  get extent(): Extent {
    return extentOf(this.nodes, 2);
  }

  toPlane(x: number, y: number, point: Float64Array): void {
    const column = clamp(Math.floor(x / NODE_SPACING_PIXELS) + 1, 0, NODES_PER_SIDE - 2);
    const row = clamp(Math.floor(y / NODE_SPACING_PIXELS) + 1, 0, NODES_PER_SIDE - 2);
    const across = x / NODE_SPACING_PIXELS + 1 - column;
    const down = y / NODE_SPACING_PIXELS + 1 - row;
    const { nodes } = this;
    for (let axis = 0, top = 2 * (row * NODES_PER_SIDE + column); axis < 2; axis++, top++) {
      const above = nodes[top]! + across * (nodes[top + 2]! - nodes[top]!);
      const bottom = top + 2 * NODES_PER_SIDE;
      point[axis] = above + down * (nodes[bottom]! + across * (nodes[bottom + 2]! - nodes[bottom]!) - above);
    }
  }

  /** The steps on the plane for a pixel to the right and a pixel down, in the first cell that is on the map. */
  get steps(): [rightX: number, rightY: number, downX: number, downY: number] {
    const { nodes } = this;
    const middle = (NODES_PER_SIDE * NODES_PER_SIDE - 1) / 2;
    for (let attempt = 0; attempt < NODES_PER_SIDE * NODES_PER_SIDE; attempt++) {
      const node = (middle + attempt) % (NODES_PER_SIDE * NODES_PER_SIDE);
      const step = (ahead: number, axis: number): number =>
        ((nodes[2 * (node + ahead) + axis] ?? NaN) - nodes[2 * node + axis]!) / NODE_SPACING_PIXELS;
      if (node % NODES_PER_SIDE < NODES_PER_SIDE - 1 && Number.isFinite(step(1, 0) + step(NODES_PER_SIDE, 0)))
        return [step(1, 0), step(1, 1), step(NODES_PER_SIDE, 0), step(NODES_PER_SIDE, 1)];
    }
    return [1, 0, 0, -1];
  }

  /** The inverse of `toPlane`, by Newton's method. */
  inverse(): (x: number, y: number) => Pixel {
    const [rightX, rightY, downX, downY] = this.steps;
    const determinant = rightX * downY - rightY * downX;
    const point = new Float64Array(2);
    return (x, y) => {
      let [column, row] = [TILE_PIXELS / 2, TILE_PIXELS / 2];
      for (let attempt = 0; attempt < 3; attempt++) {
        this.toPlane(column, row, point);
        const [east, north] = [x - point[0]!, y - point[1]!];
        column += (east * downY - north * downX) / determinant;
        row += (north * rightX - east * rightY) / determinant;
      }
      return [column, row];
    };
  }
}
