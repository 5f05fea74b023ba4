// The rows and columns of the synchronisation matrix, for the screen and for a sheet.
import { inTreeOrder, type ListedUnit } from '../../../formats/tree-order.js';
import { sideOfCode, sides, type Side } from '../../../handover/sides.js';
import type { Graphic } from '../../../model/graphic.js';
import { groupBy } from '../../../model/group-by.js';
import { isInOrbat } from '../../../model/hierarchy.js';
import type { OverlaySettings } from '../../../model/overlay.js';
import { hasCourse, stepsOf } from '../../../model/time/steps.js';
import { hHourOf, startOf } from '../../../model/time/times.js';
import { countUntil, isPresentAfter, statesOf, withState } from '../../../model/time/track.js';
import { stepName } from '../step-name.js';

/** Steps that have one time show one situation, and share a column. */
export interface MatrixColumn {
  readonly stepIds: readonly string[];
  readonly name: string;
  readonly moment: number;
  /** The moment of the column before, or else of the start. */
  readonly since: number;
}

export interface MatrixRow extends ListedUnit {
  readonly side: Side;
}

export function matrixColumns(settings: OverlaySettings, course: string | undefined): MatrixColumn[] {
  const groups = [...groupBy(stepsOf(settings, course), ({ moment }) => moment)];
  const start = startOf(settings);
  return groups.map(([moment, steps], index) => ({
    stepIds: steps.map(({ id }) => id),
    name: steps.map((step) => stepName(settings, step, course)).join(' / '),
    moment,
    since: groups[index - 1]?.[0] ?? (start < moment ? start : -Infinity),
  }));
}

/**
 * A unit as a course starts, even if it appears only later, so that the rows stay in their places as time passes.
 * Undefined for any other graphic, and for a unit that the course never has.
 */
export function unitAtStart(
  graphic: Graphic | undefined,
  settings: OverlaySettings,
  course: string | undefined,
): Graphic | undefined {
  if (!isInOrbat(graphic) || (graphic.course !== course && hasCourse(settings, graphic.course)))
    return undefined;
  if (!graphic.states) return graphic;
  const states = statesOf(graphic, hHourOf(settings), course);
  const past = states.slice(0, countUntil(states, startOf(settings)));
  const isEverThere =
    isPresentAfter(states, past.length) ||
    states.some(({ state }) => state.present) ||
    stepsOf(settings, course).some(({ moment }) => isPresentAfter(states, countUntil(states, moment)));
  return isEverThere ? past.reduce((unit, { state }) => withState(unit, state), graphic) : undefined;
}

/** In the order of battle, one side after another. A formation stays together, under the side of its head. */
export function matrixRows(units: readonly Graphic[]): MatrixRow[] {
  const sideByCode = new Map(
    Array.from(new Set(units.map(({ sidc }) => sidc)), (sidc) => [sidc, sideOfCode(sidc ?? '')]),
  );
  const rows = inTreeOrder(units).map((row) => ({ ...row, side: sideByCode.get(row.unit.sidc)! }));
  const bySide = groupBy(rows, ({ superiors, side }) =>
    superiors[0] ? sideByCode.get(superiors[0].sidc) : side,
  );
  return sides.flatMap((side) => bySide.get(side) ?? []);
}
