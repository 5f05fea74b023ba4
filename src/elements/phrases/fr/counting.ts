export const count = (number: number): string => number.toLocaleString('fr');

export const graphics = (number: number): string => `${count(number)} ${number < 2 ? 'objet' : 'objets'}`;

export const distance = (metres: number): string =>
  metres < 1000 ? `${count(+metres.toPrecision(3))} m` : `${count(+(metres / 1000).toPrecision(3))} km`;
