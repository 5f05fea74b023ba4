import type { Editor } from '../../editor/editor.js';
import { elementWithId } from '../binding/providers.js';
import type { View } from '../shared/controls.js';
import { markMapUsed } from '../shared/tool-input.js';
import { displaysOf, type DisplayController } from './display-controller.js';

type ElementWithFor = Element & { readonly for?: string };

/** The map that an element's `for` names, or else the one that was used last. */
export function displayFor(element: ElementWithFor, editor: Editor): DisplayController | undefined {
  const named: unknown = element.for && elementWithId(element, element.for);
  const displays = displaysOf(editor);
  return displays.find(({ host }) => host === named) ?? displays[0];
}

/** Sends a command that acts on the map that was used last, so that it acts on the element's map. */
export function requestOfMap(element: ElementWithFor, view: View, command: string, args: unknown): void {
  const camera = displayFor(element, view.editor)?.map().camera;
  if (camera) markMapUsed(view.editor, camera);
  view.request(command, args);
}
