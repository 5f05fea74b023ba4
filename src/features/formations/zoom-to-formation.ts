import { optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { documentControlOf } from '../../editor/internals.js';
import { namedUnits, topmost } from '../../editor/named-units.js';
import type { Graphic } from '../../model/graphic.js';
import { formationOf, superiorsOf } from '../../model/hierarchy.js';
import { outlinePositions } from '../../model/outline.js';
import { ProblemError } from '../../problems/problem.js';
import { withoutReportLabels } from '../../symbols/rolled-up-drawing.js';

/** On a map of fewer pixels, leaving room for a date and time at the edge would squeeze the members together. */
const NARROW_MAP = 800;

/** No zoom opens a formation that was closed by hand or by a chosen echelon. */
function overruleChoices(editor: Editor, head: Graphic): void {
  const { state } = editor;
  const chain = [head, ...superiorsOf(state.present, head.id)];
  const closedByHand = chain.filter(({ id }) => state.viewOptions.formations?.[id]?.open === false);
  if (closedByHand.length > 0) void editor.run('reset-formation', { ids: closedByHand.map(({ id }) => id) });
  if (typeof state.viewOptions.rollUp !== 'string') return;
  if (!chain.some(({ id }) => state.shown.graphics.get(id)?.rolledUp)) return;
  const nearest = chain.find(({ id }) => state.present.hierarchy.memberIdsOf(id).size > 0)!;
  void editor.run('open-formation', { ids: [nearest.id] });
}

/** Brings all of a formation into view and shows its direct members, even on a map that is too small to give them room. */
export function zoomToFormation(editor: Editor, args: unknown): void {
  const { state, cameras } = editor;
  const { id } = readArguments(args, { id: optional(text) });
  const heads = topmost(state.present, namedUnits(state, id === undefined ? id : [id]));
  const placed = heads.flatMap((head) => formationOf(state.present, head)).filter(({ geometry }) => geometry);
  if (placed.length === 0)
    throw new ProblemError('formation-not-placed', 'Nothing in this formation is on the map yet.');
  for (const head of heads) overruleChoices(editor, head);
  const visible = placed.filter((unit) => state.visible.graphics.get(unit.id));
  const isNarrow = (cameras[0]?.frame?.width ?? Infinity) < NARROW_MAP;
  const graphics = (visible.length > 0 ? visible : placed).map((unit) =>
    isNarrow ? { ...unit, labels: withoutReportLabels(unit.labels) } : unit,
  );
  const onArrival = (): void => documentControlOf(editor).keepOpen(heads.map((head) => head.id));
  cameras[0]?.fit(graphics.flatMap(outlinePositions), { animate: true, graphics, onArrival });
}
