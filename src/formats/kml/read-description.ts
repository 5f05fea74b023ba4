import { Parser } from 'htmlparser2';
import { childrenOf, markupOf, type Element } from '../../xml/element.js';

/** An end tag, a bare tag that needs none, a tag with an attribute, or a comment. "<half and >5" is none of these. */
const HTML_TAG =
  /<\/[a-z][\w:]*\s*>|<(br|hr|p|b|i|u|li|tr|td|h\d|div|center|table|html)\s*\/?>|<[a-z]+\s+[\w:-]+\s*=\s*["']|<(a|img|font)\s+\w+=|<!(--|doctype)/i;
const UNSEEN = /^(script|style|title|template|noscript|iframe|object|svg|select)$/;
const BLOCK =
  /^(br|hr|p|div|center|table|caption|tr|[uod]l|li|d[td]|h\d|pre|blockquote|address|section|article|header|footer)$/;
const CELL = /^t[dh]$/;

const isUnseen = (name: string, { hidden, style = '' }: Record<string, string>): boolean =>
  UNSEEN.test(name) || hidden !== undefined || /display\s*:\s*none/i.test(style);

function wordsOfHtml(html: string): string {
  const pieces: string[] = [];
  const open: { isShown: boolean; keepsLines: boolean; href?: string; start: number }[] = [];
  const separate = (name: string): number =>
    pieces.push(BLOCK.test(name) ? '\n' : CELL.test(name) ? ' ' : '');
  const parser = new Parser({
    onopentag(name, attributes) {
      const { isShown = true, keepsLines = false } = open.at(-1) ?? {};
      open.push({
        isShown: isShown && !isUnseen(name, attributes),
        keepsLines: keepsLines || name === 'pre',
        href: name === 'a' ? attributes.href : undefined,
        start: separate(name),
      });
    },
    ontext(text) {
      const { isShown = true, keepsLines = false } = open.at(-1) ?? {};
      if (isShown) pieces.push(keepsLines ? text : text.replace(/\s+/g, ' '));
    },
    onclosetag(name) {
      const { isShown, href, start } = open.pop() ?? {};
      const isAddress = isShown && href && !/^\s*(#|javascript:)/i.test(href);
      if (isAddress && pieces.slice(start).join('').trim() !== href) pieces.push(` (${href})`);
      separate(name);
    },
  });
  parser.end(html);
  const lines = pieces.join('').split('\n');
  return lines
    .map((line) => line.replace(/\s+/g, ' ').trim())
    .filter(Boolean)
    .join('\n');
}

/** Plain text keeps its lines and its brackets. Programs write entities in it all the same. */
function wordsOfPlainText(text: string): string {
  let words = '';
  const parser = new Parser({ ontext: (piece) => (words += piece) });
  parser.end(text.replace(/&(?!#?\w+;)/g, '&amp;').replaceAll('<', '&lt;'));
  return words.replace(/[^\S\n]*\n[^\S\n]*/g, '\n').trim();
}

/** The words that a balloon shows. Nothing in it is run or fetched; the address of a link stays as text. */
export function wordsOf(description: Element | undefined): string | undefined {
  if (!description) return undefined;
  // Some programs write the HTML as elements of the file, without escaping it.
  const source = childrenOf(description).length > 0 ? markupOf(description) : description.text;
  return (HTML_TAG.test(source) ? wordsOfHtml(source) : wordsOfPlainText(source)) || undefined;
}
