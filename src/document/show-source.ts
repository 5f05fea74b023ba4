import { markLoaded } from '../editor/baselines.js';
import { zoomToOverlay } from '../editor/commands/view-commands.js';
import type { Editor } from '../editor/editor.js';
import { noticesOf } from '../editor/notices.js';
import type { Notice } from '../editor/state.js';
import { goToOpeningTime } from '../editor/time/opening-time.js';
import { notifyOpened } from '../formats/file-commands.js';
import type { NewChange } from '../model/change.js';
import { orderBetween } from '../model/draw-order.js';
import { defaultLayer, holdsGraphics } from '../model/overlay.js';
import { replacementChanges } from '../model/replacement.js';
import type { LoadedSource } from './load-source.js';

/**
 * Makes a source the editor's starting point, which is not a step to undo. With `keepsDrawn`, the graphics that are
 * on the map stay, with their layers.
 */
export function showSource(editor: Editor, source: LoadedSource, keepsDrawn: boolean): void {
  const { state } = editor;
  const drawn = keepsDrawn ? [...state.graphics] : [];
  const ownLayers = state.layers.filter(
    (layer) => keepsDrawn && holdsGraphics(layer) && layer.id !== defaultLayer.id,
  );
  markLoaded(editor, source.overlay);
  // A map that stays empty would look like a failure.
  const isNothingPlaced = source.tally.placed === 0 && source.overlay.graphics.length > 0;
  if (source.problems.length > 0 || isNothingPlaced) notifyOpened(editor, source.name, source);
  editor.apply(replacementChanges(state, source.overlay), { origin: 'load' });

  let top = state.layers.at(-1)?.order;
  const changes: NewChange[] = ownLayers
    .filter(({ id }) => !state.layers.some((layer) => layer.id === id))
    .map((layer) => ({
      type: 'add-layer',
      layer: { ...layer, order: (top = orderBetween(top, undefined)) },
    }));
  for (const { layer, order, ...graphic } of drawn) {
    const own = ownLayers.some(({ id }) => id === layer) ? layer : undefined;
    if (!state.graphics.get(graphic.id)) changes.push({ type: 'add', graphic: { ...graphic, layer: own } });
  }
  editor.apply(changes, { origin: 'restore' });
  goToOpeningTime(editor);
  for (const camera of editor.cameras) if (!camera.isPinned) zoomToOverlay(camera, state);
}

/** Names the layers whose pictures or heights neither the page nor the draft has supplied, for as long as that is so. */
export function tellOfMissingFiles(editor: Editor, source: LoadedSource, isCurrent: () => boolean): void {
  const { state } = editor;
  let shown: Notice | undefined;
  const update = (): void => {
    const isMissing = source.overlay.layers.some(({ id, source }) => source && !state.contents.has(id));
    if (!isMissing || !isCurrent() || (shown && !noticesOf(editor).all.includes(shown))) {
      stop();
      noticesOf(editor).withdraw((notice) => notice === shown);
    } else if (!shown && state.autosave !== 'storing') {
      stop();
      if (state.notice) return;
      notifyOpened(editor, source.name, source);
      shown = state.notice;
      stop = editor.subscribe(update);
    }
  };
  let stop = editor.subscribe(update);
  update();
}
