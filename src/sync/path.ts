import { isMerged } from '../model/change.js';
import { isList } from '../model/json.js';
import type { RecordKey } from '../model/records.js';

/** What a value in the document is of: a whole record, its removal, or one field or member of it. */
export interface Path {
  readonly type: 'record' | 'removal' | 'field' | 'invalid';
  readonly key: RecordKey;
  readonly field?: string;
  readonly member?: string;
  /** The path as JSON, which is how the document names it. */
  readonly text: string;
}

export const recordPath = (key: RecordKey): Path => ({ type: 'record', key, text: JSON.stringify(key) });
export const removalPath = (key: RecordKey): Path => ({
  type: 'removal',
  key,
  text: `[${JSON.stringify(key)}]`,
});

export function fieldPath(key: RecordKey, field: string, member?: string): Path {
  const text = JSON.stringify(member === undefined ? [key, field] : [key, field, member]);
  return { type: 'field', key, field, member, text };
}

/** A unit's parent, relationship and place among the members are one value, so that one person's edit wins whole. */
export const linkPath = (key: RecordKey): Path => fieldPath(key, 'parent', 'link');
export const isLinkPath = ({ field, member }: Pick<Path, 'field' | 'member'>): boolean =>
  field === 'parent' && member === 'link';

export function parseJsonText(text: unknown): unknown {
  try {
    if (typeof text === 'string') return JSON.parse(text);
  } catch {
    // Invalid JSON gets the same message as a value that is not text.
  }
  throw new Error('it is not JSON text');
}

/** A text that makes no sense is its own key, to be reported under. */
export function parsePath(text: string): Path {
  // Most are a key with nothing escaped in it, which is quicker to cut out than to parse.
  if (/^"[^"\\]*"$/.test(text)) return { type: 'record', key: text.slice(1, -1), text };
  if (/^\["[^"\\]*"\]$/.test(text)) return { type: 'removal', key: text.slice(2, -2), text };
  try {
    const parts = parseJsonText(text);
    if (typeof parts === 'string') return { type: 'record', key: parts, text };
    if (isList(parts) && parts.every((part): part is string => typeof part === 'string')) {
      const [key, field, member] = parts;
      if (key !== undefined && field === undefined) return { type: 'removal', key, text };
      const isMember = parts.length === 3 && (isMerged(field!) || isLinkPath({ field, member }));
      if (key !== undefined && (parts.length === 2 || isMember))
        return { type: 'field', key, field, member, text };
    }
  } catch {
    // It is as invalid as JSON of the wrong shape.
  }
  return { type: 'invalid', key: text, text };
}
