// An update from the reading of its file to the changes that it makes.
import type { Progress } from '../../editor/format.js';
import type { EditorState } from '../../editor/state.js';
import type { NewChange } from '../../model/change.js';
import { randomId, type ImportedFrom } from '../../model/graphic.js';
import { sameJson } from '../../model/json.js';
import { isSelectable } from '../../shown/editability.js';
import { idsOfAdditions, newGroups, rowAdditions, sourceChange, sourceRecord } from '../import-changes.js';
import { stage } from '../progress.js';
import type { Reading } from '../read-for-editor.js';
import { ANY_SOURCE, findCandidates } from './candidates.js';
import { chooseSource, isSourceOf, passedOver, uncertainSource } from './choose-source.js';
import {
  compare,
  hiddenRefusal,
  layerRefusals,
  type ChangedRow,
  type Comparison,
  type MatchedRow,
  type NewRow,
} from './compare.js';
import { importedFrom, rowHashIn, rowHashOf } from './rows.js';

export interface UpdateChoices {
  /** The id or name of the source to update, `*` for any graphic by its own id, or null for those without a source. */
  readonly source?: string | null;
  /** The columns by which rows are matched. With none they are matched by id, or else by name and higher formation. */
  readonly matchBy?: readonly string[];
  readonly missing?: 'keep' | 'remove';
  /** For graphics that were edited on the map while their rows stayed as they were. */
  readonly edited?: 'keep' | 'overwrite';
  readonly deleted?: 'skip' | 'add';
  readonly unclear?: 'skip' | 'add';
}

/** Throws if it is not clear which source is meant. */
export async function planUpdate(
  state: EditorState,
  reading: Reading,
  { source, matchBy }: UpdateChoices,
  progress: Progress,
): Promise<Comparison> {
  const candidates = await findCandidates(state, reading, { matchBy, source }, stage(progress, 0, 0.3));
  const chosen = chooseSource(candidates.all, source, reading.name);
  if (chosen.length > 1) throw uncertainSource(reading.name, chosen);
  const [candidate] = chosen;
  const asSource = isSourceOf(candidate, candidates, source !== undefined);
  const notes = candidate || source !== undefined ? [] : passedOver(candidates.all);
  return compare(
    state,
    { ...reading, problems: [...notes, ...reading.problems] },
    { candidate, asSource },
    stage(progress, 0.3, 1),
  );
}

/** What becomes of the rows and graphics about which the user decides. */
export function outcomeOf(comparison: Comparison, choices: UpdateChoices) {
  const { missing, edited, deleted = 'add', unclear } = choices;
  const absent = comparison.missing.filter(({ isDoubted }) => !isDoubted || unclear === 'add');
  const added: NewRow[] = [
    ...comparison.added,
    ...(deleted === 'add' ? comparison.deleted : []),
    ...(unclear === 'add' ? comparison.unclear : []),
  ];
  return {
    added,
    changed: edited === 'keep' ? comparison.changed : [...comparison.changed, ...comparison.edited],
    missing: absent,
    removed: missing === 'remove' ? absent.filter(({ refusal }) => !refusal) : [],
  };
}

/**
 * The id of the source that the rows are to belong to. Graphics without a source get one only if the file accounts for
 * all of them, since half of a sheet under one source and half under none could not be matched again.
 */
function sourceAfter(state: EditorState, comparison: Comparison, removed: number): string | undefined {
  const { candidate, missing, unclear, refused } = comparison;
  if (candidate?.source) return candidate.source;
  if (!candidate) return randomId();
  const isWhole =
    missing.length === removed &&
    unclear.length + refused.length === 0 &&
    [...candidate.matching.pairs.values()].every(({ content }) => isSelectable(state, content));
  return isWhole ? randomId() : undefined;
}

