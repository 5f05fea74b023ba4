import { zoomToGraphics } from '../../editor/commands/view-commands.js';
import { isRolledUp } from '../../map/formations/shown-formations.js';
import type { OverlayMap } from '../../map/overlay-map.js';
import type { Unit } from '../../model/graphic.js';
import { membersRolledInto } from '../../shown/rolled-up-members.js';
import type { BasicView } from '../shared/controls.js';

const ZOOM_STEP = 0.25;
/** Every formation has opened by this zoom. */
const CLOSEST_ZOOM = 21;
const ANIMATION_MS = 300;

/**
 * Zooms to a rolled-up formation's members. Automatic roll-up is zoomed on until it opens the formation, so that
 * zooming out closes it again. Under a chosen echelon no zoom would, so there it is opened by hand.
 */
export function revealMembers(
  { editor: { state }, request }: BasicView,
  { ol, camera }: OverlayMap,
  formation: Unit,
): void {
  const { id } = formation;
  const units = [formation, ...membersRolledInto(state, id)];
  const { rollUp, formations } = state.viewOptions;
  if (typeof rollUp === 'string') request('open-formation', { ids: [id] });
  else if (formations?.[id]?.open === false)
    request('set-view-options', { formations: { [id]: { open: null } } });

  // Only the pipeline knows at which zoom it opens, so the view tries them out before anything is painted.
  const [start, startZoom] = [camera.center(), camera.zoom];
  zoomToGraphics(camera, units, false);
  for (let { zoom } = camera; isRolledUp(state.shown.graphics.get(id)) && zoom < CLOSEST_ZOOM;)
    camera.lookAt(undefined, (zoom += ZOOM_STEP));
  const goal = { center: [...camera.frame.center], zoom: camera.zoom, duration: ANIMATION_MS };
  camera.lookAt(start, startZoom);
  ol.getView().animateInternal(goal);
}
