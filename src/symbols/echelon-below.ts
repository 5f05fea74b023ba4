import { echelons, type Echelon } from './amplifiers.js';

/** Where the next in the standard's list is not what such a formation is made of. */
const MADE_OF: Partial<Record<Echelon, Echelon>> = { team: 'team', brigade: 'battalion', command: 'brigade' };

/** The usual echelon of a formation's members. */
export const echelonBelow = (echelon: Echelon): Echelon | undefined =>
  MADE_OF[echelon] ?? echelons[echelons.indexOf(echelon) - 1];
