import { count } from './counting.js';

/** About graphics that are not there at the time or in the course that is looked at. */
export const absence = {
  noUnit: 'No unit is there at this time or in this course.',
  noFormation: 'The formation is not there at this time or in this course.',
  others: (number: number) => `${count(number)} at other times or in other courses`,
  from: (when: string) => `From ${when}`,
  until: (when: string) => `Until ${when}`,
  onlyIn: (course: string) => `Only in “${course}”`,
  notInCourse: 'Not in this course',
  never: 'Never there',
};
