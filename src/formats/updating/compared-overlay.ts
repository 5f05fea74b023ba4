import type { EditorState } from '../../editor/state.js';
import { hasTimeOrCourses } from '../../handover/moment.js';
import type { Orbat } from '../../model/hierarchy.js';
import type { Reading } from '../read-for-editor.js';

/** A file that has time describes the stored records. Any other says how things stand at the time that is looked at. */
export const comparedOverlay = (state: EditorState, { overlay }: Reading): Orbat =>
  hasTimeOrCourses(overlay) ? state.stored : state.present;
