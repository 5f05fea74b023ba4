import { densify } from '../../../crs/geodesy.js';
import type { SpatialReference } from '../../../crs/spatial-reference.js';
import { pixelDistance, type MapView } from '../../../editor/map-view.js';
import type { Position } from '../../../geometry/position.js';
import type { Path } from '../../../model/geometry.js';
import type { Breakline } from '../../../terrain/tin/features.js';
import type { DrawnBreakline } from '../settings.js';
import type { HeightField } from './height-field.js';

/** A height field together with the coordinate system that places it on the earth. */
export class TerrainSurface {
  constructor(
    readonly heightField: HeightField,
    readonly plane: SpatialReference,
    /** The breaklines that the user drew, in the plane's coordinates. */
    readonly breaklines: readonly Breakline[],
  ) {}

  readonly toPlane = (position: Position): Position | undefined =>
    this.plane.fromWgs84([position[0], position[1]]) ?? undefined;

  readonly toPosition = (point: Position): Position | undefined => this.plane.toWgs84(point) ?? undefined;

  /** In metres, or NaN. */
  heightAt(position: Position): number {
    const point = this.toPlane(position);
    return point ? this.heightField.heightAt(point[0], point[1]) : NaN;
  }

  /** In whole metres, unless the ground is so flat or so finely mapped that tenths matter. */
  heightText(metres: number): string {
    const { cellSize, data } = this.heightField;
    const decimals = cellSize < 10 || data.maxZ - data.minZ < 50 ? 1 : 0;
    return `${Number(metres.toFixed(decimals)).toFixed(decimals).replace('-', '−')} m`;
  }

  /** A map's scale at the middle of the surface. Unlike the scale at the map's centre, it stays the same during a pan. */
  metresPerPixelIn(view: Pick<MapView, 'toPixel'>): number | undefined {
    const [west, south, east, north] = this.heightField.data.grid.extent;
    const [from, to] = [0, 1].map((step) => {
      const position = this.toPosition([(west + east) / 2, (south + north) / 2 + step]);
      return position && view.toPixel(position);
    });
    return from && to && Number((1 / pixelDistance(from, to)).toPrecision(4));
  }

  get corners(): Position[] {
    const [west, south, east, north] = this.heightField.data.grid.extent;
    return [west, east]
      .flatMap((x) => [south, north].flatMap((y) => [this.toPosition([x, y])]))
      .filter((corner) => !!corner);
  }

  /** A path of geodesics in the plane's coordinates, without the points that are too far away to be projected. */
  pathOnPlane(path: Path): Position[] {
    return densify(path)
      .map(this.toPlane)
      .filter((point) => !!point);
  }
}

export function breaklinesOnPlane(plane: SpatialReference, lines: readonly DrawnBreakline[]): Breakline[] {
  return lines.flatMap(({ type, positions: path }) => {
    const positions = path.map(plane.fromWgs84).filter((point) => !!point);
    return positions.length > 1 ? [{ type, positions }] : [];
  });
}
