import { densify } from '../crs/geodesy.js';
import { xNear } from '../crs/world-width.js';
import type { Camera, Pixel } from '../editor/map-view.js';
import { expandExtent, extentOf, holds } from '../geometry/extent.js';
import { minBy } from '../geometry/lists.js';
import type { Position } from '../geometry/position.js';
import { planarDistance } from '../geometry/vector.js';
import { MapFrame } from '../map/map-frame.js';
import type { MapPoint } from '../map/projection.js';
import { loadTacticalFigures } from '../map/tactical/tactical-figure.js';
import { byDrawOrder } from '../model/draw-order.js';
import { envelopeOf } from '../model/envelope.js';
import type { Graphic } from '../model/graphic.js';
import { outlinePositions } from '../model/outline.js';
import type { Layer, Overlay } from '../model/overlay.js';
import { defaultViewOptions } from '../shown/view-options.js';
import type { SymbolStandard } from '../symbols/standard.js';
import { reachOf } from '../tactical/reach.js';
import { fitScale } from './fit-scale.js';
import {
  boxAround,
  extentOfAll,
  footprintsOn,
  fromPlane,
  middleOf,
  showsIn,
  toPlane,
  type Footprint,
  type Plane,
  type Progress,
} from './footprints.js';
import { layOut, MILLIMETRE, sizeOf, type Layout } from './layout.js';
import { defaultSystem, groundMetresPerUnit, outsideSystem, projectionFor } from './page-system.js';
import { legendSymbols } from './parts/legend.js';
import { isDrawnAsStored, pageRollUp, rolledUpAt, type PageRollUp } from './rolled-up.js';
import { cutIntoSheets, type Cell } from './series.js';
import type { PageSettings } from './settings.js';

/** One piece of paper. */
export interface Sheet extends Cell {
  /** The map's part of it. */
  readonly frame: MapFrame;
  readonly center: Position;
  /** Those that show on it, in drawing order. */
  readonly graphics: readonly Graphic[];
}

/** What is printed, and where. The outlines on the map and the export both come from this. */
export interface PagePlan {
  readonly settings: PageSettings;
  /** The same for every sheet. It has an `index` if this is a series. */
  readonly layout: Layout;
  /** One, or those of a series in the order of their numbers. */
  readonly sheets: readonly [Sheet, ...Sheet[]];
  /** The `center` setting that would give these same sheets. */
  readonly center: Position;
  /** The place by which the UTM zone was chosen. */
  readonly zonePlace: Position;
  /** The scale's denominator: 50,000 for 1:50,000. */
  readonly scale: number;
  readonly layers: readonly Layer[];
  readonly symbolRotation: number;
  readonly symbolStandard: SymbolStandard | undefined;
  /** The number of members of each rolled-up symbol that is printed. */
  readonly rolledUp: readonly number[];
  /** How many graphics are on no sheet at all. */
  readonly offCount: number;
  /** How many are on a single page only in part. */
  readonly cutCount: number;
}

export interface Printed extends Overlay<readonly Graphic[]> {
  /** What is drawn besides the graphics, such as trails, and must be on a page that is to fit. */
  readonly alsoFitted?: readonly Graphic[];
}

/** Ink is kept this far inside the frame, since a footprint leaves out the width of lines and halos. */
const CLEARANCE = MILLIMETRE;
const PIXELS_PER_METRE = 1000 * MILLIMETRE;

