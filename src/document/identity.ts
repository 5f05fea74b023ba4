import type { Slot } from '../editor/slot.js';
import type { Overlay } from '../model/overlay.js';

/** What the page has named: the URL of the source, and the key of the draft. */
export interface DocumentNames {
  readonly src?: string;
  readonly key?: string;
}

/** One document, for as long as it is open. A name that the page adds later is filled in, and one that it removes stays. */
export type DocumentId = { -readonly [Name in keyof DocumentNames]: DocumentNames[Name] };

export const presentDocument: Slot<DocumentId> = { initial: () => ({}) };

/** Whether two are one document, which may have been left and opened again. */
export const isSameDocument = (one: DocumentId, other: DocumentId): boolean =>
  one === other || (one.src === other.src && one.key === other.key);

/** An overlay that the source held at a time, in milliseconds since 1970. */
export interface Source {
  readonly overlay: Overlay;
  readonly time: number;
}

/** The name of a URL's file, or nothing if it has none. */
export const sourceName = (src: string): string =>
  /^(data|blob):/.test(src) ? '' : src.replace(/[?#].*/, '').replace(/.*\//, '') || src;
