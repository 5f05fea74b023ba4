import { SaxesParser } from 'saxes';
import { ProblemError } from '../problems/problem.js';
import { detached } from '../text/detached.js';
import { Element } from './element.js';

const DEEPEST = 100;
const TAIL_LENGTH = 200;

const isBlank = (node: Element | string | undefined): boolean => typeof node === 'string' && !node.trim();

/** What a parser does with an element outside the items, which it asks when it has read the start tag. */
export interface TreeOptions {
  /** An item knows its parent, but is not among its children. */
  readonly isItem?: (element: Element) => boolean;
  /** Called at the end tag of an item. */
  readonly onItem?: (item: Element) => void;
  /** Items are only counted, so they come without their content. */
  readonly skipsContent?: boolean;
}

/** Builds elements from text that comes in pieces. It knows only XML's five entities, and follows no reference. */
export class TreeParser {
  /** The content of the processing instructions, by name. */
  readonly instructions = new Map<string, string>();
  readonly #parser = new SaxesParser();
  #root: Element | undefined;
  #open: Element | undefined;
  #depth = 0;
  /** The depth of the item that is open. */
  #itemDepth = Infinity;
  #hasStarted = false;
  #skippedLines = 0;
  #declaresEntities = false;
  #isAtEnd = false;
  /** The line of the last tag. After a bare & the parser reads on to the next semicolon before it complains. */
  #tagLine = 1;
  #tail = '';

  constructor(private readonly options: TreeOptions = {}) {
    const parser = this.#parser;
    parser.on('opentag', ({ name, attributes }) => this.#start(name, attributes));
    parser.on('closetag', () => this.#end());
    parser.on('text', (text) => this.#addText(text));
    parser.on('cdata', (text) => this.#addText(text));
    parser.on('doctype', (text) => (this.#declaresEntities = text.includes('<!ENTITY')));
    parser.on('processinginstruction', ({ target, body }) => this.instructions.set(target, body));
    parser.on('error', ({ message }) => this.#refuse(message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 200)));
  }

  write(piece: string): void {
    // XML forbids white space before the declaration, but it is harmless.
    const text = this.#hasStarted ? piece : piece.trimStart();
    if (text !== piece)
      this.#skippedLines += piece.slice(0, piece.length - text.length).split('\n').length - 1;
    this.#hasStarted ||= text !== '';
    this.#tail = (this.#tail + text.slice(-TAIL_LENGTH)).slice(-TAIL_LENGTH);
    this.#parser.write(text);
  }

  /** Gives the outermost element. */
  close(): Element {
    this.#isAtEnd = true;
    this.#parser.close();
    return this.#root!;
  }

  #start(name: string, attributes: Record<string, string>): void {
    this.#tagLine = this.#parser.line;
    if ((this.#depth += 1) > DEEPEST) {
      const message = `It is nested deeper than the limit of ${DEEPEST} levels.`;
      throw new ProblemError('too-deep', message, { limit: DEEPEST, found: this.#depth });
    }
    const isInItem = this.#depth > this.#itemDepth;
    if (isInItem && this.options.skipsContent) return;
    for (const key in attributes) attributes[key] = detached(attributes[key]!);
    const parent = this.#open;
    const element = (this.#open = new Element(detached(name), attributes, parent));
    this.#root ??= element;
    if (isInItem || !this.options.isItem?.(element)) return void parent?.children.push(element);
    this.#itemDepth = this.#depth;
    // The indentation of a million items would otherwise stay behind in their parent.
    if (isBlank(parent?.children.at(-1))) parent?.children.pop();
  }

  #end(): void {
    this.#tagLine = this.#parser.line;
    const depth = this.#depth--;
    if (depth > this.#itemDepth && this.options.skipsContent) return;
    const element = this.#open!;
    this.#open = element.parent;
    if (depth !== this.#itemDepth) return;
    this.#itemDepth = Infinity;
    this.options.onItem?.(element);
  }

  #addText(text: string): void {
    if (this.#depth < this.#itemDepth || !this.options.skipsContent)
      this.#open?.children.push(detached(text));
  }

  #refuse(fault: string): never {
    const isEntity = fault === 'undefined entity';
    const isWhole = this.#isAtEnd && this.#tail.trimEnd().endsWith(`</${this.#root?.name}>`);
    const hasRunOn = isWhole || fault.includes('in entity name');
    const cause = hasRunOn
      ? 'after it comes an & that is not written &amp;, or something that is never closed'
      : isEntity
        ? 'an entity that XML does not know'
        : fault;
    const line = (hasRunOn ? this.#tagLine : this.#parser.line) + this.#skippedLines;
    if (this.#isAtEnd && !isWhole)
      throw new ProblemError('file-cut-short', `The file is cut short: its XML stops at line ${line}.`, {
        line,
      });
    if (this.#declaresEntities && isEntity) {
      const reason = `It uses an XML entity of its own at line ${line}, and those are never expanded.`;
      throw new ProblemError('xml-entity', reason, { line });
    }
    throw new ProblemError('damaged-xml', `The XML is broken at line ${line}: ${cause}.`, { line, cause });
  }
}

/** The outermost element of a small document. A file that may be large is read with `streamXml` or `outlineXml`. */
export function parseXml(text: string): Element {
  const parser = new TreeParser();
  parser.write(text);
  return parser.close();
}
