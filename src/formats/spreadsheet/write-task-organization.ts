import type { WriteResult, WriterOptions } from '../../editor/format.js';
import type { Graphic } from '../../model/graphic.js';
import { groupBy } from '../../model/group-by.js';
import { isInOrbat, relationships } from '../../model/hierarchy.js';
import { nameKey } from '../../model/name-key.js';
import type { Overlay } from '../../model/overlay.js';
import { resourceIdentity, resourcesOf, totalsOf, type ResourceTotal } from '../../model/resources.js';
import { fullNameOf } from '../../model/unit-name.js';
import { problem } from '../../problems/problem.js';
import { affiliationOf } from '../../symbols/affiliation.js';
import { amplifiersOf } from '../../symbols/amplifiers.js';
import { loadVocabulary } from '../../vocabulary/vocabulary.js';
import { wordForRelationship } from '../indented-text/relationship-words.js';
import { SIDE_NAMES, validCode } from '../indented-text/unit-lines.js';
import { forEachWithProgress } from '../progress.js';
import { inTreeOrder } from '../tree-order.js';
import { Losses } from '../writing/losses.js';
import { codeCell, csvBytes, escapeFormula, positionCells, relationshipCell } from './csv-cells.js';
import { levelName, roundedDegrees } from './task-organization.js';

/** Two columns each, which leaves room for the others within the limit of a sheet that can be read. */
const MOST_TOTALS = 450;

interface Entry {
  readonly unit: Graphic;
  /** The names from the top down to its own. */
  readonly path: readonly string[];
  /** Given if the path alone would not tell which unit its parent is. */
  readonly parentId?: string;
  /** The units with resources in its formation. */
  readonly holders: Graphic[];
}

const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const designationOf = ({ labels }: Graphic): string => labels?.uniqueDesignation?.trim() ?? '';

const echelonOf = (unit: Graphic): string =>
  capitalized(
    amplifiersOf(validCode(unit) ?? '').echelon?.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`) ??
      '',
  );

function relationshipInWords(unit: Graphic): string {
  const known = relationships.find((one) => one === unit.relationship);
  return known ? capitalized(wordForRelationship(known)) : relationshipCell(unit);
}

/** A unit without a name goes by its type, in brackets. */
export const nameInSheet = (unit: Graphic, typeOf: (unit: Graphic) => string): string =>
  fullNameOf(unit)?.trim() ||
  levelName(designationOf(unit), designationOf(unit) && echelonOf(unit)) ||
  `(${typeOf(unit) || '?'})`;

/** Each unit before its members. */
function entriesOf(units: readonly Graphic[], typeOf: (unit: Graphic) => string): Entry[] {
  const nameOf = (unit: Graphic): string => nameInSheet(unit, typeOf);
  const listed = inTreeOrder(units);
  const namesakes = groupBy(
    listed,
    ({ unit, superiors }) => `${superiors.at(-1)?.id}\n${nameKey(nameOf(unit))}`,
  );
  const unclear = new Set(
    [...namesakes.values()].flatMap((some) => (some.length > 1 ? some.map(({ unit }) => unit) : [])),
  );
  const entries = new Map<Graphic, Entry>();
  for (const { unit, superiors } of listed) {
    const chain = [...superiors, unit];
    const parentId = superiors.some((one) => unclear.has(one)) ? superiors.at(-1)!.id : undefined;
    entries.set(unit, { unit, path: chain.map(nameOf), parentId, holders: [] });
    if (resourcesOf(unit).length > 0) for (const one of chain) entries.get(one)!.holders.push(unit);
  }
  return [...entries.values()];
}

function totalHeaders({ type, name, measure }: ResourceTotal): string[] {
  const title = `Total ${type}: ${name}${measure ? ` in ${measure}` : ''}`.replace(/\s+/g, ' ');
  return [`${title}, authorised`, `${title}, on hand`];
}

/** The units in the order of the tree, with a column for each level and the totals of each formation. */
export async function writeTaskOrganization(
  overlay: Overlay<readonly Graphic[]>,
  options: WriterOptions,
): Promise<WriteResult> {
  const { graphics, settings } = overlay;
  const losses = new Losses();
  losses.checkOverlay(overlay);
  for (const graphic of graphics)
    if (isInOrbat(graphic)) losses.checkForeign(graphic);
    else losses.add('not-units', graphic);
  const vocabulary = await loadVocabulary();
  const units = graphics.filter(isInOrbat);
  const types = new Map(
    Array.from(new Set(units.map(({ sidc }) => sidc)), (sidc) => [
      sidc,
      sidc && vocabulary.nameOf(sidc, 'en', settings.symbolStandard),
    ]),
  );
  const typeOf = ({ sidc }: Graphic): string => types.get(sidc) ?? '';
  const entries = entriesOf(units, typeOf);
  const depth = entries.reduce((most, { path }) => Math.max(most, path.length), 2);
  const levels = Array.from({ length: depth }, (_, level) => level);
  const allTotals = totalsOf(units);
  const totals = allTotals.slice(0, MOST_TOTALS);
  const columnOf = new Map(totals.map((total, index) => [resourceIdentity(total), index]));
  for (const unit of allTotals.length > MOST_TOTALS ? units : [])
    if (resourcesOf(unit).some(([, line]) => !columnOf.has(resourceIdentity(line))))
      losses.add('resources', unit);
  const positions = options.notation ? ['position'] : ['position', 'latitude', 'longitude'];
  const hasParentIds = entries.some(({ parentId }) => parentId);
  const table = [
    [
      ...levels.map((level) => `Level ${level + 1}`),
      'Designation',
      'Echelon',
      'Type in words',
      'Side',
      'Relationship',
      'Higher formation',
      'Note',
      ...totals.flatMap(totalHeaders),
      ...['Position', 'Latitude', 'Longitude'].slice(0, positions.length),
      'SIDC',
      'Id',
      ...(hasParentIds ? ['Parent id'] : []),
    ],
  ];
  await forEachWithProgress(entries, options, ({ unit, path, parentId = '', holders }) => {
    const amounts = totals.map(() => ['', '']);
    for (const total of totalsOf(holders)) {
      const column = columnOf.get(resourceIdentity(total));
      if (column !== undefined) amounts[column] = [String(total.authorized), String(total.onHand)];
    }
    const { cells } = positionCells(unit, options, losses);
    const note = unit.properties?.note;
    table.push([
      ...levels.map((level) => escapeFormula(path[level] ?? '')),
      escapeFormula(designationOf(unit)),
      echelonOf(unit),
      escapeFormula(typeOf(unit)),
      SIDE_NAMES[affiliationOf(unit.sidc ?? '') ?? 'unknown'],
      relationshipInWords(unit),
      escapeFormula(unit.labels?.higherFormation ?? ''),
      typeof note === 'string' ? escapeFormula(note) : '',
      ...amounts.flat(),
      ...positions.map((role) =>
        role === 'position' || !cells[role] ? (cells[role] ?? '') : roundedDegrees(Number(cells[role])),
      ),
      codeCell(unit, options, losses),
      escapeFormula(unit.id),
      ...(hasParentIds ? [escapeFormula(parentId)] : []),
    ]);
  });
  const message =
    'A task organisation has only names, notes, codes, positions to a metre, the tree and totals. Reading it back passes over the totals.';
  return { bytes: csvBytes(table), problems: [...losses.problems, problem('loses-unit-details', message)] };
}
