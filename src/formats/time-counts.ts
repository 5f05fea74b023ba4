import type { Graphic, NewGraphic } from '../model/graphic.js';
import type { Overlay } from '../model/overlay.js';
import { statesIn } from '../model/time/state.js';
import { allSteps } from '../model/time/steps.js';

/** Whether it has a position at any time. */
export const isEverPlaced = (graphic: NewGraphic): boolean =>
  Boolean(graphic.geometry) || statesIn(graphic).some(({ geometry }) => geometry);

export const timeCountsOf = ({ graphics, settings }: Overlay<readonly Graphic[]>) => ({
  states: graphics.reduce((sum, graphic) => sum + statesIn(graphic).length, 0),
  steps: allSteps(settings).length,
});
