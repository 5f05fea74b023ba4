export const count = (number: number): string => number.toLocaleString('fr');

export const graphics = (number: number): string => `${count(number)} ${number < 2 ? 'objet' : 'objets'}`;

export { distance } from '../en/counting.js';
