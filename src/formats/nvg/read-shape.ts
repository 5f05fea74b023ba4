import { destination, planeAt } from '../../crs/geodesy.js';
import { RADIANS } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import { ellipseRing } from '../../model/edges.js';
import { pointAt, positionFault, type Path } from '../../model/geometry.js';
import type { JsonObject } from '../../model/json.js';
import { LONGEST_RADIUS } from '../../model/radius.js';
import { polygonOf, type Vertex } from '../../model/vertices.js';
import type { FileConventions } from '../../tactical/file-conventions.js';
import type { Form } from '../../tactical/forms.js';
import { joinGeometries } from '../reading/build-geometry.js';
import { numberIn, optionalNumber, positionsIn } from '../syntax/numbers.js';
import { childOf, childrenOf, localName, type Element } from '../../xml/element.js';
import { alongRhumbLines } from './rhumb-lines.js';

export interface Shape {
  /** Unchecked. */
  readonly geometry: unknown;
  readonly kind?: string;
  readonly parameters?: JsonObject;
  readonly conventions?: FileConventions;
  /** Whether its legs should be rhumb lines, and are geodesics that lie visibly beside those. */
  readonly leavesRhumbLines?: boolean;
}

const SHAPES =
  /^(point|text|multipoint|polyline|polygon|arrow|corridor|orbit|circle|ellipse|rect|arc|arcband|composite|content-item)$/;

export const isShape = (element: Element): boolean => SHAPES.test(localName(element));

/** Degrees clockwise from one bearing to another. Equal bearings make a whole turn. */
const sweepOf = (from: number, to: number): number => (((to - from) % 360) + 360) % 360 || 360;

const circleRing = (center: Position, radius: number): Position[] =>
  ellipseRing({ center, semiMajor: radius, semiMinor: radius, azimuth: 0 });

function sector(center: Position, near: number, far: number, from: number, sweep: number): unknown {
  if (sweep === 360)
    return {
      type: 'Polygon',
      coordinates: [far, near].filter(Boolean).map((radius) => circleRing(center, radius)),
    };
  const at = (radius: number, part: number): Position => destination(center, from + sweep * part, radius);
  const arcTo = (radius: number, part: number): Vertex => ({
    position: at(radius, part),
    bend: { type: 'arc', via: [at(radius, 0.5)] },
  });
  const inner = near > 0 ? [{ position: at(near, 1) }, arcTo(near, 0)] : [{ position: center }];
  return polygonOf([{ position: at(far, 0) }, arcTo(far, 1), ...inner, { position: at(far, 0) }]);
}

/** Reads a shape that has a centre. If the code is of a control measure of that form, the radii become its sizes. */
function roundShape(
  name: string,
  { attributes }: Element,
  form: Form['type'] | undefined,
  asOutline: boolean,
): Shape {
  const value = (key: string): number => numberIn(attributes[key]);
  const center: Position = [value('cx'), value('cy')];
  const [rx, ry] =
    name === 'circle'
      ? [value('r'), value('r')]
      : name === 'arcband'
        ? [value('maxr'), value('maxr')]
        : [value('rx'), value('ry')];
  if (positionFault(center)) return { geometry: pointAt(center) };
  if (![rx, ry].every((radius) => radius >= 0.001 && radius <= LONGEST_RADIUS))
    return { geometry: { type: 'Polygon', coordinates: [[center]] } };
  // NVG turns anticlockwise, from an x axis that points east.
  const turn = optionalNumber(attributes.rotation) ?? 0;
  const azimuth = (((90 - turn) % 360) + 360) % 360;
  const [from, to, near] = [value('startangle') || 0, value('endangle') || 0, value('minr') || 0];
  const sized = (distances: number[], azimuths: number[] = []): Shape => ({
    geometry: pointAt(center),
    conventions: { distances, azimuths },
  });
  const { toGround } = planeAt(center);
  const [sin, cos] = [Math.sin(turn * RADIANS), Math.cos(turn * RADIANS)];
  const place = (x: number, y: number): Position => toGround([x * cos - y * sin, x * sin + y * cos]);

  if (name === 'arcband') {
    if (form === 'sectors') return sized([near, rx], [from, to]);
    return form === 'rings'
      ? sized([near, rx].filter(Boolean))
      : { geometry: sector(center, near, rx, from, sweepOf(from, to)) };
  }
  if (name === 'rect') {
    const corners = [place(-rx, -ry), place(rx, -ry), place(rx, ry), place(-rx, ry)];
    return form === 'box'
      ? sized([2 * rx, 2 * ry], [azimuth])
      : { geometry: { type: 'Polygon', coordinates: [corners] } };
  }
  if (name === 'arc') {
    const sweep = sweepOf(from, to);
    const steps = Math.ceil(sweep / 2);
    const angles = Array.from({ length: steps + 1 }, (_, step) => (from + (sweep * step) / steps) * RADIANS);
    return {
      geometry: {
        type: 'LineString',
        coordinates: angles.map((angle) => place(rx * Math.sin(angle), ry * Math.cos(angle))),
      },
    };
  }
  if (name === 'circle' && (form === 'circle' || form === 'rings')) return sized([rx]);
  if (name === 'ellipse' && form === 'ellipse') return sized([rx, ry], [turn]);
  const axes =
    rx >= ry
      ? { semiMajor: rx, semiMinor: ry, azimuth }
      : { semiMajor: ry, semiMinor: rx, azimuth: (azimuth + 270) % 360 };
  if (asOutline || form)
    return { geometry: { type: 'Polygon', coordinates: [ellipseRing({ center, ...axes })] } };
  return { geometry: pointAt(center), kind: name, parameters: name === 'circle' ? { radius: rx } : axes };
}

