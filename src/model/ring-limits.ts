import { ProblemError } from '../problems/problem.js';
import type { NewChange } from './change.js';
import { defaultKindOf } from './graphic.js';
import { isList, isRecord } from './json.js';
import type { Graphics } from './overlay-store.js';
import { LONGEST_RADIUS } from './radius.js';

/**
 * Throws if one of a unit's range rings has a radius that cannot be drawn. This is no part of a graphic's validation,
 * because files hold such rings and must open. Stored rings are frozen, and pass when a program hands them back.
 */
export function checkRingRadii(rings: unknown): void {
  for (const ring of isList(rings) ? rings : []) {
    const radius = isRecord(ring) && !Object.isFrozen(ring) ? ring.radius : undefined;
    if (typeof radius !== 'number' || (radius > 0 && radius <= LONGEST_RADIUS)) continue;
    const most = LONGEST_RADIUS / 1000;
    throw new ProblemError('invalid-ring', `A ring's radius must be more than 0 and at most ${most} km.`, {
      most,
    });
  }
}

/** The same for the rings that changes give to units. */
export function checkNewRings(changes: readonly NewChange[], graphics: Graphics): void {
  for (const change of changes) {
    if (change.type === 'update' && graphics.get(change.id)?.kind === 'unit')
      checkRingRadii(change.fields.parameters?.rings);
    if (change.type !== 'add' || !change.graphic.parameters?.rings) continue;
    const { kind = defaultKindOf(change.graphic), parameters } = change.graphic;
    if (kind === 'unit') checkRingRadii(parameters.rings);
  }
}
