import type { MapCamera } from '../../map/map-camera.js';
import { keyName } from '../binding/shortcuts.js';
import type { BasicView } from '../shared/controls.js';
import { offerKeyToTool } from '../shared/tool-input.js';

const arrows: Readonly<Record<string, readonly [right: number, down: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const PAN_STEP = 100;

/** The keys that count only while the map itself has focus. */
export function handleMapKey(event: KeyboardEvent, view: BasicView, camera: MapCamera): void {
  if (event.defaultPrevented) return;
  const { editor } = view;
  const key = keyName(event);
  if (offerKeyToTool(editor, key)) return event.preventDefault();
  const [right, down] = arrows[key.replace('Shift+', '')] ?? [];
  if (right === undefined || down === undefined) return;
  event.preventDefault();
  const step = event.shiftKey ? 10 : 1;
  if (editor.can('nudge')) view.request('nudge', { right: right * step, down: down * step });
  else camera.panBy(right * PAN_STEP, down * PAN_STEP);
}
