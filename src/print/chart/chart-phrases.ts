/** The fixed text in a chart, in the user's language. */
export interface ChartPhrases {
  readonly relationships: {
    readonly names: Readonly<Record<string, string>>;
    readonly abbreviations: Readonly<Record<string, string>>;
  };
  readonly key: { readonly cutOff: string; readonly personnel: string; readonly partial: string };
  readonly references: Readonly<Record<'detail' | 'from' | 'next', (sheet: number) => string>>;
  count(number: number): string;
  sheet(number: number, count: number): string;
}
