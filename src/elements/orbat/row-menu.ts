// What can be done with a row. The tree's keys are the shortcuts of these items.
import { commonValue } from '../../editor/edit-target.js';
import { findPageService } from '../../editor/page.js';
import { hasCopy } from '../../formats/clipboard-commands.js';
import type { Graphic } from '../../model/graphic.js';
import { formationOf, relationships } from '../../model/hierarchy.js';
import { editRefusal, isSelectable } from '../../shown/editability.js';
import type { MenuItem } from '../menu/menu-items.js';
import { localizedMessage } from '../phrases/phrases.js';
import { disabledReason } from '../reasons/disabled-reason.js';
import type { View } from '../shared/controls.js';
import type { Move } from './move.js';
import { formationOptions } from './tree-row.js';
import type { RowKey } from './tree-rows.js';
import type { Tree } from './tree.js';

type Basics = Omit<MenuItem, 'enabled' | 'reason'>;

/** An item that is enabled unless there is a reason against it. */
const unless = (reason: string | false | undefined, item: Basics): MenuItem => ({
  ...item,
  enabled: !reason,
  reason: reason || undefined,
});

export const commandItem = (view: View, id: string, args: unknown, item: Basics, reason?: string): MenuItem =>
  unless(disabledReason(view, id, args) ?? reason, { run: () => view.request(id, args), ...item });

const STEP_KEYS = [
  ['up', 'Alt+ArrowUp'],
  ['down', 'Alt+ArrowDown'],
  ['in', 'Alt+ArrowRight'],
  ['out', 'Alt+ArrowLeft'],
] as const;

function moveItems(tree: Tree, move: Move, refusal: string): MenuItem[] {
  const { orbat } = tree.view.phrases;
  const steps = STEP_KEYS.map(([step, shortcut]) => {
    const destination = move.destinationOf(step);
    const reason =
      refusal || (!move.areSiblings && orbat.notSiblings) || (!destination && orbat.noStep[step]);
    return unless(reason, {
      name: orbat.steps[step],
      shortcut,
      run: () => tree.actions.move(move, destination!),
    });
  });
  const choose = { name: orbat.moveUnder, shortcut: 'Alt+Enter', run: () => tree.chooseSuperior(move) };
  return [unless(refusal, choose), ...steps];
}

function relationshipItem({ editor, phrases, request }: View, move: Move, refusal: string): MenuItem {
  const { ids, units, areSiblings } = move;
  const parent = editor.state.present.hierarchy.parentOf(ids[0] ?? '')?.id;
  const current = commonValue(units, ({ relationship = 'organic' }) => relationship);
  const { orbat } = phrases;
  return unless(
    refusal || (!areSiblings && orbat.notSiblings) || (parent === undefined && orbat.noStep.out),
    {
      name: orbat.relationship,
      choices: () =>
        relationships.map((relationship) => ({
          name: phrases.relationships.names[relationship],
          enabled: true,
          checked: relationship === current,
          isOneOfSeveral: true,
          run: () => request('set-parent', { ids, parent, relationship }),
        })),
    },
  );
}

/** How this person sees the formations, which changes nothing for anybody else. */
function viewItems({ view, listing }: Tree, { id }: Graphic, { ids }: Move): MenuItem[] {
  const { orbat } = view.phrases;
  const { hidden = false, open } = formationOptions(view, id) ?? {};
  const set = (options: object) => (): void =>
    view.request('set-view-options', {
      formations: Object.fromEntries(ids.map((other) => [other, options])),
    });
  const choice = (name: string, value: boolean | undefined): MenuItem => ({
    name,
    enabled: true,
    checked: open === value,
    isOneOfSeveral: true,
    run: set({ open: value ?? null }),
  });
  return [
    unless(listing.all.unitsUnder(id) === 0 && orbat.noMembers, {
      name: orbat.openOrRollUp,
      choices: () => [
        choice(orbat.asOthers, undefined),
        choice(orbat.open, true),
        choice(orbat.rollUp, false),
      ],
    }),
    { name: orbat.hide, enabled: true, checked: hidden, run: set({ hidden: hidden ? null : true }) },
  ];
}

