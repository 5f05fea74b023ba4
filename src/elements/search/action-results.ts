import { ChevronRight } from 'lucide';
import type { Command } from '../../editor/extension.js';
import type { Tool } from '../../editor/tool.js';
import { english } from '../phrases/en/index.js';
import { disabledReason } from '../reasons/disabled-reason.js';
import { nameOf, type View } from '../shared/controls.js';
import { availableCommands } from '../shared/extension-queries.js';
import { hasIcon, icon, iconOf } from '../shared/icons.js';
import { matchRank, searchKey, type Result, type ResultGroup } from './results.js';

const MOST_ACTIONS = 8;

/** These have a name, but need to be told what to act on, which only their own menu or pane can do. */
const NOT_OFFERED = new Set(
  `search move-to-layer insert-vertex delete-vertex restore-version download-version show-viewshed
  reload-terrain place-page dismiss-notice`.split(/\s+/),
);

/** The commands and tools that have a name and can be run without arguments. */
export const offeredActions = ({ editor, phrases }: View): (Command | Tool)[] =>
  [...editor.extensions('tool'), ...availableCommands(editor)].filter(
    ({ id, label }) => (label !== undefined || Object.hasOwn(phrases.commands, id)) && !NOT_OFFERED.has(id),
  );

/** By the start of the words of their names, in the user's language or in English. */
export function actionResults(view: View, text: string): ResultGroup {
  const { editor, phrases } = view;
  const key = searchKey(text);
  const ranked = offeredActions(view).flatMap((action) => {
    const [own = 3, inEnglish = 3] = [phrases, english].map((table) =>
      matchRank(searchKey(nameOf(action, table)), key, key.split(' ')),
    );
    const rank = Math.min(own, Math.max(inEnglish, 2));
    const request: [string, unknown?] =
      action.type === 'tool' ? ['set-tool', { tool: action.id }] : [action.id];
    if (rank > 2) return [];
    const isEnabled = editor.can(...request);
    if (!isEnabled && editor.state.readonly) return [];
    const result: Result = {
      name: nameOf(action, phrases),
      picture: hasIcon(action) ? iconOf(action) : icon(ChevronRight),
      detail: isEnabled ? undefined : disabledReason(view, ...request),
      shortcut: action.shortcuts?.[0],
      isExact: rank === 0,
      choose: isEnabled ? () => view.request(...request) : undefined,
    };
    return [{ result, order: 2 * rank + (isEnabled ? 0 : 1) }];
  });
  ranked.sort((a, b) => a.order - b.order);
  return { id: 'actions', results: ranked.slice(0, MOST_ACTIONS).map(({ result }) => result) };
}
