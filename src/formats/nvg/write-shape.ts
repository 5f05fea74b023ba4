// Chooses the shape of NVG that holds a graphic best.
import { mapPositions, type Geometry, type Path } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { ellipseOf, textOf } from '../../model/kinds.js';
import { plainGeometryOf } from '../../model/outline.js';
import { centerLineOf, measureKindOf } from '../../tactical/file-conventions.js';
import { layoutOf } from '../../tactical/layout.js';
import type { WrittenShape } from '../embedded-data.js';
import { joinGeometries } from '../reading/build-geometry.js';
import { decimal } from '../syntax/numbers.js';
import { tag, textTag, type Attributes } from '../syntax/write-xml.js';
import { partsOf, type Part } from '../writing/plain-parts.js';
import { keptText, type Kept } from './kept.js';
import { originalOf } from './original-shape.js';
import { keptUri } from './write-kept.js';

export interface Shape extends WrittenShape {
  readonly name: string;
  readonly attributes?: Attributes;
  /** The element's own children, which come after those that describe it. */
  readonly content?: string;
  /** Whether it is the element that the graphic was read from, which then needs no shape embedded. */
  readonly isOriginal?: boolean;
}

const pointsOf = (path: Path): string => path.map(([x, y]) => `${decimal(x)},${decimal(y)}`).join(' ');
export const degrees = (angle: number): number => ((angle % 360) + 360) % 360;
const flat = (geometry: Geometry): Geometry => mapPositions(geometry, ([x, y]) => [x, y]);

function partShape(part: Part): Shape {
  if (part.type === 'Point') {
    const [x, y, z] = part.coordinates;
    return { name: 'point', attributes: { x: decimal(x), y: decimal(y), z }, geometry: part };
  }
  if (part.type === 'LineString')
    return { name: 'polyline', attributes: { points: pointsOf(part.coordinates) }, geometry: flat(part) };
  // NVG closes rings itself, so the last position is left out, unless the one before it is the first again.
  const [outer, ...holes] = part.coordinates.map((ring) =>
    pointsOf(String(ring.at(-2)) === String(ring[0]) ? ring : ring.slice(0, -1)),
  );
  const content =
    holes.length > 0
      ? tag(
          'exclude',
          {},
          holes.map((points) => tag('linear-ring', { points })),
        )
      : undefined;
  return { name: 'polygon', attributes: { points: outer }, content, geometry: flat(part) };
}

function wideLine(name: string, path: Path, width: number): Shape {
  return {
    name,
    attributes: { points: pointsOf(path), width },
    geometry: flat({ type: 'LineString', coordinates: path }),
    sizes: [width],
  };
}

export function elementShapeOf(graphic: Graphic, kept: Kept): Shape {
  const original = originalOf(graphic, kept);
  if (original) return { ...original, geometry: graphic.geometry, isOriginal: true };
  const { geometry, kind, sidc } = graphic;
  const ellipse = ellipseOf(graphic);
  const [radius] =
    measureKindOf(sidc)?.form.type === 'circle' ? layoutOf(graphic).distances : [ellipse?.semiMajor];
  if (geometry?.type === 'Point' && radius) {
    const center = { cx: decimal(geometry.coordinates[0]), cy: decimal(geometry.coordinates[1]) };
    if (!ellipse || kind === 'circle')
      return {
        name: 'circle',
        attributes: { ...center, r: radius },
        geometry: flat(geometry),
        sizes: [radius],
      };
    const attributes = {
      ...center,
      rx: radius,
      ry: ellipse.semiMinor,
      rotation: degrees(90 - ellipse.azimuth),
    };
    return { name: 'ellipse', attributes, geometry: flat(geometry), sizes: [radius, ellipse.semiMinor] };
  }
  const centerLine = centerLineOf(graphic);
  if (centerLine?.width !== undefined)
    return wideLine(centerLine.type === 'axis' ? 'arrow' : 'corridor', centerLine.path, centerLine.width);
  const parts = partsOf(plainGeometryOf(graphic), 3);
  const [first] = parts;
  if (!first) return { name: 'content-item', geometry: null };
  if (geometry?.type === 'MultiPoint')
    return {
      name: 'multipoint',
      attributes: { points: pointsOf(geometry.coordinates) },
      geometry: flat(geometry),
    };
  if (parts.length > 1) {
    const shapes = parts.map(partShape);
    const content = shapes
      .map(({ name, attributes, content: inner }, index) =>
        tag(name, { uri: `${keptUri(graphic.id, kept)}:${index + 1}`, ...attributes }, inner),
      )
      .join('');
    return {
      name: 'composite',
      content,
      geometry: joinGeometries(shapes.map((shape) => shape.geometry)) as Geometry,
    };
  }
  if (kind === 'text' && first.type === 'Point' && sidc === undefined) {
    const [x, y] = first.coordinates;
    return {
      name: 'text',
      attributes: { x: decimal(x), y: decimal(y) },
      content: textTag('content', textOf(graphic)),
      geometry: flat(first),
    };
  }
  const [was = '', width] = [keptText(kept, '#shape'), keptText(kept, 'width')];
  if (first.type === 'LineString' && /^(arrow|corridor|orbit)$/.test(was) && Number(width) > 0)
    return wideLine(was, first.coordinates, Number(width));
  return partShape(first);
}
