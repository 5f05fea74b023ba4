import type { Editor } from '../editor/editor.js';
import { documentControlOf } from '../editor/internals.js';
import type { Change } from '../model/change.js';
import { replacementChanges } from '../model/replacement.js';
import { comparisonIn } from '../shown/movement/ghosts.js';
import { createEditor } from './create-editor.js';

/**
 * A read-only editor that holds what another holds and looks at it in the same way, but in the course that it is compared
 * with. It follows until the signal aborts. Do not call this while the editor is telling its subscribers of changes.
 */
export function mirrorOf(editor: Editor, signal: AbortSignal): Editor {
  const [{ state }, mirror] = [editor, createEditor()];
  const apply = (changes: readonly Change[]): void => void mirror.apply(changes, { origin: 'remote' });
  let followed: readonly unknown[] = [];
  const followWorkspace = (): void => {
    const { viewOptions, selection, contents } = state;
    if ([viewOptions, selection, contents].every((value, index) => value === followed[index])) return;
    followed = [viewOptions, selection, contents];
    const { compare, ...others } = viewOptions;
    const { course } = comparisonIn(state) ?? mirror.state.viewOptions;
    documentControlOf(mirror).set({
      viewOptions: { ...others, course },
      selection,
      contents,
      readonly: true,
    });
  };
  apply(replacementChanges(mirror.state, state));
  followWorkspace();
  const unsubscribe = editor.subscribe((update) => {
    if (update.type === 'change') apply(update.changes);
    followWorkspace();
  });
  signal.addEventListener('abort', () => {
    unsubscribe();
    // This stops the work of its terrain and its other layers.
    mirror.extend(
      mirror.extensions('service').map(({ id }) => ({ type: 'service', id, start: () => undefined })),
    );
  });
  return mirror;
}
