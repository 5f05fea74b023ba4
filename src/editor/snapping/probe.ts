import type { Position } from '../../geometry/position.js';
import { cross, times, type Vector } from '../../geometry/vector.js';
import { localProjectionAt, geodesicProbe, metreAxes, type Axes } from '../../snap/geodesic-space.js';
import type { Probe } from '../../snap/space.js';
import type { MapView, Pixel } from '../map-view.js';
import type { SnapSettings } from '../snapping.js';

/** Measured at the pointer, since a map's scale changes across it and need not be the same both ways. */
function pixelAxes(position: Position, [x, y]: Pixel, view: MapView): Axes | undefined {
  const chart = localProjectionAt(position);
  const axis = (right: number, down: number): Vector => {
    const ahead = view.toPosition([x + right, y + down]);
    if (ahead) return chart(ahead);
    const behind = view.toPosition([x - right, y - down]);
    return behind ? times(chart(behind), -1) : [0, 0];
  };
  const axes = [axis(1, 0), axis(0, 1)] as const;
  // At the rim of the earth, or on a pole that the map draws as a line, a pixel covers no area.
  return Math.abs(cross(...axes)) > 0 ? axes : undefined;
}

export function probeAt(
  position: Position,
  { tolerance, unit }: SnapSettings,
  view: MapView | undefined,
  pixel: Pixel | undefined,
): Probe {
  if (unit === 'metres' || !view) return geodesicProbe(position, tolerance, metreAxes);
  const even = (metres: number): Axes => [times(metreAxes[0], metres), times(metreAxes[1], metres)];
  return geodesicProbe(
    position,
    tolerance,
    (pixel && pixelAxes(position, pixel, view)) ?? even(view.metresPerPixel()),
  );
}

/** Built-in agents search the same way as the layers are searched. */
export type BuiltInAgent = (request: {
  readonly probe: Probe;
  readonly sketch: readonly Position[];
  readonly settings: SnapSettings;
  readonly view: MapView | undefined;
}) => { readonly position: Position; readonly guide?: readonly Position[] } | undefined;
