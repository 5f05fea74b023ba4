import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import { placements } from '../../tools/placements.js';
import type { PromptPlace } from './name-prompt.js';

export const namePromptCode = lazy(() => import('./name-prompt.js'));

/** Asks for the name of each graphic that is placed on a map. Returns the function that stops. */
export function watchPlacements(editor: Editor, place: PromptPlace): () => void {
  const { host, map } = place;
  let [seen] = editor.readSlot(placements);
  let isTouch = false;
  let close: (() => void) | undefined;
  const pressed = ({ pointerType }: PointerEvent): void => void (isTouch = pointerType !== 'mouse');
  host.addEventListener('pointerdown', pressed, true);
  const unsubscribe = editor.subscribe(() => {
    const [latest] = editor.readSlot(placements);
    if (!latest || latest === seen) return;
    seen = latest;
    if (editor.cameras[0] !== map.camera) return;
    const ask = ({ askForName }: typeof import('./name-prompt.js')): void => {
      close?.();
      close = askForName(place, latest.id, isTouch);
    };
    // Without the prompt, the graphic can still be named in the label editor.
    Promise.resolve(namePromptCode.use(ask)).catch(() => undefined);
  });
  return () => {
    unsubscribe();
    host.removeEventListener('pointerdown', pressed, true);
    close?.();
  };
}
