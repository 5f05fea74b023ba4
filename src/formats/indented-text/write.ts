// Each line is read back before it is kept, so that the words never say something else than the unit's code.
import type { Progress, WriteResult, WriterOptions } from '../../editor/format.js';
import type { Graphic } from '../../model/graphic.js';
import type { Overlay } from '../../model/overlay.js';
import { shortName } from '../../model/unit-name.js';
import { problem } from '../../problems/problem.js';
import { affiliationOf, affiliations, type Affiliation } from '../../symbols/affiliation.js';
import { amplifiersOf } from '../../symbols/amplifiers.js';
import { isLabelField } from '../../symbols/label-fields.js';
import type { EchelonNames } from '../../vocabulary/traits.js';
import { loadVocabulary } from '../../vocabulary/vocabulary.js';
import { hasExtraMembers, remainingFieldsOf } from '../embedded-data.js';
import { forEachWithProgress, stage } from '../progress.js';
import { inTreeOrder } from '../tree-order.js';
import { Losses, TREE_FIELDS } from '../writing/losses.js';
import { echelonsHeading } from './headings.js';
import { MOST_LINES } from './limits.js';
import { LineReader, type LineUnit } from './line-reader.js';
import { isUnmarked } from './outline.js';
import { PLAIN_UNIT } from './plain-title.js';
import { linesFor, oneLine, ownWording, SIDE_NAMES, validCode } from './unit-lines.js';
import { isAtSea } from './unit-symbol.js';
import { fieldsOf } from './units.js';

const INDENT = '    ';

interface Row {
  readonly unit: Graphic;
  readonly parent: Graphic | undefined;
  readonly depth: number;
  /** That of the unit at the top of its formation. */
  readonly side: Affiliation;
}

/** The units by side, each before its members. */
function rowsOf(graphics: readonly Graphic[]): Row[] {
  return inTreeOrder(graphics)
    .map(({ unit, superiors }) => ({
      unit,
      parent: superiors.at(-1),
      depth: superiors.length,
      side: affiliationOf((superiors[0] ?? unit).sidc ?? '') ?? 'unknown',
    }))
    .sort((a, b) => affiliations.indexOf(a.side) - affiliations.indexOf(b.side));
}

function isSame({ unit, parent }: Row, read: LineUnit): boolean {
  if (read.doubt || read.isList) return false;
  const { labels = {} } = fieldsOf(read);
  const name = oneLine(shortName(unit));
  const relationship = parent && unit.relationship !== 'organic' ? unit.relationship : undefined;
  return (
    read.sidc === (validCode(unit) ?? read.sidc) &&
    (read.relationship ?? relationship) === relationship &&
    (read.count === 1 || (labels.quantity === unit.labels?.quantity && labels.quantity !== undefined)) &&
    (!read.higherFormation || read.higherFormation === oneLine(unit.labels?.higherFormation)) &&
    (!read.strength || Boolean(unit.labels?.reinforcedReduced)) &&
    ((read.designation ?? '') === name ||
      (!unit.labels?.uniqueDesignation && name !== '' && read.title === name))
  );
}

function checkUnit(losses: Losses, { unit, parent }: Row, read: LineUnit): void {
  const { labels = {}, properties = {} } = fieldsOf(read);
  const kept: Readonly<Record<string, unknown>> = labels;
  const isKept = ([field, text]: [string, unknown]): boolean =>
    !isLabelField(field) ||
    kept[field] === text ||
    (field === 'reinforcedReduced' && kept[field] === `(${String(text)})`);
  if (unit.geometry) losses.add('positions', unit);
  if (unit.resources) losses.add('resources', unit);
  if (!validCode(unit)) losses.add('invalid-codes', unit);
  if (!Object.entries(unit.labels ?? {}).every(isKept)) losses.add('other-labels', unit);
  if (
    Object.entries(unit.properties ?? {}).some(
      ([name, value]) => properties[name] !== value && value !== labels.uniqueDesignation,
    )
  )
    losses.add('properties', unit);
  const lostFields = [
    ...remainingFieldsOf(unit).flatMap(([field]) => (TREE_FIELDS.includes(field) ? [] : field)),
    ...Object.keys(unit.parameters ?? {}),
    ...(unit.group === undefined ? [] : ['group']),
    ...(unit.geometry && hasExtraMembers(unit.geometry) ? ['geometry'] : []),
    ...(unit.parent !== undefined && !parent ? ['parent'] : []),
    ...((unit.relationship ?? 'organic') === (read.relationship ?? 'organic') ? [] : ['relationship']),
  ];
  for (const field of lostFields) losses.add('fields', unit, field);
  losses.check(unit, ['labels']);
  losses.checkStyle(unit, []);
  losses.checkForeign(unit);
}

