import type { Problem } from '../../problems/problem.js';
import { allPhrases } from './all-phrases.js';
import { touch as english } from './en/touch.js';
import { localizedMessage, type BasicPhrases } from './phrases.js';

export const touchPhrases = (phrases: BasicPhrases): typeof english => allPhrases(phrases).touch;

/** A hint as it is worded for a touch screen. */
export function touchHint(phrases: BasicPhrases, hint: Problem): string {
  const { hints, reword } = touchPhrases(phrases);
  const code = hint.code as keyof typeof hints;
  const own = Object.hasOwn(hints, code) ? hints[code] : undefined;
  // A host's translation that has no wording for touch is better than English.
  const isOnlyEnglish = own === english.hints[code] && Object.hasOwn(phrases.messages, code);
  return own && !isOnlyEnglish ? own : reword(localizedMessage(phrases, hint));
}
