// Where a briefing has the map look, and how it gets there.
import { xNear } from '../../crs/world-width.js';
import type { EditorState } from '../../editor/state.js';
import { placesIn } from '../../features/time/slides.js';
import { extentOf } from '../../geometry/extent.js';
import type { Position } from '../../geometry/position.js';
import type { MapCamera } from '../../map/map-camera.js';
import type { MapFrame } from '../../map/map-frame.js';
import { outlinePositions } from '../../model/outline.js';
import type { Step } from '../../model/time/steps.js';
import { withState } from '../../model/time/track.js';

export type Look = Pick<MapFrame, 'center' | 'resolution'>;

/** The look that shows all of a step's view on a map of this size. Undefined if its projection shows none of it. */
export function lookOfView(
  { projection, width, height }: MapFrame,
  view: NonNullable<Step['view']>,
): Look | undefined {
  const points = placesIn(view).flatMap((place) => [projection.forward(place)].filter((point) => !!point));
  const middle = points[0]?.[0];
  if (middle === undefined) return undefined;
  const [left, bottom, right, top] = extentOf(
    points.map(([x, y]) => [xNear(x, middle, projection.worldWidth), y]),
  );
  const resolution = Math.max((right - left) / width, (top - bottom) / height);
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
    if (isShown(graphic.layer) && !present.tracks.has(graphic.id)) add(outlinePositions(graphic));
  for (const { graphic, states } of present.tracks.values()) {
    if (!isShown(graphic.layer) || (graphic.course !== undefined && graphic.course !== viewOptions.course))
      continue;
    add(outlinePositions(graphic));
    for (const { state } of states.filter((listed) => listed.state.geometry)) {
      add(state.via ?? []);
      add(outlinePositions(withState(graphic, state)));
    }
  }
  return places;
}

/** The look that the map's own fit would give. The map stays where it is. */
export function lookOfFit(camera: MapCamera, places: readonly Position[]): Look | undefined {
  if (places.length === 0) return undefined;
  const [center, zoom] = [camera.center(), camera.zoom];
  camera.fit(places);
  const { frame } = camera;
  camera.lookAt(center, zoom);
  return frame;
}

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
