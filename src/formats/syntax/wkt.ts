import { wktToGeoJSON } from 'betterknown';
import type { Position } from '../../geometry/position.js';
import { mapPositions, type Geometry } from '../../model/geometry.js';
import { isList } from '../../model/json.js';
import { ProblemError } from '../../problems/problem.js';
import { checkLimit } from '../reading/limits.js';
import { decimal, numberIn } from './numbers.js';

/**
 * The text with every position padded to four numbers. The library needs each to have the size that its type
 * declares, which real files do not keep to. It also takes `1x` for 1 and ignores what follows the last bracket,
 * so those throw here.
 */
function padded(text: string): string {
  let [depth, size] = [0, 4];
  return text.replace(/[()]|[^\s(),][^(),]*/g, (token, offset: number) => {
    if (token === '(') checkLimit('too-deep', (depth += 1));
    if (token === ')' && (depth -= 1) === 0 && offset < text.length - 1) throw new SyntaxError(token);
    if (token === '(' || token === ')') return token;
    const [, type, dimensions] = /^([A-Z]+?) ?(ZM|Z|M)? ?$/.exec(token) ?? [];
    if (type) size = dimensions === 'M' ? 2 : 4;
    if (type) return `${type} ZM`;
    const numbers = token.trim().split(' ');
    if (numbers.length < 2 || numbers.map(numberIn).includes(NaN) || text[offset + token.length] === '(')
      throw new SyntaxError(token);
    return [...numbers.slice(0, size), 'NaN', 'NaN'].slice(0, 4).join(' ');
  });
}

/** The library runs out of stack on a long ring of a multipolygon, so each polygon is parsed by itself. */
function parse(wkt: string): Geometry {
  const [, start, polygons] = /^MULTI(POLYGON[ ZM]*)\(([^ZM]*)\)$/.exec(wkt) ?? [];
  if (!polygons) return wktToGeoJSON(padded(wkt)) as Geometry;
  const parts = polygons
    .split(/,(?<=\) ?\) ?,)/)
    .map((rings) => parse(start + rings.trim()) as Geometry & { type: 'Polygon' });
  return { type: 'MultiPolygon', coordinates: parts.map(({ coordinates }) => coordinates) };
}

/** Well-known text as GeoJSON, unchecked, or undefined if it is not that. M is dropped unless there is a Z. */
export function readWkt(text: string): Geometry | undefined {
  const plain = text
    .toUpperCase()
    .replace(/^SRID=\d+;/, '')
    .replace(/\s+/g, ' ')
    .trim();
  try {
    return mapPositions(parse(plain), ([x, y, ...zm]) => [x, y, ...zm.filter(Number.isFinite)]);
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    return undefined;
  }
}

const nested = (item: readonly unknown[]): string =>
  isList(item[0])
    ? `(${item.map((inner) => nested(inner as unknown[])).join(', ')})`
    : (item as Position).map((value) => decimal(value)).join(' ');

export function writeWkt(geometry: Geometry): string {
  const name = geometry.type.toUpperCase();
  if (geometry.type === 'GeometryCollection')
    return `${name} (${geometry.geometries.map(writeWkt).join(', ')})`;
  const text = nested(geometry.type === 'Point' ? [geometry.coordinates] : geometry.coordinates);
  const size = /[^(),]+/.exec(text)?.[0].split(' ').length ?? 0;
  return `${name}${['', '', '', ' Z', ' ZM'][size] ?? ''} ${text}`;
}
