import { listOf, nullable, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import type { EditorState } from '../../editor/state.js';
import type { Change } from '../../model/change.js';
import { isOrderKey } from '../../model/draw-order.js';
import type { Graphic } from '../../model/graphic.js';
import { memberOrderOf, relationships } from '../../model/hierarchy.js';
import { ProblemError } from '../../problems/problem.js';
import { insertion, keyChanges, unitsUnder } from '../../editor/member-order.js';
import { namedUnits, presentUnit, topmost } from '../../editor/named-units.js';
import { notingMove, relabellings } from './own-formation.js';

/** As it is stored, which is not at all for `organic`. */
function storedRelationship(given: string | null): string | null {
  const written = (given ?? 'organic')
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '-');
  if (relationships.some((known) => known === written)) return written === 'organic' ? null : written;
  const params = { found: given!, known: relationships.join(', ') };
  const message = `“${given}” is not a relationship. Use one of ${params.known}.`;
  throw new ProblemError('unknown-relationship', message, params);
}

/** Given both neighbours, it need not read the other siblings, of which the top may have very many. */
function between(
  state: EditorState,
  units: readonly Graphic[],
  parent: Graphic | undefined,
  ids: (string | undefined)[],
) {
  const [below, above] = ids.map(
    (id) =>
      id !== undefined &&
      state.present.hierarchy.parentOf(id) === parent &&
      memberOrderOf(presentUnit(state, id)),
  );
  return isOrderKey(below) && isOrderKey(above) && below < above
    ? keyChanges(units, below, above)
    : undefined;
}

function reordering(state: EditorState, units: readonly Graphic[], parent?: string, before?: string) {
  const all = unitsUnder(state, parent);
  const end = before === undefined ? all.length : all.indexOf(presentUnit(state, before));
  if (end < 0) {
    const message = `The unit “${before}” is not directly under that parent.`;
    throw new ProblemError('not-a-sibling', message, { id: before! });
  }
  const moved = new Set(units);
  const stays = (unit: Graphic): boolean => !moved.has(unit);
  const index = all.slice(0, end).filter(stays).length;
  return units.every((unit, at) => all[index + at] === unit)
    ? []
    : insertion(all.filter(stays), index, units);
}

export function setParent(editor: Editor, args: unknown): void {
  const { state } = editor;
  const given = readArguments(args, {
    ids: optional(listOf(text)),
    parent: nullable(text),
    relationship: optional(nullable(text)),
    before: optional(text),
    after: optional(text),
  });
  const { before } = given;
  const parent = given.parent === null ? undefined : presentUnit(state, given.parent);
  const relationship = given.relationship === undefined ? undefined : storedRelationship(given.relationship);
  const units = topmost(state.present, namedUnits(state, given.ids));
  const isNew = ({ id }: Graphic): boolean => state.present.hierarchy.parentOf(id) !== parent;
  const arriving = units.filter(isNew);
  const links = units.map((unit): Change => {
    // A relationship describes the tie to one parent, so it does not follow a unit to another.
    const kept = isNew(unit) ? (relationship ?? null) : relationship;
    const fields = { parent: given.parent, relationship: parent ? kept : null };
    return { type: 'update', id: unit.id, fields };
  });
  const keepsOthers = relationship !== undefined || arriving.length === units.length;
  const noteMove = notingMove(editor, arriving, parent?.id);
  const isMade = editor.commit([
    ...links,
    ...(before === undefined && keepsOthers
      ? keyChanges(arriving, state.topOrder)
      : (between(state, units, parent, [given.after, before]) ??
        reordering(state, units, parent?.id, before))),
    ...units.flatMap((unit) => relabellings(editor, unit, parent, relationship)),
  ]);
  if (isMade) noteMove();
}

export function setRelationship(editor: Editor, args: unknown): void {
  const { state } = editor;
  const given = readArguments(args, { ids: optional(listOf(text)), relationship: nullable(text) });
  const relationship = storedRelationship(given.relationship);
  editor.commit(
    namedUnits(state, given.ids).flatMap((unit): Change[] => {
      const parent = state.present.hierarchy.parentOf(unit.id);
      const link: Change = { type: 'update', id: unit.id, fields: { relationship } };
      return parent ? [link, ...relabellings(editor, unit, parent, relationship)] : [];
    }),
  );
}
