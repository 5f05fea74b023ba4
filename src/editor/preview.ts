import { patched, type NewChange } from '../model/change.js';
import { defaultKindOf, type Graphic } from '../model/graphic.js';
import type { EditorState, Preview } from './state.js';

export const noPreview: Preview = { graphics: new Map(), settings: undefined };

/** Works changes out without checking them, since this runs at every move of the pointer. */
export function previewOf(changes: readonly NewChange[], state: EditorState): Preview {
  if (changes.length === 0) return noPreview;
  const graphics = new Map<string, Graphic>();
  let settings: Preview['settings'];
  let layers: Preview['layers'];
  for (const change of changes) {
    if (change.type === 'add') {
      const id = change.graphic.id ?? `preview ${graphics.size}`;
      const defaults = { kind: defaultKindOf(change.graphic), layer: state.activeLayer, order: '~' };
      graphics.set(id, { ...defaults, ...change.graphic, id });
    } else if (change.type === 'update') {
      const graphic = graphics.get(change.id) ?? state.shown.graphics.get(change.id);
      if (graphic) graphics.set(change.id, patched(graphic, change.fields));
    } else if (change.type === 'update-settings') {
      settings = patched(settings ?? state.settings, change.fields);
    } else if (change.type === 'update-layer') {
      layers = (layers ?? state.layers).map((layer) =>
        layer.id === change.id ? patched(layer, change.fields) : layer,
      );
    }
  }
  return { graphics, settings, layers };
}
