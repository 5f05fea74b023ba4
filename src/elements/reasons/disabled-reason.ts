import { isRecord } from '../../model/json.js';
import { allPhrases } from '../phrases/all-phrases.js';
import { localizedMessage } from '../phrases/phrases.js';
import type { BasicView } from '../shared/controls.js';
import { askExtension } from '../shared/extension-queries.js';
import { obstacleTo } from './obstacles.js';

/**
 * Why a command cannot run or a tool cannot be chosen, in the user's language, or undefined if it can. Where a
 * command and a tool share an id, ask about the tool with `set-tool` and `{tool}`. Only code that loads on first use
 * may import this file; the rest calls `availability`.
 */
export function disabledReason(
  { editor, phrases }: Pick<BasicView, 'editor' | 'phrases'>,
  id: string,
  args?: unknown,
): string | undefined {
  const { reasons } = allPhrases(phrases);
  const toolId = id === 'set-tool' && isRecord(args) ? args.tool : undefined;
  const action =
    editor.extensions('command').find((command) => command.id === id && toolId === undefined) ??
    editor.extensions('tool').find((tool) => tool.id === (toolId ?? id));
  if (!action) return reasons.unknown;
  const isTool = action.type === 'tool';
  if (isTool ? editor.can('set-tool', { tool: action.id }) : editor.can(id, args)) return undefined;
  if (isTool && editor.state.readonly && !action.looksOnly) return reasons.readOnly;
  const own = askExtension(editor, action, () =>
    isTool
      ? action.whyDisabled?.(editor)
      : (action.unavailable?.(editor) ?? action.whyDisabled?.(editor, args)),
  );
  if (own) return typeof own === 'string' ? own : localizedMessage(phrases, own);
  return reasons[obstacleTo(editor, action, args) ?? 'unknown'];
}