/** The graphics in the projection of their page, and how to lay them out at any scale. */
async function project(
  overlay: Printed,
  graphics: readonly Graphic[],
  settings: PageSettings,
  size: Pixel,
  camera?: Camera,
) {
  const envelope = envelopeOf(graphics);
  const span = envelope ? Math.max(...sizeOf(envelope.extent)) : 0;
  const paperSpan = settings.scale === 'fit' ? span : (settings.scale * Math.max(...size)) / PIXELS_PER_METRE;
  // All sheets of a series are in one zone, which stays the same while they are dragged.
  const center = settings.series && envelope ? undefined : settings.center;
  const zonePlace = center ?? envelope?.center ?? camera?.center() ?? [0, 0];
  const across = settings.series ? Math.max(span, paperSpan) : paperSpan;
  const projection = await projectionFor(settings.crs?.toString() ?? defaultSystem(zonePlace, across));

  const nearX = (projection.worldWidth && envelope && projection.forward(envelope.center)?.[0]) ?? 0;
  const points = graphics
    .flatMap(outlinePositions)
    .map((position) => projection.forward(position))
    .filter((point) => point !== undefined)
    .map(([x, y]): MapPoint => [xNear(x, nearX, projection.worldWidth), y]);
  const ground = extentOf(points);
  const middle =
    center || points.length === 0 ? projection.forward(zonePlace) : ([...middleOf(ground)] as MapPoint);
  if (!middle || !projection.inverse(middle)) outsideSystem(projection);
  const scalePerResolution = groundMetresPerUnit(projection, middle) * PIXELS_PER_METRE;
  const symbolSize = settings.symbolMillimetres * MILLIMETRE;
  const { symbolRotation, symbolStandard } = overlay.settings;
  const planeAt = (scale: number): Plane => ({
    projection,
    nearX,
    symbolSize,
    symbolRotation,
    symbolStandard,
    resolution: scale / scalePerResolution,
  });

  // Fitting starts from a scale that leaves room for the usual symbol, whose labels reach further sideways.
  const [[width, height], [groundWidth, groundHeight]] = [size, sizeOf(ground)];
  const reach = graphics.reduce((most, graphic) => Math.max(most, reachOf(graphic)), 0);
  const needed = Math.max(
    (scalePerResolution * groundWidth) / Math.max(width / 2, width - 6 * symbolSize),
    (scalePerResolution * groundHeight) / Math.max(height / 2, height - 3 * symbolSize),
    (PIXELS_PER_METRE * reach) / Math.max(width, height),
  );
  const leastScale = needed > 0 ? needed : (camera?.metresPerPixel() ?? 10) * PIXELS_PER_METRE;
  return { zonePlace, middle, planeAt, leastScale };
}

/** Each sheet lists only its own symbols, so the legend gets the room that the fullest sheet needs and the map the rest. */
function layOutSeries(
  settings: PageSettings,
  sheetsIn: (layout: Layout) => PagePlan['sheets'],
  legendEntries = 1,
): Pick<PagePlan, 'layout' | 'sheets'> {
  const layout = layOut(settings, legendEntries, { hasIndex: true });
  const sheets = sheetsIn(layout);
  const most = Math.max(...sheets.map(({ graphics }) => legendSymbols(graphics).length));
  if (most > legendEntries) return layOutSeries(settings, sheetsIn, most);
  return { layout: most > 0 ? layout : { ...layout, legend: undefined }, sheets };
}

/**
 * The scale of a single page, and what it shows. The scale decides what is rolled up, that decides the legend, and the
 * legend's size decides the scale. So the legend grows until it holds what is shown.
 */
async function choosePage(
  overlay: Printed,
  settings: PageSettings,
  camera: Camera | undefined,
  progress: Progress,
  rollUp: PageRollUp,
  layoutFor: (legendEntries: number) => Layout,
) {
  const drawn = (graphics: readonly Graphic[]): Graphic[] =>
    graphics.filter(({ geometry }) => geometry).sort(byDrawOrder(overlay.layers));
  const [placed, isFlat] = [drawn(overlay.graphics), isDrawnAsStored(overlay)];
  const byScale = new Map<number, Graphic[]>();
  const graphicsAt = (scale: number): Graphic[] => {
    if (!byScale.has(scale))
      byScale.set(scale, isFlat ? placed : drawn(rolledUpAt(overlay, scale, settings, rollUp)));
    return byScale.get(scale)!;
  };
  const { alsoFitted = [] } = overlay;
  const fitted = placed.concat(alsoFitted);
  await loadTacticalFigures(fitted);
  for (let legendEntries = isFlat ? legendSymbols(placed).length : 0; ;) {
    const pageLayout = layoutFor(legendEntries);
    const [size, room] = [sizeOf(pageLayout.map), sizeOf(expandExtent(pageLayout.map, -CLEARANCE))];
    // A page that is to fit holds the ground of all members, also of those that are rolled up.
    const { zonePlace, middle, planeAt, leastScale } = await project(overlay, fitted, settings, size, camera);
    const footprintsAt = (scale: number): Promise<Footprint[]> =>
      footprintsOn(planeAt(scale), graphicsAt(scale), progress);
    const extentAt = async (tried: number) =>
      extentOfAll(await footprintsOn(planeAt(tried), graphicsAt(tried).concat(alsoFitted), progress));
    const scale = settings.scale === 'fit' ? await fitScale(leastScale, room, extentAt) : settings.scale;
    const graphics = graphicsAt(scale);
    const needed = isFlat ? legendEntries : legendSymbols(graphics).length;
    if (needed <= legendEntries) {
      const [plane, footprints] = [planeAt(scale), await footprintsAt(scale)];
      return { pageLayout, size, room, zonePlace, middle, scale, graphics, plane, footprints };
    }
    legendEntries = needed;
  }
}

