import { isSelectable } from '../../shown/editability.js';
import { symbolFor } from '../../shown/rolled-up-members.js';
import type { MapCamera } from '../../map/map-camera.js';
import { byDrawOrder } from '../../model/draw-order.js';
import { positionsOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import type { BasicView } from '../shared/controls.js';

/** Selects the next graphic in draw order, or the first after the last, and brings it under the crosshair. */
export function selectNeighbour({ editor, request }: BasicView, camera: MapCamera, direction: 1 | -1): void {
  const { state } = editor;
  const compare = byDrawOrder(state.layers);
  const precedes = (a: Graphic, b: Graphic | undefined): boolean => !b || direction * compare(a, b) < 0;
  const current = symbolFor(state, [...state.selection].at(-1) ?? '');
  let first: Graphic | undefined;
  let next: Graphic | undefined;
  for (const graphic of state.shown.graphics) {
    if (!graphic.geometry || !isSelectable(state, graphic)) continue;
    if (precedes(graphic, first)) first = graphic;
    if (current && precedes(current, graphic) && precedes(graphic, next)) next = graphic;
  }
  const chosen = next ?? first;
  if (!chosen) return;
  if (state.tool !== 'navigate' && editor.can('set-tool', { tool: 'edit' }))
    request('set-tool', { tool: 'edit' });
  editor.set({ selection: new Set([chosen.id]) });
  camera.lookAt(positionsOf(chosen.geometry)[0], undefined);
}