function additionItems({ view, actions }: Tree, key: RowKey, refusal: string): MenuItem[] {
  const { orbat } = view.phrases;
  const name = typeof key === 'string' ? orbat.addSubordinate : orbat.addUnit;
  const beside = (id: string) => ({
    name: orbat.addBeside,
    shortcut: 'Shift+Enter',
    run: () => actions.addBeside(id),
  });
  return [
    { name, shortcut: 'Insert', run: () => actions.add(key) },
    ...(typeof key === 'string' ? [beside(key)] : []),
    { name: `${orbat.typeList}…`, run: () => actions.typeList(key) },
  ].map((item) => unless(refusal, item));
}

const pasteItem = ({ view: { editor, phrases }, actions }: Tree, key: RowKey, refusal: string): MenuItem =>
  unless(refusal || (!hasCopy(editor) && phrases.reasons.nothingCopied), {
    name: phrases.orbat.pasteUnder,
    shortcut: 'Mod+V',
    run: () => actions.paste(key),
  });

function unitMenu(tree: Tree, unit: Graphic): MenuItem[][] {
  const { view, actions, cursor } = tree;
  const { state } = view.editor;
  const { orbat, commands } = view.phrases;
  const [{ id }, move] = [unit, tree.moveOf()];
  const { ids } = move;
  const [refusal = '', anyRefusal = ''] = [editRefusal(state, unit), move.editRefusal].map((problem) =>
    localizedMessage(view.phrases, problem),
  );
  const unselectable = isSelectable(state, unit) ? '' : refusal;
  const place = {
    name: orbat.place,
    shortcut: unit.geometry ? undefined : 'Enter',
    run: () => actions.place(id),
  };
  const hasUnplaced = formationOf(state.present, unit).some(({ geometry }) => !geometry);
  return [
    [
      ...additionItems(tree, id, refusal),
      unless(refusal, { name: orbat.rename, shortcut: 'F2', run: () => tree.rename(id) }),
      ...(findPageService(view.editor, 'showResources')
        ? [
            unless(unselectable, {
              name: `${view.phrases.formation.resources}…`,
              run: () => actions.showResources(id),
            }),
          ]
        : []),
    ],
    [
      ...(hasUnplaced ? [commandItem(view, 'place-formation', { id }, place, refusal)] : []),
      ...(unit.geometry
        ? [commandItem(view, 'unplace', { ids: cursor.ids }, { name: orbat.unplace }, anyRefusal)]
        : []),
      commandItem(
        view,
        'zoom-to-formation',
        { id },
        { name: orbat.zoom, shortcut: unit.geometry ? 'Enter' : undefined },
      ),
      commandItem(view, 'select-formation', { ids }, { name: orbat.select, shortcut: 'Alt+A' }, unselectable),
      commandItem(view, 'show-chart', { id }, { name: orbat.chart }),
      ...viewItems(tree, unit, move),
    ],
    [
      unless(anyRefusal, { name: orbat.move, choices: () => moveItems(tree, move, anyRefusal) }),
      relationshipItem(view, move, anyRefusal),
    ],
    [
      commandItem(view, 'duplicate-formation', { id }, { name: orbat.duplicate, shortcut: 'Mod+D' }, refusal),
      unless(anyRefusal, { name: commands.cut, shortcut: 'Mod+X', run: () => actions.copy('cut') }),
      unless(unselectable, { name: commands.copy, shortcut: 'Mod+C', run: () => actions.copy('copy') }),
      pasteItem(tree, id, refusal),
      commandItem(
        view,
        'delete',
        { ids: cursor.ids },
        { name: commands.delete, shortcut: 'Delete' },
        anyRefusal,
      ),
    ],
  ];
}

export function rowMenu(tree: Tree, key: RowKey): MenuItem[][] {
  const { editor, phrases } = tree.view;
  const unit = typeof key === 'string' ? editor.state.present.graphics.get(key) : undefined;
  if (typeof key === 'string') return unit ? unitMenu(tree, unit) : [];
  const refusal = editor.state.readonly ? phrases.reasons.readOnly : '';
  return [additionItems(tree, key, refusal), [pasteItem(tree, key, refusal)]];
}
