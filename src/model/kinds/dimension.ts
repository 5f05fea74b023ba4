import { geodesicBetween, planeAt } from '../../crs/geodesy.js';
import { RADIANS } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import type { KindDefinition } from '../kind-definition.js';
import { roundToMillionth } from '../measure.js';
import { mapParameters } from '../parameters.js';
import { anyNumber, optional } from '../rules.js';
import { STROKE_FIELDS, TEXT_FIELDS } from '../style.js';

/**
 * Shows the distance between two places. The geometry is a LineString from one to the other, and the dimension
 * line is drawn `parameters.offset` to the right of it.
 */
export const dimension: KindDefinition = {
  parameterRules: { offset: optional(anyNumber) },
  styleFields: () => [...STROKE_FIELDS, ...TEXT_FIELDS],
  defaultStyle: { strokeWidth: 1.25, textSize: 13 },

  // No line is drawn directly between the two places, so there is no edge to snap to.
  snapGeometry: ({ geometry }) =>
    geometry?.type === 'LineString' ? { type: 'MultiPoint', coordinates: geometry.coordinates } : undefined,

  transformParameters: (graphic, { length }) => mapParameters(graphic, { offset: length }),
};

/** The `offset` that makes the dimension line between `from` and `to` pass through `place`. */
export function dimensionOffset(from: Position, to: Position, place: Position): number {
  const [east, north] = planeAt(from).toPlane(place);
  const radians = geodesicBetween(from, to).azimuth * RADIANS;
  return roundToMillionth(east * Math.cos(radians) - north * Math.sin(radians));
}
