export const count = (number: number): string => number.toLocaleString('de');

export const graphics = (number: number): string =>
  `${count(number)} ${number === 1 ? 'Grafik' : 'Grafiken'}`;

export { distance } from '../en/counting.js';
