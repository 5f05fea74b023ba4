import { geodesicBetween } from '../../crs/geodesy.js';
import type { WriterOptions } from '../../editor/format.js';
import { positionsOf, type Geometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import type { Overlay } from '../../model/overlay.js';
import type { Drawing, DrawnPath } from '../../tactical/drawing.js';
import { ringsOf } from '../../tactical/unit-parameters.js';

const HALF_SCREEN = 600;

/** The metres per pixel at which the control measures roughly fill a screen. */
function fittingScale(graphics: readonly Graphic[]): number {
  const places = graphics.flatMap(({ kind, geometry }) =>
    kind === 'control-measure' ? positionsOf(geometry) : [],
  );
  const reach = places.reduce((most, place) => Math.max(most, geodesicBetween(places[0]!, place).metres), 0);
  return Math.max(reach, 5000) / (2 * HALF_SCREEN);
}

/** Draws control measures and range rings. The renderer is large, and loads only if there are any. */
export function createRenderer(
  { graphics, settings }: Overlay<readonly Graphic[]>,
  options: WriterOptions,
): (graphic: Graphic) => Promise<Drawing | undefined> {
  const metresPerPixel = options.metresPerPixel ?? fittingScale(graphics);
  return async (graphic) => {
    if (graphic.kind !== 'control-measure' && ringsOf(graphic).length === 0) return undefined;
    const { asDrawn } = await import('../../tactical/as-drawn.js');
    return asDrawn(graphic, { metresPerPixel, standard: settings.symbolStandard });
  };
}

/** One geometry for each path: a polygon if it is closed and filled, and otherwise a line. */
export function geometriesOf({ paths, closed, fill }: DrawnPath): Geometry[] {
  return paths.flatMap((path): Geometry[] => {
    const [first, last] = [path[0], path.at(-1)];
    if (!first || path.length < 2) return [];
    const coordinates = closed && (first[0] !== last?.[0] || first[1] !== last[1]) ? [...path, first] : path;
    return [
      fill && closed && coordinates.length > 3
        ? { type: 'Polygon', coordinates: [coordinates] }
        : { type: 'LineString', coordinates },
    ];
  });
}
