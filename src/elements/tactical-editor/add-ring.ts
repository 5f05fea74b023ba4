import type { Unit } from '../../model/graphic.js';
import { sameJson } from '../../model/json.js';
import { normalizeBearing } from '../../model/measure.js';
import { directionOf } from '../../symbols/label-fields.js';
import { ringsOf, type RangeRing } from '../../tactical/unit-parameters.js';
import type { View } from '../shared/controls.js';

/** A first ring is about this many pixels in radius, so that it is seen at once. */
const FIRST_RADIUS_PIXELS = 110;
const HALF_SECTOR_DEGREES = 30;

function nextRadius({ editor }: View, rings: readonly RangeRing[]): number {
  const inView = FIRST_RADIUS_PIXELS * (editor.cameras[0]?.metresPerPixel() ?? 30);
  return rings.length > 0
    ? Number((1.5 * Math.max(...rings.map(({ radius }) => radius))).toPrecision(2))
    : Number(inView.toPrecision(1));
}

/** The rings that all the units have, or undefined if they differ. */
export function sharedRings(units: readonly Unit[]): readonly RangeRing[] | undefined {
  const rings = units[0] ? ringsOf(units[0]) : [];
  return units.every((unit) => sameJson(ringsOf(unit), rings)) ? rings : undefined;
}

/** Gives the selected units one more ring, or a sector that faces the way that the first of them does. */
export function addRing(view: View, units: readonly Unit[], shape: 'ring' | 'sector'): void {
  const rings = sharedRings(units) ?? [];
  const facing = directionOf(units[0]?.labels) ?? 0;
  const limits = shape === 'sector' && {
    from: normalizeBearing(facing - HALF_SECTOR_DEGREES),
    to: normalizeBearing(facing + HALF_SECTOR_DEGREES),
  };
  view.request('set-range-rings', { rings: [...rings, { radius: nextRadius(view, rings), ...limits }] });
}
