import { lazy } from '../../async/lazy.js';

export type Editing = typeof import('./editing.js');

/** All that edits control measures, range rings and leaders. */
export const tacticalEditing = lazy(() => import('./editing.js'));
