import { childrenOf, localName, textAt, type Element } from '../../xml/element.js';
import { joinGeometries } from '../reading/build-geometry.js';
import { numberIn, optionalNumber, positionsIn } from '../syntax/numbers.js';

const COLLECTION = /^(Placemark|MultiGeometry|MultiTrack)$/;
const SIMPLE = /^(Point|LineString|LinearRing|Polygon|Model|Track)$/;

const isGeometry = (element: Element): boolean =>
  SIMPLE.test(localName(element)) || COLLECTION.test(localName(element));

/** The points, lines, areas, models and tracks of a placemark. */
export const simpleGeometriesIn = (element: Element): Element[] =>
  COLLECTION.test(localName(element))
    ? childrenOf(element).filter(isGeometry).flatMap(simpleGeometriesIn)
    : [element];

/** A time without a position has an empty `gx:coord`, and the track runs straight past it. */
function trackOf(track: Element): unknown {
  const places = childrenOf(track, 'coord')
    .map(({ text }) => text.trim())
    .filter(Boolean)
    .map((text) => text.split(/[\s,]+/).map(numberIn));
  if (places.length > 1) return { type: 'LineString', coordinates: places };
  return places[0] && { type: 'Point', coordinates: places[0] };
}

function simpleGeometryOf(element: Element): unknown {
  const places = (from = element): number[][] => positionsIn(textAt(from, 'coordinates'));
  const rings = (side: string): number[][][] =>
    childrenOf(element, side).flatMap((boundary) => childrenOf(boundary, 'LinearRing').map(places));
  switch (localName(element)) {
    case 'Point':
      return { type: 'Point', coordinates: places()[0] };
    case 'LineString':
      return { type: 'LineString', coordinates: places() };
    case 'LinearRing':
      return { type: 'Polygon', coordinates: [places()] };
    case 'Polygon':
      return {
        type: 'Polygon',
        coordinates: [rings('outerBoundaryIs')[0] ?? [], ...rings('innerBoundaryIs')],
      };
    case 'Model': {
      const [x, y, z] = ['longitude', 'latitude', 'altitude'].map((axis) =>
        textAt(element, 'Location', axis),
      );
      return { type: 'Point', coordinates: [x, y, ...(optionalNumber(z) ? [z] : [])].map(numberIn) };
    }
    default:
      return trackOf(element);
  }
}

/** Unchecked. */
export const geometryOf = (parts: readonly Element[]): unknown =>
  joinGeometries(parts.map(simpleGeometryOf).filter(Boolean));
