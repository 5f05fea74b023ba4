import type { Camera } from '../../editor/map-view.js';
import { distanceBetweenLines, line } from '../../geometry/lines.js';
import { mapPairs } from '../../geometry/lists.js';
import type { Position } from '../../geometry/position.js';
import { encloses } from '../../geometry/rings.js';
import type { MapFrame } from '../../map/map-frame.js';
import type { Path } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { outlineOf } from '../../model/outline.js';

export const frameOf = (camera: Camera | undefined): MapFrame | undefined =>
  (camera as { readonly frame?: MapFrame } | undefined)?.frame;

/** Tests in screen pixels, so that the result matches what the map shows in every projection. */
export function inViewTest(frame: MapFrame): (graphic: Graphic) => boolean {
  const { width, height } = frame;
  const corners: Path = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
    [0, 0],
  ];
  const sides = mapPairs(corners, line);
  const isOnScreen = (at: Position | undefined): boolean =>
    at !== undefined && at[0] >= 0 && at[0] <= width && at[1] >= 0 && at[1] <= height;
  const passesThrough = (path: Path): boolean =>
    path.some(isOnScreen) ||
    mapPairs(path, line).some((edge) => sides.some((side) => distanceBetweenLines(edge, side) === 0));
  const isAreaOnScreen = (rings: readonly Path[]): boolean => {
    const drawn = rings.flatMap((ring) => frame.toPixelPaths(ring, true)).filter((ring) => ring.length > 0);
    const closed = drawn.map((ring) => [...ring, ring[0]!]);
    return closed.some(passesThrough) || encloses(closed, [width / 2, height / 2]);
  };
  return (graphic) => {
    const { points, lines, areas } = outlineOf(graphic);
    return (
      points.some((point) => isOnScreen(frame.toPixel(point))) ||
      lines.some((path) => frame.toPixelPaths(path, false).some(passesThrough)) ||
      areas.some(isAreaOnScreen)
    );
  };
}
