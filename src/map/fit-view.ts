import { pixelsOf } from '../editor/map-view.js';
import { extentOf, holds, union, type Extent } from '../geometry/extent.js';
import { isUnit, type Graphic } from '../model/graphic.js';
import { positionsAround } from '../tactical/reach.js';
import { leaderOf } from '../tactical/unit-parameters.js';
import { drawnExtent } from './drawn-extent.js';
import type { Scene } from './scene.js';

/** Drawing a graphic to measure it is slow, so only this many are, those that may reach furthest out. */
const MAX_MEASURED = 48;
/** Labels keep their size at any zoom, so one that is wider than the map would never fit. */
const MAX_WIDENINGS = 3;
/** On a small map, making room for every label would put all the symbols on one spot. */
const MAX_ZOOM_OUT_FACTOR = 4;

/** A guess, on the large side, at how many pixels the labels and the leader reach from a graphic's positions. */
function overhangOf(graphic: Graphic, { symbolSize }: Scene): number {
  const letters = Math.max(0, ...Object.values(graphic.labels ?? {}).map((text) => String(text).length));
  if (!isUnit(graphic)) return 200 + 8 * letters;
  return (
    symbolSize *
    (Math.hypot(...(leaderOf(graphic) ?? [])) + (graphic.style?.scale ?? 1) * (2 + 0.4 * letters))
  );
}

/** The box, in pixels, round what is drawn of the graphics that may reach out of the view. */
function outermostExtent(graphics: readonly Graphic[], scene: Scene): Extent {
  const { frame } = scene;
  const nearEdge: { graphic: Graphic; excess: number }[] = [];
  for (const graphic of graphics) {
    const [left, top, right, bottom] = extentOf(pixelsOf(frame, positionsAround(graphic)));
    const excess =
      overhangOf(graphic, scene) - Math.min(left, top, frame.width - right, frame.height - bottom);
    if (excess > 0) nearEdge.push({ graphic, excess });
  }
  return nearEdge
    .sort((a, b) => b.excess - a.excess)
    .slice(0, MAX_MEASURED)
    .reduce((all, { graphic }) => union(all, drawnExtent(graphic, scene)), extentOf([]));
}

/**
 * Widens an extent in map units until the view of it, which `sceneOf` gives, holds the graphics' symbols, labels and
 * leaders. It stays as it is if they are in view already, or would be only from much further out.
 */
export function widenToDrawn(
  given: Extent,
  graphics: readonly Graphic[],
  sceneOf: (extent: Extent) => Scene | undefined,
): Extent {
  let firstResolution: number | undefined;
  for (let [extent, count] = [given, 0]; count <= MAX_WIDENINGS; count += 1) {
    const scene = sceneOf(extent);
    if (!scene) break;
    const { center, resolution, width, height } = scene.frame;
    firstResolution ??= resolution;
    if (resolution > MAX_ZOOM_OUT_FACTOR * firstResolution) break;
    const drawn = outermostExtent(graphics, scene);
    if (holds([0, 0, width, height], drawn)) return extent;
    const [left, top, right, bottom] = drawn;
    const x = (pixel: number): number => center[0] + (pixel - width / 2) * resolution;
    const y = (pixel: number): number => center[1] - (pixel - height / 2) * resolution;
    extent = union(extent, [x(left), y(bottom), x(right), y(top)]);
  }
  return given;
}
