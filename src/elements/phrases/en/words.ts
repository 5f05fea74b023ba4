import { count } from './counting.js';

export const words = {
  heading: 'Symbols',
  allUnderstood: 'Every type was understood. Choose one to give its rows another symbol.',
  someUnsure: (unsure: number, all: number) =>
    `${count(unsure)} of ${count(all)} ${all === 1 ? 'type' : 'types'} ${unsure === 1 ? 'needs' : 'need'} a symbol. Your choice applies to all its rows, and is remembered.`,
  unsureRows: 'Rows whose type is not sure are drawn without an icon. Give them one under Symbols.',
  unsure: 'Not sure: choose a symbol',
  corrected: 'corrected',
  rows: (rows: number) => `${count(rows)} ${rows === 1 ? 'row' : 'rows'}`,
  more: (rest: number) => `Show more (${count(rest)})`,
  symbolFor: (word: string) => `Symbol for “${word}”`,
  suggestions: 'It may be one of these:',
  nothingFound: (text: string) => `Nothing matches “${text}”. Try fewer words.`,
  forget: 'Forget the correction',
  sidesAndSizes: 'Sides and sizes',
  unknownWords: 'These words are not known. Say what each means in this sheet.',
  noEchelon: 'No echelon',
  echelonQuestion: 'Size of a squadron, a troop and a regiment',
  echelonNames: {
    american: 'American: battalion, company, regiment',
    british: 'British: company, platoon, battalion',
    continental: 'Continental: company, platoon, regiment',
    'british-friends': 'British for friends, else continental',
  },
};
