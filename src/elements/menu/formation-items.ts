import type { EditorState } from '../../editor/state.js';
import { isOneUnit } from '../../editor/named-units.js';
import { canClose, canOpen, canReset } from '../../features/formations/roll-up-commands.js';
import { formationOf, isInOrbat } from '../../model/hierarchy.js';

const hasMembers = ({ selected, present: { hierarchy } }: EditorState): boolean =>
  selected.some((unit) => isInOrbat(unit) && hierarchy.memberIdsOf(unit.id).size > 0);

const isLinked = (state: EditorState): boolean =>
  hasMembers(state) || state.selected.some(({ id }) => state.present.hierarchy.parentOf(id));

const hasUnplaced = (state: EditorState): boolean =>
  formationOf(state.present, state.present.graphics.get(state.selected[0]!.id)!).some(
    ({ geometry }) => !geometry,
  );

/** When a context menu lists each of the formation commands. One that does not apply is left out, and not greyed. */
export const formationItems = new Map<string, (state: EditorState) => boolean>([
  ['open-formation', canOpen],
  ['close-formation', canClose],
  ['reset-formation', canReset],
  ['place-formation', (state) => isOneUnit(state.selected) && hasUnplaced(state)],
  ['add-subordinate', (state) => isOneUnit(state.selected) && isLinked(state)],
  ['duplicate-formation', (state) => isOneUnit(state.selected) && hasMembers(state)],
  ['unplace', isLinked],
  ['select-formation', hasMembers],
  // For a rolled-up symbol, Zoom to selection does the same.
  ['zoom-to-formation', (state) => hasMembers(state) && !state.selected.every(({ rolledUp }) => rolledUp)],
  ['show-chart', isLinked],
]);

export const isAboutRollUp = (id: string): boolean => /^(open|close|reset)-/.test(id);
