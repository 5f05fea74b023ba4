import type { Editor } from './editor.js';
import type { Marker } from './feedback.js';
import type { MapView } from './map-view.js';
import { addToSlot, listSlot } from './slot.js';

type Decoration = (view: MapView) => readonly Marker[];

export const decorations = listSlot<Decoration>();

/** Shows feedback on every map, whatever the tool, until the returned function is called. */
export const decorate = (editor: Editor, decoration: Decoration): (() => void) =>
  addToSlot(editor, decorations, decoration);