const holeShapes: Readonly<Record<string, string>> = {
  'circular-ring': 'circle',
  'elliptic-ring': 'ellipse',
  'rect-ring': 'rect',
  'arcband-ring': 'arcband',
};

/** The positions of `points`, with more of them along rhumb lines. */
function pathOf({ attributes }: Element, isRing: boolean): Path {
  const path = positionsIn(attributes.points) as unknown as Path;
  return attributes['leg-type'] === 'rhumb-line' ? alongRhumbLines(path, isRing) : path;
}

function holeOf(element: Element): unknown {
  const name = localName(element);
  if (!Object.hasOwn(holeShapes, name)) return pathOf(element, true);
  return (roundShape(holeShapes[name]!, element, undefined, true).geometry as { coordinates: Path[] })
    .coordinates[0];
}

export function shapeOf(element: Element, form?: Form['type'], asOutline = false): Shape {
  const name = localName(element);
  const { x, y, z, points, width } = element.attributes;
  const given = positionsIn(points);
  const path = /^(multipoint|orbit)$/.test(name) ? given : pathOf(element, name === 'polygon');
  // Each vertex of a coded line or arrow has a meaning, so none may be added.
  const leavesRhumbLines = form !== undefined && form !== 'area' && path.length > given.length;
  const places = leavesRhumbLines ? given : path;
  const along = (type: string): object => ({ type, coordinates: places });
  if (name === 'content-item') return { geometry: null };
  if (name === 'composite')
    return {
      geometry: joinGeometries(
        childrenOf(element)
          .filter(isShape)
          .flatMap((part) => shapeOf(part, undefined, true).geometry ?? []),
      ),
    };
  if (name === 'point' || name === 'text') {
    const geometry = { type: 'Point', coordinates: [x, y, ...(z === undefined ? [] : [z])].map(numberIn) };
    // Before version 2 the words are the element's own text.
    const text =
      childOf(element, 'content')?.text ??
      element.children
        .filter((child) => typeof child === 'string')
        .join('')
        .trim();
    return name === 'text' ? { geometry, kind: 'text', parameters: { text } } : { geometry };
  }
  if (name === 'multipoint') return { geometry: along('MultiPoint') };
  if (name === 'polyline') return { geometry: along('LineString'), leavesRhumbLines };
  if (/^(arrow|corridor|orbit)$/.test(name))
    return {
      geometry: along('LineString'),
      leavesRhumbLines,
      conventions: { width: optionalNumber(width) || undefined, tipLast: name === 'arrow' || undefined },
    };
  const holes = childrenOf(childOf(element, 'exclude')).map(holeOf);
  const shape =
    name === 'polygon'
      ? { geometry: { type: 'Polygon', coordinates: [places] } }
      : roundShape(name, element, form, asOutline || holes.length > 0);
  const area = shape.geometry as { type: string; coordinates: unknown[] };
  return area.type === 'Polygon'
    ? { geometry: { ...area, coordinates: [...area.coordinates, ...holes] }, leavesRhumbLines }
    : shape;
}
