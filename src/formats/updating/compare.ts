// Sorts the rows of a file by what an update would do with each. Nothing is changed here.
import type { Progress } from '../../editor/format.js';
import { notPresent } from '../../editor/named-units.js';
import type { EditorState } from '../../editor/state.js';
import { difference, patched, type GraphicPatch } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { isEmpty } from '../../model/json.js';
import type { Problem } from '../../problems/problem.js';
import { editRefusal, isSelectable } from '../../shown/editability.js';
import { ImportedTimes } from '../import-times.js';
import { LayerFinder } from '../layer-finder.js';
import { forEachWithProgress, stage } from '../progress.js';
import type { Reading } from '../read-for-editor.js';
import { tallyOf } from '../reading/tally.js';
import type { Candidate } from './candidates.js';
import { comparedOverlay } from './compared-overlay.js';
import { fieldsIn } from './key-columns.js';
import type { Doubt } from './match-rows.js';
import { readMatched } from './read-matched.js';
import {
  checksumOf,
  knownAsItIs,
  plainKey,
  rowHashIn,
  rowHashOf,
  rowsOf,
  rowVersionOf,
  type Keyed,
  type Row,
} from './rows.js';
import { graphicUpdater, withOwnStates } from './updated-graphic.js';
import { UpdatedLinks } from './updated-links.js';

export interface MatchedRow {
  readonly row: Row;
  readonly before: Graphic;
}

export interface ChangedRow extends MatchedRow {
  readonly fields: GraphicPatch;
}

export interface NewRow {
  readonly row: Row;
  /** The id of the layer that it would go on. */
  readonly layer: string;
}

interface Target {
  /** Undefined if the file is a new source. */
  readonly candidate: Candidate | undefined;
  /** False if the file is taken for an export, which describes its graphics in full and leaves their sources alone. */
  readonly asSource: boolean;
}

export interface Comparison extends Target {
  /** Undefined for a file without time. */
  readonly times: ImportedTimes | undefined;
  /** With the problems that the rows still have once their graphics fill in the empty cells. */
  readonly reading: Reading;
  readonly layers: LayerFinder;
  readonly links: UpdatedLinks;
  /** What the source is to remember of each row. It is worked out here, where that can be spread over frames. */
  readonly versions: Map<Row, string>;
  readonly added: NewRow[];
  readonly changed: ChangedRow[];
  /** Rows that are as they were at the last import, and differ from their graphics because those were edited. */
  readonly edited: ChangedRow[];
  readonly unchanged: MatchedRow[];
  /** Rows whose graphics someone has deleted since the last import. */
  readonly deleted: NewRow[];
  /** Rows that may or may not be on the overlay already. With `elsewhere`, an equal graphic came from somewhere else. */
  readonly unclear: (NewRow & { readonly reason: Doubt | 'elsewhere' })[];
  /** Rows that would change a locked or hidden layer. */
  readonly refused: { readonly row: Row; readonly refusal: Problem }[];
  /** Graphics that no row matches. `isDoubted` says that an unclear row may be it. */
  readonly missing: {
    readonly graphic: Keyed & { content: Graphic };
    isDoubted: boolean;
    refusal?: Problem;
  }[];
}

/** Whether the source has had the row before, under any key that the row may have had then. */
function seenBefore({ record, matching }: Candidate): (row: Row) => boolean {
  let hashes: Set<string> | undefined;
  return (row) => {
    hashes ??= new Set(record?.rows?.split(' ').map(rowHashIn));
    const { id, name, formation } = row;
    const keys = [
      matching.by === 'id' || name === undefined ? { id, name, formation } : { name, formation },
      { name, formation },
      { name },
    ];
    return keys.some((key) => hashes!.has(rowHashOf(row, key)));
  };
}

function sameAsLastTime(candidate: Candidate | undefined): (row: Row, known: Keyed) => boolean {
  let versions: Set<string> | undefined;
  return (row, known) => {
    versions ??= new Set(candidate?.record?.rows?.split(' '));
    return versions.has(rowVersionOf(row)) && rowHashOf(row) === rowHashOf(known);
  };
}

/** Whether a row without an id is the very same as a graphic from elsewhere, such as a paste of just that row. */
function foundElsewhere(state: EditorState, { graphics }: Candidate): (row: Row) => boolean {
  const keyOf = (row: Keyed): string => `${plainKey(row.name)}\n${checksumOf(row)}`;
  let keys: Set<string> | undefined;
  return (row) => {
    if (row.id !== undefined) return false;
    if (!keys) {
      const [own, noIds] = [new Set(graphics.map(({ content }) => content.id)), new Set()];
      const others = [...state.graphics].filter(({ id }) => !own.has(id));
      keys = new Set(others.map((graphic) => keyOf(knownAsItIs(graphic, undefined, noIds))));
    }
    return keys.has(keyOf(row));
  };
}

