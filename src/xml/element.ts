import { escapeXml } from '../text/xml-text.js';

/** An XML element. Comments are not kept, and CDATA is text like any other. */
export class Element {
  /** Elements and text, in the order of the file. */
  readonly children: (Element | string)[] = [];

  constructor(
    /** With its prefix, as written. */
    readonly name: string,
    /** In the order of the file, with their prefixes, and with the declarations of namespaces among them. */
    readonly attributes: Readonly<Record<string, string>>,
    readonly parent: Element | undefined,
  ) {}

  /** All the text inside it, however deep. */
  get text(): string {
    let text = '';
    for (const child of this.children) text += typeof child === 'string' ? child : child.text;
    return text;
  }
}

/** The name without its prefix. Prefixes and namespaces vary from writer to writer, so readers ignore them. */
export const localName = ({ name }: { name: string }): string => name.slice(name.indexOf(':') + 1);

export function childrenOf(element: Element | undefined, name?: string): Element[] {
  return (element?.children ?? []).filter(
    (child): child is Element => typeof child !== 'string' && (!name || localName(child) === name),
  );
}

/** The first element down a path of names. */
export function childOf(element: Element | undefined, ...path: string[]): Element | undefined {
  for (const name of path)
    element = element?.children.find(
      (child): child is Element => typeof child !== 'string' && localName(child) === name,
    );
  return element;
}

/** Its text without the white space around it, unless that leaves none. */
export function textAt(element: Element | undefined, ...path: string[]): string | undefined {
  return childOf(element, ...path)?.text.trim() || undefined;
}

/** Every element of this name, however deep, but not those inside one another. */
export function descendantsOf(element: Element, name: string): Element[] {
  return localName(element) === name
    ? [element]
    : childrenOf(element).flatMap((child) => descendantsOf(child, name));
}

/** The namespace that a prefix stands for at an element. The empty prefix gives the default namespace. */
export function namespaceAt(element: Element | undefined, prefix: string): string | undefined {
  if (!element) return undefined;
  return element.attributes[prefix ? `xmlns:${prefix}` : 'xmlns'] ?? namespaceAt(element.parent, prefix);
}

const prefixOf = (name: string): string => name.slice(0, Math.max(0, name.indexOf(':')));

function prefixesIn(element: Element): string[] {
  const ofAttributes = Object.keys(element.attributes).map(prefixOf).filter(Boolean);
  return [prefixOf(element.name), ...ofAttributes, ...childrenOf(element).flatMap(prefixesIn)];
}

function markup({ name, attributes, children }: Element, declarations: Element['attributes'] = {}): string {
  const pairs = Object.entries({ ...declarations, ...attributes });
  const start = name + pairs.map(([key, value]) => ` ${key}="${escapeXml(value)}"`).join('');
  const inner = children.map((child) => (typeof child === 'string' ? escapeXml(child) : markup(child)));
  return inner.length === 0 ? `<${start}/>` : `<${start}>${inner.join('')}</${name}>`;
}

/** An element as XML that means the same in any document, because it declares the namespaces that it uses. */
export function markupOf(element: Element): string {
  const declarations: Record<string, string> = {};
  for (const prefix of new Set(prefixesIn(element))) {
    const namespace = namespaceAt(element, prefix);
    if (namespace !== undefined) declarations[prefix ? `xmlns:${prefix}` : 'xmlns'] = namespace;
  }
  return markup(element, declarations);
}
