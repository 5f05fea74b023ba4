import type { ParsedPosition } from '../../crs/coordinates-in-system.js';
import { decorate } from '../../editor/decorations.js';
import type { Editor } from '../../editor/editor.js';
import type { Position } from '../../geometry/position.js';
import { displayFor, requestOfMap } from '../map/display-for.js';
import type { View } from '../shared/controls.js';

/** Going to a place zooms in as far as a town, or until its last digit is worth about 100 pixels. */
const TOWN_ZOOM = 11;
const zoomFor = (precision: number): number => Math.min(TOWN_ZOOM, Math.log2(1.5e7 / precision));

/**
 * Centres an element's map on a typed place and marks it with `text`, until the user's next edit.
 * Returns the function that removes the mark sooner.
 */
export function goToPlace(
  element: Element,
  view: View,
  { position, precision }: ParsedPosition,
  text: string,
): () => void {
  const zoom = Math.max(displayFor(element, view.editor)?.map().camera.zoom ?? 0, zoomFor(precision));
  requestOfMap(element, view, 'go-to', { position, zoom });
  return markPlace(view.editor, position, text);
}

/** The mark outlasts a change of tool, since it is there to be aimed at, and edits by other people or the page. */
export function markPlace(editor: Editor, position: Position, text: string): () => void {
  const undecorate = decorate(editor, () => [
    { type: 'handle', shape: 'round', active: true, position },
    { type: 'tip', position, text },
  ]);
  const unsubscribe = editor.subscribe((update) => {
    if (update.type === 'change' && !['remote', 'api'].includes(update.origin)) remove();
  });
  function remove(): void {
    unsubscribe();
    undecorate();
  }
  return remove;
}
