import type { KindDefinition } from '../kind-definition.js';
import { FILL_FIELDS, STROKE_FIELDS } from '../style.js';

/** Plain points, lines or areas, of any geometry. */
export const shape: KindDefinition = {
  styleFields: (geometry) =>
    geometry?.type.endsWith('LineString') ? STROKE_FIELDS : [...STROKE_FIELDS, ...FILL_FIELDS],
};
