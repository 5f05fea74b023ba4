import type { Json } from '../../model/json.js';
import { childrenOf, descendantsOf, Element, localName, markupOf, namespaceAt } from '../../xml/element.js';
import type { KeptWithMarking } from './kept.js';
import { isPlainName, KNOWN_ATTRIBUTES, prefixOf } from './vocabulary.js';

/**
 * The names of STANAG 4774 and 4778 and of Dublin Core, and those that others use. A marking goes with any part of a
 * document, so only a whole name counts: a `SecurityZonePlan` is none.
 */
const MARKING_NAME = new RegExp(
  `^(${[
    'sec',
    '(security|classification|confidentiality|sensitivity)(label|level|marking|classification|policy)?s?',
    '(originator|alternative|metadata)confidentialitylabel',
    'confidentialityinformation',
    'bindinginformation',
    '(protective|portion|banner)?markings?',
    '(handling)?caveats?',
    'releas(ability|ableto|eto)',
    'dissemination(controls?)?',
    '(access)?rights',
  ].join('|')})$`,
  'i',
);
const MARKING_NAMESPACE = /:ic:ism|stanag:477[48]/i;
/** Its attributes point to the schema of the file that was read, which may be of another version. */
const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';

const isMarking = (name: string, at: Element): boolean =>
  MARKING_NAME.test(localName({ name }).replace(/[-_.]/g, '')) ||
  (name.includes(':') && MARKING_NAMESPACE.test(namespaceAt(at, prefixOf(name)) ?? ''));

/** A binding that names particular elements says that they exist, so it cannot go with a part of the document. */
const bindsParticulars = (element: Element): boolean =>
  localName(element) === 'MetadataBinding' &&
  descendantsOf(element, 'DataReference').some(
    (reference) => reference.attributes.URI || childrenOf(reference).length > 0,
  );

function withoutParticulars(element: Element): Element {
  const copy = new Element(element.name, element.attributes, element.parent);
  for (const child of element.children) {
    if (typeof child === 'string') copy.children.push(child);
    else if (!bindsParticulars(child)) copy.children.push(withoutParticulars(child));
  }
  return copy;
}

const markingsIn = (element: Element): Element[] =>
  isMarking(element.name, element) ? [withoutParticulars(element)] : childrenOf(element).flatMap(markingsIn);

/** Whether an attribute can be written again: a prefix must be declared. */
export const isKeptAttribute = (name: string, element: Element): boolean =>
  name.includes(':')
    ? name.startsWith('xml:') || namespaceAt(element, prefixOf(name)) !== undefined
    : isPlainName(name);

export const unknownAttributesOf = ({ attributes }: Element): [name: string, value: string][] =>
  Object.keys(attributes)
    .filter((name) => !KNOWN_ATTRIBUTES.has(name) && !name.startsWith('xmlns'))
    .map((name) => [name, attributes[name]!]);

/** The attributes, metadata and extension of an element. `strays` are children that version 2 allows only in the last. */
export function readKept(element: Element, strays: readonly Element[] = []): KeptWithMarking {
  const all: Record<string, Json> = {};
  const marking: Record<string, Json> = {};
  for (const [name, value] of unknownAttributesOf(element)) {
    const prefix = prefixOf(name);
    const namespace = prefix && prefix !== 'xml' ? namespaceAt(element, prefix) : undefined;
    if (!isKeptAttribute(name, element) || namespace === SCHEMA_INSTANCE) continue;
    for (const kept of isMarking(name, element) ? [all, marking] : [all])
      Object.assign(kept, namespace && { [`xmlns:${prefix}`]: namespace }, { [name]: value });
  }
  for (const container of ['metadata', 'extension']) {
    const inside = childrenOf(element, container).flatMap((child) => childrenOf(child));
    const children = container === 'extension' ? [...inside, ...strays] : inside;
    const markings = children.flatMap(markingsIn);
    if (children.length > 0) all[`#${container}`] = children.map(markupOf).join('');
    if (markings.length > 0) marking[`#${container}`] = markings.map(markupOf).join('');
  }
  return { all, marking };
}
