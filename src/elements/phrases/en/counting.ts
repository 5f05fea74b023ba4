export const count = (number: number): string => number.toLocaleString('en');

export const distance = (metres: number): string =>
  metres < 1000 ? `${count(+metres.toPrecision(3))} m` : `${count(+(metres / 1000).toPrecision(3))} km`;
