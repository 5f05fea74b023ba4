import { geodesicBetween, densify } from '../crs/geodesy.js';
import { POLAR, zoneAt } from '../crs/utm.js';
import type { Camera } from '../editor/map-view.js';
import { extentOf } from '../geometry/extent.js';
import type { Position } from '../geometry/position.js';
import { MapFrame } from '../map/map-frame.js';
import type { MapPoint, MapProjection } from '../map/projection.js';
import { loadProjection } from '../map/systems/system-projection.js';
import { byDrawOrder } from '../model/draw-order.js';
import { ellipseRing } from '../model/edges.js';
import { envelopeOf } from '../model/envelope.js';
import type { Graphic } from '../model/graphic.js';
import { outlinePositions } from '../model/outline.js';
import type { Layer, Overlay } from '../model/overlay.js';
import { ProblemError } from '../problems/problem.js';
import { ringsOf } from '../tactical/unit-parameters.js';
import { layOut, MILLIMETRE, sizeOf, type Layout } from './layout.js';
import { legendSymbols } from './parts/legend.js';
import type { PageSettings } from './settings.js';

/** What is on a page, and where. The outline on the map and the export both come from this. */
export interface PagePlan {
  readonly settings: PageSettings;
  readonly layout: Layout;
  /** The map's part of the page. */
  readonly frame: MapFrame;
  readonly center: Position;
  /** The scale's denominator: 50,000 for 1:50,000. */
  readonly scale: number;
  readonly layers: readonly Layer[];
  /** In drawing order. */
  readonly graphics: readonly Graphic[];
  readonly symbolRotation: number;
}

/** A page that spans more than this is too wide for one UTM zone. */
const MAX_UTM_SPAN_METRES = 2_000_000;
/** A scale factor this close to 1 is ignored, so that the page's grid matches that of a paper map exactly. */
const SCALE_FACTOR_TOLERANCE = 0.002;

function defaultSystem(center: Position, metresAcross: number): string {
  if (metresAcross > MAX_UTM_SPAN_METRES) {
    return `+proj=aeqd +lon_0=${Math.round(center[0])} +lat_0=${Math.round(center[1])} +datum=WGS84`;
  }
  const { number, north } = zoneAt(center);
  if (number !== POLAR) return `+proj=utm +zone=${number} ${north ? '' : '+south '}+datum=WGS84`;
  return `+proj=stere +lat_0=${north ? 90 : -90} +k=0.994 +x_0=2000000 +y_0=2000000 +datum=WGS84`;
}

/** A one-entry cache. It holds only a projection that has loaded, so a load that failed is tried again. */
let cached: { readonly system: string; readonly projection: MapProjection } | undefined;

/** Returns the same object for the same system, so that projected paths stay cached while the page is dragged. */
async function projectionFor(system: string): Promise<MapProjection> {
  if (cached?.system !== system) cached = { system, projection: await loadProjection(system) };
  return cached.projection;
}

function groundMetresPerUnit(projection: MapProjection, [x, y]: MapPoint): number {
  const nominal = projection.ol.getMetersPerUnit() ?? 1;
  const [west, east] = [-1, 1].map((step) => projection.inverse([x + step / nominal, y]));
  const actual = west && east ? (geodesicBetween(west, east).metres * nominal) / 2 : nominal;
  return Math.abs(actual / nominal - 1) <= SCALE_FACTOR_TOLERANCE ? nominal : actual;
}

const ROUND_SCALES = [1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 7.5, 10];

function roundScaleUp(scale: number): number {
  const power = 10 ** Math.floor(Math.log10(scale));
  return power * (ROUND_SCALES.find((round) => round * power >= scale) ?? 10);
}

/** The positions that must fit on the page: a graphic's outline and its range rings. */
function positionsToFit(graphic: Graphic): Position[] {
  const positions = outlinePositions(graphic);
  const rings = ringsOf(graphic).flatMap(({ radius }) =>
    ellipseRing({ center: positions[0]!, semiMajor: radius, semiMinor: radius, azimuth: 0 }),
  );
  return [...positions, ...rings];
}

/** Plans a page of all that `overlay` holds. `camera` says where to look when there are no graphics. */
export async function planPage(
  overlay: Overlay<readonly Graphic[]>,
  settings: PageSettings,
  camera: Camera | undefined,
): Promise<PagePlan> {
  const { layers } = overlay;
  const graphics = overlay.graphics.filter(({ geometry }) => geometry).sort(byDrawOrder(layers));
  const layout = layOut(settings, legendSymbols(graphics).length);
  const [width, height] = sizeOf(layout.map);

  const envelope = envelopeOf(graphics);
  const [west = 0, south = 0, east = 0, north = 0] = envelope?.extent ?? [];
  const near = settings.center ?? envelope?.center ?? camera?.center() ?? [0, 0];
  const across =
    settings.scale === 'fit'
      ? Math.max(east - west, north - south)
      : (settings.scale * Math.max(width, height)) / MILLIMETRE / 1000;
  const projection = await projectionFor(settings.crs?.toString() ?? defaultSystem(near, across));
  const { name = '', kind } = projection.reference ?? {};
  if (kind === 'geographic') {
    throw new ProblemError(
      'print-not-projected',
      `${name} is in degrees, so it has no one scale. Choose a projected system.`,
      { name },
    );
  }

  const points = graphics
    .flatMap(positionsToFit)
    .map((position) => projection.forward(position))
    .filter((point) => point !== undefined);
  const [left, bottom, right, top] = extentOf(points);
  const middle: MapPoint | undefined =
    settings.center || points.length === 0
      ? projection.forward(near)
      : [(left + right) / 2, (bottom + top) / 2];
  const center = middle && projection.inverse(middle);
  if (!middle || !center) {
    throw new ProblemError(
      'print-outside-crs',
      `The page lies outside what ${name} can show. Choose another system.`,
      { name },
    );
  }
  const scalePerResolution = groundMetresPerUnit(projection, middle) * 1000 * MILLIMETRE;
  // Symbols and their labels reach beyond their positions, and further sideways.
  const symbol = settings.symbolMillimetres * MILLIMETRE;
  const needed = Math.max(
    (right - left) / Math.max(width / 2, width - 6 * symbol),
    (top - bottom) / Math.max(height / 2, height - 3 * symbol),
  );
  const fitted =
    needed > 0 ? needed * scalePerResolution : (camera?.metresPerPixel() ?? 10) * 1000 * MILLIMETRE;
  const scale = settings.scale === 'fit' ? roundScaleUp(Math.max(100, fitted)) : settings.scale;
  const frame = new MapFrame(projection, middle, scale / scalePerResolution, width, height, 1);
  return {
    settings,
    layout,
    frame,
    center,
    scale,
    layers,
    graphics,
    symbolRotation: overlay.settings.symbolRotation,
  };
}

/** The ring on the ground that the map's part of the page covers. */
export function pageOutline({ frame }: PagePlan): Position[] {
  const STEPS = 8;
  const corners = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
    [0, 0],
  ] as const;
  const ring = Array.from({ length: 4 * STEPS + 1 }, (_, step) => {
    const [from, to = from] = [corners[Math.floor(step / STEPS)]!, corners[Math.floor(step / STEPS) + 1]];
    const at = (axis: 0 | 1): number => from[axis] + ((to[axis] - from[axis]) * (step % STEPS)) / STEPS;
    return frame.toPosition([at(0) * frame.width, at(1) * frame.height]);
  });
  return densify(ring.filter((position) => position !== undefined));
}
