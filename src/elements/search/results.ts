import type { Phrases } from '../phrases/phrases.js';
import { normalizeText } from '../table/text-keys.js';

/** One line of the search's list. */
export interface Result {
  readonly name: string;
  readonly picture: unknown;
  readonly detail?: string;
  /** What the person should know before choosing it. It is said again afterwards, since Enter may come first. */
  readonly caution?: string;
  readonly shortcut?: string;
  /** Whether its name is all that was typed. */
  readonly isExact?: boolean;
  /** Absent while it cannot be chosen. May return the function that clears what it has put on the map. */
  readonly choose?: () => void | (() => void);
}

export interface ResultGroup {
  readonly id: keyof Phrases['search']['groups'];
  readonly results: readonly Result[];
  /** A sentence about the group, such as that there is more. */
  readonly note?: string;
  /** Set if the results fit only a part of the text, so that Enter alone must not choose one. */
  readonly isGuess?: boolean;
}

/** How well a name fits, both as `searchKey` gives them: 0 if they are the same, up to 3, or undefined for not at all. */
export function matchRank(name: string, text: string, words: readonly string[]): number | undefined {
  if (!words.every((word) => name.includes(word))) return undefined;
  if (name.startsWith(text)) return name.length === text.length ? 0 : 1;
  const spaced = ` ${name.replace(/[^\p{L}\d]/gu, ' ')}`;
  return words.every((word) => spaced.includes(` ${word}`)) ? 2 : 3;
}

export const searchKey = (text: string): string => normalizeText(text).trim().replace(/\s+/g, ' ');
