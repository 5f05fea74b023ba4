import { destination } from '../../crs/geodesy.js';
import { gridSpacingAt } from '../../crs/mgrs-grid.js';
import { SQUARE_METRES } from '../../crs/mgrs.js';
import { fromGrid, toGrid, zoneAt, type Zone } from '../../crs/utm.js';
import { minBy } from '../../geometry/lists.js';
import type { Position } from '../../geometry/position.js';
import { norm } from '../../geometry/vector.js';
import type { BuiltInAgent } from './probe.js';

/** That of a paper map, for an editor that is on no map. */
const USUAL_SPACING = 1000;

const isSameZone = (a: Zone, b: Zone): boolean => a.number === b.number && a.north === b.north;

/** The crossings around a place in one zone's grid, and the places beside it on the lines between them. */
function candidates(
  position: Position,
  zone: Zone,
  spacing: number,
): [crossings: Position[], lines: Position[]] {
  const { easting, northing } = toGrid(position, zone);
  const around = (metres: number): number[] =>
    [0, 1].map((step) => (Math.floor(metres / spacing) + step) * spacing);
  const places = (eastings: number[], northings: number[]): Position[] =>
    eastings
      .flatMap((east) => northings.map((north) => fromGrid({ zone, easting: east, northing: north })))
      // A zone's grid ends at its border. The equator is a line of both halves.
      .filter((place) => zoneAt(place).number === zone.number);
  const [eastings, northings] = [around(easting), around(northing)];
  return [places(eastings, northings), [...places(eastings, [northing]), ...places([easting], northings)]];
}

/** Snaps to the crossings of the MGRS grid, and failing that to its lines. */
export const gridAgent: BuiltInAgent = ({ probe, settings, view }) => {
  const { position, tolerance } = probe;
  const spacing =
    settings.gridSpacing ?? (view ? (gridSpacingAt(view.metresPerPixel()) ?? SQUARE_METRES) : USUAL_SPACING);
  const reach = probe.toleranceAt([0, 0]);
  const zones = [position, ...[0, 90, 180, 270].map((azimuth) => destination(position, azimuth, reach))]
    .map((place) => zoneAt(place))
    .filter((zone, index, all) => all.findIndex((other) => isSameZone(zone, other)) === index);
  const found = zones.map((zone) => candidates(position, zone, spacing));
  const distanceTo = (place: Position): number => norm(probe.toLocal(place));
  const nearest = (kind: 0 | 1): Position | undefined =>
    minBy(
      found.flatMap((places) => places[kind]).filter((place) => distanceTo(place) <= tolerance),
      distanceTo,
    );
  const place = nearest(0) ?? nearest(1);
  return place && { position: place };
};
