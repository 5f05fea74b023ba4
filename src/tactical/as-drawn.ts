import { isUnit, type Graphic } from '../model/graphic.js';
import type { SymbolStandard } from '../symbols/standard.js';
import { drawMeasure } from './draw-measure.js';
import { drawRings } from './draw-rings.js';
import type { Drawing } from './drawing.js';
import { controlMeasureOf } from './control-measure.js';
import { loadRenderer } from './renderer.js';
import { ringsOf } from './unit-parameters.js';

export type { Drawing } from './drawing.js';

/** The cost of a drawing grows with its size in pixels, so a larger graphic is drawn at a coarser scale. */
const MAX_PIXELS = 20_000;

/**
 * A control measure, or a unit's range rings, as paths and text in longitude and latitude. Undefined for any other
 * graphic, and for a control measure that cannot be drawn as its code says.
 */
export async function asDrawn(
  graphic: Graphic,
  {
    metresPerPixel,
    ink = '#000000',
    standard,
  }: { metresPerPixel: number; ink?: string; standard?: SymbolStandard },
): Promise<Drawing | undefined> {
  if (isUnit(graphic))
    return ringsOf(graphic).length > 0 ? drawRings(graphic, { metresPerPixel, ink }) : undefined;
  const measure = controlMeasureOf(graphic);
  if (!measure) return undefined;
  const scale = Math.max(metresPerPixel, measure.reach / MAX_PIXELS);
  return drawMeasure(await loadRenderer(), measure, { metresPerPixel: scale, ink, standard });
}
