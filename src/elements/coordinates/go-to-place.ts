import type { ParsedPosition } from '../../crs/coordinates-in-system.js';
import { decorate } from '../../editor/decorations.js';
import { displayFor, requestOfMap } from '../map/display-for.js';
import type { View } from '../shared/controls.js';

/** Going to a place zooms in as far as a town, or until its last digit is worth about 100 pixels. */
const TOWN_ZOOM = 11;
const zoomFor = (precision: number): number => Math.min(TOWN_ZOOM, Math.log2(1.5e7 / precision));

/** Centres an element's map on a typed place and marks it with `text`. Returns the function that removes the mark. */
export function goToPlace(
  element: Element,
  view: View,
  { position, precision }: ParsedPosition,
  text: string,
): () => void {
  const zoom = Math.max(displayFor(element, view.editor)?.map().camera.zoom ?? 0, zoomFor(precision));
  requestOfMap(element, view, 'go-to', { position, zoom });
  return decorate(view.editor, () => [
    { type: 'handle', shape: 'round', active: true, position },
    { type: 'tip', position, text },
  ]);
}
