import { count } from './counting.js';

const units = (number: number): string => `${count(number)} ${number === 1 ? 'unit' : 'units'}`;

export const rollUp = {
  name: 'Roll-up',
  automatic: 'Automatic',
  whenCrowded: 'Automatic, where units crowd',
  everyUnit: 'Every unit',
  downTo: (echelon: string) => `Down to ${echelon.toLowerCase()}`,
  current: (choice: string) => `Roll-up: ${choice}`,
  commandLines: 'Lines of command for the selection',
  inherit: 'Show parent as higher formation',
  reset: 'Reset opened, closed and hidden formations',
  nothingToReset: 'No formation has been opened, closed or hidden.',
  summary: (unitCount: number, symbols: number) =>
    `${units(unitCount)} rolled up into ${count(symbols)} ${symbols === 1 ? 'symbol' : 'symbols'}`,
  hidden: (number: number) => `${count(number)} ${number === 1 ? 'formation' : 'formations'} hidden`,
  formationOf: (members: number) => `formation of ${units(members)}`,
  insideOf: (name: string) => `rolled up in ${name}`,
  unnamed: 'Unnamed unit',
  tip: (name: string, members: number) => `${name}: ${units(members)} rolled up`,
  doubleClick: 'Double-click to see them',
  doubleTap: 'Double-tap to see them',
  legend: 'Formation rolled up, with the number of its units',
  asOnTheMap: (choice: string) => `As on the map (${choice})`,
  onThePage: (summary: string) => `On the page: ${summary}.`,
  onPaper: 'The page rolls up at its own scale, so it may differ from the map.',
};
