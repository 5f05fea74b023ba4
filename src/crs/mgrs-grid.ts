import type { Extent } from '../geometry/extent.js';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import { clipPath, intersection, isInside } from './clip.js';
import { longitudeNear } from './geodesy.js';
import { gridZoneName, polarBand, SQUARE_METRES, squareName } from './mgrs.js';
import { METRES_PER_DEGREE } from './notation.js';
import {
  bandLatitudes,
  BANDS,
  fromGrid,
  POLAR,
  toGrid,
  UTM_NORTH_LIMIT,
  UTM_SOUTH_LIMIT,
  zoneLongitudes,
  type Zone,
} from './utm.js';

interface GridLine {
  /** The edge of a grid zone, the edge of a 100 km square, or a line inside a square. */
  readonly kind: 'zone' | 'square' | 'fine';
  readonly path: readonly Position[];
  /** Where the squares are divided: what a line of constant easting or northing is called in the margin. */
  readonly figures?: { readonly of: 'easting' | 'northing'; readonly text: string };
}

interface GridLabel {
  readonly kind: 'zone' | 'square';
  readonly text: string;
  /** The middle of its visible part. */
  readonly position: Position;
}

export interface MgrsGrid {
  /** Metres between the finest lines, or null when only zones are shown. */
  readonly spacing: number | null;
  readonly lines: readonly GridLine[];
  readonly labels: readonly GridLabel[];
}

/** A grid zone: a UTM zone within one band, or half of a polar cap. */
interface GridZone {
  readonly zone: Zone;
  readonly band: string;
  readonly bounds: Extent;
}

interface VisibleGridZone extends GridZone {
  readonly visible: Extent;
}

type Pair = [number, number];

const SPACINGS = [10, 100, 1000, 10_000, SQUARE_METRES];
const MIN_SPACING_PIXELS = 48;
const MIN_LABEL_PIXELS = 28;
/** Short enough for a line to look curved in whatever projection it is drawn. */
const MAX_EDGE_PIXELS = 96;
const DEVIATION_PIXELS = 0.25;
/** These two limit the work when the extent is far larger than a screen at the given resolution. */
const MAX_SQUARES = 40_000;
const MAX_HALVINGS = 8;

/** Metres between the finest lines that are drawn at a scale, if any are. */
export const gridSpacingAt = (metresPerPixel: number): number | undefined =>
  SPACINGS.find((metres) => metres >= MIN_SPACING_PIXELS * metresPerPixel);

function allGridZones(): GridZone[] {
  const utm = [...BANDS].flatMap((band) =>
    Array.from({ length: 60 }, (_, index) => index + 1).flatMap((number): GridZone[] => {
      const span = zoneLongitudes(number, band);
      const [south, north] = bandLatitudes(band);
      return span
        ? [{ zone: { number, north: south >= 0 }, band, bounds: [span[0], south, span[1], north] }]
        : [];
    }),
  );
  const polar = [false, true].flatMap((north) =>
    [-180, 0].map((west): GridZone => ({
      zone: { number: POLAR, north },
      band: polarBand(north, west === 0),
      bounds: north ? [west, UTM_NORTH_LIMIT, west + 180, 90] : [west, -90, west + 180, UTM_SOUTH_LIMIT],
    })),
  );
  return [...utm, ...polar];
}

const GRID_ZONES = allGridZones();

function visibleGridZones(view: Extent): VisibleGridZone[] {
  const firstWorld = 360 * Math.floor((view[0] + 180) / 360);
  return [firstWorld, firstWorld + 360].flatMap((turn) =>
    GRID_ZONES.flatMap((gridZone) => {
      const [west, south, east, north] = gridZone.bounds;
      const bounds: Extent = [west + turn, south, east + turn, north];
      const visible = intersection(bounds, view);
      return visible ? [{ ...gridZone, bounds, visible }] : [];
    }),
  );
}

/** Width at the middle latitude, and height. */
function metresAcross([west, south, east, north]: Extent): Pair {
  const squeeze = Math.cos(((south + north) / 2) * RADIANS);
  return [(east - west) * squeeze * METRES_PER_DEGREE, (north - south) * METRES_PER_DEGREE];
}

function middleOf([minX, minY, maxX, maxY]: Extent): Pair {
  return [(minX + maxX) / 2, (minY + maxY) / 2];
}

