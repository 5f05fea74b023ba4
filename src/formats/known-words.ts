// The words that an editor knows besides the built-in lists: a host's, and those that people have corrected.
import type { Editor } from '../editor/editor.js';
import { readPreference, writePreference } from '../editor/preferences.js';
import { phraseKey, type Words } from '../vocabulary/own-words.js';
import { sourcesOf } from './import-sources.js';

const PREFERENCE = 'words';
const MOST_REMEMBERED = 2000;

/** One entry for all spellings of a phrase, the last given coming last. An empty code takes a correction back. */
function merged(...lists: readonly (Readonly<Record<string, unknown>> | undefined)[]): [string, string][] {
  const entries = new Map<string, [string, string]>();
  for (const [phrase, sidc] of lists.flatMap((words) => Object.entries(words ?? {}))) {
    if (typeof sidc !== 'string') continue;
    entries.delete(phraseKey(phrase));
    entries.set(phraseKey(phrase), [phrase, sidc]);
  }
  return [...entries.values()];
}

/** This person's own corrections win over those that came with the overlay, and `given` over both. */
export function corrections(editor: Editor, given?: Words): Words {
  const ofSources = Array.from(sourcesOf(editor.state.settings).values(), ({ words }) => words);
  return Object.fromEntries(
    merged(...ofSources, readPreference(editor, PREFERENCE), given).filter(([, sidc]) => sidc),
  );
}

/** The host's words, and the corrections, which win. */
export function knownWords(editor: Editor, given?: Words): Words {
  const ofHost = editor.extensions('words').map(({ words }) => words);
  return Object.fromEntries(merged(...ofHost, corrections(editor, given)));
}

/** Those of the words that are one of these phrases. */
export function wordsAmong(words: Words, phrases: readonly string[]): Words {
  const keys = new Set(phrases.map(phraseKey));
  return Object.fromEntries(Object.entries(words).filter(([phrase]) => keys.has(phraseKey(phrase))));
}

export function rememberCorrections(editor: Editor, words: Words): void {
  const latest = merged(readPreference(editor, PREFERENCE), words).slice(-MOST_REMEMBERED);
  writePreference(editor, PREFERENCE, Object.fromEntries(latest));
}
