export const count = (number: number): string => number.toLocaleString('en');

/** The same in every language: with a decimal point, and without the grouping that could be read as one. */
export const distance = (metres: number): string =>
  metres < 1000 ? `${+metres.toPrecision(3)} m` : `${+(metres / 1000).toPrecision(3)} km`;
