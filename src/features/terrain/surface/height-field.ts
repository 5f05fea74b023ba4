import type { Position } from '../../../geometry/position.js';
import { cellWidth, elevationAt, type ElevationGrid } from '../../../terrain/analysis/grid.js';
import { profile, type Profile } from '../../../terrain/analysis/profile.js';
import { restoreTin, type Tin, type TinData } from '../../../terrain/tin/tin.js';

/** A layer's surface on its plane, as plain data that can go to and from a worker. */
export interface HeightFieldData {
  /** The file's own cells, or a TIN sampled about as closely as its nodes lie. */
  readonly grid: ElevationGrid;
  /** The whole surface if `isTin`. Otherwise the strips along breaklines, which lie over the grid. */
  readonly tin: TinData | undefined;
  readonly isTin: boolean;
  readonly minZ: number;
  readonly maxZ: number;
  /** The mean rise over run. */
  readonly steepness: number;
}

/** Heights in metres on a plane. They come from the TIN where it has one, and otherwise from a file's grid. */
export class HeightField {
  readonly tin: Tin | undefined;
  readonly cellSize: number;

  constructor(readonly data: HeightFieldData) {
    this.tin = data.tin && restoreTin(data.tin);
    this.cellSize = cellWidth(data.grid);
  }

  readonly heightAt = (x: number, y: number): number => {
    const z = this.tin?.elevationAt(x, y) ?? NaN;
    return Number.isNaN(z) && !this.data.isTin ? elevationAt(this.data.grid, x, y) : z;
  };

  profile(line: readonly Position[]): Profile {
    const { tin, data } = this;
    if (!tin || data.isTin) return profile(tin ?? data.grid, line);
    const samples = [tin, data.grid]
      .map((surface) => profile(surface, line))
      .flatMap(({ distances, xyz }) =>
        Array.from(distances, (distance, i) => ({ distance, x: xyz[3 * i]!, y: xyz[3 * i + 1]! })),
      )
      .sort((a, b) => a.distance - b.distance)
      .filter(({ distance }, i, all) => i === 0 || distance - all[i - 1]!.distance > 1e-6);
    return {
      distances: Float64Array.from(samples, ({ distance }) => distance),
      xyz: Float64Array.from(samples.flatMap(({ x, y }) => [x, y, this.heightAt(x, y)])),
    };
  }
}
