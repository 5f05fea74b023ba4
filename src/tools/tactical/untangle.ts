import type { Editor } from '../../editor/editor.js';
import { isSelectable } from '../../shown/editability.js';
import { symbolFor } from '../../shown/rolled-up-members.js';
import { extentOf, gapBetweenExtents } from '../../geometry/extent.js';
import { plus, times, type Vector } from '../../geometry/vector.js';
import type { Change } from '../../model/change.js';
import { byDrawOrder } from '../../model/draw-order.js';
import { isUnit, type Unit } from '../../model/graphic.js';
import { sameJson } from '../../model/json.js';
import { symbolSizeAt } from '../../model/overlay.js';
import { problem, ProblemError, type Problem } from '../../problems/problem.js';
import { footprintOf } from '../../tactical/footprint.js';
import { findLeaders, MAX_LEADER_LENGTH } from '../../tactical/find-leaders.js';
import { leaderOf } from '../../tactical/unit-parameters.js';

/** More than fit on any screen, and few enough to place without a pause. */
const MOST_UNITS = 1000;
/** In symbol sizes: as far as a leader goes, and then two footprints with long labels. */
const NEIGHBOURHOOD = 2 * MAX_LEADER_LENGTH;

function outcomeOf(aside: number, left: number): Problem {
  const pulled = `${aside === 1 ? '1 symbol stands' : `${aside} symbols stand`} aside.`;
  if (left === 0) return problem('untangled', aside > 0 ? pulled : 'No symbols overlap.', { aside });
  const advice = `There is no room for ${left}: zoom in or make the symbols smaller, and untangle again.`;
  return problem('untangled-in-part', `${pulled} ${advice}`, { aside, left });
}

/** Sets the selected units, or else all, where none covers another at the present zoom. No position changes. */
export function untangle(editor: Editor): void {
  const { state } = editor;
  const camera = editor.cameras[0]!;
  const shown = [...state.shown.graphics].filter(isUnit);
  const selected = state.selected.map(({ id }) => symbolFor(state, id)!).filter(isUnit);
  const chosen = new Set(selected.length > 0 ? selected : shown.filter((unit) => isSelectable(state, unit)));
  if (chosen.size > MOST_UNITS) {
    const message = `At most ${MOST_UNITS.toLocaleString('en')} units are untangled at a time. Select fewer.`;
    throw new ProblemError('too-many-to-untangle', message, { count: chosen.size, most: MOST_UNITS });
  }

  const size = symbolSizeAt(camera.metresPerPixel(), state.settings);
  const onScreen = (units: readonly Unit[]) =>
    units.flatMap((unit) => {
      const pixel = camera.toPixel(unit.geometry.coordinates);
      return pixel ? { unit, foot: times(pixel, 1 / size) } : [];
    });
  const footprintAt = (unit: Unit, foot: Vector) => ({
    foot,
    footprint: footprintOf(unit, state.settings.symbolRotation, state.settings.symbolStandard),
  });
  // The topmost symbols were the visible ones, so they get the first chance to stay where they are.
  const moving = onScreen([...chosen].sort(byDrawOrder(state.layers)).reverse());
  const around = extentOf(moving.map(({ foot }) => foot));
  const isNear = ([x, y]: Vector): boolean => gapBetweenExtents([x, y, x, y], around) < NEIGHBOURHOOD;
  const fixed = onScreen(shown.filter((unit) => !chosen.has(unit))).flatMap(({ unit, foot }) => {
    const anchor = plus(foot, leaderOf(unit) ?? [0, 0]);
    return isNear(anchor) ? footprintAt(unit, anchor) : [];
  });

  const places = findLeaders(
    moving.map(({ unit, foot }) => footprintAt(unit, foot)),
    fixed,
  );
  const changes = moving.flatMap(({ unit }, index): Change[] => {
    const leader = places[index];
    if (leader === undefined || sameJson(leader, leaderOf(unit) ?? null)) return [];
    return [{ type: 'update', id: unit.id, fields: { parameters: { leader } } }];
  });
  if (!editor.commit(changes)) return;
  const unplaced = places.filter((place) => place === undefined).length;
  const summary = outcomeOf(places.filter(Boolean).length, unplaced);
  editor.set({
    notice: { severity: unplaced > 0 ? 'warning' : 'info', summary, details: [], until: 'next-action' },
  });
}
