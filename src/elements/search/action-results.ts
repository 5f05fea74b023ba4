import { ChevronRight } from 'lucide';
import { findPageService } from '../../editor/page.js';
import { english } from '../phrases/en/index.js';
import type { Phrases } from '../phrases/phrases.js';
import { disabledReason } from '../reasons/disabled-reason.js';
import { nameOf, type View } from '../shared/controls.js';
import { hasIcon, icon, iconOf } from '../shared/icons.js';
import { offeredActions } from './offered-actions.js';
import { panelActions } from './panel-actions.js';
import { matchRank, searchKey, type Result, type ResultGroup } from './results.js';

const MOST_ACTIONS = 8;

/** The pane of a workbench in which the user goes on after an action. */
const PANE_AFTER = new Map([
  ['add-layer', 'layers'],
  ['duplicate-layer', 'layers'],
  ['add-ring', 'properties'],
  ['add-sector', 'properties'],
]);

interface Candidate extends Pick<Result, 'picture' | 'shortcut' | 'caution'> {
  readonly id: string;
  readonly nameIn: (phrases: Phrases) => string;
  /** What must be enabled for it. */
  readonly request?: [string, unknown?];
  readonly run: () => void;
}

function candidatesOf(view: View, host: Element | undefined): Candidate[] {
  const ofPanels = panelActions(view, host).map(({ needs, ...action }): Candidate => ({
    ...action,
    picture: icon(action.icon),
    request: needs ? [needs] : undefined,
  }));
  const others = offeredActions(view).map((action): Candidate => {
    const { id } = action;
    const request: [string, unknown?] = action.type === 'tool' ? ['set-tool', { tool: id }] : [id];
    return {
      id,
      nameIn: (phrases) => nameOf(action, phrases),
      picture: hasIcon(action) ? iconOf(action) : icon(ChevronRight),
      shortcut: action.shortcuts?.[0],
      request,
      run: () => view.request(...request),
    };
  });
  return [...others, ...ofPanels];
}

/** The best `matchRank` of its names in one language. Another name comes just after an own name that fits as well. */
function rankIn(phrases: Phrases, { id, nameIn }: Candidate, key: string): number {
  const rankOf = (name: string): number => matchRank(searchKey(name), key, key.split(' ')) ?? 3;
  const name = nameIn(phrases);
  const others = Object.entries(phrases.search.otherNames).find(([known]) => known === id)?.[1];
  if (!others) return rankOf(name);
  // The words may come from several names, as in “add range ring”. “Fire” alone is left to the symbols.
  const together = key.includes(' ') ? Math.max(2, rankOf(`${name} ${others}`)) : 3;
  return Math.min(rankOf(name), together, ...others.split(', ').map((other) => rankOf(other) + 0.5));
}

/** By the start of the words of their names, in the user's language or in English. */
export function actionResults(view: View, text: string, host?: Element): ResultGroup {
  const { editor, phrases } = view;
  const key = searchKey(text);
  const ranked = candidatesOf(view, host).flatMap((candidate) => {
    const { id, nameIn, picture, shortcut, caution, request, run } = candidate;
    const rank = Math.min(rankIn(phrases, candidate, key), Math.max(rankIn(english, candidate, key), 2));
    if (rank > 2) return [];
    const isEnabled = !request || editor.can(...request);
    if (!isEnabled && editor.state.readonly) return [];
    const choose = (): void => {
      run();
      const pane = PANE_AFTER.get(id);
      if (pane) findPageService(editor, 'showPane')?.(pane);
    };
    const result: Result = {
      name: nameIn(phrases),
      picture,
      shortcut,
      // “Sector” is also a control measure, which Enter should take while there is no unit to add one to.
      isExact: rank === 0 || (rank < 1 && isEnabled),
      ...(isEnabled ? { choose, caution } : { detail: disabledReason(view, ...request) }),
    };
    return [{ result, order: 2 * Math.floor(rank) + (isEnabled ? 0 : 1) + (rank % 1) }];
  });
  ranked.sort((a, b) => a.order - b.order);
  return { id: 'actions', results: ranked.slice(0, MOST_ACTIONS).map(({ result }) => result) };
}
