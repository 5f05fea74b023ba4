import type { Change } from '../../model/change.js';

/** Moving a unit on the map changes only these. */
const POSITION_FIELDS = new Set(['geometry', 'parameters']);

export const isMove = (change: Change): boolean =>
  change.type === 'update' && Object.keys(change.fields).every((field) => POSITION_FIELDS.has(field));
