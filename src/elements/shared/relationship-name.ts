import type { Graphic } from '../../model/graphic.js';

/**
 * How a unit stands to its parent, from `phrases.relationships.names` or `abbreviations`. A relationship that the kit
 * does not know is given as it is stored.
 */
export function relationshipName(words: Readonly<Record<string, string>>, { relationship }: Graphic): string {
  const id = typeof relationship === 'string' ? relationship : 'organic';
  return Object.hasOwn(words, id) ? words[id]! : id;
}