/** A rolled-up symbol counts with its members. */
const countOf = (graphics: Iterable<Graphic>): number =>
  [...graphics].reduce((sum, { rolledUp = 0 }) => sum + 1 + rolledUp, 0);

/** Plans a page, or a series of sheets, of all that `overlay` holds. `camera` says where to look if that is nothing. */
export async function planPage(
  overlay: Printed,
  given: PageSettings,
  camera: Camera | undefined,
  progress: Progress,
  rollUp = pageRollUp(given, defaultViewOptions),
  layoutFor = (legendEntries: number): Layout => layOut(given, legendEntries),
): Promise<PagePlan> {
  const { layers } = overlay;
  const settings = { ...given, series: given.series && given.scale !== 'fit' };
  const { pageLayout, size, room, zonePlace, middle, scale, graphics, plane, footprints } = await choosePage(
    overlay,
    settings,
    camera,
    progress,
    rollUp,
    layoutFor,
  );
  const { projection, resolution, symbolRotation, symbolStandard } = plane;

  const drawn = extentOfAll(footprints);
  const anchor =
    settings.center && toPlane(plane, projection.forward(settings.center) ?? outsideSystem(projection));
  const groundMiddle = toPlane(plane, middle);
  const pageMiddle = anchor ?? (holds(boxAround(groundMiddle, room), drawn) ? groundMiddle : middleOf(drawn));
  const page = boxAround(pageMiddle, size);
  const isSeries = settings.series && !holds(page, drawn);
  const sheetsIn = (layout: Layout): [Sheet, ...Sheet[]] => {
    const [sheetSize, overlap] = [sizeOf(layout.map), settings.overlapMillimetres * MILLIMETRE];
    const places = isSeries
      ? cutIntoSheets(footprints, { size: sheetSize, overlap, anchor })
      : [{ column: 0, row: 0, middle: pageMiddle }];
    return places.map(({ middle: pixel, ...cell }): Sheet => {
      const [point, box] = [fromPlane(plane, pixel), boxAround(pixel, sheetSize)];
      return {
        ...cell,
        frame: new MapFrame(projection, point, resolution, ...sheetSize, 1, false, isSeries),
        center: projection.inverse(point) ?? outsideSystem(projection),
        graphics: graphics.filter((_, index) => showsIn(footprints[index]!, box)),
      };
    }) as [Sheet, ...Sheet[]];
  };
  const { layout, sheets } = isSeries
    ? layOutSeries(settings, sheetsIn)
    : { layout: pageLayout, sheets: sheetsIn(pageLayout) };

  const middlemost = minBy(sheets, ({ frame }) => planarDistance(frame.center, middle))!;
  const printed = new Set(sheets.flatMap((sheet) => sheet.graphics));
  const isCut = (footprint: Footprint): boolean => !holds(page, footprint.extent) && showsIn(footprint, page);
  return {
    settings,
    layout,
    sheets,
    zonePlace,
    scale,
    layers,
    symbolRotation,
    symbolStandard,
    center: middlemost.center,
    offCount: countOf(graphics) - countOf(printed),
    rolledUp: [...printed].flatMap(({ rolledUp }) => rolledUp ?? []),
    cutCount: isSeries ? 0 : footprints.filter(isCut).length,
  };
}

/** The ring on the ground that the map's part of a sheet covers, from its top left corner. */
export function sheetOutline({ frame }: Sheet): Position[] {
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
