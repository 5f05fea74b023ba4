import { geodesicBetween, destination } from '../../crs/geodesy.js';
import { bearingText, lengthText } from '../../editor/measurement-text.js';
import type { Handle } from '../../editor/sketch/sketch-extension.js';
import type { EditorState } from '../../editor/state.js';
import type { Position } from '../../geometry/position.js';
import type { Unit } from '../../model/graphic.js';
import { roundedAngle, roundedLength } from '../../tactical/click-sequence.js';
import { middleBearingOf } from '../../tactical/draw-rings.js';
import { ringsOf, type RangeRing } from '../../tactical/unit-parameters.js';

export function ringHandles(unit: Unit, { angleUnit }: EditorState): Handle[] {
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
