// Cells that stand for no value.

/** What programs put in an empty cell. It is dropped from any column. */
export const isPlaceholder = (cell: string): boolean => /^(--+|not set|<null>|#n\/a)$/i.test(cell);

/** What people write for a position or a measure that they do not know. As a side or a remark, it is a value. */
export const saysUnknown = (cell: string): boolean =>
  /^(-|\?+|n\/?a|k\. ?a\.|none|null|nan|unknown|unbekannt|inconnue?|tbd|tbc)$/i.test(cell);
