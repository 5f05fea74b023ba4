import { lazy } from '../async/lazy.js';
import type { Editor } from '../editor/editor.js';
import { command } from '../editor/extension.js';
import { operationFailure } from '../editor/operation.js';
import { problem } from '../problems/problem.js';
import type { ReadResult } from './index.js';

export const opening = (name: string) => problem('opening', `Opening ${name}…`, { name });

/** Tells the user what came of opening a file. */
export function notifyOpened(editor: Editor, name: string, { tally, problems }: ReadResult): void {
  const params = { name, ...tally, problems: problems.length };
  const count = (number: number): string => number.toLocaleString('en');
  const needs = tally.attention === 1 ? 'needs' : 'need';
  const attention = tally.attention > 0 ? `, ${count(tally.attention)} ${needs} attention` : '';
  const summary = problem('opened', `${name}: ${count(tally.placed)} placed${attention}.`, params);
  editor.set({ notice: { severity: problems.length > 0 ? 'warning' : 'info', summary, details: problems } });
}

export const importing = lazy(() => import('./importing.js'), operationFailure);

const enabled = ({ state }: Editor): boolean => !state.readonly;

export const fileCommands = [
  command('open', { enabled, run: async (editor, args) => (await importing.load()).openFile(editor, args) }),
  command('import', {
    enabled,
    run: async (editor, args) => (await importing.load()).importFile(editor, args),
  }),
];
