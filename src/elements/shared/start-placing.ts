import type { BasicView } from './controls.js';

/** Chooses Place or Control measure, and leads on to choosing which symbol, if there is a panel for that. */
export function startPlacing({ editor, request }: BasicView, tool: string): void {
  request('set-tool', { tool });
  if (editor.can('find-symbol')) request('find-symbol');
}
