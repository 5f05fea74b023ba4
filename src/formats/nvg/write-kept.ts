// What was kept may since have been changed by anyone, in a saved file, so it is checked before it is written as XML.
import { ProblemError } from '../../problems/problem.js';
import { childrenOf, markupOf, namespaceAt, type Element } from '../../xml/element.js';
import { parseXml } from '../../xml/parse.js';
import { tag } from '../syntax/write-xml.js';
import { keptText, type Kept } from './kept.js';
import { idOf, isPlainName, KNOWN_ATTRIBUTES, prefixOf, uriOf } from './vocabulary.js';

const PREFIXED_NAME = /^[\p{L}_][\p{L}\d_.-]*:[\p{L}_][\p{L}\d_.-]*$/u;

export function keptAttributes(kept: Kept): Record<string, string> {
  const isWritable = (name: string): boolean =>
    PREFIXED_NAME.test(name)
      ? /^xml(ns)?:/.test(name) || Boolean(keptText(kept, `xmlns:${prefixOf(name)}`))
      : isPlainName(name) && !KNOWN_ATTRIBUTES.has(name);
  return Object.fromEntries(
    Object.entries(kept).filter(
      (entry): entry is [string, string] => typeof entry[1] === 'string' && isWritable(entry[0]),
    ),
  );
}

function declaresItsPrefixes(element: Element): boolean {
  const prefixes = [element.name, ...Object.keys(element.attributes)].map(prefixOf);
  return (
    prefixes.every((prefix) => /^(xml|xmlns|)$/.test(prefix) || namespaceAt(element, prefix)) &&
    childrenOf(element).every(declaresItsPrefixes)
  );
}

/** The markup under a name, as whole elements. `onDamage` is called if it is anything else, and nothing is given. */
export function keptMarkup(kept: Kept, name: string, onDamage: () => void): string {
  const markup = keptText(kept, name);
  if (!markup) return '';
  try {
    const holder = parseXml(`<kept>${markup}</kept>`);
    if (declaresItsPrefixes(holder)) return childrenOf(holder).map(markupOf).join('');
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
  }
  onDamage();
  return '';
}

export function keptElement(kept: Kept, name: 'metadata' | 'extension', onDamage: () => void): string {
  const markup = keptMarkup(kept, `#${name}`, onDamage);
  return markup && tag(name, {}, markup);
}

/** The URI that it came with, unless it is a copy that has another id. */
export function keptUri(id: string, kept: Kept): string {
  const uri = keptText(kept, '#uri');
  return uri !== undefined && idOf(uri) === id ? uri : uriOf(id);
}
