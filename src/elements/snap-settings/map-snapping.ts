import type { Editor } from '../../editor/editor.js';
import { snapperOf, toolInputOf } from '../../editor/internals.js';
import { loadSnapping } from '../../editor/snapping/snapper-core.js';
import type { OverlayMap } from '../../map/overlay-map.js';
import { keysOf } from '../binding/editor-keys.js';
import { isTyping } from '../binding/shortcuts.js';
import type { BasicPhrases } from '../phrases/phrases.js';
import { agentName } from './agent-names.js';

/**
 * Connects snapping to a map: loads its code after the first picture, gives its tips their text, and suspends it while
 * Space is held, when a drag also pans. Returns the function that disconnects.
 */
export function connectSnapping(
  { ol, camera, input }: OverlayMap,
  editor: Editor,
  phrases: () => BasicPhrases,
  page: Document,
): () => void {
  const snapper = snapperOf(editor);
  // If this fails it is tried again, and reported, when a tool is chosen.
  ol.once('postrender', () => void loadSnapping().catch(() => undefined));
  snapper.describe = ({ type, name, position }) =>
    phrases().snapping.tip(agentName(type, editor, phrases()), name, position[2]);

  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  /** The pointer, if it has moved over this map since the keyboard last went elsewhere. */
  let pointer: PointerEvent | undefined;

  const setSuspended = (held: boolean): void => {
    if (held === input.isSpaceHeld) return;
    snapper.isSuspended = input.isSpaceHeld = held;
    if (!pointer || input.isPanning) return;
    // As if the pointer had moved, so that the sign and the preview change at once.
    const [x = 0, y = 0] = ol.getEventPixel(pointer);
    const { shiftKey: shift, altKey: alt, ctrlKey, metaKey, timeStamp: time } = pointer;
    toolInputOf(editor).input(
      { type: 'move', pixel: [x, y], time, shift, alt, mod: ctrlKey || metaKey },
      camera,
    );
  };

  const onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Tab') pointer = undefined;
    if (event.key !== ' ') return;
    // While the keys are the page's, so is this one, wherever the pointer rests.
    const isOnMap = pointer
      ? keysOf(editor).owns(event)
      : event.composedPath()[0] === ol.getTargetElement() && editor.state.tool !== 'navigate';
    if (!input.isSpaceHeld && (!isOnMap || isTyping(event))) return;
    // Otherwise the button that chose the tool, which still has the focus, would be pressed again.
    event.preventDefault();
    setSuspended(event.type === 'keydown');
  };

  const viewport = ol.getViewport();
  viewport?.addEventListener('pointermove', (event) => (pointer = event), options);
  viewport?.addEventListener('pointerleave', () => (pointer = undefined), { signal: listening.signal });
  page.addEventListener('keydown', onKey, options);
  page.addEventListener('keyup', onKey, options);
  page.defaultView?.addEventListener('blur', () => setSuspended(false), { signal: listening.signal });
  return () => {
    listening.abort();
    if (input.isSpaceHeld) snapper.isSuspended = input.isSpaceHeld = false;
  };
}
