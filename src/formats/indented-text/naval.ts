// Ships and their groups, whose names may be any words at all.

export const [WARSHIP, NAVAL_GROUP, NAVAL_TASK_FORCE] = [
  'SUSPC----------',
  'SUSPGG---------',
  'SUSPGT---------',
];

export const SHIP_NAME = /\b(?:HMS|USS|USNS|HMAS|HMCS|HMNZS|HNLMS|RFA|FGS|ARA|SMS|INS|ORP)\b\.? [^,()]+/;
export const GROUP_OF_SHIPS =
  /\b(?:(?:naval )?task (?:group|unit)|(?:destroyer|frigate|cruiser|submarine|carrier|battleship) (?:squadron|division|flotilla)|flotilla|fleet)\b/i;

/** The letters of a hull number, as in “DDG-65”. */
const HULLS: Readonly<Record<string, string>> = {
  CV: 'aircraft carrier',
  BB: 'battleship',
  CG: 'cruiser',
  DD: 'destroyer',
  FF: 'frigate',
  SS: 'submarine',
  LH: 'amphibious assault ship',
};
const HULL_NUMBER = /\b(CV|BB|CG|DD|FF|SS|LH)[A-Z]{0,2}[- ]\d+\b/;

export const withHullInWords = (text: string): string =>
  text.replace(HULL_NUMBER, (_, hull: string) => HULLS[hull]!);
