import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import { needsPage, pageService } from '../../editor/page.js';

const inference = lazy(() => import('./inference/infer-hierarchy.js'));

const enabled = ({ state }: Editor): boolean => !state.readonly && state.present.graphics.size > 1;

export const inferenceCommands = [
  command('infer-hierarchy', {
    enabled,
    run: (editor, args) => inference.use(({ inferHierarchy }) => inferHierarchy(editor, args)),
  }),
  command('review-hierarchy', {
    unavailable: needsPage('askAboutParents'),
    enabled,
    run: (editor) => pageService(editor, 'askAboutParents')(),
  }),
];
