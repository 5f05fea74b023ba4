import { xNear } from '../crs/world-width.js';
import type { Pixel } from '../editor/map-view.js';
import { extentOf, extentsIntersect, holds, union, type Extent } from '../geometry/extent.js';
import { mapPairs } from '../geometry/lists.js';
import { figureBesideSymbol, symbolBox } from '../map/drawn-extent.js';
import { MapFrame } from '../map/map-frame.js';
import { textCorners } from '../map/paint/figure.js';
import { paperPalette } from '../map/palette.js';
import type { MapPoint, MapProjection } from '../map/projection.js';
import type { Graphic } from '../model/graphic.js';
import type { SymbolStandard } from '../symbols/standard.js';
import { trimmedTo } from '../tactical/boxes.js';
import { positionsAround } from '../tactical/reach.js';
import { cornersOf, sizeOf } from './layout.js';

type Line = readonly Pixel[];

/**
 * The overlay at one scale on paper without edges, from which pages are cut. Its pixels count right and down from the
 * origin of the projection.
 */
export interface Plane {
  readonly projection: MapProjection;
  /** Map units per pixel. */
  readonly resolution: number;
  /** Where the world repeats, the copy that is nearest this x is used. */
  readonly nearX: number;
  readonly symbolSize: number;
  readonly symbolRotation: number;
  readonly symbolStandard: SymbolStandard | undefined;
}

/** Where one graphic leaves ink on a plane. */
export interface Footprint {
  readonly extent: Extent;
  /** Its symbol and its texts. */
  readonly boxes: readonly Extent[];
  readonly lines: readonly Line[];
  /** The rings of each filled area. */
  readonly fills: readonly (readonly Line[])[];
}

/** Told how far the work is. It gives the page a turn now and then, and throws to stop the work. */
export type Progress = (fraction: number) => Promise<void>;

/** A larger graphic is drawn at this size and enlarged, since ornaments along an endless line take endless time. */
const MAX_DRAWN_PIXELS = 20_000;
/** Room for arrowheads and ornaments, which a frame would otherwise leave out. */
const OVERHANG_PIXELS = 1000;
const MAX_CACHED_PLANES = 3;

export const toPlane = ({ projection, resolution, nearX }: Plane, [x, y]: Readonly<MapPoint>): Pixel => [
  xNear(x, nearX, projection.worldWidth) / resolution,
  -y / resolution,
];

export const fromPlane = ({ resolution }: Plane, [x, y]: Pixel): MapPoint => [
  x * resolution,
  -y * resolution,
];

export const middleOf = ([left, top, right, bottom]: Extent): Pixel => [
  (left + right) / 2,
  (top + bottom) / 2,
];

export const boxAround = ([x, y]: Pixel, [width, height]: Pixel): Extent => [
  x - width / 2,
  y - height / 2,
  x + width / 2,
  y + height / 2,
];

function footprintOn(plane: Plane, graphic: Graphic): Footprint {
  const { projection, resolution, symbolSize } = plane;
  const points = positionsAround(graphic).map((position) => projection.forward(position));
  const ground = extentOf(points.filter((point) => !!point).map((point) => toPlane(plane, point)));
  if (ground[0] > ground[2]) return { extent: ground, boxes: [], lines: [], fills: [] };

  const [middle, span] = [middleOf(ground), Math.max(...sizeOf(ground))];
  const enlargement = Math.max(1, span / MAX_DRAWN_PIXELS);
  const size = (2 * span) / enlargement + 2 * OVERHANG_PIXELS;
  const frame = new MapFrame(projection, fromPlane(plane, middle), resolution * enlargement, size, size, 1);
  const scene = { ...plane, frame, palette: paperPalette, layers: [], symbolSize: symbolSize / enlargement };
  const placed = ([x, y]: Pixel): Pixel => [
    middle[0] + (x - size / 2) * enlargement,
    middle[1] + (y - size / 2) * enlargement,
  ];

  const symbol = symbolBox(graphic, scene);
  const boxes = symbol ? [extentOf(cornersOf(symbol).map(placed))] : [];
  const [lines, fills]: [Line[], Line[][]] = [[], []];
  for (const part of figureBesideSymbol(graphic, scene)) {
    if (part.type === 'text') boxes.push(extentOf(textCorners({ ...part, pixel: placed(part.pixel) })));
    else if (part.stroke ?? part.fill) {
      const paths = part.paths.map((path) =>
        (part.closed ? [...path, ...path.slice(0, 1)] : path).map(placed),
      );
      for (const path of paths) lines.push(path);
      if (part.fill && part.fill.opacity > 0) fills.push(paths);
    }
  }
  return { extent: boxes.reduce(union, extentOf(lines.flat())), boxes, lines, fills };
}

/** Dragging a page plans it again and again on the same plane. */
const cache: { readonly plane: Plane; readonly footprints: WeakMap<Graphic, Footprint> }[] = [];

function cacheFor(plane: Plane): WeakMap<Graphic, Footprint> {
  const members = Object.keys(plane) as (keyof Plane)[];
  const known = cache.find((entry) => members.every((member) => entry.plane[member] === plane[member]));
  if (known) return known.footprints;
  cache.unshift({ plane, footprints: new WeakMap() });
  cache.splice(MAX_CACHED_PLANES);
  return cache[0]!.footprints;
}

/** One for each graphic. The tactical figures must have been loaded. */
export async function footprintsOn(
  plane: Plane,
  graphics: readonly Graphic[],
  progress: Progress,
): Promise<Footprint[]> {
  const known = cacheFor(plane);
  for (const [index, graphic] of graphics.entries()) {
    if (known.has(graphic)) continue;
    known.set(graphic, footprintOn(plane, graphic));
    await progress(index / graphics.length);
  }
  return graphics.map((graphic) => known.get(graphic)!);
}

export const extentOfAll = (footprints: readonly Footprint[]): Extent =>
  footprints.reduce((all, { extent }) => union(all, extent), extentOf([]));

/** By the even-odd rule, as fills are painted. */
export function isFilledAt({ fills }: Footprint, [x, y]: Pixel): boolean {
  const passesRight = ([ax, ay]: Pixel, [bx, by]: Pixel): boolean =>
    ay > y !== by > y && ax + ((y - ay) * (bx - ax)) / (by - ay) > x;
  return fills.some(
    (rings) => rings.flatMap((ring) => mapPairs(ring, passesRight)).filter(Boolean).length % 2 === 1,
  );
}

/** Whether any of a graphic's ink is in a box. A ring that merely surrounds the box is not. */
export function showsIn(footprint: Footprint, box: Extent): boolean {
  const { extent, boxes, lines } = footprint;
  if (!extentsIntersect(extent, box)) return false;
  return (
    holds(box, extent) ||
    boxes.some((own) => extentsIntersect(own, box)) ||
    lines.some((line) => trimmedTo(line, cornersOf(box)).length > 0) ||
    isFilledAt(footprint, middleOf(box))
  );
}
