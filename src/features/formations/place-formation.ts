import { optional, position, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { presentUnit } from '../../editor/named-units.js';
import { showResult } from '../../editor/notices.js';
import { needsMapOrPage } from '../../editor/page.js';
import { notifySkipped } from '../../editor/selection/skipped-notice.js';
import type { Position } from '../../geometry/position.js';
import { pointAt } from '../../model/geometry.js';
import { formationOf } from '../../model/hierarchy.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { editRefusal, selectableIn } from '../../shown/editability.js';
import { arrange, positionsAround } from './placement.js';
import { startPlacing } from './placing-tool.js';

export function checkPlaceable({ state }: Editor, id: string): void {
  const top = presentUnit(state, id);
  const unplaced = formationOf(state.present, top).filter(({ geometry }) => !geometry);
  if (unplaced.length === 0) {
    const message = 'All of it is on the map already. Drag it there, or take it off the map first.';
    throw new ProblemError('already-placed', message, { id });
  }
  const refusal = unplaced.some(selectableIn(state)) ? undefined : editRefusal(state, unplaced[0]!);
  if (refusal) throw new ProblemError(refusal.code, refusal.message, refusal.params);
}

function placeAt(editor: Editor, id: string, center: Position): boolean {
  const { state } = editor;
  checkPlaceable(editor, id);
  const arrangement = arrange(state.present, presentUnit(state, id));
  const positions = positionsAround(arrangement, center);
  const units = [...positions.keys()].filter(selectableIn(state));
  const isMade = editor.apply(
    units.map((unit) => ({
      type: 'update',
      id: unit.id,
      fields: { geometry: pointAt(positions.get(unit)!) },
    })),
    // A closed formation's own unit is to get a position, and not to move its members there.
    { origin: 'user', asStored: true },
  );
  if (!isMade) return false;
  editor.set({ selection: new Set([id]) });
  const [count, stayed] = [units.length, arrangement.taken.length];
  const message = `Units placed: ${count}. On the map already, and left where they were: ${stayed}.`;
  if (stayed > 0) showResult(editor, problem('partly-placed', message, { count, stayed }), []);
  notifySkipped(editor, positions.size - count);
  return true;
}

export function placeFormation(editor: Editor, args: unknown): void {
  const given = readArguments(args, { id: optional(text), position: optional(position) });
  const id = given.id ?? editor.state.selected[0]?.id;
  if (id === undefined) return;
  if (given.position) return void placeAt(editor, id, given.position);
  const lack = needsMapOrPage(editor);
  if (lack) throw new ProblemError(lack.code, lack.message, lack.params);
  checkPlaceable(editor, id);
  startPlacing(editor, id, (center) => placeAt(editor, id, center));
}
