import type { Decisions, Format, ReadChoices, ReaderOptions, WriterOptions } from '../editor/format.js';
import type { HandoverLists } from '../handover/dimensions.js';
import type { Graphic } from '../model/graphic.js';
import type { Overlay } from '../model/overlay.js';
import type { Problem } from '../problems/problem.js';

export interface WithFormats {
  /** Formats of your own. They come before the built-in ones. */
  readonly formats?: readonly Format[];
}

export interface ReadOptions
  extends Omit<ReaderOptions, 'columns'>, Pick<ReadChoices, 'columns'>, WithFormats {
  /** The file's name, for messages. A format is recognised by its content. */
  readonly name?: string;
}

export interface WriteOptions extends WriterOptions, WithFormats, HandoverLists {}

export interface ReadResult {
  /** Its graphics are in the order of the file. */
  readonly overlay: Overlay<readonly Graphic[]>;
  /** Whatever needs the user's attention, each saying where in the file it is. */
  readonly problems: readonly Problem[];
  /** The id of the format that read it. */
  readonly format: string;
  /** How many graphics have a position, and how many rows or features have a problem. */
  readonly tally: { readonly placed: number; readonly attention: number };
  readonly decisions: Decisions;
}
