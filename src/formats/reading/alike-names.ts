import { nameKey } from '../../model/name-key.js';

/** Shorter names, such as “A Coy” and “B Coy”, differ by a letter on purpose. */
const SHORTEST = 6;
/** Each search goes through all the names. */
const MOST_SEARCHES = 30;

const digitsOf = (text: string): string => text.replace(/\D/g, '');

/** Whether a letter is missing, added, wrong, or swapped with the next. */
function differByOneSlip(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1) return false;
  let start = 0;
  while (a[start] === b[start]) start += 1;
  const restIsSame = (inA: number, inB: number): boolean => a.slice(start + inA) === b.slice(start + inB);
  const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start] && restIsSame(2, 2);
  return (isSwap || restIsSame(1, 0) || restIsSame(0, 1) || restIsSame(1, 1)) && digitsOf(a) === digitsOf(b);
}

/** Gives the search for the one name of which a text is a misspelling. Another number is never taken for one. */
export function alikeNameSearch(names: () => readonly (string | undefined)[]) {
  let byKey: Map<string, string | undefined> | undefined;
  const found = new Map<string, string | undefined>();
  return (text: string): string | undefined => {
    const key = nameKey(text);
    if (key.length >= SHORTEST && !found.has(key) && found.size < MOST_SEARCHES) {
      byKey ??= new Map(names().map((name) => [nameKey(name), name]));
      const alike = [...byKey.keys()].filter((other) => differByOneSlip(key, other));
      found.set(key, alike.length === 1 ? byKey.get(alike[0]!) : undefined);
    }
    return found.get(key);
  };
}
