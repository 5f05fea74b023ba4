import { flag, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import { needsPage, pageService } from '../../editor/page.js';
import { allSteps } from '../../model/time/steps.js';

const enabled = ({ state }: Editor): boolean => allSteps(state.settings).length > 0;
const unavailable = needsPage('briefing', 'fe-briefing');

export const briefingCommands = [
  command('start-briefing', {
    // A presenter's remote sends these two in turn.
    shortcuts: ['F5', 'Shift+F5'],
    unavailable,
    enabled,
    run: (editor, args) =>
      pageService(editor, 'briefing').start(
        readArguments(args, { step: optional(text), fullScreen: optional(flag) }),
      ),
  }),
  command('end-briefing', { unavailable, run: (editor) => pageService(editor, 'briefing').end() }),
  command('export-briefing', {
    unavailable: needsPage('exportBriefing'),
    enabled,
    run: (editor, args) => pageService(editor, 'exportBriefing')(args),
  }),
  command('show-export-briefing', {
    unavailable,
    enabled,
    run: (editor) => pageService(editor, 'briefing').showExport(),
  }),
];