function subdivide(from: Pair, to: Pair, pieces: number): Pair[] {
  const between = (axis: 0 | 1, index: number): number =>
    from[axis] + ((to[axis] - from[axis]) * index) / pieces;
  return Array.from({ length: pieces + 1 }, (_, index) => [between(0, index), between(1, index)]);
}

/** A grid zone draws only its western and southern edges; its neighbours draw the others. */
function zoneEdges({ bounds, visible }: VisibleGridZone, metresPerPixel: number): GridLine[] {
  const [west, south, east, north] = visible;
  const edgeTo = (end: Pair): GridLine => {
    const degrees = end[0] - west + (end[1] - south);
    const forLength = (degrees * METRES_PER_DEGREE) / (MAX_EDGE_PIXELS * metresPerPixel);
    const pieces = Math.ceil(Math.max(degrees / 2, Math.min(forLength, 2 ** MAX_HALVINGS)));
    return { kind: 'zone', path: subdivide([west, south], end, pieces) };
  };
  return [
    ...(west === bounds[0] ? [edgeTo([west, north])] : []),
    ...(south === bounds[1] && south > -90 ? [edgeTo([east, south])] : []),
  ];
}

/** The eastings and northings that a grid zone's visible part spans. */
function gridExtent({ zone, visible }: VisibleGridZone): Extent {
  const [west, south, east, north] = visible;
  // A parallel has its extremes on the plane's axes: at the central meridian, or at 90 degrees east and west in a
  // polar area.
  const meridians = zone.number === POLAR ? [-90, 90] : [zone.number * 6 - 183];
  const turning = meridians.map((meridian) => longitudeNear(meridian, west));
  const points = [west, east, ...turning.filter((longitude) => longitude > west && longitude < east)].flatMap(
    (longitude) => [south, north].map((latitude) => toGrid([longitude, latitude], zone)),
  );
  const [eastings, northings] = [
    points.map(({ easting }) => easting),
    points.map(({ northing }) => northing),
  ];
  // Staying a millimetre inside keeps lines off the pole, and off the zone edges that are grid lines too.
  const inset = 1e-3;
  return [
    Math.min(...eastings) + inset,
    Math.min(...northings) + inset,
    Math.max(...eastings) - inset,
    Math.max(...northings) - inset,
  ];
}

function lonLatOf({ zone, bounds }: GridZone, [easting, northing]: Pair): Pair {
  const [longitude, latitude] = fromGrid({ zone, easting, northing });
  return [longitudeNear(longitude, middleOf(bounds)[0]), latitude];
}

/** A line of constant easting (axis 0) or northing (axis 1), in longitude and latitude. */
function traceGridLine(
  gridZone: GridZone,
  axis: 0 | 1,
  from: Pair,
  to: Pair,
  metresPerPixel: number,
): Pair[] {
  const path = [lonLatOf(gridZone, from)];
  const halve = (start: Pair, end: Pair, endPlace: Pair, halvingsLeft: number): void => {
    const isAccurate = (): boolean => {
      const { easting, northing } = toGrid(middleOf([...path.at(-1)!, ...endPlace]), gridZone.zone);
      return Math.abs((axis ? northing : easting) - from[axis]) < DEVIATION_PIXELS * metresPerPixel;
    };
    const isShort = end[0] - start[0] + (end[1] - start[1]) < MAX_EDGE_PIXELS * metresPerPixel;
    if (halvingsLeft === 0 || (isShort && isAccurate())) {
      path.push(endPlace);
      return;
    }
    const middle = middleOf([...start, ...end]);
    halve(start, middle, lonLatOf(gridZone, middle), halvingsLeft - 1);
    halve(middle, end, endPlace, halvingsLeft - 1);
  };
  halve(from, to, lonLatOf(gridZone, to), MAX_HALVINGS);
  return path;
}

function multiplesBetween(least: number, most: number, step: number): number[] {
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, index) => (first + index) * step);
}

/** The figures of a line as a map margin prints them: kilometres, and more digits for finer lines. */
function figuresOf(metres: number, spacing: number): string {
  const unit = Math.min(spacing, 1000);
  return String((metres % SQUARE_METRES) / unit).padStart(5 - Math.round(Math.log10(unit)), '0');
}

