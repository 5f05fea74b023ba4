import type { MapCamera } from '../../map/map-camera.js';
import { problem } from '../../problems/problem.js';
import { keyName } from '../binding/shortcuts.js';
import { pasteArguments } from '../binding/system-clipboard.js';
import type { BasicView } from '../shared/controls.js';
import { offerKeyToTool } from '../shared/tool-input.js';

const arrows: Readonly<Record<string, readonly [right: number, down: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const PAN_STEP = 100;

const pasteInNavigate = problem(
  'hint-paste',
  'Nothing is pasted in Navigate. Choose Edit, then paste again.',
);

/** The browser hands over the clipboard only in the paste event that follows the key, if it sends one at all. */
function pasteAfterKey(view: BasicView, { ownerDocument }: Element): void {
  let args: unknown;
  // Judged at once: a moment later our own copy may have reached the clipboard, and make this text look newer.
  const read = (event: ClipboardEvent): void =>
    void (args = pasteArguments(view.editor, event.clipboardData?.getData('text/plain') ?? ''));
  ownerDocument.addEventListener('paste', read);
  setTimeout(() => {
    ownerDocument.removeEventListener('paste', read);
    const { editor } = view;
    if (editor.state.tool === 'navigate' && !editor.state.readonly && !editor.can('paste', args))
      editor.set({ notice: { severity: 'info', summary: pasteInNavigate, details: [] } });
    view.request('paste', args);
  });
}

/** The keys that count only while the map itself has focus. */
export function handleMapKey(event: KeyboardEvent, view: BasicView, camera: MapCamera): void {
  if (event.defaultPrevented) return;
  const { editor } = view;
  const key = keyName(event);
  if (offerKeyToTool(editor, key)) return event.preventDefault();
  if (key === 'Mod+V') {
    event.stopPropagation();
    return pasteAfterKey(view, event.target as Element);
  }
  const [right, down] = arrows[key.replace('Shift+', '')] ?? [];
  if (right === undefined || down === undefined) return;
  event.preventDefault();
  const step = event.shiftKey ? 10 : 1;
  if (editor.can('nudge')) view.request('nudge', { right: right * step, down: down * step });
  else camera.panBy(right * PAN_STEP, down * PAN_STEP);
}
