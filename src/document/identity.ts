import type { Slot } from '../editor/slot.js';
import type { Overlay } from '../model/overlay.js';

/** What the page has named: the URL of the source, and the key of the draft. */
export interface DocumentNames {
  readonly src?: string;
  readonly key?: string;
}

/** An overlay that the source held at a time, in milliseconds since 1970. */
export interface Source {
  readonly overlay: Overlay;
  readonly time: number;
}

/** What is known of one document while it is open. A name that the page adds later is filled in, and one that it removes stays. */
export interface OpenDocument {
  src?: string;
  key?: string;
  /** What a relative `src` is resolved against. */
  baseUrl?: string;
  /** The source of the document before it, if that had the same key. */
  readonly previousSrc?: string;
  /** What came of `src`, or of the page's own loading, and when it was asked for. Undefined until either has ended. */
  source?: {
    readonly hasFailed: boolean;
    readonly time: number;
    /** Set if the server says that there is no such file, as for an overlay that is yet to be saved. */
    readonly isAbsent?: boolean;
  };
  /** What the page has marked as saved since then. */
  upload?: Source;
  hasOwnEdits?: boolean;
  /** Set if a step that can be undone has replaced the whole overlay. */
  hasUndoableReplacement?: boolean;
}

export const currentDocument: Slot<OpenDocument> = { initial: () => ({}) };

/** Whether two are one document, which may have been left and opened again. */
export const isSameDocument = (one: DocumentNames, other: DocumentNames): boolean =>
  one.src === other.src && one.key === other.key;

/**
 * What it means that the page's names have changed from `before` to `next`, for a document that is `known` by these.
 * Only a name that takes another value makes another document.
 */
export function changeOfNames(
  known: DocumentNames,
  before: DocumentNames,
  next: DocumentNames,
): 'other-document' | 'source-named' | 'key-added-or-removed' | 'none' {
  const differs = (name: keyof DocumentNames): boolean =>
    next[name] !== undefined && known[name] !== undefined && next[name] !== known[name];
  if (differs('src') || differs('key')) return 'other-document';
  if (next.src !== undefined && before.src === undefined) return 'source-named';
  return next.key === before.key ? 'none' : 'key-added-or-removed';
}

/** The name of a URL's file, or nothing if it has none. */
export const sourceName = (src: string): string =>
  /^(data|blob):/.test(src) ? '' : src.replace(/[?#].*/, '').replace(/.*\//, '') || src;
