// The words that an editor knows besides the built-in lists: a host's, and those that people have corrected.
import type { Editor } from '../editor/editor.js';
import type { ReadChoices } from '../editor/format.js';
import { readPreference, writePreference } from '../editor/preferences.js';
import { phraseKey, type Words } from '../vocabulary/own-words.js';
import { echelonNamings, type EchelonNames } from '../vocabulary/traits.js';
import { sourcesOf } from './import-sources.js';

const [WORDS, ECHELONS] = ['words', 'echelons'];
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
    merged(...ofSources, readPreference(editor, WORDS), given).filter(([, sidc]) => sidc),
  );
}

/** The host's words, and the corrections, which win. */
export function knownWords(editor: Editor, given?: Words): Words {
  const ofHost = editor.extensions('words').map(({ words }) => words);
  return Object.fromEntries(merged(...ofHost, corrections(editor, given)));
}

/** Those of the words that are one of these phrases, if any are. */
export function wordsAmong(words: Words, phrases: readonly string[]): Words | undefined {
  const entries = Object.entries(words);
  const keys = new Set(entries.length > 0 ? phrases.map(phraseKey) : []);
  const found = entries.filter(([phrase]) => keys.has(phraseKey(phrase)));
  return found.length > 0 ? Object.fromEntries(found) : undefined;
}

/** The rule that this person chose last. */
export function usualEchelonNames(editor: Editor): EchelonNames | undefined {
  const { names } = readPreference(editor, ECHELONS);
  return echelonNamings.find((known) => known === names);
}

/** Keeps what a person has chosen in the import dialog for their later files. */
export function rememberCorrections(editor: Editor, { words, echelonNames }: ReadChoices): void {
  if (echelonNames) writePreference(editor, ECHELONS, { names: echelonNames });
  if (!words) return;
  const latest = merged(readPreference(editor, WORDS), words).slice(-MOST_REMEMBERED);
  writePreference(editor, WORDS, Object.fromEntries(latest));
}