/** For each layer that is locked or hidden, why nothing on it may change. */
export const layerRefusals = (state: EditorState): ReadonlyMap<string, Problem | undefined> =>
  new Map(
    state.layers
      .filter(({ id }) => !isSelectable(state, { layer: id }))
      .map(({ id }) => [id, editRefusal(state, { layer: id })]),
  );

/** Why a unit may not change, if it is in a formation that the user has hidden. */
export const hiddenRefusal = (
  state: EditorState,
  { id, layer }: Pick<Graphic, 'id' | 'layer'>,
): Problem | undefined => (state.visible.graphics.get(id) ? undefined : editRefusal(state, { id, layer }));

export async function compare(
  state: EditorState,
  given: Reading,
  { candidate, asSource }: Target,
  progress: Progress,
): Promise<Comparison> {
  const matched = await readMatched(given, candidate?.matching.pairs, stage(progress, 0, 0.6));
  const layers = new LayerFinder(state, given, candidate?.matching.pairs);
  const links = new UpdatedLinks(state, given, candidate, asSource);
  const problems = links.withoutSettled(matched.reading.problems);
  const tally = { ...matched.reading.tally, attention: tallyOf([], problems).attention };
  const times = ImportedTimes.of(state, given.overlay);
  const ids = new Map(
    Array.from(times ? (candidate?.matching.pairs ?? []) : [], ([row, { content }]) => [
      row.graphic?.id,
      content.id,
    ]),
  );
  const comparison: Comparison = {
    times,
    reading: { ...given, problems, tally },
    links,
    candidate,
    asSource,
    layers,
    versions: new Map(),
    added: [],
    changed: [],
    edited: [],
    unchanged: [],
    deleted: [],
    unclear: [],
    refused: [],
    missing: [],
  };
  const fields = asSource ? new Set([...fieldsIn(given), ...(candidate?.record?.fields ?? [])]) : undefined;
  const update = graphicUpdater(given, fields);
  const refusals = layerRefusals(state);
  const { graphics } = comparedOverlay(state, given);
  const refusalOf = (graphic: Graphic): Problem | undefined =>
    refusals.get(graphic.layer) ??
    hiddenRefusal(state, graphic) ??
    (graphics.get(graphic.id) ? undefined : notPresent(graphic));
  const [isDeleted, isElsewhere] = candidate ? [seenBefore(candidate), foundElsewhere(state, candidate)] : [];
  const isAsLastTime = sameAsLastTime(candidate);

  const sortRepeated = (row: Row, before: Graphic, patch: GraphicPatch): void => {
    const link = links.newLinkOf(row, before) ?? {};
    const edits = isEmpty(link) ? patch : difference(patched(before, link), patched(before, patch));
    if (!isEmpty(link)) comparison.changed.push({ row, before, fields: link });
    if (!isEmpty(edits)) comparison.edited.push({ row, before, fields: edits });
  };
  const sortMatched = (row: Row, known: Keyed, before: Graphic): void => {
    const content = matched.contentOf(row);
    if (!content) return;
    const layer = layers.isMoved(row, known) ? layers.of(row) : before.layer;
    const after =
      content === before
        ? before
        : withOwnStates(
            before,
            update(before, times?.graphic(content, (id) => ids.get(id) ?? id) ?? content),
          );
    const patch = difference(before, { ...links.applied(row, after), layer });
    const refusal = refusals.get(before.layer) ?? refusals.get(layer) ?? refusalOf(before);
    if (isEmpty(patch)) comparison.unchanged.push({ row, before });
    else if (refusal) comparison.refused.push({ row, refusal });
    else if (isAsLastTime(row, known)) sortRepeated(row, before, patch);
    else comparison.changed.push({ row, before, fields: patch });
  };
  const sortUnmatched = (row: Row): void => {
    const entry = { row, layer: layers.of(row) };
    const [doubt, refusal] = [candidate?.matching.doubts.get(row), refusals.get(entry.layer)];
    if (refusal) comparison.refused.push({ row, refusal });
    else if (doubt !== 'duplicate-key' && isDeleted?.(row)) comparison.deleted.push(entry);
    else if (doubt || isElsewhere?.(row)) comparison.unclear.push({ ...entry, reason: doubt ?? 'elsewhere' });
    else comparison.added.push(entry);
  };
  await forEachWithProgress(rowsOf(given), stage(progress, 0.6, 1), (row) => {
    if (asSource) comparison.versions.set(row, rowVersionOf(row));
    const known = candidate?.matching.pairs.get(row);
    if (known) sortMatched(row, known, known.content);
    else if (row.graphic) sortUnmatched(row);
  });

  const present = new Set(candidate?.matching.pairs.values());
  for (const graphic of candidate?.graphics ?? []) {
    if (present.has(graphic)) continue;
    const isDoubted = candidate!.matching.doubted.has(graphic);
    // One that is not there at this time is rightly not in the file.
    if (graphics.get(graphic.content.id))
      comparison.missing.push({ graphic, isDoubted, refusal: refusalOf(graphic.content) });
  }
  return comparison;
}
