// What can be typed at the steps of a control measure where a length and a bearing are not what it stores.
import { destination } from '../../crs/geodesy.js';
import { constrainCourse, type Gauge } from '../../editor/sketch/gauges.js';
import { angleFrom } from '../../editor/typed-limits.js';
import type { Position } from '../../geometry/position.js';
import { bearingBetween, metresBetween } from '../../model/measure.js';
import { offsetFrom, positionAtOffset } from '../../tactical/axis.js';
import { roundedAngle } from '../../tactical/click-sequence.js';
import type { ClickRole } from '../../tactical/forms.js';
import { limitsRefusal } from '../../tactical/sector-limits.js';

/** The whole length, as the panel shows it, though the click is only half as far from the centre. */
const wholeLength: Gauge = {
  read: (center, end) => [
    { id: 'length', unit: 'metres', suggestion: 2 * metresBetween(center, end) },
    { id: 'bearing', unit: 'bearing', suggestion: bearingBetween(center, end) },
  ],
  constrain: (center, end, { length, bearing }, shift) =>
    constrainCourse(center, end, { length: length && length / 2, bearing }, shift),
};

const widthAcross = (start: Position, end: Position): Gauge => ({
  read: (_, side) => [
    { id: 'width', unit: 'metres', suggestion: 2 * Math.abs(offsetFrom(start, end, side).right) },
  ],
  constrain(_, side, { width }) {
    if (width === undefined) return side;
    const { along, right } = offsetFrom(start, end, side);
    return positionAtOffset(start, end, along, (right < 0 ? -width : width) / 2);
  },
});

function rightLimit(center: Position, leftEnd: Position): Gauge {
  const left = roundedAngle(bearingBetween(center, leftEnd));
  const check = (right: number) => angleFrom(-360)(right) ?? limitsRefusal(left, roundedAngle(right));
  return {
    read: (_, to) => [{ id: 'bearing', unit: 'bearing', suggestion: bearingBetween(center, to), check }],
    constrain: (_, to, { bearing }, shift) =>
      bearing === undefined
        ? constrainCourse(center, to, {}, shift)
        : destination(center, bearing, metresBetween(center, leftEnd)),
  };
}

export function gaugeOfStep(
  step: ClickRole | undefined,
  [first, second]: readonly Position[],
): Gauge | undefined {
  if (step === 'length') return wholeLength;
  if (step === 'width') return widthAcross(first!, second!);
  return step === 'right-limit' ? rightLimit(first!, second!) : undefined;
}
