import { count } from './counting.js';

const units = (number: number): string => `${count(number)} unit${number === 1 ? '' : 's'}`;

export const linking = {
  title: 'Link the remaining units',
  intro: 'The labels do not settle which formation these units belong to. Check each choice.',
  nothing:
    'There is nothing to ask about. Units can also be dragged under one another in the order of battle.',
  certain: (number: number) => `The labels are certain for ${units(number)}, which will be linked too.`,
  labelled: (label: string, number: number) => `${units(number)} in “${label}”.`,
  unlabelled: (number: number) => `${units(number)} with no higher formation.`,
  doubts: {
    missing: 'No unit of that side has this name.',
    ambiguous: 'Several units have this name.',
    'not-above': 'No unit of a higher echelon has this name.',
    circular: 'The labels go round in a circle, or through too many levels.',
    locked: 'Show or unlock them first.',
  },
  nameless: (type: string, label: string) => `${type}, marked “${label}”`,
  byTitle: (number: number, title: string) =>
    `Follow the file’s titles, such as “${title}”, which place ${units(number)} more exactly`,
  parentOf: (name: string) => `Parent for ${name}`,
  leave: 'Leave without a parent',
  suggested: (name: string) => `Suggested: ${name}`,
  link: (number: number) => `Link ${units(number)}`,
};
