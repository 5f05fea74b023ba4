// The choices about roll-up, which the tree, the map, its context menu and the search all offer.
import { isInOrbat, type Orbat } from '../../model/hierarchy.js';
import type { ViewOptions } from '../../shown/view-options.js';
import { amplifiersOf, echelons, type Echelon } from '../../symbols/amplifiers.js';
import type { MenuItem } from '../menu/menu-items.js';
import type { Phrases } from '../phrases/phrases.js';
import { disabledReason } from '../reasons/disabled-reason.js';
import type { View } from '../shared/controls.js';

export type RollUp = NonNullable<ViewOptions['rollUp']>;

/** Those of the units that have a parent or members, highest first. It reads every graphic. */
function echelonsIn({ graphics, hierarchy }: Orbat): Echelon[] {
  const codes = new Set<string>();
  for (const unit of graphics)
    if (isInOrbat(unit) && unit.sidc && (unit.parent || hierarchy.memberIdsOf(unit.id).size > 0))
      codes.add(unit.sidc);
  const found = new Set(Array.from(codes, (code) => amplifiersOf(code).echelon));
  return echelons.filter((echelon) => found.has(echelon)).reverse();
}

/** The current choice is among them even if no unit has that echelon any more. */
export function rollUpChoices(orbat: Orbat, current: RollUp): RollUp[] {
  return [...new Set<RollUp>([true, ...echelonsIn(orbat), current || true, false])];
}

export function rollUpName({ rollUp, picker }: Phrases, choice: RollUp): string {
  if (typeof choice === 'string') return rollUp.downTo(picker.echelons[choice]);
  return choice ? rollUp.automatic : rollUp.everyUnit;
}

function rollUpItems({ editor: { state }, phrases, request }: View): MenuItem[] {
  const { rollUp: current = true } = state.viewOptions;
  return rollUpChoices(state.present, current).map((rollUp) => ({
    name: rollUp === true ? phrases.rollUp.whenCrowded : rollUpName(phrases, rollUp),
    enabled: true,
    checked: rollUp === current,
    isOneOfSeveral: true,
    run: () => request('set-view-options', { rollUp }),
  }));
}

export function commandLinesItem({ editor, phrases, request }: View) {
  const { commandLines = false } = editor.state.viewOptions;
  return {
    name: phrases.rollUp.commandLines,
    enabled: true,
    checked: commandLines,
    run: () => request('set-view-options', { commandLines: !commandLines }),
  } satisfies MenuItem;
}

export function inheritItem(view: View) {
  const { editor, phrases, request } = view;
  const { inheritsHigherFormation = false } = editor.state.settings;
  return {
    name: phrases.rollUp.inherit,
    enabled: editor.can('inherit-higher-formation'),
    reason: disabledReason(view, 'inherit-higher-formation'),
    checked: inheritsHigherFormation,
    run: () => request('inherit-higher-formation', { on: !inheritsHigherFormation }),
  } satisfies MenuItem;
}

export function resetItem({ editor, phrases, request }: View) {
  const enabled = Object.keys(editor.state.viewOptions.formations ?? {}).length > 0;
  return {
    name: phrases.rollUp.reset,
    enabled,
    reason: enabled ? undefined : phrases.rollUp.nothingToReset,
    run: () => request('set-view-options', { formations: null }),
  } satisfies MenuItem;
}

/** The whole menu. */
export const rollUpSections = (view: View): MenuItem[][] => [
  rollUpItems(view),
  [commandLinesItem(view), inheritItem(view)],
  [resetItem(view)],
];

/** What a context menu has of it, for an overlay that has parents. */
export function contextMenuItems(view: View, context: string): MenuItem[] {
  if (view.editor.state.present.hierarchy.isFlat) return [];
  if (context === 'graphic')
    return view.editor.state.selected.some(isInOrbat) ? [commandLinesItem(view)] : [];
  if (context !== 'map') return [];
  return [{ name: view.phrases.rollUp.name, enabled: true, choices: () => rollUpSections(view).flat() }];
}
