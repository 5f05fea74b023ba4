// Where a briefing has the map look, and how it gets there.
import { xNear } from '../../crs/world-width.js';
import type { EditorState } from '../../editor/state.js';
import { placesIn } from '../../features/time/slides.js';
import { extentOf, type Extent } from '../../geometry/extent.js';
import type { Position } from '../../geometry/position.js';
import type { MapCamera } from '../../map/map-camera.js';
import type { MapFrame } from '../../map/map-frame.js';
import type { Step } from '../../model/time/steps.js';
import { withState } from '../../model/time/track.js';
import { positionsAround } from '../../tactical/reach.js';

export type Look = Pick<MapFrame, 'center' | 'resolution'>;

/** In pixels, for symbols and their labels, which reach further sideways, and for the controls below. */
const [ROOM_ACROSS, ROOM_DOWN] = [130, 90];
/** A lone unit would otherwise be shown at street level. */
const CLOSEST_ZOOM = 15;

/** In the map's units, in the copy of the world that is nearest the first place. */
function extentOn({ projection }: MapFrame, places: readonly Position[]): Extent | undefined {
  const points = places.map((place) => projection.forward(place)).filter((point) => !!point);
  const near = points[0]?.[0];
  return near === undefined
    ? near
    : extentOf(points.map(([x, y]) => [xNear(x, near, projection.worldWidth), y]));
}

/** The look that shows all of a step's view on a map of this size. Undefined if its projection shows none of it. */
export function lookOfView(frame: MapFrame, view: NonNullable<Step['view']>): Look | undefined {
  const [left, bottom, right, top] = extentOn(frame, placesIn(view)) ?? [0, 0, 0, 0];
  const resolution = Math.max((right - left) / frame.width, (top - bottom) / frame.height);
  return resolution > 0 ? { center: [(left + right) / 2, (bottom + top) / 2], resolution } : undefined;
}

/** Every place that a graphic takes or passes in the course that is looked at, on the layers that are ever shown. */
export function placesOverTime(
  { present, viewOptions }: EditorState,
  isShown: (layer: string) => boolean,
): Position[] {
  const places: Position[] = [];
  const add = (positions: readonly Position[]): void =>
    positions.forEach((position) => places.push(position));
  for (const graphic of present.graphics)
    if (isShown(graphic.layer) && !present.tracks.has(graphic.id)) add(positionsAround(graphic));
  for (const { graphic, states } of present.tracks.values()) {
    if (!isShown(graphic.layer) || (graphic.course !== undefined && graphic.course !== viewOptions.course))
      continue;
    add(positionsAround(graphic));
    for (const { state } of states.filter((listed) => listed.state.geometry)) {
      add(state.via ?? []);
      add(positionsAround(withState(graphic, state)));
    }
  }
  return places;
}

/** The look that holds all these places, and leaves so many pixels free at the right. */
export function lookOfAll(
  { frame, zoom }: MapCamera,
  places: readonly Position[],
  free: number,
): Look | undefined {
  const extent = extentOn(frame, places);
  if (!extent) return undefined;
  const [[left, bottom, right, top], width, { height }] = [extent, frame.width - free, frame];
  const resolution = Math.max(
    (right - left) / Math.max(width / 2, width - 2 * ROOM_ACROSS),
    (top - bottom) / Math.max(height / 2, height - 2 * ROOM_DOWN),
    frame.resolution * 2 ** (zoom - CLOSEST_ZOOM),
  );
  return shifted({ center: [(left + right) / 2, (bottom + top) / 2], resolution }, free / 2);
}

/** The look whose middle lies so many pixels further right. */
export const shifted = ({ center: [x, y], resolution }: Look, pixels: number): Look => ({
  center: [x + pixels * resolution, y],
  resolution,
});

/** Moves the map a share of the way. While the scale changes, one point of the picture stands still, as in a zoom by hand. */
export function approach(camera: MapCamera, { center, resolution }: Look, share: number): void {
  const { frame, projection } = camera;
  const ratio = resolution / frame.resolution;
  const way = Math.abs(ratio - 1) < 1e-6 ? share : (ratio ** share - 1) / (ratio - 1);
  const [x, y] = frame.center;
  const point = [x + (xNear(center[0], x, projection.worldWidth) - x) * way, y + (center[1] - y) * way] as [
    number,
    number,
  ];
  camera.lookAt(projection.inverse(point), camera.zoom - share * Math.log2(ratio));
}
