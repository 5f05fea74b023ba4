import { ProblemError } from '../../problems/problem.js';
import { fieldsOf, type NewChange } from '../change.js';
import type { Graphic } from '../graphic.js';
import { sameJson } from '../json.js';
import type { Graphics } from '../overlay-store.js';
import { isValidated } from '../validated-graphic.js';
import { isState, statesIn } from './state.js';
import { stateFault } from './track.js';

/**
 * Throws for a host's new state that could never be shown. A program written for the first release may keep data of its
 * own under `states`, so an item counts only if it has a time and a position or presence, or would join real states.
 */
export function checkNewStates(
  changes: readonly NewChange[],
  graphics: Graphics,
  staged: (id: string) => Graphic | null | undefined,
): void {
  for (const change of changes) {
    if (change.type !== 'update' && (change.type !== 'add' || isValidated(change.graphic))) continue;
    const [{ id = '' }, { states }] =
      change.type === 'add' ? [change.graphic, change.graphic] : [change, change.fields];
    const before = graphics.get(id);
    for (const [key, item] of Object.entries(fieldsOf(states))) {
      if (item === null || item === undefined || sameJson(item, before?.states?.[key])) continue;
      const { time, geometry, present } = fieldsOf(item);
      const isMeant =
        (time !== undefined && (geometry ?? present) !== undefined) || statesIn(before ?? {}).length > 0;
      const graphic = staged(id);
      const wrong = isState(item)
        ? graphic && stateFault(graphic, item)
        : isMeant && 'time must be an ISO 8601 date or duration';
      if (!wrong) continue;
      const fault = `states.${key}: ${wrong}`;
      throw new ProblemError('invalid-graphic', `Graphic “${id}”: ${fault}.`, { id, fault });
    }
  }
}
