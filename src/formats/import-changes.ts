// The changes that add a file to the overlay, or put it in the overlay's place.
import type { Progress } from '../editor/format.js';
import type { EditorState } from '../editor/state.js';
import type { NewChange } from '../model/change.js';
import { byDrawOrder } from '../model/draw-order.js';
import { randomId, type Graphic, type NewGraphic } from '../model/graphic.js';
import { isInOrbat } from '../model/hierarchy.js';
import type { Overlay } from '../model/overlay.js';
import { replacementChanges } from '../model/replacement.js';
import { markValidated } from '../model/validated-graphic.js';
import { settingOfSource, unusedSourceSettings, type ImportSource } from './import-sources.js';
import { standardAfter, standardChanges } from './import-standard.js';
import type { ImportedTimes } from './import-times.js';
import { LayerFinder } from './layer-finder.js';
import { forEachWithProgress } from './progress.js';
import type { Reading } from './read-for-editor.js';
import { UNLINKED, withoutProperty } from './reading/unit-links.js';
import { withMemberOrder } from './member-order.js';
import { fieldsIn } from './updating/key-columns.js';
import { importedFrom, rowsOf, rowVersionOf, type Row } from './updating/rows.js';

export const importModes = ['replace', 'add', 'update'] as const;

/** `update` changes the graphics that the file's rows match, and adds the rest. */
export type ImportMode = (typeof importModes)[number];

/** What is remembered of a file whose rows have these hashes. They are sorted, so that sorting a sheet changes nothing. */
export function sourceRecord(reading: Reading, name: string, hashes: Iterable<string>): ImportSource {
  // A sheet's empty cells change nothing, so it need not be known which columns it had.
  const fields = reading.sheet ? undefined : fieldsIn(reading);
  // The headers are how a later sheet is known to be of the same kind.
  const hasChoices = Object.values(reading.chosen).some((choice) => choice !== undefined);
  const roles = reading.hasChosenColumns || hasChoices ? reading.decisions.columns : undefined;
  const columns =
    roles && Object.fromEntries(roles.map(({ header, role, treeRole }) => [header, treeRole ?? role]));
  return {
    name,
    part: reading.decisions.part,
    fields,
    columns,
    ...reading.chosen,
    rows: [...hashes].sort().join(' '),
  };
}

/** Stores a source, and forgets those whose graphics are all gone. */
export function sourceChange(state: EditorState, id: string, record: ImportSource): NewChange {
  const unused = unusedSourceSettings(state.settings, state.graphics).map(
    (setting) => [setting, null] as const,
  );
  return {
    type: 'update-settings',
    fields: { ...Object.fromEntries(unused), [settingOfSource(id)]: record },
  };
}

/** The ids that the graphics of rows get, by their ids in the file. One that is taken is replaced. */
export const idsOfAdditions = (
  { graphics }: EditorState,
  rows: readonly { row: Row }[],
): Map<string, string> =>
  new Map(
    rows.map(({ row }) => [row.graphic!.id, graphics.get(row.graphic!.id) ? randomId() : row.graphic!.id]),
  );

interface Additions {
  readonly source: string | undefined;
  /** Gives the open group for one of the file's. */
  readonly groupOf: (group: string) => string;
  readonly ids: ReadonlyMap<string, string>;
  /** Gives the id that the parent of a row has in the overlay. */
  readonly parentOf: (row: Row) => string | undefined;
  /** Fits the times of a graphic to the overlay's. */
  readonly inTime?: (graphic: NewGraphic) => NewGraphic;
}

