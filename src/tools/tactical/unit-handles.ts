import { geodesicBetween, destination } from '../../crs/geodesy.js';
import type { MapView } from '../../editor/map-view.js';
import { bearingText, lengthText } from '../../editor/measurement-text.js';
import type { Handle } from '../../editor/sketch/sketch-extension.js';
import type { EditorState } from '../../editor/state.js';
import type { Position } from '../../geometry/position.js';
import { pointAt } from '../../model/geometry.js';
import type { Unit } from '../../model/graphic.js';
import { symbolSizeAt } from '../../model/overlay.js';
import { roundedAngle, roundedLength } from '../../tactical/click-sequence.js';
import { middleBearingOf } from '../../tactical/draw-rings.js';
import { leaderOf, ringsOf, type RangeRing } from '../../tactical/unit-parameters.js';

/** A symbol that is dropped within this part of its size of its true position goes back there. */
const RETURN_DISTANCE = 0.4;

function ringHandles(unit: Unit, { angleUnit }: EditorState): Handle[] {
  const center = unit.geometry.coordinates;
  const rings = ringsOf(unit);
  return rings.flatMap((ring, index) => {
    const handle = (
      field: keyof RangeRing,
      azimuth: number,
      valueAt: (to: Position) => number,
      text: (value: number) => string,
    ): Handle => ({
      position: destination(center, azimuth, ring.radius),
      shape: 'round',
      drag: (to) => ({ parameters: { rings: rings.with(index, { ...ring, [field]: valueAt(to) }) } }),
      tip: (to) => text(valueAt(to)),
    });
    const radiusAt = (to: Position): number => roundedLength(geodesicBetween(center, to).metres);
    const limits = (['from', 'to'] as const).flatMap((field) => {
      const azimuth = ring[field];
      return azimuth === undefined
        ? []
        : handle(
            field,
            azimuth,
            (to) => roundedAngle(geodesicBetween(center, to).azimuth),
            (value) => bearingText(value, angleUnit),
          );
    });
    return [
      handle('radius', limits.length > 0 ? middleBearingOf(ring) : 90, radiusAt, lengthText),
      ...limits,
    ];
  });
}

/** The symbol is dragged by itself, and the unit by the foot of its leader. */
function leaderHandles(unit: Unit, view: MapView, { settings }: EditorState): Handle[] {
  const { coordinates } = unit.geometry;
  const [leader, foot] = [leaderOf(unit), view.toPixel(coordinates)];
  if (!leader || !foot) return [];
  const size = symbolSizeAt(view.metresPerPixel(), settings);
  // Halfway along the line, where it does not hide the icon.
  const [x, y] = [foot[0] + (leader[0] * size) / 2, foot[1] + (leader[1] * size) / 2];
  const position = view.toPosition([x, y]);
  const dragSymbol: Handle['drag'] = (to) => {
    const [toX, toY] = view.toPixel(to) ?? [x, y];
    const moved = [leader[0] + (toX - x) / size, leader[1] + (toY - y) / size].map(
      (value) => Math.round(value * 100) / 100,
    );
    return { parameters: { leader: Math.hypot(...moved) < RETURN_DISTANCE ? null : moved } };
  };
  return [
    {
      position: coordinates,
      drag: ([lon, lat, ...zm]) => ({
        geometry: pointAt([lon, lat, ...zm, ...coordinates.slice(2 + zm.length)]),
      }),
    },
    ...(position ? [{ position, shape: 'round', body: true, snaps: false, drag: dragSymbol } as const] : []),
  ];
}

export function unitHandles(unit: Unit, view: MapView, state: EditorState): Handle[] {
  return [...leaderHandles(unit, view, state), ...ringHandles(unit, state)];
}