function squareLabels(gridZone: VisibleGridZone, span: Extent, metresPerPixel: number): GridLabel[] {
  const corners = (axis: 0 | 1) =>
    multiplesBetween(span[axis] - SQUARE_METRES, span[axis + 2]!, SQUARE_METRES);
  const half = (MIN_LABEL_PIXELS * metresPerPixel) / 2;
  return corners(0).flatMap((easting) =>
    corners(1).flatMap((northing): GridLabel[] => {
      const part = intersection([easting, northing, easting + SQUARE_METRES, northing + SQUARE_METRES], span);
      if (!part || part[3] - part[1] < 2 * half) return [];
      // Zone edges are slanted, so the room for a label is measured along the row through its middle.
      const [, y] = middleOf(part);
      const [row] = clipPath(
        traceGridLine(gridZone, 1, [part[0], y], [part[2], y], metresPerPixel),
        gridZone.visible,
      );
      if (!row) return [];
      const [left, right] = [
        toGrid(row[0]!, gridZone.zone).easting,
        toGrid(row.at(-1)!, gridZone.zone).easting,
      ];
      const position = lonLatOf(gridZone, [(left + right) / 2, y]);
      if (right - left < 2 * half || !isInside(position, gridZone.visible)) return [];
      return [
        {
          kind: 'square',
          text: squareName({ zone: gridZone.zone, easting, northing }, gridZone.band),
          position,
        },
      ];
    }),
  );
}

function linesAndLabelsIn(gridZone: VisibleGridZone, spacing: number, metresPerPixel: number) {
  const span = gridExtent(gridZone);
  const lines: GridLine[] = [];
  for (const axis of [0, 1] as const) {
    for (const metres of multiplesBetween(span[axis], span[axis + 2]!, spacing)) {
      const from: Pair = axis ? [span[0], metres] : [metres, span[1]];
      const to: Pair = axis ? [span[2], metres] : [metres, span[3]];
      const kind = metres % SQUARE_METRES ? 'fine' : 'square';
      const figures: GridLine['figures'] =
        spacing < SQUARE_METRES
          ? { of: axis ? 'northing' : 'easting', text: figuresOf(metres, spacing) }
          : undefined;
      for (const path of clipPath(
        traceGridLine(gridZone, axis, from, to, metresPerPixel),
        gridZone.visible,
      )) {
        lines.push({ kind, path, figures });
      }
    }
  }
  return { lines, labels: squareLabels(gridZone, span, metresPerPixel) };
}

function zoneLabels({ zone, band, visible }: VisibleGridZone, metresPerPixel: number): GridLabel[] {
  const hasRoom = Math.min(...metresAcross(visible)) >= MIN_LABEL_PIXELS * metresPerPixel;
  return hasRoom ? [{ kind: 'zone', text: gridZoneName(zone, band), position: middleOf(visible) }] : [];
}

/**
 * The MGRS grid within an extent of longitude and latitude, as fine as `metresPerPixel` (on the ground)
 * leaves room for. An extent may cross the antimeridian with an east beyond 180 or less than its west; the
 * longitudes returned then run on from its west without a jump, for one turn of the globe at most.
 */
export function mgrsGrid([west, south, east, north]: Extent, metresPerPixel: number): MgrsGrid {
  const onward = Math.min(east < west ? east + 360 : east, west + 360);
  const view: Extent = [west, Math.max(south, -90), onward, Math.min(north, 90)];
  const gridZones = metresPerPixel > 0 ? visibleGridZones(view) : [];
  const [width, height] = metresAcross(view);
  const least = Math.max(
    MIN_SPACING_PIXELS * metresPerPixel,
    Math.max(width, height) / Math.sqrt(MAX_SQUARES),
  );
  const spacing = SPACINGS.find((metres) => metres >= least) ?? null;
  const grids = spacing
    ? gridZones.map((gridZone) => linesAndLabelsIn(gridZone, spacing, metresPerPixel))
    : [];
  return {
    spacing,
    lines: [
      ...grids.flatMap(({ lines }) => lines),
      ...gridZones.flatMap((gridZone) => zoneEdges(gridZone, metresPerPixel)),
    ],
    labels: [
      ...gridZones.flatMap((gridZone) => zoneLabels(gridZone, metresPerPixel)),
      ...grids.flatMap(({ labels }) => labels),
    ],
  };
}