/** Adds the graphics of rows, bottom first. */
export function rowAdditions(
  { overlay }: Reading,
  rows: readonly { row: Row; layer: string }[],
  { source, groupOf, ids, parentOf, inTime = (graphic) => graphic }: Additions,
): NewChange[] {
  const inOrder = byDrawOrder(overlay.layers);
  const sorted = rows.toSorted((a, b) => inOrder(a.row.graphic!, b.row.graphic!));
  const graphics = withMemberOrder(sorted.map(({ row }) => row.graphic!));
  return sorted.map(({ row, layer }, index) => {
    const { id, order, group, ...rest } = graphics[index]!;
    const graphic = {
      ...inTime(rest),
      id: ids.get(id),
      ...(isInOrbat(row.graphic) && (row.link || row.parent) && { parent: parentOf(row) }),
      layer,
      group: group && groupOf(group),
      importedFrom: source === undefined ? undefined : importedFrom(source, row),
    };
    // Its parent is not in the file, and has been found on the overlay.
    const isFound = row.link && graphic.parent !== undefined;
    return {
      type: 'add',
      graphic: isFound ? withoutProperty(graphic, row.link.column ?? UNLINKED) : graphic,
    };
  });
}

/** Gives each group of a file a new id, so that a second copy does not join the groups of the first. */
export function newGroups(known = new Map<string, string>()): (group: string) => string {
  return (group) => known.get(group) ?? known.set(group, randomId()).get(group)!;
}

export interface NewSource {
  readonly id: string;
  readonly record: ImportSource;
  /** The file's graphics, each knowing its row. Undefined if an editor wrote the file, which is then an overlay as it is. */
  readonly graphics: readonly Graphic[] | undefined;
}

/** Makes a source of a file. This is done before the changes are, since it can be spread over several frames. */
export async function newSource(
  reading: Reading,
  name: string,
  mode: 'add' | 'replace',
  progress: Progress,
): Promise<NewSource> {
  const id = randomId();
  const hashes: string[] = [];
  const graphics: Graphic[] | undefined = reading.isSavedFile || reading.sheet?.isOwnExport ? undefined : [];
  await progress.onProgress?.(0);
  // An editor's file that replaces the overlay does not become a source.
  const rows = graphics || mode === 'add' ? rowsOf(reading) : [];
  await forEachWithProgress(rows, progress, (row) => {
    if (!row.graphic) return;
    hashes.push(rowVersionOf(row));
    graphics?.push(markValidated(Object.freeze({ ...row.graphic, importedFrom: importedFrom(id, row) })));
  });
  const record = sourceRecord(reading, name, hashes);
  // The page gets a turn between sorting the hashes and the transaction, which are both long for a large file.
  await progress.onProgress?.(1);
  return { id, record, graphics };
}

function replacement({ overlay }: Reading, { id, record, graphics }: NewSource): Overlay {
  if (!graphics?.length) return overlay;
  return { ...overlay, graphics, settings: { ...overlay.settings, [settingOfSource(id)]: record } };
}

export function importChanges(
  state: EditorState,
  reading: Reading,
  mode: 'add' | 'replace',
  source: NewSource,
  times?: ImportedTimes,
): NewChange[] {
  if (mode === 'replace') {
    const { settings, ...content } = replacement(reading, source);
    const symbolStandard = standardAfter(state, reading, mode);
    return replacementChanges(state, {
      ...content,
      settings: { ...settings, ...(symbolStandard && { symbolStandard }) },
    });
  }
  const layers = new LayerFinder(state, reading);
  const placed = rowsOf(reading).flatMap((row) => (row.graphic ? { row, layer: layers.of(row) } : []));
  const ids = idsOfAdditions(state, placed);
  // A parent that the file lacks is not looked for here, where another unit may have its id by chance.
  const parentOf = ({ parent, graphic }: Row): string | undefined =>
    parent
      ? ids.get(parent.graphic!.id)
      : state.graphics.get(graphic!.parent ?? '')
        ? undefined
        : graphic!.parent;
  return [
    ...layers.changes(new Set(placed.map(({ layer }) => layer))),
    ...(placed.length > 0 ? [sourceChange(state, source.id, source.record)] : []),
    ...standardChanges(state, reading),
    ...(times?.changes((id) => layers.idOf(id)) ?? []),
    ...rowAdditions(reading, placed, {
      source: source.id,
      groupOf: newGroups(),
      ids,
      parentOf,
      inTime: times && ((graphic) => times.graphic(graphic, (id) => ids.get(id))),
    }),
  ];
}
