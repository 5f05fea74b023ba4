import { count } from './counting.js';

const units = (number: number): string => `${count(number)} ${number === 1 ? 'unit' : 'units'}`;

export const chart = {
  chartOf: (name: string) => `Chart of ${name}`,
  keys: 'The arrow keys select a unit, and with Shift they pan. Enter charts the unit’s formation.',
  formation: 'Formation',
  goUp: 'Go up',
  atTheTop: 'No formation is shown above this one.',
  downTo: 'Down to',
  depths: {
    auto: 'Automatic',
    all: 'All levels',
    levels: (levels: number) => `${levels} ${levels === 1 ? 'level' : 'levels'} down`,
    echelon: (name: string) => `Down to ${name.toLowerCase()}`,
  },
  personnel: 'Personnel',
  fit: 'Fit the chart',
  fullScreen: 'Full screen',
  exportChart: 'Export the chart',
  format: 'Format',
  firstSheet: 'The first sheet',
  sheets: (sheets: number, areZipped: boolean) =>
    sheets === 1
      ? 'All fits on one sheet.'
      : `The first of ${count(sheets)} sheets${areZipped ? ', which come as a zip' : ''}.`,
  partial: 'incomplete',
  strength: (onHand: number, authorized: number) => `personnel ${count(onHand)} of ${count(authorized)}`,
  cutOff: (number: number) => `${units(number)} under it not drawn`,
  limited: (limit: number) =>
    `A chart holds ${units(limit)}, so the rest are only counted. Choose a smaller formation to see them.`,
  stranded: (number: number) =>
    `${units(number)} under a hidden unit ${number === 1 ? 'is' : 'are'} not drawn.`,
  empty:
    'No unit is under another yet. Add subordinates in the order of battle, or drag one unit onto another there.',
  allHidden: 'The formation is hidden. Show it in the order of battle, or show its layer.',
  unknownFormation: (id: string) => `There is no unit with the id “${id}”.`,
  unknownDepth: (given: string) => `“${given}” is neither an echelon nor a number of levels.`,
  showAnother: 'Show another formation',
  drawn: {
    count,
    key: {
      partial: 'Some of its units have no figures',
      cutOff: 'Units under it that are not drawn',
      personnel: 'Personnel on hand / authorised',
    },
    references: {
      detail: (sheet: number) => `See sheet ${sheet}`,
      from: (sheet: number) => `From sheet ${sheet}`,
      next: (sheet: number) => `Continues on sheet ${sheet}`,
    },
  },
};
