import { geodesicBetween, destination } from '../crs/geodesy.js';
import type { Pixel } from '../editor/map-view.js';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import type { Path } from '../model/geometry.js';
import { clipPath } from './clip.js';
import { projectPath } from './projected-path.js';
import type { MapPoint, MapProjection } from './projection.js';

/** Paths are kept this many pixels beyond the view, for the width of strokes and for arrowheads. */
const MARGIN = 200;

/** An immutable view of the earth, north up: its projection, centre, resolution and size in pixels. */
export class MapFrame {
  #metresPerPixel: number | undefined;

  constructor(
    readonly projection: MapProjection,
    readonly center: Readonly<MapPoint>,
    /** Map units per pixel. */
    readonly resolution: number,
    readonly width: number,
    readonly height: number,
    /** Device pixels per pixel. */
    readonly ratio: number,
    /** Whether the ratio is not the display's, so that the browser stretches what is painted. */
    readonly isStretched = false,
    /** Whether long lines are left uncut. A line's teeth and dashes start anew at a cut, so frames that join need this. */
    readonly keepsLinesWhole = false,
  ) {}

  equals(other: MapFrame | undefined): boolean {
    return (
      this.hasSameCanvas(other) &&
      this.resolution === other.resolution &&
      this.center[0] === other.center[0] &&
      this.center[1] === other.center[1]
    );
  }

  /** Whether a picture made for the other frame could be moved and scaled to serve for this one. */
  hasSameCanvas(other: MapFrame | undefined): other is MapFrame {
    return (
      this.projection === other?.projection &&
      this.width === other.width &&
      this.height === other.height &&
      this.ratio === other.ratio
    );
  }

  stretched(by: number): MapFrame {
    const { projection, center, resolution, width, height, ratio } = this;
    return by === 1 ? this : new MapFrame(projection, center, resolution, width, height, ratio / by, true);
  }

  /** The device pixels that a canvas needs to show it. */
  get canvasSize(): { readonly width: number; readonly height: number } {
    return { width: Math.ceil(this.width * this.ratio), height: Math.ceil(this.height * this.ratio) };
  }

  /** The pixel of a map x, in the copy of the world that is nearest the centre. */
  pixelX(x: number): number {
    const { worldWidth } = this.projection;
    const east = x - this.center[0];
    return (
      (worldWidth ? east - worldWidth * Math.round(east / worldWidth) : east) / this.resolution +
      this.width / 2
    );
  }

  pixelY(y: number): number {
    return (this.center[1] - y) / this.resolution + this.height / 2;
  }

  toPixel(position: Position): Pixel | undefined {
    const point = this.projection.forward(position);
    return point && [this.pixelX(point[0]), this.pixelY(point[1])];
  }

  toPosition([x, y]: Pixel): Position | undefined {
    const { center, resolution, width, height } = this;
    return this.projection.inverse([
      center[0] + (x - width / 2) * resolution,
      center[1] - (y - height / 2) * resolution,
    ]);
  }

  /** The parts of a path that are in or near the view, in every copy of the world. */
  toPixelPaths(path: Path, closed: boolean, stepDegrees?: number): (readonly Pixel[])[] {
    const { center, resolution, width, height, projection } = this;
    const { worldWidth = 0 } = projection;
    const [reachX, reachY] = [(width / 2 + MARGIN) * resolution, (height / 2 + MARGIN) * resolution];
    const paths: (readonly Pixel[])[] = [];
    for (const { points, extent } of projectPath(path, projection, closed, stepDegrees)) {
      const [minX, minY, maxX, maxY] = extent;
      if (minY > center[1] + reachY || maxY < center[1] - reachY) continue;
      const isLarge = !this.keepsLinesWhole && Math.max(maxX - minX, maxY - minY) > 4 * reachX;
      let shift = worldWidth && worldWidth * Math.ceil((center[0] - reachX - maxX) / worldWidth);
      for (
        ;
        minX + shift <= center[0] + reachX && maxX + shift >= center[0] - reachX;
        shift += worldWidth || Infinity
      ) {
        const left = center[0] - shift - (width / 2) * resolution;
        const pixels = points.map(([x, y]): Pixel => [(x - left) / resolution, this.pixelY(y)]);
        paths.push(
          isLarge ? clipPath(pixels, [-MARGIN, -MARGIN, width + MARGIN, height + MARGIN], closed) : pixels,
        );
      }
    }
    return paths;
  }

  /** Measured on the ellipsoid, at the centre of the view. */
  get metresPerPixel(): number {
    if (this.#metresPerPixel === undefined) {
      const [west, east] = [-0.5, 0.5].map((x) => this.toPosition([this.width / 2 + x, this.height / 2]));
      const nominal = this.resolution * (this.projection.ol.getMetersPerUnit() ?? 1);
      this.#metresPerPixel = west && east ? geodesicBetween(west, east).metres : nominal;
    }
    return this.#metresPerPixel;
  }

  /** Degrees clockwise from the top of the view, of a true bearing at a place. */
  screenAngle(position: Position, bearing: number): number {
    const [from, to] = [position, destination(position, bearing, 1)].map((place) => this.toPixel(place));
    return from && to ? Math.atan2(to[0] - from[0], from[1] - to[1]) / RADIANS : bearing;
  }
}
