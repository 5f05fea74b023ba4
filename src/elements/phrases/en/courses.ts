import { count, distance } from './counting.js';

const counted = (number: number, noun: string): string =>
  `${count(number)} ${noun}${number === 1 ? '' : 's'}`;

export const courses = {
  heading: 'Courses of action',
  idea: 'A course of action is one way to carry out the plan. It shares the common situation, and differs only in what you change while you look at it.',
  common: 'Common situation',
  commonNote: 'Edits here go to every course',
  numbered: (number: number) => `COA ${number}`,
  add: 'Add',
  addFirst: 'Add a course of action',
  name: 'Name of the course of action',
  notes: 'Notes',
  rename: 'Rename',
  copy: 'Copy this course',
  remove: 'Delete this course',
  adopt: 'Adopt as the plan',
  differing: (number: number) =>
    number === 0 ? 'No differences' : `${counted(number, 'graphic')} ${number === 1 ? 'differs' : 'differ'}`,
  differsHeading: 'What differs',
  differences: {
    own: 'only in this course',
    removed: 'removed',
    moved: 'moved',
    reshaped: 'reshaped',
    relinked: 'other formation',
    task: 'own task',
    changed: 'changed',
  },
  isSame: 'This course is the same as the common situation.',
  howToDiffer: 'Edit the map as usual. What you move, add or delete now changes in this course only.',
  selectAll: 'Select these',
  showMore: (number: number) => `Show more (${count(number)})`,
  makeCommon: (name: string) => `Reset ${name} to the common situation`,
  makeSelectionCommon: 'Reset the selection to the common situation',
  noneSelected: 'Select a graphic that differs in this course.',
  compareWith: 'Compare with',
  nothing: 'Nothing',
  compareAs: 'How to compare',
  ways: { ghosts: 'As ghosts', 'side-by-side': 'Side by side' },
  missing: 'The course that is looked at is not in this overlay, so nothing can be edited. Choose another.',
  leftOver: (number: number) =>
    `A course that has been deleted still holds changes to ${counted(number, 'graphic')}.`,
  recover: 'Bring it back',
  question: {
    title: (name: string) => `Adopt “${name}” as the plan?`,
    becomes: 'The common situation will show, at every time, what this course shows now.',
    others: (names: string) =>
      `The other courses of action are deleted, with all that is only in them: ${names}.`,
    undo: 'Undo takes all of this back.',
    adopt: 'Adopt',
  },
};

export const matrix = {
  search: 'Search the units',
  side: 'Side',
  allSides: 'All sides',
  course: 'Course of action',
  export: 'Export the matrix as a sheet',
  noSteps: 'The matrix gives each unit a task in each phase. Add a phase to begin.',
  addStep: 'Add a phase',
  noUnits: 'No unit is shown. Each unit on the map or in the order of battle gets a row here.',
  noMatch: 'No unit matches.',
  notThere: 'This unit is not there at the time shown. Go to one of its phases first.',
  own: 'Task of this course only',
  useCommon: 'Use the common task',
  size: (units: number, steps: number) => `${counted(units, 'unit')}, ${counted(steps, 'phase')}`,
  tooLarge: (rows: number, columns: number, rowsLeft: number, columnsLeft: number) =>
    `Nothing was pasted. The block has ${count(rows)} × ${count(columns)} cells, and from here there is room for ${count(rowsLeft)} × ${count(columnsLeft)}.`,
  recorded: {
    moves: (metres: number) => `moves ${distance(metres)}`,
    attached: (parent: string) => `attached to ${parent}`,
    under: (parent: string, relationship: string) =>
      `${relationship ? `${relationship} to` : 'under'} ${parent}`,
    detached: 'leaves its formation',
    appears: 'appears',
    disappears: 'disappears',
    absent: 'not there',
    placed: 'comes onto the map',
    unplaced: 'leaves the map',
    recoded: 'symbol changes',
    strength: 'strength changes',
  },
};
