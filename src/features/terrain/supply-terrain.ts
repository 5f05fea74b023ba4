import type { Editor } from '../../editor/editor.js';
import { setLayerContent } from '../../editor/layer-contents.js';
import type { ChangeDetail } from '../../editor/state.js';
import { isTerrain, terrainLayer } from './terrain-layer.js';

/** Opening an overlay removes the layer among other changes, whereas a user who deletes it makes only that one. */
const isRemovedByOpening = (layer: string | undefined, { changes, origin }: ChangeDetail): boolean =>
  (origin === 'load' || origin === 'user') &&
  changes.length > 1 &&
  changes.some((change) => change.type === 'remove-layer' && change.id === layer);

/**
 * Keeps a terrain layer for a URL in an editor, whichever overlay is loaded or opened, without a step to undo.
 * If the overlay has a terrain layer of the file's name, that one gets the file. Returns the function that stops,
 * which also removes the layer if asked to.
 */
export function supplyTerrain(editor: Editor, src: string): (removes: boolean) => void {
  const name = (/^(data|blob):/.test(src) ? '' : src.replace(/[?#].*/, '').replace(/.*\//, '')) || 'terrain';
  const find = () => editor.state.layers.find((layer) => isTerrain(layer) && layer.source?.name === name);
  let id: string | undefined;
  const add = (origin: string): void => {
    if (find()) return;
    const layer = terrainLayer(editor.state, `terrain ${name}`, name);
    editor.apply([{ type: 'add-layer', layer }], { origin, undoable: false });
  };
  const supply = (replaces: boolean): void => {
    const { contents } = editor.state;
    id = find()?.id;
    if (id === undefined) return;
    const content = contents.get(id);
    // Files that the user has given the layer are left alone.
    if (!content || (replaces && content.live !== undefined && content.live !== src))
      setLayerContent(editor, id, { files: [], live: src });
  };
  add('load');
  supply(true);
  const unsubscribe = editor.subscribe((update) => {
    if (update.type !== 'change') return;
    if (isRemovedByOpening(id, update)) add(update.origin === 'load' ? 'load' : 'api');
    supply(false);
  });
  return (removes) => {
    unsubscribe();
    if (removes && id !== undefined) editor.apply([{ type: 'remove-layer', id }], { origin: 'load' });
  };
}
