const NUMERAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** Unlike `Number`, it gives NaN and not 0 for no text. */
export function numberIn(text: string | undefined): number {
  const numeral = text?.trim() ?? '';
  const value = NUMERAL.test(numeral) ? Number(numeral) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** Undefined if the text is not a number. */
export function optionalNumber(text: string | undefined): number | undefined {
  const value = numberIn(text);
  return Number.isNaN(value) ? undefined : value;
}

/** A number as text with at most 20 decimals and no exponent, which NVG forbids and some other readers refuse. */
export function decimal(value: number): string {
  const text = String(value);
  return /e|\.\d{21}/.test(text) ? value.toFixed(20).replace(/\.?0+$/, '') : text;
}

/** Positions such as `10,50 11,51`, whose numbers are joined by commas. What is no number becomes NaN. */
export function positionsIn(text: string | undefined): number[][] {
  const tuples = (text ?? '')
    .split(',')
    .map((piece) => piece.trim())
    .join(',')
    .split(/[\s;]+/);
  return tuples.filter(Boolean).map((tuple) => tuple.replace(/,$/, '').split(',').map(numberIn));
}
