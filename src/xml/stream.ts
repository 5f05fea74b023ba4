// As one tree, a file takes ten times its size. So a reader names its items, such as placemarks or rows, and is
// handed them one at a time. Only the elements around the items stay in memory.
import type { Element } from './element.js';
import { TreeParser, type TreeOptions } from './parse.js';

export interface XmlSource {
  readonly text: string;
  /** Used in place of `text`: a piece at a time, each with the fraction that came before it. */
  readonly pieces?: () => Iterable<readonly [text: string, fraction: number]>;
}

interface Progress {
  /** Awaited with a fraction. If it throws, the work stops with that error. */
  readonly onProgress?: (fraction: number) => void | Promise<void>;
}

/** Asked at the start tag of each element that is not inside an item. It has its attributes and ancestors by then. */
type IsItem = (element: Element) => boolean;
type Visit = (item: Element) => void | Promise<void>;

export interface XmlOutline {
  /** The document without its items. */
  readonly root: Element;
  /** The content of the processing instructions, by name. */
  readonly instructions: ReadonlyMap<string, string>;
}

const PIECE_LENGTH = 65_536;

function* slicesOf(text: string): Generator<[string, number]> {
  for (let start = 0; start < text.length; start += PIECE_LENGTH)
    yield [text.slice(start, start + PIECE_LENGTH), start / text.length];
}

async function parse(
  source: XmlSource,
  { onProgress }: Progress,
  options: TreeOptions,
  visit: Visit,
): Promise<XmlOutline> {
  const items: Element[] = [];
  const parser = new TreeParser({ ...options, onItem: (item) => items.push(item) });
  for (const [piece, fraction] of source.pieces?.() ?? slicesOf(source.text)) {
    await onProgress?.(fraction);
    parser.write(piece);
    for (const item of items.splice(0)) {
      const pending = visit(item);
      if (pending) await pending;
    }
  }
  return { root: parser.close(), instructions: parser.instructions };
}

/** Visits each item in one pass. Its ancestors may still lack what comes after it in the file. */
export function streamXml(
  source: XmlSource,
  isItem: IsItem,
  progress: Progress,
  visit: Visit,
): Promise<XmlOutline> {
  return parse(source, progress, { isItem }, visit);
}

export interface XmlWithItems extends XmlOutline {
  readonly itemCount: number;
  /** Reads the file again. Each item's `parent` is an element of `root`, complete but for its items. */
  forEachItem(progress: Progress, visit: Visit): Promise<void>;
}

/**
 * Reads all but the items, for a format in which they depend on what may come after them, such as a style or
 * a coordinate system. A damaged file is refused here, before any item is read.
 */
export async function outlineXml(
  source: XmlSource,
  isItem: IsItem,
  progress: Progress,
): Promise<XmlWithItems> {
  const parents: (Element | undefined)[] = [];
  const answers: boolean[] = [];
  const remembered: IsItem = (element) => answers[answers.push(isItem(element)) - 1]!;
  const outline = await parse(source, progress, { isItem: remembered, skipsContent: true }, ({ parent }) => {
    parents.push(parent);
  });
  return {
    ...outline,
    itemCount: parents.length,
    async forEachItem(itemProgress, visit) {
      let [asked, visited] = [0, 0];
      await streamXml(
        source,
        () => answers[asked++]!,
        itemProgress,
        (item) => visit(Object.assign(item, { parent: parents[visited++] })),
      );
    },
  };
}
