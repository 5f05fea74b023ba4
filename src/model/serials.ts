// A serial is a number or a letter by which a unit goes: the “2” of “2nd Battalion”, or the “A” and the “7” of “A/7”.

const SERIAL = /(?<![\p{L}\d])(?:(\d+)(st|nd|rd|th|d|e|er|re|[èe]re|[èe]me)?|[A-Z]|[IVX]+)(?![\p{L}\d'’])/gu;

export const serialsIn = (text: string): string[] =>
  Array.from(text.matchAll(SERIAL), ([whole, number]) => number ?? whole);

/** The “(2)” that tells a copy from its original. */
export const withoutCopyNumber = (name: string): string => name.replace(/ \(\d{1,3}\)$/, '');

/** The ending of an ordinal for this serial, in the language of another. */
function endingLike(ending: string | undefined, serial: string): string {
  if (!ending || !/^\d+$/.test(serial)) return '';
  // The French for “first” depends on the noun's gender, so it is left as a plain number.
  if (!/^(st|nd|rd|th|d)$/.test(ending)) return serial === '1' ? '' : 'e';
  return (!/1\d$/.test(serial) && ['', 'st', 'nd', 'rd'][Number(serial.at(-1))]) || 'th';
}

/** The text with each serial of `from`, in their order, replaced by that of `to`. */
export function withSerials(text: string, from: readonly string[], to: readonly string[]): string {
  let next = 0;
  return text.replace(SERIAL, (whole, number?: string, ending?: string) => {
    if ((number ?? whole) !== from[next]) return whole;
    const serial = to[next++];
    return serial === undefined || serial === (number ?? whole) ? whole : serial + endingLike(ending, serial);
  });
}

const lettersOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]/gu) ?? [];

function abbreviates(short: string, name: string): boolean {
  const letters = lettersOf(name);
  let at = 0;
  return lettersOf(short).every((letter) => (at = letters.indexOf(letter, at) + 1) > 0);
}

/** A full name that does not contradict a unit's new designation. One that the designation only abbreviates stays. */
export function nameForDesignation(name: string, before: string | undefined, after: string): string {
  const former = withoutCopyNumber(before ?? serialsIn(name.split(' ')[0]!).join());
  const stem =
    before && before !== former && after === withoutCopyNumber(after) ? withoutCopyNumber(name) : name;
  const [from, to] = [serialsIn(former), serialsIn(withoutCopyNumber(after))];
  if (from.length > 0 && to.length > 0) return withSerials(stem, from, to);
  if (!former || (to.length === 0 && abbreviates(after, stem))) return stem;
  if (from.join() === former) return withSerials(stem, from, [after]);
  const escaped = former.replace(/[^\p{L}\d]/gu, (sign) => `\\u{${sign.codePointAt(0)!.toString(16)}}`);
  return stem.replace(new RegExp(`(?<![\\p{L}\\d])${escaped}(?![\\p{L}\\d])`, 'u'), () => after);
}
