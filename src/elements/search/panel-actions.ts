import { CircleDashed, Cone, ListTree, Pencil, type IconNode } from 'lucide';
import { lazy } from '../../async/lazy.js';
import { editsTemplate } from '../../editor/edit-target.js';
import { findPageService } from '../../editor/page.js';
import { isUnit } from '../../model/graphic.js';
import { problemOf } from '../../problems/problem.js';
import type { Phrases } from '../phrases/phrases.js';
import { rollUpActions } from '../roll-up/roll-up-actions.js';
import type { View } from '../shared/controls.js';
import { addRing, sharedRings } from '../tactical-editor/add-ring.js';
import { panes } from '../workbench/panes.js';

/** Something that a panel offers, and that is no command without arguments. */
export interface PanelAction {
  readonly id: string;
  readonly nameIn: (phrases: Phrases) => string;
  readonly icon: IconNode | string;
  /** The command that must be enabled for it. */
  readonly needs?: string;
  readonly caution?: string;
  readonly run: () => void;
}

function ringActions(view: View): PanelAction[] {
  const { editor, phrases } = view;
  const units = () => editor.state.selected.filter(isUnit);
  const caution = sharedRings(units()) ? undefined : phrases.search.replacesRings;
  return (['ring', 'sector'] as const).map((shape) => ({
    id: `add-${shape}`,
    nameIn: ({ tactical }) => (shape === 'ring' ? tactical.addRing : tactical.addSector),
    icon: shape === 'ring' ? CircleDashed : Cone,
    needs: 'set-range-rings',
    caution,
    run() {
      // While placing, the panel is about the next symbol and would not show the new ring.
      if (editsTemplate(editor.state)) view.request('set-tool', { tool: 'edit' });
      addRing(view, units(), shape);
    },
  }));
}

function renameActions({ editor }: View): PanelAction[] {
  const box = findPageService(editor, 'overlayNameBox')?.();
  if (!box?.checkVisibility()) return [];
  const run = (): void => {
    box.focus();
    box.select();
  };
  const id = 'rename-overlay';
  return [{ id, nameIn: ({ commands }) => commands[id], icon: Pencil, needs: id, run }];
}

const textDialog = lazy(() => import('../indented-text/indented-text-dialog.js'));

const typingAction = (host: Element, view: View): PanelAction => ({
  id: 'type-formation',
  nameIn: ({ indentedText }) => indentedText.title,
  icon: ListTree,
  needs: 'add-indented-text',
  run: () =>
    void textDialog.load().then(
      ({ openIndentedText }) => openIndentedText(host, view),
      (error: unknown) => view.editor.report(problemOf(error)),
    ),
});

function paneActions({ editor }: View): PanelAction[] {
  const showPane = findPageService(editor, 'showPane');
  if (!showPane) return [];
  // The versions have a command of their own.
  return panes
    .filter(({ id }) => id !== 'versions')
    .map(({ id, icon }) => ({
      id: `${id}-pane`,
      nameIn: ({ workbench }) => workbench.names[id],
      icon,
      run: () => showPane(id),
    }));
}

export const panelActions = (view: View, host?: Element): PanelAction[] => [
  ...(host ? [typingAction(host, view)] : []),
  ...ringActions(view),
  ...renameActions(view),
  ...rollUpActions(view),
  ...paneActions(view),
];
