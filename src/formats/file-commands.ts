import type { EditorInternals } from '../editor/editor.js';
import { command } from '../editor/extension.js';
import { messageOf, problem, ProblemError } from '../problems/problem.js';
import type { ReadResult } from './index.js';

export const opening = (name: string) => problem('opening', `Opening ${name}…`, { name });

/** Tells the user what came of opening a file. */
export function announce(editor: EditorInternals, name: string, { tally, problems }: ReadResult): void {
  const params = { name, ...tally, problems: problems.length };
  const count = (number: number): string => number.toLocaleString('en');
  const needs = tally.attention === 1 ? 'needs' : 'need';
  const attention = tally.attention > 0 ? `, ${count(tally.attention)} ${needs} attention` : '';
  const summary = problem('opened', `${name}: ${count(tally.placed)} placed${attention}.`, params);
  editor.set({ notice: { severity: problems.length > 0 ? 'warning' : 'info', summary, details: problems } });
}

/** A failure to load is no fault of the command, which would be switched off for one. */
export const importing = () =>
  import('./importing.js').catch((error: unknown) => {
    throw new ProblemError('operation-failed', `That did not work: ${messageOf(error)}`, {
      cause: messageOf(error),
    });
  });

const enabled = ({ state }: EditorInternals): boolean => !state.readonly;

export const fileCommands = [
  command('open', { enabled, run: async (editor, args) => (await importing()).openFile(editor, args) }),
  command('import', { enabled, run: async (editor, args) => (await importing()).importFile(editor, args) }),
];
