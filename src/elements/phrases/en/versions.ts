import { count } from './counting.js';

export const versions = {
  /** For dates and times. */
  locale: 'en-GB',
  none: 'There are no earlier versions yet.',
  whenKept: 'A version is kept before anything replaces your work, and every three minutes while you edit.',
  howMany: (timed: number, days: number, others: number) =>
    `You can go back to the last ${timed} three-minute versions, the first from each of your last ${days} working days, and ${others} other versions.`,
  inBrowser: 'They are in this browser only, and are the first to go when its storage is full.',
  inMemory: 'They last only until this page is closed.',
  notStored: 'Lasts only until this page is closed.',
  readonly: 'The overlay is read-only, so a version can only be downloaded.',
  graphics: (number: number) => (number === 1 ? '1 graphic' : `${count(number)} graphics`),
  conflicts: (number: number) => (number === 1 ? '1 conflict' : `${count(number)} conflicts`),
  ofOtherOverlay: (name: string) => (name ? `Of another overlay: ${name}` : 'Of another overlay'),
  beforeOpening: (name: string) => `Before opening ${name}`,
  causes: {
    editing: 'While editing',
    'by-hand': 'Kept by you',
    'start-over': 'Before starting over',
    restore: 'Before restoring a version',
    removal: 'Before many graphics were removed',
    'other-tab': 'Before another tab replaced it',
    'other-person': 'Before someone else replaced it',
    'upload-not-found': 'Your saved version, which the original lacks',
    merge: 'Your version, before merging',
    'merged-source': 'The changed original, before merging',
    'newer-source': 'Your saved version, before a newer one arrived',
    left: 'Unsaved when the page loaded another overlay',
    'other-address': 'Unsaved changes from another address',
  },
  question: {
    title: 'Replace it in all tabs?',
    open: (name: string) =>
      `This overlay is open in another tab too. Opening ${name} replaces it there as well.`,
    'start-over': 'This overlay is open in another tab too. Starting over takes back the work there as well.',
    restore: 'This overlay is open in another tab too. Restoring a version replaces it there as well.',
    kept: 'What is on the map now is kept as an earlier version.',
    replace: 'Replace',
  },
};
