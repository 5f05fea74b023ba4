// The columns of a sheet that give an order of battle. The lists of headers are model-written.
import type { ColumnRole, TreeRole } from '../../editor/format.js';
import { nameKey } from '../../model/name-key.js';
import { problem } from '../../problems/problem.js';
import { relationshipNamed } from '../indented-text/relationship-words.js';
import { mostly } from './cell-kinds.js';
import { isNumber } from './cell-numbers.js';
import { letters } from './header-roles.js';
import type { Questions } from './questions.js';
import { headCountIn } from './sheet-personnel.js';
import type { Table } from './table.js';
import { isLinkRole, isTreeRole } from './tree-roles.js';

const PARENT =
  /^(id|nom|name)?(of|de|del|du|der)?(parente?|parentunit|parentformation|parentorg|reportsto|reportingto|subordinate(d)?to|ubergeordnet(e|en)?(einheit)?|unterstellt(unter|bei)|untersteht|vorgesetzteeinheit|uniteparente|unitesuperieure|unitemere|subordonnee?(a|au|de)|rattachee?(a|au)|unitederattachement)(id|uid|uuid|key|name|designation)?$/;
/** These may also be only the label, so most of their cells must name another row. */
const MAYBE_PARENT =
  /^(superior|superiorunit|higher|higherhq|higherunit|highercommand|superiorhq|superiorformation|under|undercommand(of)?|partof|belongsto|unterstellt|unterstellung|gehortzu|gehoertzu|vorgesetzt(er)?|vorgesetzte(dienst)?stelle|ubergeordneterverband|rattachement|rattachee?|superieure?|dependde|relevede|appartienta)(id|name)?$/;
const RELATIONSHIP =
  /^((command|support|cmd)?(relationship|relation|rel)(type|toparent)?|attachment|unterstellung(sverhaltnis|sverhaeltnis|sart)?|beziehung|lien(desubordination|decommandement)?|subordination|relationdecommandement)$/;
const STRENGTH =
  /^(total|gesamt)?(strength|men|personnel|manpower|headcount|troops|soldiers|allranks|(personal|mann|kopf)?stae?rke|personal|mann|soldaten|effectifs?|hommes)(total)?$/;
/** With a word for the strength or without. */
const AUTHORIZED = /authori[sz]ed|establishment|soll|theoriques?|prevus?|autorises?/;
const ON_HAND = /onhand|actual|present|^ist|ist$|realises?|reels?|existants?/;
const NUMBERED = /^(?:level|lvl|tier|echelon|ebene|stufe|niveau)(\d\d?)$/;

/** From the top down. The words with a star have other meanings too, and count only beside one without. */
const LEVEL_WORDS = [
  'armygroup heeresgruppe groupedarmees',
  'army* armee*',
  'corps korps corpsdarmee',
  'division* div*',
  'brigade bde brig',
  'regiment regt rgt',
  'battalion bn battlegroup bataillon btl bon',
  'company* coy co* battery* bty squadron sqn kompanie kp batterie* staffel* compagnie* cie escadron',
  'platoon pl* plt troop* zug* peloton',
  'section* sect*',
  'squad* gruppe* groupe*',
  'team* trupp equipe*',
].flatMap((words, rank) =>
  words.split(' ').map((word) => [word.replace('*', ''), { rank, isMilitary: !word.endsWith('*') }] as const),
);
const levelWords = new Map(LEVEL_WORDS);

const plain = (header: string): string => letters(header.slice(0, 80).replace(/^ue/i, 'u'));

/** Where an echelon's word comes among the others, from the top. */
export const echelonRankOf = (word: string): number | undefined => levelWords.get(plain(word))?.rank;

const numberIn = (header: string): number | undefined => {
  const digits = NUMBERED.exec(plain(header))?.[1];
  return digits === undefined ? undefined : Number(digits);
};

/** How many cells of a row are such headers. A lone “Brigade” is more likely a cell of an echelon column. */
export function treeHeaders(cells: readonly string[]): number {
  const levels = new Set(cells.filter((cell) => (numberIn(cell) ?? echelonRankOf(cell)) !== undefined)).size;
  return (levels > 1 ? levels : 0) + +cells.some((cell) => PARENT.test(plain(cell)));
}

/** Whether a parent column's header says that it holds ids, or names. */
export function keyNamedBy(header: string): 'id' | 'name' | undefined {
  const name = plain(header);
  return /^id|(id|key)$/.test(name) ? 'id' : /^nom|name|designation/.test(name) ? 'name' : undefined;
}

/** The level columns from the top down: by their headers if those all tell, and otherwise from left to right. */
export function levelColumnsOf(
  headers: readonly string[],
  roles: readonly (TreeRole | undefined)[],
): number[] {
  const columns = roles.flatMap((role, column) => (role === 'level' ? column : []));
  const rankOf = [numberIn, echelonRankOf].find((rank) =>
    columns.every((column) => rank(headers[column]!) !== undefined),
  );
  return rankOf ? columns.sort((a, b) => rankOf(headers[a]!)! - rankOf(headers[b]!)!) : columns;
}

function namesOtherRows({ rows, samples }: Table, roles: readonly ColumnRole[], column: number): boolean {
  const keys = [roles.indexOf('id'), roles.indexOf('uniqueDesignation')];
  if (samples[column]!.length === 0) return false;
  const known = new Set(rows.flatMap(({ cells }) => keys.map((key) => nameKey(cells[key]))));
  return mostly(samples[column]!, (cell) => known.has(nameKey(cell)));
}