/** The rule by which most of the units' own names give their echelons. */
async function echelonNamesOf(
  reader: LineReader,
  rows: readonly Row[],
  progress: Progress,
): Promise<EchelonNames> {
  let british = 0;
  await forEachWithProgress(rows, progress, ({ unit }) => {
    const wording = ownWording(unit);
    const fits = (names: EchelonNames): number =>
      Number(reader.titleOf(wording, names).traits.echelon === amplifiersOf(validCode(unit) ?? '').echelon);
    if (wording && reader.titleOf(wording, 'american').dependsOnArmy)
      british += fits('british') - fits('american');
  });
  return british > 0 ? 'british' : 'american';
}

export async function write(
  overlay: Overlay<readonly Graphic[]>,
  options: WriterOptions,
): Promise<WriteResult> {
  const vocabulary = await loadVocabulary();
  const reader = new LineReader(vocabulary);
  const losses = new Losses();
  for (const graphic of overlay.graphics) if (graphic.kind !== 'unit') losses.add('not-units', graphic);
  losses.checkOverlay(overlay, { name: true });
  const rows = rowsOf(overlay.graphics);
  const echelonNames = await echelonNamesOf(reader, rows, stage(options, 0, 0.3));
  const lines: string[] = [];
  const readings = new Map<Graphic, LineUnit>();
  const overShips = new Set(rows.flatMap(({ unit, parent }) => (isAtSea(unit.sidc) ? parent : [])));
  let dependsOnArmy = false;
  await forEachWithProgress(rows, stage(options, 0.3, 1), (row, at) => {
    const { unit, parent, depth, side } = row;
    const context = {
      parent: parent && readings.get(parent)!.sidc,
      top: PLAIN_UNIT,
      side: parent ? undefined : side,
      echelonNames,
      isFrench: parent && readings.get(parent)!.isFrench,
    } as const;
    // Whether the reader sees ships under a line depends on how those are written.
    const readsBack = (line: string): boolean =>
      isUnmarked(line, reader.needsNumber) &&
      !reader.headingOf(line, false) &&
      [false, overShips.has(unit)].every((leadsShips) =>
        isSame(row, reader.unitOf(line, { ...context, leadsShips })),
      );
    const possible = linesFor(vocabulary, unit, parent);
    const wording = ownWording(unit);
    const keepsWording = (line: string): boolean =>
      !wording || reader.unitOf(line, context).title === wording;
    const text =
      possible.find((line) => keepsWording(line) && readsBack(line)) ??
      possible.find(readsBack) ??
      possible.at(-1)!;
    const read = reader.unitOf(text, context);
    readings.set(unit, read);
    checkUnit(losses, row, read);
    dependsOnArmy ||= read.dependsOnArmy === true;
    if (side !== rows[at - 1]?.side) lines.push('', SIDE_NAMES[side]);
    lines.push(INDENT.repeat(depth + 1) + text);
  });
  const name = oneLine(overlay.settings.name);
  const head = [
    name ? `Task organisation: ${name}` : 'Task organisation',
    ...(dependsOnArmy ? [echelonsHeading(echelonNames)] : []),
  ];
  const message = 'The file has more than 20,000 lines, and so cannot be opened again as a whole.';
  const isTooLong = head.length + lines.filter(Boolean).length > MOST_LINES;
  return {
    bytes: new TextEncoder().encode(`${[...head, ...lines].join('\r\n')}\r\n`),
    problems: [
      ...losses.problems,
      ...(isTooLong ? [problem('too-long-to-read', message, { limit: MOST_LINES })] : []),
    ],
  };
}
