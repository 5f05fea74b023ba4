import { formatCoordinate } from '../../src/crs/index.js';

const TYPES = [
  'Infantry',
  'Mech inf',
  'Armour',
  'Artillery',
  'Engineer',
  'Reconnaissance',
  'Signal',
  'Medical',
];

/**
 * A sheet of 200 companies on the demo's ground, as a staff keeps one: words for symbols, and MGRS to 100 m.
 * The five of each battalion are reported at the place of its headquarters in every fourth battalion.
 */
export function orderOfBattle() {
  const rows = Array.from({ length: 200 }, (_, index) => {
    const [battalion, company] = [Math.floor(index / 5), index % 5];
    const isRed = battalion >= 24;
    const spread = battalion % 4 === 1 ? 0 : company - 2;
    const longitude = -84.39 + (Math.floor(battalion / 8) + (isRed ? 0.5 : 0)) * 0.055 + 0.006 * spread ** 2;
    const latitude = 36.225 + (battalion % 8) * 0.025 + 0.004 * spread;
    const grid = formatCoordinate([longitude, latitude], 'mgrs', { precision: 100, spaced: true });
    const type = TYPES[(battalion * 3) % TYPES.length];
    return [
      isRed ? 'Red' : 'Blue',
      'ABCDE'[company],
      battalion + 1,
      type,
      'Coy',
      grid,
      isRed ? 'Enemy' : 'Own',
    ];
  });
  const header = ['Side', 'Name', 'Higher formation', 'Type', 'Size', 'MGRS', 'Layer'];
  return `\uFEFF${[header, ...rows].map((cells) => cells.join(';')).join('\r\n')}\r\n`;
}
