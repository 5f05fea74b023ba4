import { mgrsGrid } from '../../crs/mgrs-grid.js';
import { mgrsParts, SQUARE_METRES } from '../../crs/mgrs.js';
import type { Pixel } from '../../editor/map-view.js';
import type { MapFrame } from '../map-frame.js';
import { marginCrossings, type GridLayout, type GridLabel, type Side } from './layout.js';
import { visibleExtent } from './visible-extent.js';

const WEIGHTS = { zone: 'heavy', square: 'medium', fine: 'light' } as const;
const SIDES: Record<'easting' | 'northing', Side[]> = { easting: ['top', 'left'], northing: ['left', 'top'] };
/** The room that a label such as "32U NB" needs, with some to spare. */
const LABEL_WIDTH = 64;
const LABEL_HEIGHT = 40;
const MAX_LABEL_PLACES = 12;
/** At a coarser scale the zones are too narrow to tell apart, so no grid is drawn. */
const COARSEST_METRES_PER_PIXEL = 110_000;

/** Labels each square in the top left corner of its visible part, where the label is least in the way. */
function cornerLabels(frame: MapFrame): GridLabel[] {
  const nameAt = (pixel: Pixel): string | undefined => {
    const position = frame.toPosition(pixel);
    return position && mgrsParts(position, 0).join(' ');
  };
  const corners = new Map<string, Pixel[]>();
  let above: (string | undefined)[] = [];
  for (let y = LABEL_HEIGHT / 2; y < frame.height; y += LABEL_HEIGHT) {
    const row = Array.from({ length: frame.width / LABEL_WIDTH }, (_, column) =>
      nameAt([(column + 0.5) * LABEL_WIDTH, y]),
    );
    row.forEach((name, column) => {
      if (!name || ![row[column - 1], above[column], above[column - 1]].every((other) => other === name))
        return;
      const places = corners.get(name) ?? [];
      if (places.length < MAX_LABEL_PLACES)
        corners.set(name, [...places, [column * LABEL_WIDTH, y - LABEL_HEIGHT / 2]]);
    });
    above = row;
  }
  return Array.from(corners, ([text, candidates]) => ({ text, rank: 'zone', candidates }));
}

/** Zones, then 100 km squares, then lines down to 10 m apart, as the scale leaves room. */
export function mgrsLayout(frame: MapFrame): GridLayout {
  if (frame.metresPerPixel > COARSEST_METRES_PER_PIXEL) return { lines: [], labels: [] };
  const { spacing, lines, labels } = mgrsGrid(visibleExtent(frame), frame.metresPerPixel);
  // `mgrsGrid` has made its paths as dense as this view needs, so no vertices are added.
  const drawn = lines.map((line) => ({ ...line, paths: frame.toPixelPaths(line.path, false, Infinity) }));
  const figures = drawn.flatMap(({ figures, paths }): GridLabel[] => {
    if (!figures) return [];
    const { text, of } = figures;
    return [{ text, rank: 'line', candidates: marginCrossings(frame, paths, SIDES[of], text) }];
  });
  const areas = labels.flatMap(({ kind, text, position }): GridLabel[] => {
    const [x, y] = frame.toPixel(position) ?? [];
    if (x === undefined || y === undefined) return [];
    return [{ text, rank: kind, candidates: [0, 17, -17].map((down) => [x, y + down]) }];
  });
  return {
    lines: drawn.flatMap(({ kind, paths }) =>
      paths.map((path) => ({ weight: spacing ? WEIGHTS[kind] : 'light', path })),
    ),
    labels:
      spacing && spacing < SQUARE_METRES
        ? [...figures, ...cornerLabels(frame)]
        : areas.map((name) => (spacing ? name : { ...name, rank: 'line' })),
  };
}
