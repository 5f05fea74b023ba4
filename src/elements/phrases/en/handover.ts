import { count } from './counting.js';

export const handover = {
  headings: {
    sides: 'Sides',
    formations: 'Hidden formations',
    courses: 'Courses of action',
    steps: 'Phases',
  },
  unnamedFormation: 'Unnamed formation',
  noSide: 'No side',
  hidden: (name: string) => `${name} (hidden)`,
  asOnTheMap: 'As on the map',
  whole: 'All layers and sides are chosen.',
  allGraphics: 'All graphics are chosen.',
  partial: (leftOut: number, total: number) =>
    `${count(leftOut)} of ${count(total)} graphic${total === 1 ? '' : 's'} ${leftOut === 1 ? 'is' : 'are'} left out.`,
  nothingLeft: 'Nothing is left. Choose another side or layer.',
  omitted: {
    layers: (names: string) => `Layers left out: ${names}.`,
    sides: (names: string) => `Sides left out: ${names}.`,
    formations: (names: string) => `Formations left out: ${names}.`,
    courses: (names: string) => `Courses of action left out: ${names}.`,
    steps: (names: string) => `Phases left out: ${names}.`,
  },
  unnamedStep: (number: number) => `Phase ${number}`,
  upTo: 'Up to',
  allSteps: 'The end',
  start: 'Start',
  singleSteps: (chosen: number, total: number) => `Single phases (${count(chosen)} of ${count(total)})`,
  nothingLater: 'Nothing that happens later is included.',
  absent: (number: number) => `Graphics that appear only in what is left out: ${count(number)}.`,
  withNotes: 'Include notes',
  notesLeftOut: (number: number) =>
    `${number === 1 ? 'One note is' : `${count(number)} notes are`} not included, because notes can give away what you left out.`,
  mentions: (number: number) =>
    `${number === 1 ? 'One included text names' : `${count(number)} included texts name`} something that is left out:`,
  quoted: (text: string) => `“${text}”`,
  namesIncluded: 'The names of phases, and the units’ tasks, go along as they are.',
  notesIncluded: 'The notes may tell of what is left out. Check that they give nothing away.',
  shows: (moment: string) => `Shows one moment: ${moment}`,
  emptied: (names: string) => `Layers that this empties are left out too: ${names}.`,
  hiddenIncluded: (names: string) => `Hidden on the map, but included: ${names}.`,
  unchecked:
    'Shapes, text, unknown symbols, scans and reference layers may be about what is left out. Check that they give nothing away.',
};
