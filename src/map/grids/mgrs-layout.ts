import { mgrsGrid } from '../../crs/mgrs-grid.js';
import { mgrsParts, SQUARE_METRES } from '../../crs/mgrs.js';
import type { Pixel } from '../../editor/map-view.js';
import type { Frame } from '../frame.js';
import { marginPlaces, type GridLayout, type GridName, type Side } from './layout.js';
import { visibleExtent } from './visible-extent.js';

const WEIGHTS = { zone: 'heavy', square: 'medium', fine: 'light' } as const;
const SIDES: Record<'easting' | 'northing', Side[]> = { easting: ['top', 'left'], northing: ['left', 'top'] };
/** The room that a name such as "32U NB" needs, with some to spare. */
const NAME_WIDTH = 64;
const NAME_HEIGHT = 40;
/** Zones that are narrower than this would be a blur. */
const COARSEST_METRES_PER_PIXEL = 110_000;

/** Names each square in its top left corner, where the name is neither off the view nor over the work. */
function cornerNames(frame: Frame): GridName[] {
  const nameAt = (pixel: Pixel): string | undefined => {
    const position = frame.toPosition(pixel);
    return position && mgrsParts(position, 0).join(' ');
  };
  const corners = new Map<string, Pixel[]>();
  let above: (string | undefined)[] = [];
  for (let y = NAME_HEIGHT / 2; y < frame.height; y += NAME_HEIGHT) {
    const row = Array.from({ length: frame.width / NAME_WIDTH }, (_, column) =>
      nameAt([(column + 0.5) * NAME_WIDTH, y]),
    );
    row.forEach((name, column) => {
      if (!name || ![row[column - 1], above[column], above[column - 1]].every((other) => other === name))
        return;
      const places = corners.get(name) ?? [];
      if (places.length < 4) corners.set(name, [...places, [column * NAME_WIDTH, y - NAME_HEIGHT / 2]]);
    });
    above = row;
  }
  return Array.from(corners, ([text, places]) => ({ text, rank: 'zone', places }));
}

/** Zones, then 100 km squares, then lines down to 10 m apart, as the scale leaves room. */
export function mgrsLayout(frame: Frame): GridLayout {
  if (frame.metresPerPixel > COARSEST_METRES_PER_PIXEL) return { lines: [], names: [] };
  const { spacing, lines, labels } = mgrsGrid(visibleExtent(frame), frame.metresPerPixel);
  // Its paths are as dense as this view needs already.
  const drawn = lines.map((line) => ({ ...line, paths: frame.toPixelPaths(line.path, false, Infinity) }));
  const figures = drawn.flatMap(({ figures, paths }): GridName[] => {
    if (!figures) return [];
    const { text, of } = figures;
    return [{ text, rank: 'line', places: marginPlaces(frame, paths, SIDES[of], text) }];
  });
  const areas = labels.flatMap(({ kind, text, position }): GridName[] => {
    const [x, y] = frame.toPixel(position) ?? [];
    if (x === undefined || y === undefined) return [];
    return [{ text, rank: kind, places: [0, 17, -17].map((down) => [x, y + down]) }];
  });
  return {
    lines: drawn.flatMap(({ kind, paths }) =>
      paths.map((path) => ({ weight: spacing ? WEIGHTS[kind] : 'light', path })),
    ),
    names:
      spacing && spacing < SQUARE_METRES
        ? [...figures, ...cornerNames(frame)]
        : areas.map((name) => (spacing ? name : { ...name, rank: 'line' })),
  };
}
