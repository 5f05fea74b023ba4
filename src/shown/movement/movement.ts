import type { Graphic } from '../../model/graphic.js';
import { graphicsIn } from '../../model/overlay-store.js';
import type { Overlay } from '../../model/overlay.js';
import { pipelineOver } from '../pipeline.js';
import { defaultViewOptions, type ViewOptions } from '../view-options.js';
import { ghostedPicture, ghostsOf, previousPicture, type Ghost } from './ghosts.js';
import { Routes } from './routes.js';
import { trailsOf, type Trail } from './trails.js';

/** What is drawn under the graphics to show how they have moved. */
export interface Movement {
  readonly trails: readonly Trail[];
  readonly ghosts: readonly Ghost[];
  /** The moves since the previous step. */
  readonly arrows: readonly Trail[];
}

export function movementIn(routes: Routes, hasArrows = false): Movement {
  const { state } = routes;
  const [ghosted, previous] = [ghostedPicture(state), hasArrows && previousPicture(state)];
  const trails = state.viewOptions.trails ? trailsOf(routes) : [];
  const ghosts = ghosted ? ghostsOf(routes, ghosted) : [];
  // A trail joins a unit to its earlier place already, and by the true way.
  const joined = new Set(ghosted && !ghosted.isComparison ? trails.map(({ graphic }) => graphic.id) : []);
  return {
    trails,
    ghosts: ghosts.map((ghost) => (joined.has(ghost.graphic.id) ? { graphic: ghost.graphic } : ghost)),
    arrows: previous ? trailsOf(routes, previous.moment) : [],
  };
}

/**
 * The trails, ghosts and arrows that these options ask for, of an overlay with its states. `shown` are the graphics
 * that are drawn of it at that time, after roll-up.
 */
export function movementOf(
  overlay: Overlay,
  options: Partial<ViewOptions> & { readonly arrows?: boolean },
  shown: readonly Graphic[],
): Movement {
  const { present, visible } = pipelineOver(overlay, { ...options, rollUp: false });
  // A page leaves out the units that have no position, but those hide nothing.
  const unplaced = [...visible.graphics].filter(({ geometry }) => !geometry);
  const graphics = graphicsIn(new Map([...unplaced, ...shown].map((graphic) => [graphic.id, graphic])));
  const { layers, settings } = visible;
  const viewOptions = { ...defaultViewOptions, ...options };
  return movementIn(
    new Routes({ present, visible, viewOptions, shown: { graphics, layers, settings } }),
    options.arrows,
  );
}
