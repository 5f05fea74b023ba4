import { parseXml as parse, XmlElement, XmlError } from '@rgrove/parse-xml';
import { ProblemError } from '../../problems/problem.js';
import { checkLimit } from '../reading/limits.js';

export type Element = XmlElement;

function refusalOf({ message, line }: XmlError, text: string): ProblemError {
  const cause = message.replace(/ \(line [^]*/, '').slice(0, 200);
  if (/^Named entity/.test(cause) && text.includes('<!ENTITY')) {
    const reason = `It uses an XML entity of its own at line ${line}, and those are never expanded.`;
    return new ProblemError('xml-entity', reason, { line });
  }
  if (!/>\s*$/.test(text.slice(-200)))
    return new ProblemError('file-cut-short', 'The file is cut short: its XML stops in the middle.');
  return new ProblemError('damaged-xml', `The XML is broken at line ${line}: ${cause}.`, { line, cause });
}

function checkDepth(element: Element, depth: number): void {
  checkLimit('too-deep', depth);
  for (const child of element.children) if (child instanceof XmlElement) checkDepth(child, depth + 1);
}

/** The outermost element. The parser knows only XML's five entities, and follows no reference. */
export function parseXml(text: string): Element {
  try {
    // XML forbids white space before the declaration, but it is harmless, so it is moved after it.
    const root = parse(text.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1')).root!;
    checkDepth(root, 1);
    return root;
  } catch (error) {
    if (error instanceof XmlError) throw refusalOf(error, text);
    // The parser descends by recursion, and runs out of stack far beyond our limit.
    if (!(error instanceof ProblemError)) checkLimit('too-deep', Number.MAX_SAFE_INTEGER);
    throw error;
  }
}

/** The name without its prefix. Prefixes and namespaces vary from writer to writer, so readers ignore them. */
export const localName = ({ name }: { name: string }): string => name.slice(name.indexOf(':') + 1);

export function childrenOf(element: Element | undefined, name?: string): Element[] {
  return (element?.children ?? []).filter(
    (child): child is Element => child instanceof XmlElement && (!name || localName(child) === name),
  );
}

/** The first element down a path of names. */
export function childOf(element: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((parent, name) => childrenOf(parent, name)[0], element);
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
