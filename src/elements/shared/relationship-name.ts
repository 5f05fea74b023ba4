import type { Graphic } from '../../model/graphic.js';
import type { Phrases } from '../phrases/phrases.js';
import type { Choice } from './controls.js';

export const relationshipOf = ({ relationship }: Graphic): string =>
  typeof relationship === 'string' ? relationship : 'organic';

/**
 * How a unit stands to its parent, from `phrases.relationships.names` or `abbreviations`. A relationship that the kit
 * does not know is given as it is stored.
 */
export function relationshipName(words: Readonly<Record<string, string>>, unit: Graphic): string {
  const id = relationshipOf(unit);
  return Object.hasOwn(words, id) ? words[id]! : id;
}

/** Those that the kit knows, and the current one if a file has brought another. */
export function relationshipChoices(
  { relationships: { names } }: Phrases,
  current = 'organic',
): Choice<string>[] {
  return [...Object.entries(names), ...(Object.hasOwn(names, current) ? [] : [[current, current] as const])];
}
