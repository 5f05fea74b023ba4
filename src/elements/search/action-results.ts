import { ChevronRight } from 'lucide';
import { english } from '../phrases/en/index.js';
import { disabledReason } from '../reasons/disabled-reason.js';
import { nameOf, type View } from '../shared/controls.js';
import { hasIcon, icon, iconOf } from '../shared/icons.js';
import { offeredActions } from './offered-actions.js';
import { matchRank, searchKey, type Result, type ResultGroup } from './results.js';

const MOST_ACTIONS = 8;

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