/** Graphics may have been changed or deleted since the comparison. Only the fields that the file changes are set. */
export function updateChanges(
  state: EditorState,
  comparison: Comparison,
  choices: UpdateChoices,
): NewChange[] {
  const { reading, candidate, asSource, layers, links, unchanged, times } = comparison;
  const { added, changed, removed } = outcomeOf(comparison, choices);
  const source = asSource ? sourceAfter(state, comparison, removed.length) : undefined;
  const refusals = layerRefusals(state);
  const ids = idsOfAdditions(state, added);
  const changes: NewChange[] = [];
  const groups = new Map<string, string>();
  const usedLayers = new Set<unknown>(added.map(({ layer }) => layer));
  const matched: (MatchedRow & Partial<ChangedRow>)[] = [...changed, ...unchanged];
  for (const { row, before, fields: patch } of matched) {
    if (row.content.group && before.group) groups.set(row.content.group, before.group);
    if (!state.graphics.get(before.id) || refusals.has(before.layer) || hiddenRefusal(state, before))
      continue;
    // A version that lacks a column, such as a list of moves, leaves the key from that column as it was.
    const { checksum, hadParent, formation, ...earlier }: Partial<ImportedFrom> = candidate?.record
      ? before.importedFrom!
      : {};
    const place = links.isEmptied(row, before)
      ? {}
      : { ...(formation !== undefined && { formation }), ...(hadParent && !links.isTree && { hadParent }) };
    const keys = source === undefined ? undefined : { ...earlier, ...place, ...importedFrom(source, row) };
    const hasNewKeys = keys && !sameJson(keys, before.importedFrom);
    if (!patch && !hasNewKeys) continue;
    const fields = {
      ...(patch && links.withAddedParent(row, patch, ids)),
      ...(hasNewKeys && { importedFrom: keys }),
    };
    usedLayers.add(fields.layer);
    changes.push({ type: 'update', id: before.id, fields });
  }
  for (const { graphic } of removed)
    if (state.graphics.get(graphic.content.id)) changes.push({ type: 'remove', id: graphic.content.id });
  if (source && (candidate || added.length > 0)) {
    const kept = choices.edited === 'keep' ? comparison.edited : [];
    const versions = [...matched, ...kept, ...added].map(({ row }) => comparison.versions.get(row)!);
    // The row of a graphic that an update removes is new again if it comes back.
    const outdated = new Set([
      ...versions.map(rowHashIn),
      ...removed.map(({ graphic }) => rowHashOf(graphic)),
    ]);
    const others = candidate?.record?.rows?.split(' ').filter((version) => !outdated.has(rowHashIn(version)));
    const hashes = new Set([...(others ?? []), ...versions]);
    const named = choices.source === ANY_SOURCE ? undefined : choices.source;
    const record = sourceRecord(reading, candidate?.record?.name ?? named ?? reading.name, hashes);
    const matchBy = candidate ? candidate.matchBy : choices.matchBy;
    // A version with other columns, such as one without positions, does not make it forget how the usual ones are read.
    const { columns, answers, crs, swapAxes } = record.columns ? record : { ...record, ...candidate?.record };
    const choicesMade = {
      columns,
      answers,
      crs: record.crs ?? crs,
      swapAxes: record.swapAxes ?? swapAxes,
      encoding: record.encoding ?? candidate?.record?.encoding,
    };
    changes.push(
      sourceChange(state, source, { ...record, ...choicesMade, ...(matchBy?.length && { matchBy }) }),
    );
  }
  const groupOf = asSource ? newGroups(groups) : (group: string) => group;
  const known = new Map(
    [...matched, ...comparison.edited].map(({ row, before }) => [row.graphic?.id, before.id]),
  );
  const layerOf = (id: string): string | undefined =>
    layers.idOf(id) ?? state.layers.find((layer) => layer.id === id)?.id;
  return [
    ...layers.changes(usedLayers),
    ...(times?.changes(layerOf, true) ?? []),
    ...changes,
    ...rowAdditions(reading, added, {
      source,
      groupOf,
      ids,
      parentOf: (row) => links.parentOfAdded(row, ids),
      inTime: times && ((graphic) => times.graphic(graphic, (id) => ids.get(id) ?? known.get(id))),
    }),
  ];
}
