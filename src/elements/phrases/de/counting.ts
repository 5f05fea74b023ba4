export const count = (number: number): string => number.toLocaleString('de');

export const graphics = (number: number): string =>
  `${count(number)} ${number === 1 ? 'Grafik' : 'Grafiken'}`;

export const distance = (metres: number): string =>
  metres < 1000 ? `${count(+metres.toPrecision(3))} m` : `${count(+(metres / 1000).toPrecision(3))} km`;
