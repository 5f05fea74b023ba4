import type { KindDefinition } from '../kind-definition.js';
import { anyText, optional } from '../rules.js';
import { FILL_FIELDS, STROKE_FIELDS, TEXT_FIELDS } from '../style.js';

/** Shows `parameters.text` in a box. The geometry is a LineString from the place that it points at to the box. */
export const callout: KindDefinition = {
  parameterRules: { text: optional(anyText) },
  styleFields: () => [...STROKE_FIELDS, ...FILL_FIELDS, ...TEXT_FIELDS],
  defaultStyle: { strokeWidth: 1.25, fillOpacity: 1, textSize: 14 },
  hasText: true,
  isSizedInPixels: true,
  pivotsOnFirstPosition: true,

  // Only the place that it points at means anything on the ground.
  snapGeometry: ({ geometry }) =>
    geometry?.type === 'LineString'
      ? { type: 'MultiPoint', coordinates: geometry.coordinates.slice(0, 1) }
      : undefined,
};
