/** What a row is sorted by. A row without one comes last, whichever way the column is sorted. */
export type SortKey = number | string | undefined;

/** Removes case and accents, for searching and sorting. */
export function normalizeText(text: string): string {
  return /^[\n -~]*$/.test(text)
    ? text.toLowerCase()
    : text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/**
 * Puts numbers in the order of their values, and “2 Bn” before “10 Bn”. Keys are made once and compared with
 * `<`, because a collator would be asked some two million times to sort 100,000 rows.
 */
export function sortKeyOf(text: string): SortKey {
  const trimmed = text.trim();
  if (trimmed === '') return undefined;
  // Longer runs of digits, such as symbol codes, would lose their last ones as numbers.
  if (/^[-+]?\d{1,15}(\.\d+)?(e[-+]\d+)?$/.test(trimmed)) return Number(trimmed);
  return normalizeText(trimmed).replace(/\d+/g, (digits) => {
    const value = digits.replace(/^0+(?=.)/, '');
    return `0${String.fromCharCode(value.length)}${value}`;
  });
}

export function compareKeys(a: SortKey, b: SortKey, descending: boolean): number {
  if (a === b) return 0;
  if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
  const isFirst = typeof a === typeof b ? a < b : typeof a === 'number';
  return isFirst === descending ? 1 : -1;
}
