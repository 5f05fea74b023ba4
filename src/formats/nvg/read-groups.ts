// The elements that hold shapes: the document, its groups and its composites.
import { isEmpty, type JsonObject } from '../../model/json.js';
import { childrenOf, localName, type Element } from '../../xml/element.js';
import { tag } from '../syntax/write-xml.js';
import { foreignOf, type KeptWithMarking } from './kept.js';
import { isDescriptive, OWN_SCHEMA, readProperties } from './properties.js';
import { readKept } from './read-kept.js';
import { cssOf, type Css } from './style.js';
import { isOwnUri, isPlainName } from './vocabulary.js';

/** What an element inherits from the groups and links around it. */
export interface Inherited {
  /** The labels of the groups. */
  readonly path: readonly string[];
  readonly layerName?: string;
  /** The group that is its layer. */
  readonly group?: Element;
  /** What that layer keeps. */
  readonly foreign?: JsonObject;
  readonly enclosing: readonly KeptWithMarking[];
  readonly css: Css;
  readonly href?: string;
  readonly speedUnit: string;
}

const UNLABELLED = 'Group';

/** What is kept of an element that is no graphic, and so has no properties of its own. */
export function keptOfHolder(element: Element): KeptWithMarking {
  const { all, marking } = readKept(element);
  const { properties, layout } = readProperties(element);
  const values = Object.entries(properties).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
  return {
    all: { ...all, ...layout, ...(values.length > 0 && { '#properties': Object.fromEntries(values) }) },
    marking,
  };
}

export const withNotes = (
  { all, marking }: KeptWithMarking,
  notes: Record<string, string | undefined>,
): KeptWithMarking => ({
  all: {
    ...all,
    ...Object.fromEntries(
      Object.entries(notes).filter((entry): entry is [string, string] => Boolean(entry[1])),
    ),
  },
  marking,
});

/** Other programs' schemas, which name the fields of their data and give their units. */
function schemasOf(root: Element): string {
  const fieldsOf = (schema: Element): string[] =>
    childrenOf(schema, 'SimpleField').flatMap(
      ({ attributes: { id = '', type = 'string', label, description, unit } }) =>
        isPlainName(id)
          ? tag('SimpleField', { id, type: localName({ name: type }), label, description, unit })
          : [],
    );
  return childrenOf(root, 'Schema')
    .filter(({ attributes: { schemaId } }) => schemaId && schemaId !== OWN_SCHEMA)
    .map((schema) => tag('Schema', { schemaId: schema.attributes.schemaId }, fieldsOf(schema)))
    .join('');
}

/** The value of `foreign` for the settings. */
export function foreignOfDocument(root: Element): JsonObject | undefined {
  const kept = withNotes(keptOfHolder(root), { '#Schema': schemasOf(root) });
  const [all, marking] = [kept.all, kept.marking].map(({ version, classification, ...rest }) => rest);
  const { classification } = root.attributes;
  const foreign = {
    ...(classification && { classification }),
    ...foreignOf({ all: all!, marking: marking! }),
  };
  return isEmpty(foreign) ? undefined : foreign;
}

function insideGroup(group: Element, outer: Inherited): Inherited {
  const { uri, label, style } = group.attributes;
  const kept = keptOfHolder(group);
  const own = withNotes(kept, { '#uri': isOwnUri(uri) ? undefined : uri });
  const enclosing = [...outer.enclosing, withNotes(own, { '#label': label })];
  const inner = { ...outer, css: cssOf(style, outer.css), enclosing };
  // A group without a label is a layer only if it has something to keep.
  if (!label && isEmpty(kept.all)) return inner;
  const hasMoreThanLabels = enclosing.some(({ all: { '#label': name, ...rest } }) => !isEmpty(rest));
  const foreign = hasMoreThanLabels ? foreignOf(own, outer.enclosing) : undefined;
  return {
    ...inner,
    path: label ? [...outer.path, label] : outer.path,
    layerName: [...outer.path, label || UNLABELLED].join(' / '),
    group,
    foreign,
  };
}

/** What the items of each element inherit, for a document and all the groups and links in it. */
export function inheritanceIn(documents: readonly Element[]): Map<Element | undefined, Inherited> {
  const found = new Map<Element | undefined, Inherited>();
  const visit = (holder: Element, inherited: Inherited): void => {
    found.set(holder, inherited);
    for (const child of childrenOf(holder, 'a')) visit(child, { ...inherited, href: child.attributes.href });
    for (const child of childrenOf(holder, 'g')) visit(child, insideGroup(child, inherited));
  };
  for (const root of documents) {
    const speedUnit = /^[01]/.test(root.attributes.version ?? '') ? 'kn' : 'km/h';
    visit(root, { path: [], enclosing: [], css: {}, speedUnit });
  }
  return found;
}

/** Makes the test for the stream, which finds whatever stands in a document or a group and does not describe it. */
export function itemFinder(): (element: Element) => boolean {
  const holders = new WeakSet<Element>();
  const isInDocument = (element: Element | undefined): boolean =>
    element !== undefined && (holders.has(element) || isInDocument(element.parent));
  return (element) => {
    const [name, { parent }] = [localName(element), element];
    const isHeld = parent !== undefined && holders.has(parent);
    if (isHeld ? name === 'g' || name === 'a' : name === 'nvg' && !isInDocument(parent)) holders.add(element);
    return isHeld && !holders.has(element) && !isDescriptive(element);
  };
}
