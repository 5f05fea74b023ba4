import type { Editor } from '../../editor/editor.js';

/** Calls `showTree` when a file has been opened that has units and nothing to see on the map. Returns the function that stops. */
export function watchUnplacedFiles(editor: Editor, showTree: () => void): () => void {
  const seen = new WeakSet<object>();
  return editor.subscribe(() => {
    const summary = editor.state.notice?.summary;
    if (summary?.code !== 'opened' || seen.has(summary)) return;
    seen.add(summary);
    if (summary.params.unplaced && !summary.params.placed) showTree();
  });
}
