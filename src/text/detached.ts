/** V8 copies a part of a string that is shorter than this. */
const SHORTEST_SLICE = 13;

/**
 * A copy of a part of a longer text. V8 otherwise keeps the whole text in memory for as long as the part is in use,
 * and at two bytes a letter if any letter of the whole needs that.
 */
export const detached = (text: string): string =>
  text.length < SHORTEST_SLICE ? text : (JSON.parse(JSON.stringify(text)) as string);
