// What a scenario says and the overlay has no place for is kept under `foreign`, and written back from there.
import { isEmpty, isList, isRecord, type JsonObject } from '../../model/json.js';
import { textOf } from './read-unit.js';
import { recordOf, type Members } from './timeline.js';

export const KEPT = 'orbatMapper';

const saysNothing = (value: unknown): boolean =>
  value === undefined || value === '' || ((isRecord(value) || isList(value)) && isEmpty(value));

/** The members but for those named. ORBAT Mapper derives those that start with an underscore. */
export const without = (members: Members, names: readonly string[]): Members =>
  Object.fromEntries(
    Object.entries(members).filter(
      ([name, value]) => !names.includes(name) && !name.startsWith('_') && !saysNothing(value),
    ),
  );

export function foreignOf(members: Members, read: readonly string[] = []): JsonObject | undefined {
  const kept = without(members, read);
  return isEmpty(kept) ? undefined : { [KEPT]: kept as JsonObject };
}

export const keptIn = (holder: { readonly foreign?: JsonObject } | undefined): Members =>
  recordOf(holder?.foreign?.[KEPT]);

/** The texts of a state and of an event, in the order in which they make its notes. */
export const STATE_TEXTS = ['title', 'subTitle', 'description', 'note'];
export const EVENT_TEXTS = ['subTitle', 'description'];

/** The texts as paragraphs. `parts` says which they were, since a copy of the words would outlast an edit. */
export function notesOf(members: Members, names: readonly string[]): { notes?: string; parts?: string[] } {
  const parts = names.filter((name) => textOf(members[name]));
  return parts.length > 0 ? { notes: parts.map((name) => members[name]).join('\n\n'), parts } : {};
}

/** Undoes `notesOf`. Each of the parts gets a paragraph, and the last gets all that remain. */
export function textsOf(notes: unknown, parts: unknown): Members {
  const names = isList(parts) && parts.length > 0 ? parts.map(String) : ['description'];
  const paragraphs = textOf(notes)?.split('\n\n') ?? [];
  const texts = names.map((name, index) => {
    const end = index < names.length - 1 ? index + 1 : undefined;
    return [name, paragraphs.slice(index, end).join('\n\n')] as const;
  });
  return without(Object.fromEntries(texts), []);
}
