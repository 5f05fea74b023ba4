// A composite is either a group of graphics, or one graphic whose shape its parts give.
import { childrenOf, Element, localName } from '../../xml/element.js';
import { isDescriptive } from './properties.js';
import { unknownAttributesOf } from './read-kept.js';
import { isShape } from './read-shape.js';
import { isCode } from './vocabulary.js';

const DESCRIBING = ['label', 'symbol', 'modifiers', 'style', 'course', 'speed'];

const describingAttributesOf = (element: Element): [name: string, value: string][] => [
  ...Object.entries(element.attributes).filter(
    ([name]) => DESCRIBING.includes(name) || name.startsWith('xmlns:'),
  ),
  ...unknownAttributesOf(element),
];

const describingChildrenOf = (part: Element): Element[] =>
  childrenOf(part).filter((child) => localName(child) !== 'exclude');

/** The names of what one element cannot say for all of these. The parts' style overrules the composite's. */
function differencesIn(composite: Element, parts: readonly Element[]): string[] {
  const [values, differing] = [new Map<string, string>(), new Set<string>()];
  for (const element of [composite, ...parts]) {
    const children = childrenOf(element)
      .filter((child) => isDescriptive(child) && !/^(metadata|extension)$/.test(localName(child)))
      .map((child): [string, string] => [localName(child), JSON.stringify(child, ['children'])]);
    for (const [name, value] of [...describingAttributesOf(element), ...children]) {
      if (name === 'style' && element === composite) continue;
      if ((values.get(name) ?? value) !== value) differing.add(name);
      values.set(name, value);
    }
  }
  return [...differing];
}

/** One element that says what a composite and its parts do. A single part stays the shape that it is. */
function merged(composite: Element, parts: readonly Element[]): Element {
  const only = parts.length === 1 ? parts[0] : undefined;
  const ofParts = only?.attributes ?? Object.fromEntries(parts.toReversed().flatMap(describingAttributesOf));
  const style = [composite.attributes.style, ofParts.style].filter(Boolean).join(';');
  const attributes = { ...ofParts, ...composite.attributes, style };
  const element = new Element((only ?? composite).name, attributes, composite.parent);
  const own = childrenOf(composite).filter((child) => child !== only);
  for (const child of [...own, ...(only ? childrenOf(only) : parts.flatMap(describingChildrenOf))])
    element.children.push(child);
  return element;
}

/**
 * The element to read for a composite that is one graphic: if the code is on the composite alone, if its label or notes
 * are for parts that agree, or if we wrote it for a shape of several parts.
 */
export function asOneGraphic(composite: Element): { element: Element; differences: string[] } | undefined {
  const parts = childrenOf(composite).filter(isShape);
  if (
    parts.some(
      (part) => isCode(part.attributes.symbol) || /^(text|composite|content-item)$/.test(localName(part)),
    )
  )
    return undefined;
  const { uri = '', symbol, label, modifiers } = composite.attributes;
  const differences = differencesIn(composite, parts);
  const isDescribed = Boolean(symbol ?? label ?? modifiers) || childrenOf(composite, 'textInfo').length > 0;
  const isPiece = (part: Element): boolean =>
    /^(point|polyline|polygon)$/.test(localName(part)) &&
    (part.attributes.uri?.startsWith(`${uri}:`) ?? true) &&
    describingAttributesOf(part).length + describingChildrenOf(part).length === 0;
  const isOne = isCode(symbol) || (isDescribed && differences.length === 0) || parts.every(isPiece);
  return isOne ? { element: merged(composite, parts), differences } : undefined;
}
