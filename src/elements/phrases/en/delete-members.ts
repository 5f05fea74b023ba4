import { count } from './counting.js';

/** The question that is asked before a unit with members is deleted. */
export const deleteMembers = {
  titleOf: (name: string) => `Delete “${name}”?`,
  title: (graphics: number): string =>
    graphics === 1 ? 'Delete this unit?' : `Delete ${count(graphics)} graphics?`,
  members: (members: number, graphics: number) =>
    `${members === 1 ? '1 unit is' : `${count(members)} units are`} under ${graphics === 1 ? 'it' : 'them'}.`,
  keptUnder: (name: string | undefined, members: number) =>
    `If you keep ${members === 1 ? 'it, it goes' : 'them, they go'} under ${name ? `“${name}”` : 'the next superior'}.`,
  keptAtTop: (members: number) =>
    `If you keep ${members === 1 ? 'it, it moves' : 'them, they move'} up to the top of the order of battle.`,
  held: (members: number) =>
    `${members === 1 ? '1 is hidden or locked, and is' : `${count(members)} are hidden or locked, and are`} kept in either case.`,
  deleteToo: (members: number) => `Delete ${count(members)} ${members === 1 ? 'member' : 'members'} too`,
  keep: (members: number): string => (members === 1 ? 'Keep the member' : 'Keep the members'),
};
