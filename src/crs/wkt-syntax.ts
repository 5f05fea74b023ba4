import { ProblemError } from '../problems/problem.js';
import { parseDecimal, missingPart } from './errors.js';

/** `KEYWORD[value, …, CHILD[…], …]`. */
export interface WktNode {
  /** In upper case. */
  readonly keyword: string;
  readonly values: string[];
  readonly children: WktNode[];
}

const TOKEN = /\s*(?:"((?:[^"]|"")*)"|([a-z_]\w*)\s*[[(]|([\])])|,|([^\s,"[\]()]+))/giy;

/** The top-level nodes: Esri writes a horizontal and a vertical system side by side. */
export function parseWkt(text: string): WktNode[] {
  const root: WktNode = { keyword: '', values: [], children: [] };
  const open = [root];
  let offset = 0;
  for (const [token, quoted, keyword, closing, bare] of text.matchAll(TOKEN)) {
    const parent = open.at(-1)!;
    const value = quoted?.replaceAll('""', '"') ?? bare;
    if (parent === root && (closing ?? value) !== undefined) break;
    if (keyword) {
      const node: WktNode = { keyword: keyword.toUpperCase(), values: [], children: [] };
      parent.children.push(node);
      open.push(node);
    } else if (closing) open.pop();
    else if (value !== undefined) parent.values.push(value);
    offset += token.length;
  }

  const found = text.slice(offset).trim().slice(0, 20);
  if (found) {
    throw new ProblemError(
      'crs-wkt-syntax',
      `The WKT cannot be read from character ${offset + 1}: ${found}`,
      {
        character: offset + 1,
        found,
      },
    );
  }
  const { keyword } = open.at(-1)!;
  if (keyword) {
    throw new ProblemError('crs-wkt-cut-short', `The WKT ends before ${keyword} is closed.`, { keyword });
  }
  return root.children;
}

export function childrenOf(node: WktNode, ...keywords: string[]): WktNode[] {
  return node.children.filter(({ keyword }) => keywords.includes(keyword));
}

export function childOf(node: WktNode, ...keywords: string[]): WktNode | undefined {
  return childrenOf(node, ...keywords)[0];
}

export function requiredChild(node: WktNode, ...keywords: [string, ...string[]]): WktNode {
  const child = childOf(node, ...keywords);
  if (!child) throw missingPart(keywords[0]);
  return child;
}

export function nameOf(node: WktNode): string {
  return node.values[0] ?? '';
}

/**
 * The numbers after the name. Their count must be exact, because a decimal comma would show up as an extra number.
 */
export function numbersOf(node: WktNode, count: number): number[] {
  const label = `number for ${node.keyword} ${nameOf(node)}`;
  const texts = node.values.slice(1);
  return (texts.length === count ? texts : [texts.join(',') + (texts.length < count ? '…' : '')]).map(
    (text) => parseDecimal(label, text),
  );
}
