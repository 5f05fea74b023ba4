import { GEOMETRY_TYPES } from '../../geometry/parts.js';
import type { Position } from '../../geometry/position.js';
import type { Geometry } from '../../model/geometry.js';
import { isList } from '../../model/json.js';
import { checkLimit } from '../reading/limits.js';
import { decimal, numberIn } from './numbers.js';

/** Well-known text as GeoJSON, unchecked, or undefined if it is not that. M is dropped unless there is a Z. */
export function readWkt(text: string): unknown {
  const tokens =
    text
      .replace(/^SRID=\d+;/i, '')
      .toUpperCase()
      .match(/[(),]|[^\s(),]+/g) ?? [];
  let next = 0;
  const take = (pattern: RegExp): string | undefined =>
    pattern.test(tokens[next] ?? '') ? tokens[next++] : undefined;
  const list = (item: () => unknown, depth: number): unknown[] | undefined => {
    checkLimit('too-deep', depth);
    if (!take(/^\($/)) return undefined;
    const items = [item()];
    while (take(/^,$/)) items.push(item());
    return take(/^\)$/) ? items : undefined;
  };
  const coordinates = (most: number, depth: number): unknown => {
    if (tokens[next] === '(') return list(() => coordinates(most, depth + 1), depth);
    const position: number[] = [];
    for (let token; (token = take(/^[^(),]/));) position.push(numberIn(token));
    return position.slice(0, most);
  };
  const geometry = (depth: number): unknown => {
    const [, name, joined] = /^(.*?)(ZM|Z|M)?$/.exec(take(/^[A-Z]/) ?? '') ?? [];
    const type = GEOMETRY_TYPES.find((known) => known.toUpperCase() === name);
    const most = (joined || take(/^(ZM|Z|M)$/)) === 'M' ? 2 : 4;
    if (type === 'GeometryCollection') return { type, geometries: list(() => geometry(depth + 1), depth) };
    const items = type && coordinates(most, depth);
    if (!isList(items)) return undefined;
    const bare = (item: unknown): unknown => (isList(item) && isList(item[0]) ? item[0] : item);
    return {
      type,
      coordinates: type === 'Point' ? bare(items) : type === 'MultiPoint' ? items.map(bare) : items,
    };
  };
  const whole = geometry(1);
  return next === tokens.length ? whole : undefined;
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
