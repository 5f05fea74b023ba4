import { lazy } from '../async/lazy.js';
import type { Editor } from '../editor/editor.js';
import { command } from '../editor/extension.js';
import { showResult } from '../editor/notices.js';
import { operationFailure } from '../editor/operation.js';
import { isInOrbat } from '../model/hierarchy.js';
import { problem } from '../problems/problem.js';
import type { ReadResult } from './index.js';
import { sourceDataLosses } from './source-data.js';
import { isEverPlaced, timeCountsOf } from './time-counts.js';

export const opening = (name: string) => problem('opening', `Opening ${name}…`, { name });

/** Tells the user what came of opening a file, and which of its layers have nothing to show yet. */
export function notifyOpened(editor: Editor, name: string, { overlay, tally, problems }: ReadResult): void {
  const lacking = sourceDataLosses(overlay.layers.filter(({ id }) => !editor.state.contents.has(id)));
  const missing = lacking
    .map(({ params }) => params.name)
    .join(', ')
    .slice(0, 200);
  const details = [...lacking, ...problems];
  const unplaced = overlay.graphics.filter((graphic) => isInOrbat(graphic) && !isEverPlaced(graphic)).length;
  const { states, steps } = timeCountsOf(overlay);
  const params = {
    name,
    ...tally,
    problems: problems.length,
    missing,
    ...(unplaced && { unplaced }),
    ...(states && { states }),
    ...(steps && { steps }),
  };
  const count = (number: number): string => number.toLocaleString('en');
  const needs = tally.attention === 1 ? 'needs' : 'need';
  const attention = tally.attention > 0 ? `, ${count(tally.attention)} ${needs} attention` : '';
  const note = missing && ` The pictures, heights or data of these layers are not in the file: ${missing}.`;
  const listed = unplaced ? ` Units without a position are in the order of battle: ${count(unplaced)}.` : '';
  const timed =
    (states ? ` Changes in time: ${count(states)}.` : '') + (steps ? ` Phases: ${count(steps)}.` : '');
  const summary = problem(
    'opened',
    `${name}: ${count(tally.placed)} placed${attention}.${listed}${timed}${note}`,
    params,
  );
  showResult(editor, summary, details);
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
