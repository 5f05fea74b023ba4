// A rectangle, an arc or a rhumb line becomes plain vertices here. Until it is edited, it is written back as it came.
import type { NewGraphic } from '../../model/graphic.js';
import { positionFault } from '../../model/geometry.js';
import { isRecord } from '../../model/json.js';
import { childOf, localName, type Element } from '../../xml/element.js';
import { shapeChecksumOf } from '../embedded-data.js';
import { decimal, numberIn, positionsIn } from '../syntax/numbers.js';
import type { Attributes } from '../syntax/write-xml.js';
import { keptText, type Kept } from './kept.js';

const CENTER = ['cx', 'cy'];
const ANGLES = ['startangle', 'endangle'];
const attributesOfShapes = new Map([
  ['rect', [...CENTER, 'rx', 'ry', 'rotation']],
  ['arc', [...CENTER, 'rx', 'ry', 'rotation', ...ANGLES]],
  ['arcband', [...CENTER, 'minr', 'maxr', ...ANGLES]],
  ...['polyline', 'polygon'].map((name): [string, string[]] => [name, ['points', 'leg-type']]),
  ...['arrow', 'corridor'].map((name): [string, string[]] => [name, ['points', 'width', 'leg-type']]),
  ['orbit', ['points', 'width']],
]);

function checksumOf({ geometry, parameters, sidc = '' }: NewGraphic): string {
  const sizes = Object.values(parameters ?? {})
    .flat()
    .filter((size) => typeof size === 'number');
  const curveCount = geometry && 'curves' in geometry ? (geometry.curves?.length ?? 0) : 0;
  // The code decides how the shape is read, but its side and status do not.
  const symbol = /^\d/.test(sidc) ? sidc.slice(10, 16) : sidc.slice(4, 10);
  return `${shapeChecksumOf({ geometry, sizes: [...sizes, curveCount] })} ${symbol}`;
}

/** The note on an element that `graphic` was read from, if our writer would give it another form. */
export function noteOfOriginal(element: Element, graphic: NewGraphic): Kept {
  const [name, { attributes }] = [localName(element), element];
  const names = attributesOfShapes.get(name) ?? [];
  const isChanged = names.includes('leg-type') ? attributes['leg-type'] === 'rhumb-line' : names.length > 0;
  if (!isChanged || !graphic.geometry || childOf(element, 'exclude')) return {};
  const given = Object.fromEntries(Object.entries(attributes).filter(([key]) => names.includes(key)));
  return { '#original': { ...given, '#name': name, '#checksum': checksumOf(graphic) } };
}

/** The value as the schema wants it, or undefined if the schema would refuse it. */
function validValue(name: string, text: string | undefined): string | undefined {
  if (name === 'leg-type') return 'rhumb-line';
  if (name === 'points') {
    const places = positionsIn(text);
    const isValid = places.length > 0 && !places.some((place) => positionFault(place) ?? place.length > 2);
    return isValid ? places.map((place) => place.map(decimal).join()).join(' ') : undefined;
  }
  const value = name === 'rotation' && text === undefined ? 0 : numberIn(text);
  const most = { cx: 180, cy: 90 }[name] ?? (/rotation|angle/.test(name) ? 360 : Infinity);
  return Math.abs(value) <= most && (value >= 0 || CENTER.includes(name)) ? decimal(value) : undefined;
}

/** The element that a graphic was read from, unless its shape has changed since. */
export function originalOf(
  graphic: NewGraphic,
  kept: Kept,
): { name: string; attributes: Attributes } | undefined {
  if (!isRecord(kept['#original'])) return undefined;
  const note = kept['#original'] as Kept;
  const name = keptText(note, '#name') ?? '';
  const values = attributesOfShapes
    .get(name)
    ?.map((key) => [key, validValue(key, keptText(note, key))] as const);
  const isUsable =
    values?.every(([, value]) => value !== undefined) && note['#checksum'] === checksumOf(graphic);
  return values && isUsable ? { name, attributes: Object.fromEntries(values) } : undefined;
}
