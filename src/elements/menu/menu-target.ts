import type { Editor } from '../../editor/editor.js';
import type { Input } from '../../editor/gestures.js';
import { toolInputOf } from '../../editor/internals.js';
import { pickTolerance, type Camera, type Pixel } from '../../editor/map-view.js';
import { selectedGraphics } from '../../editor/state.js';
import { isSelectable } from '../../shown/editability.js';
import type { MenuRequest } from '../../editor/tool.js';
import { positionsOf } from '../../model/geometry.js';
import { withGroups } from '../../tools/select/picking.js';
import type { View } from '../shared/controls.js';
import { pixelIn } from '../shared/page-scale.js';

/** The menu for a press on the map. A graphic under it is selected, unless it is already. */
function menuForPointer({ editor, request }: View, camera: Camera, input: Input): MenuRequest {
  const own = toolInputOf(editor).menuAt(input, camera);
  if (own) return own;
  const { state } = editor;
  const args = { position: camera.toPosition(input.pixel) };
  const hits = camera
    .hitTest(input.pixel, pickTolerance(input))
    .filter((graphic) => isSelectable(state, graphic));
  const [top] = hits;
  if (top && !hits.some(({ id }) => state.selection.has(id)))
    request('select', { ids: withGroups(state, [top]) });
  return { context: top ? 'graphic' : 'map', args };
}

/** A menu that a key opens is for the selection, and opens at it if it is in view. */
function menuForKeyboard(
  editor: Editor,
  camera: Camera,
  { width, height }: { width: number; height: number },
): MenuRequest & { readonly pixel: Pixel } {
  const [first] = selectedGraphics(editor.state);
  const pixel = positionsOf(first?.geometry ?? null)
    .map((position) => camera.toPixel(position))
    .find((at) => at && at[0] >= 0 && at[0] <= width && at[1] >= 0 && at[1] <= height) ?? [
    width / 2,
    height / 2,
  ];
  const own = toolInputOf(editor).menuAt({ type: 'down', pixel, time: 0 }, camera);
  if (own && own.context !== 'vertex') return { ...own, pixel };
  return { context: first ? 'graphic' : 'map', args: { position: camera.toPosition(pixel) }, pixel };
}

/** The event that asked for a context menu, and the map that it came from. */
export interface MenuTrigger {
  readonly surface: HTMLElement;
  readonly camera: Camera;
  readonly event: MouseEvent | KeyboardEvent;
}

/** Ends any press on the map, and says which menu to open at which pixel. */
export function menuRequestFor(
  view: View,
  { surface, camera, event }: MenuTrigger,
): MenuRequest & { readonly pixel: Pixel } {
  const toolInput = toolInputOf(view.editor);
  toolInput.prefer(camera);
  // The finger of a long press is still down, and lifting it must not count as a click.
  toolInput.input({ type: 'cancel', pixel: [0, 0], time: event.timeStamp }, camera);
  const box = { width: surface.offsetWidth, height: surface.offsetHeight };
  // A screen reader asks with a mouse event of no button, whose place means nothing.
  if (event instanceof KeyboardEvent || ((event as PointerEvent).pointerType === '' && event.button !== 2))
    return menuForKeyboard(view.editor, camera, box);
  const pixel = pixelIn(surface, event);
  const touch = (event as PointerEvent).pointerType === 'touch';
  return { ...menuForPointer(view, camera, { type: 'down', pixel, time: event.timeStamp, touch }), pixel };
}
