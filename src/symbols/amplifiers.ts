import { isNumberCode } from './affiliation.js';

// Each table gives a value's characters in a letter code, and then in a number code.
const statusCodes = {
  present: ['P', '0'],
  planned: ['A', '1'],
  fullyCapable: ['C', '2'],
  damaged: ['D', '3'],
  destroyed: ['X', '4'],
  full: ['F', '5'],
} as const;

const echelonCodes = {
  team: ['A', '11'],
  squad: ['B', '12'],
  section: ['C', '13'],
  platoon: ['D', '14'],
  company: ['E', '15'],
  battalion: ['F', '16'],
  regiment: ['G', '17'],
  brigade: ['H', '18'],
  division: ['I', '21'],
  corps: ['J', '22'],
  army: ['K', '23'],
  armyGroup: ['L', '24'],
  region: ['M', '25'],
  command: ['N', '26'],
} as const;

const mobilityCodes = {
  wheeled: ['MO', '31'],
  crossCountry: ['MP', '32'],
  tracked: ['MQ', '33'],
  halfTracked: ['MR', '34'],
  towed: ['MS', '35'],
  rail: ['MT', '36'],
  packAnimals: ['MW', '37'],
  overSnow: ['MU', '41'],
  sled: ['MV', '42'],
  barge: ['MX', '51'],
  amphibious: ['MY', '52'],
  shortTowedArray: ['NS', '61'],
  longTowedArray: ['NL', '62'],
} as const;

/** Position 11 of a letter code, indexed by digit 8 of a number code: 1 dummy, 2 headquarters, 4 task force. */
const HQ_TASK_FORCE_LETTERS = '-FACEGBD';

export type Status = keyof typeof statusCodes;
export type Echelon = keyof typeof echelonCodes;
export type Mobility = keyof typeof mobilityCodes;

export const statuses = Object.keys(statusCodes) as Status[];
export const echelons = Object.keys(echelonCodes) as Echelon[];
export const mobilities = Object.keys(mobilityCodes) as Mobility[];

/** The amplifiers that a code sets (the marks around the frame), in the same words for letter and number codes. */
export interface Amplifiers {
  readonly status: Status;
  readonly echelon: Echelon | undefined;
  readonly mobility: Mobility | undefined;
  readonly headquarters: boolean;
  readonly taskForce: boolean;
  readonly dummy: boolean;
}

export function amplifiersOf(sidc: string): Amplifiers {
  const numeric = isNumberCode(sidc);
  const column = numeric ? 1 : 0;
  const staff = numeric ? Number(sidc[7]) : Math.max(0, HQ_TASK_FORCE_LETTERS.indexOf(sidc.charAt(10)));
  const amplifier = numeric ? sidc.slice(8, 10) : sidc.slice(10, 12);
  const echelon = numeric || /^[HMN]/.test(amplifier) ? amplifier : amplifier.charAt(1);
  return {
    status: statuses.find((name) => statusCodes[name][column] === sidc[numeric ? 6 : 3]) ?? 'present',
    echelon: echelons.find((name) => echelonCodes[name][column] === echelon),
    mobility: mobilities.find((name) => mobilityCodes[name][column] === amplifier),
    headquarters: (staff & 2) > 0,
    taskForce: (staff & 4) > 0,
    dummy: (staff & 1) > 0 || amplifier === 'HB',
  };
}

/**
 * Which amplifiers a symbol can carry. Units have an echelon and, under `staff`, the headquarters and task force
 * marks; equipment has mobility.
 */
export function amplifierChoices(sidc: string): {
  statuses: Status[];
  echelon: boolean;
  staff: boolean;
  mobilities: Mobility[];
} {
  const isGraphic = /^(G|\d{4}25)/.test(sidc);
  const isUnit = /^(S.G.[-U]|S.F|O|E.O|\d{4}(10|11|40|60))/.test(sidc);
  const isEquipment = /^(S.G.E|I.G|\d{4}(15|52))/.test(sidc);
  const isVessel = /^(S.[SU]|\d{4}(30|35))/.test(sidc);
  return {
    statuses: isGraphic ? ['present', 'planned'] : statuses,
    echelon: isUnit || isGraphic,
    staff: isUnit,
    mobilities: mobilities.filter((name) => (name.endsWith('Array') ? isVessel : isEquipment)),
  };
}

/** Sets the amplifiers that the symbol can carry, and leaves out those that it cannot. */
export function withAmplifiers(sidc: string, changed: Partial<Amplifiers>): string {
  const choices = amplifierChoices(sidc);
  const wanted = { ...amplifiersOf(sidc), ...changed };
  const status = statusCodes[choices.statuses.includes(wanted.status) ? wanted.status : 'present'];
  const echelon = choices.echelon && wanted.echelon ? echelonCodes[wanted.echelon] : undefined;
  const mobility =
    wanted.mobility && choices.mobilities.includes(wanted.mobility)
      ? mobilityCodes[wanted.mobility]
      : undefined;
  const staff = (choices.staff ? +wanted.headquarters * 2 + +wanted.taskForce * 4 : 0) + +wanted.dummy;
  if (isNumberCode(sidc)) {
    const leadership = /^7[12]/.exec(sidc.slice(8))?.[0];
    const amplifier = (echelon ?? mobility)?.[1] ?? leadership ?? '00';
    return sidc.slice(0, 6) + status[1] + staff + amplifier + sidc.slice(10);
  }
  const installation = sidc[10] === 'H' ? (wanted.dummy ? 'HB' : 'H-') : undefined;
  const modifier =
    installation ?? mobility?.[0] ?? HQ_TASK_FORCE_LETTERS.charAt(staff) + (echelon?.[0] ?? '-');
  return sidc.slice(0, 3) + status[0] + sidc.slice(4, 10) + modifier + sidc.slice(12);
}
