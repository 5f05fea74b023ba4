import type { Graphic } from '../../model/graphic.js';
import { unitName } from '../../model/unit-name.js';
import { isNumberCode } from '../../symbols/affiliation.js';
import { amplifiersOf } from '../../symbols/amplifiers.js';

/** Where a member stands in its formation. */
export type Station = 'ahead' | 'line' | 'rear';

/** Land units, by their letter code from the dimension on, or by their symbol set and entity. */
const RECONNAISSANCE = /^(?:G.UCR|101213)/;
/** Command, signals, fires, air defence, engineers, aviation, intelligence and logistics. */
const SUPPORT = /^(?:G.U(?:[HUS]|C[FDEMV])|101[13-6]|10120[6-8])/;
/** A headquarters company has the symbol of its parent's arm, so only its name tells. */
const STAFF_NAME = /\b(?:HQ|HH[BCT]|headquarters|Stabs?(?:kp|kompanie)?)\b/i;

/** A headquarters staff on a unit with members marks the command post of a whole formation, which goes by its arm. */
export function stationOf(unit: Graphic, hasMembers: boolean): Station {
  const { sidc = '' } = unit;
  const arm = isNumberCode(sidc) ? sidc.slice(4, 6) + sidc.slice(10, 14) : sidc.slice(2).toUpperCase();
  const isStaff = !hasMembers && amplifiersOf(sidc).headquarters;
  if (SUPPORT.test(arm) || isStaff || STAFF_NAME.test(unitName(unit) ?? '')) return 'rear';
  return RECONNAISSANCE.test(arm) ? 'ahead' : 'line';
}