/** A column of other rows' names may as well say whom a unit supports or faces, so it is asked about. */
export function askAboutParent(
  table: Table,
  roles: readonly ColumnRole[],
  isFree: (column: number) => boolean,
  questions: Questions,
): number | undefined {
  const { headers, rows, samples } = table;
  const names = roles.indexOf('uniqueDesignation');
  const namesOthers = (column: number): boolean =>
    !mostly(samples[column]!, isNumber) &&
    rows.every(({ cells }) => !cells[column] || cells[column] !== cells[names]) &&
    namesOtherRows(table, roles, column);
  const column = headers.findIndex((_, index) => names >= 0 && isFree(index) && namesOthers(index));
  if (column < 0) return undefined;
  const [header, sample] = [headers[column]!, samples[column]![0]!];
  const message = `Column “${header}”: Its cells name other rows, as “${sample}” does, so they may be parents. It is read as a property.`;
  const answer = questions.ask({
    kind: 'parent-column',
    column: header,
    sample,
    answers: ['property', 'parent'],
    resultOf: () => '',
    problem: problem('possible-parents', message, { column: header, text: sample }),
  });
  return answer === 'parent' ? column : undefined;
}

/** The columns that plainly count a unit's people. Beside a column of equipment, a bare “On hand” may count that. */
export function personnelColumns(
  { headers, samples }: Table,
  roles: readonly ColumnRole[],
  isFree: (column: number) => boolean,
): { personnel?: number; personnelOnHand?: number } {
  const hasEquipment = roles.includes('type') || roles.includes('quantity');
  const find = (qualifier?: RegExp): number | undefined => {
    const column = headers.findIndex((header, index) => {
      const rest = qualifier ? plain(header).replace(qualifier, '') : plain(header);
      const isNamed =
        (qualifier?.test(plain(header)) ?? true) && (rest ? STRENGTH.test(rest) : qualifier && !hasEquipment);
      return (
        isNamed &&
        isFree(index) &&
        !header.includes('%') &&
        mostly(samples[index]!, (cell) => headCountIn(cell) !== undefined)
      );
    });
    return column < 0 ? undefined : column;
  };
  const [authorized, onHand, strength] = [find(AUTHORIZED), find(ON_HAND), find()];
  return authorized === undefined
    ? { personnel: strength, personnelOnHand: onHand }
    : { personnel: authorized, personnelOnHand: onHand ?? strength };
}

function guessLevels({ headers, samples }: Table, free: readonly number[], hasNames: boolean): number[] {
  const numbered = free.filter((column) => numberIn(headers[column]!) !== undefined);
  // Figures alone may be readings, such as those of a gauge.
  const isOfUnits =
    !numbered.flatMap((column) => samples[column]!).every(isNumber) ||
    headers.some((header) => RELATIONSHIP.test(plain(header)));
  if (numbered.length > 1 && isOfUnits) return numbered;
  const named = free.filter((column) => echelonRankOf(headers[column]!) !== undefined);
  const isMilitary = named.some((column) => levelWords.get(plain(headers[column]!))!.isMilitary);
  return isMilitary && (named.length > 1 || hasNames) ? named : [];
}

/** In a CSV that we wrote, the links come before the position. A `parent` after it is a user's property. */
function ownTreeRoles({ headers }: Table): (TreeRole | undefined)[] {
  const end = headers.findIndex((header) => header === 'longitude' || header === 'position');
  return headers.map((header, column) =>
    column < end && (header === 'parent' || header === 'relationship') ? header : undefined,
  );
}

/** What each column says of the tree. A column for which any role was chosen is not guessed at. */
export function treeRolesOf(
  table: Table,
  roles: readonly ColumnRole[],
  chosen: ReadonlyMap<number, ColumnRole | TreeRole>,
): (TreeRole | undefined)[] {
  const { headers, samples, isOwnExport } = table;
  const found = isOwnExport ? ownTreeRoles(table) : headers.map(() => undefined);
  for (const [column, role] of chosen) {
    if (role !== 'level' && isTreeRole(role) && found.includes(role)) found[found.indexOf(role)] = undefined;
    found[column] = isTreeRole(role) ? role : undefined;
  }
  if (isOwnExport) return found;
  const free = (): number[] =>
    roles.flatMap((role, column) =>
      (role === 'property' || role === 'higherFormation') && !chosen.has(column) && !found[column]
        ? column
        : [],
    );
  const name = (column: number): string => plain(headers[column]!.replace(/[([].*/, ''));
  const parents = free().filter(
    (column) =>
      PARENT.test(name(column)) || (MAYBE_PARENT.test(name(column)) && namesOtherRows(table, roles, column)),
  );
  const byId = roles.includes('id')
    ? parents.find((column) => keyNamedBy(headers[column]!) === 'id')
    : undefined;
  const parent = byId ?? parents[0];
  if (parent !== undefined && !found.includes('parent')) found[parent] = 'parent';
  const hasLevels = found.includes('level');
  const hasNames = roles.includes('uniqueDesignation') && !found.includes('parent');
  for (const column of guessLevels(table, free(), hasNames || hasLevels)) found[column] = 'level';
  const relationship = free().find(
    (column) =>
      RELATIONSHIP.test(name(column)) &&
      (samples[column]!.some((cell) => relationshipNamed(cell)) || roles[column] === 'property'),
  );
  if (relationship !== undefined && found.some(isLinkRole) && !found.includes('relationship'))
    found[relationship] = 'relationship';
  return found;
}
