import { groundShift, planeAt } from '../../crs/geodesy.js';
import { optional, readArguments, text } from '../../editor/arguments.js';
import { copiesOf } from '../../editor/copies.js';
import type { Editor } from '../../editor/editor.js';
import { movedCopy, withFuture } from '../../editor/time/copied-states.js';
import { recordingOf } from '../../editor/time/recording.js';
import { presentUnit } from '../../editor/named-units.js';
import { showResult } from '../../editor/notices.js';
import { extentOf } from '../../geometry/extent.js';
import type { Position } from '../../geometry/position.js';
import { patched, type NewChange } from '../../model/change.js';
import { byDrawOrder } from '../../model/draw-order.js';
import { positionsOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { formationOf, superiorsOf } from '../../model/hierarchy.js';
import { followingLabel } from '../../model/higher-formation.js';
import { withoutCopyNumber } from '../../model/serials.js';
import { fullNameOf, shortName, unitName } from '../../model/unit-name.js';
import { problem } from '../../problems/problem.js';
import { selectableIn } from '../../shown/editability.js';
import { GAPS } from './layout.js';
import { insertion, unitsUnder } from '../../editor/member-order.js';

/** In metres. */
const LONGEST_SHIFT = 2_000_000;

/** “1 Bn (2)”, or the first higher number that no sibling has. */
function namedAsCopy(unit: Graphic, siblings: readonly Graphic[]): Graphic {
  const taken = new Set(siblings.flatMap((sibling) => [unitName(sibling), shortName(sibling)]));
  const numbered = (number: number) =>
    [fullNameOf(unit), unit.labels?.uniqueDesignation].map(
      (name) => name && `${withoutCopyNumber(name)} (${number})`,
    );
  let number = 2;
  while (numbered(number).some((name) => name && taken.has(name))) number += 1;
  const [name, uniqueDesignation] = numbered(number);
  return patched(unit, {
    ...(name && { properties: { ...unit.properties, name } }),
    ...(uniqueDesignation && { labels: { uniqueDesignation } }),
  });
}

/** After the original, and after the earlier copies that follow it. */
function indexOfCopy(original: Graphic, siblings: readonly Graphic[]): number {
  const stemOf = (unit: Graphic | undefined): string => withoutCopyNumber((unit && unitName(unit)) ?? '');
  let index = siblings.indexOf(original) + 1;
  while (stemOf(original) && stemOf(siblings[index]) === stemOf(original)) index += 1;
  return index;
}

/** Moves a copy east until it is clear of the original, and of the siblings' own symbols that earlier copies left there. */
function besideOriginal(
  { cameras: [camera], state }: Editor,
  units: readonly Graphic[],
  siblings: readonly Graphic[],
) {
  const positions = units.flatMap(({ geometry }) => positionsOf(geometry));
  const [from] = positions;
  if (!from) return (position: Position) => position;
  const { toPlane, toGround } = planeAt(from);
  const [west, , east] = extentOf(positions.map(toPlane));
  const room = camera ? 3 * state.settings.symbolSize * camera.metresPerPixel() : GAPS.company;
  const step = east - west + Math.max(room, (east - west) / 4);
  const others = siblings.flatMap((sibling) => {
    const placed = formationOf(state.present, sibling).find(({ geometry }) => geometry);
    return positionsOf(placed?.geometry ?? null).map(toPlane);
  });
  let metres = step;
  while (others.some(([x, y]) => Math.hypot(x - metres, y) < room / 2) && metres < LONGEST_SHIFT)
    metres += step;
  return groundShift(from, toGround([Math.min(metres, LONGEST_SHIFT), 0]));
}

export function duplicateFormation(editor: Editor, args: unknown): void {
  const { state } = editor;
  const { id = state.selected[0]?.id } = readArguments(args, { id: optional(text) });
  if (id === undefined) return;
  const top = presentUnit(state, id);
  const formation = formationOf(state.present, top);
  const siblings = unitsUnder(state, state.present.hierarchy.parentOf(id)?.id);
  const shift = besideOriginal(editor, formation, siblings);
  const renamed = namedAsCopy(top, siblings);
  const originals = formation.toSorted(byDrawOrder(state.layers));
  const relabelled = originals.map((unit) => {
    if (unit === top) return renamed;
    const before = superiorsOf(state.present, unit.id);
    const label = followingLabel(
      unit,
      before,
      before.map((superior) => (superior === top ? renamed : superior)),
    );
    return label ? patched(unit, { labels: { higherFormation: label } }) : unit;
  });
  const isOpen = selectableIn(state);
  const copies = copiesOf(
    recordingOf(editor).isStart ? relabelled.map((unit) => withFuture(editor, unit)) : relabelled,
    state.present,
  );
  const additions = copies.map((copy, index): NewChange => {
    const { layer } = isOpen(originals[index]!) ? originals[index]! : top;
    return {
      type: 'add',
      graphic: movedCopy(editor, { ...copy, layer }, shift),
    };
  });
  const topCopy = copies[originals.indexOf(top)]!;
  if (!editor.commit([...additions, ...insertion(siblings, indexOfCopy(top, siblings), [topCopy])])) return;
  editor.set({ selection: new Set([topCopy.id]) });
  const count = formation.filter((unit) => !isOpen(unit)).length;
  const message = `Copies of units on hidden or locked layers are on the formation’s own layer: ${count}.`;
  if (count > 0) showResult(editor, problem('copies-on-other-layer', message, { count }), []);
}
