import type { Editor } from '../../editor/editor.js';
import type { MapCamera } from '../../map/map-camera.js';
import { positionsOf } from '../../model/geometry.js';
import { symbolFor } from '../../shown/rolled-up-members.js';

/** For a pane that is about to take much of a small map. The map moves only if the pane would hide the selection. */
export function keepSelectionInView({ state, cameras }: Editor): void {
  const [[camera], [id]] = [cameras as readonly MapCamera[], state.selection];
  const positions = [...positionsOf(symbolFor(state, id ?? '')?.geometry ?? null)];
  if (!camera || !positions[0] || camera.showsNoneOf(positions)) return;
  const reveal = (): void => {
    const [x, y] = (camera.showsNoneOf(positions) && camera.toPixel(positions[0]!)) || [];
    if (x !== undefined) camera.panBy(x - camera.frame.width / 2, y! - camera.frame.height / 2);
  };
  // The map learns its new size in the frame that first shows the pane.
  requestAnimationFrame(() => requestAnimationFrame(reveal));
}
