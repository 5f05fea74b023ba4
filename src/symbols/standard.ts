export const symbolStandards = ['2525', 'APP-6'] as const;

/** MIL-STD-2525 or NATO's APP-6. They share their codes, and draw some of them differently. */
export type SymbolStandard = (typeof symbolStandards)[number];

/** What an overlay that names no standard is drawn by. */
export const DEFAULT_STANDARD: SymbolStandard = '2525';

export const isSymbolStandard = (value: unknown): value is SymbolStandard =>
  symbolStandards.some((standard) => standard === value);
