// Which earlier import a file is a new version of. Names are weak evidence, since people rename files and reuse names,
// and so are ids, since most sheets count from 1. What decides is how many rows agree with their graphics.
import type { Progress } from '../../editor/format.js';
import type { EditorState } from '../../editor/state.js';
import { bySide } from '../../handover/sides.js';
import type { Graphic } from '../../model/graphic.js';
import { groupBy } from '../../model/group-by.js';
import { sourcesOf, type ImportSource } from '../import-sources.js';
import { comparedOverlay } from './compared-overlay.js';
import type { Reading } from '../read-for-editor.js';
import { isCertain } from './certainty.js';
import { nameLikeness } from './file-names.js';
import { keyColumnsOf, keyOfColumns, type KeyOf } from './key-columns.js';
import { hasSameName, isContradicted, isSamePlace, RowMatcher, type Matching } from './match-rows.js';
import { knownAsItIs, knownByRow, rowsOf, type KnownGraphic } from './rows.js';
import type { UpdateChoices } from './update.js';

/** The `source` that stands for every graphic, by its own id. */
export const ANY_SOURCE = '*';

interface Evidence {
  /** Pairs with the same place or name, or with an id that nothing else can have. */
  readonly agreeing: number;
  readonly contradicted: number;
  readonly samePlace: number;
}

/** Graphics that the file may be meant to update. */
export interface Candidate extends Evidence {
  /** The id of their source, `ANY_SOURCE`, or null for the graphics that have none. */
  readonly source: string | null;
  readonly record?: ImportSource;
  /** Those that the file is expected to have. */
  readonly graphics: readonly KnownGraphic[];
  readonly matching: Matching;
  /** The columns that were matched by, if someone chose them now or the last time. */
  readonly matchBy?: readonly string[];
  /** 2 if the file has the source's name, 1 if it has the name of a copy, and otherwise 0. */
  readonly nameLikeness: number;
  /** Either of `likely` and `possible` is enough if an update is asked for. */
  readonly fit: 'likely' | 'possible' | 'none';
  /** Whether the dialog may choose the update for the user. */
  readonly isCertain: boolean;
}

export interface Candidates {
  /** The best first. */
  readonly all: readonly Candidate[];
  /** Whether an editor wrote the file, so that its ids are those of graphics. */
  readonly isExport: boolean;
}

const GENERATED_ID = /^[a-z2-7]{16}$/;
const SHORTEST_GLOBAL_ID = 16;

function evidenceOf({ pairs }: Matching): Evidence {
  let [agreeing, contradicted, samePlace] = [0, 0, 0];
  for (const [row, graphic] of pairs) {
    const isGlobal = row.id === graphic.id && (row.id?.length ?? 0) >= SHORTEST_GLOBAL_ID;
    if (isGlobal || isSamePlace(row, graphic)) [agreeing, samePlace] = [agreeing + 1, samePlace + 1];
    else if (isContradicted(row, graphic)) contradicted += 1;
    else if (hasSameName(row, graphic)) agreeing += 1;
  }
  return { agreeing, contradicted, samePlace };
}

type Judged = Omit<Candidate, 'fit' | 'isCertain'>;

/**
 * A file is `likely` a new version if it matches more than half of the smaller of the two, few of those rows
 * contradict their graphics, and a position or the file's name is the same too. Less than that is at most `possible`.
 */
function fitOf(candidate: Judged, rows: number, isExport: boolean): Candidate['fit'] {
  const { matching, graphics, contradicted, samePlace, nameLikeness, source } = candidate;
  const matched = matching.pairs.size;
  const hasProof = samePlace > 0 || nameLikeness > 0;
  if (contradicted * 2 > matched) return 'none';
  if (isExport && source === ANY_SOURCE) return matched > 0 ? 'likely' : 'none';
  const doubts = [...matching.doubts.values()].filter((doubt) => doubt !== 'no-key' || hasProof).length;
  const share = (matched + doubts) / Math.max(1, Math.min(rows, graphics.length));
  const overlaps = share > 0.5 || (share === 0.5 && hasProof);
  if (overlaps && hasProof && matched > 0 && (samePlace > 0 || contradicted * 2 < matched)) return 'likely';
  return overlaps || (matched > 0 && matching.by !== 'name') ? 'possible' : 'none';
}

export const scoreOf = ({ matching, agreeing, samePlace, contradicted }: Judged): number =>
  matching.pairs.size + agreeing + samePlace - 2 * contradicted;

const FITS = ['none', 'possible', 'likely'];

/** Whether the file has something of each side to which one of the overlay's graphics belongs. */
function isOfSidesIn({ overlay }: Reading, state: EditorState): (graphic: Graphic) => boolean {
  const [inFile, onMap] = [bySide.classifier(overlay), bySide.classifier(state)];
  const sides = new Set(overlay.graphics.flatMap((graphic) => inFile(graphic)));
  return (graphic) => onMap(graphic).every((side) => sides.has(side));
}

class Search {
  readonly #matcher: RowMatcher;
  readonly #fileIds: ReadonlySet<string | undefined>;
  readonly #layerNames: ReadonlyMap<string, string>;
  readonly #chosenKey: KeyOf | undefined;
  #isOfFileSides: ((graphic: Graphic) => boolean) | undefined;
  /** The graphics whose own ids are in the file. */
  readonly named: readonly Graphic[];
  readonly isExport: boolean;
  /** What the rows are compared with. Those that are not there now are among them, so that their rows do not seem new. */
  readonly graphics: readonly Graphic[];

  constructor(
    private readonly state: EditorState,
    private readonly reading: Reading,
    private readonly matchBy: readonly string[] | undefined,
  ) {
    this.#matcher = new RowMatcher(rowsOf(reading));
    this.#fileIds = new Set(this.#matcher.rows.map(({ id }) => id));
    this.#layerNames = new Map(state.layers.map(({ id, name }) => [id, name]));
    this.#chosenKey = matchBy?.length ? keyOfColumns(reading, matchBy) : undefined;
    const { graphics } = comparedOverlay(state, reading);
    const compared = (id: string) => graphics.get(id) ?? state.graphics.get(id);
    this.graphics = Array.from(state.graphics, ({ id }) => compared(id)!);
    this.named = [...this.#fileIds].flatMap((id) => (id !== undefined && compared(id)) || []);
    this.isExport =
      reading.isSavedFile ||
      Boolean(reading.sheet?.isOwnExport) ||
      this.named.some(({ id }) => GENERATED_ID.test(id));
  }

  ofSource(source: string, record: ImportSource, graphics: readonly Graphic[]): Candidate {
    const { reading } = this;
    const offered = this.matchBy || !record.matchBy ? [] : keyColumnsOf(reading).map(({ header }) => header);
    const remembered = record.matchBy?.every((header) => offered.includes(header))
      ? record.matchBy
      : undefined;
    const known = graphics.map(knownByRow);
    return this.#judged({
      source,
      record,
      graphics: known,
      nameLikeness: nameLikeness(reading, record),
      ...this.#match(known, remembered?.length ? keyOfColumns(reading, remembered) : this.#chosenKey),
      ...(remembered && { matchBy: remembered }),
    });
  }

  /** A file without layers gives its name to one, and that is all that an overlay without sources knows of it. */
  ofUnsourced(graphics: readonly Graphic[]): Candidate {
    const likeness = new Map(
      this.state.layers.map(({ id, name }) => {
        const source = {
          name: `${name}${/\.\w+$/.exec(this.reading.name)?.[0] ?? ''}`,
          part: this.reading.decisions.part,
        };
        return [id, nameLikeness(this.reading, source)];
      }),
    );
    const namesakes = graphics.filter(({ layer }) => likeness.get(layer));
    const ofAll = this.#asTheyAre(null, graphics, namesakes.length === graphics.length ? 1 : 0);
    if (namesakes.length === 0 || namesakes.length === graphics.length) return ofAll;
    const ofLayer = this.#asTheyAre(null, namesakes, 1);
    return ofAll.fit !== 'none' && scoreOf(ofAll) > scoreOf(ofLayer) ? ofAll : ofLayer;
  }

  ofAnySource(): Candidate {
    const layers = new Set(this.named.map(({ layer }) => layer));
    const names = new Set(this.#matcher.rows.map(({ layer }) => layer));
    for (const { id, name } of this.state.layers) if (names.has(name)) layers.add(id);
    const graphics = this.isExport ? this.graphics.filter(({ layer }) => layers.has(layer)) : this.named;
    return this.#asTheyAre(ANY_SOURCE, graphics, 0);
  }

  /** Whether one of the file's ids was taken when a source brought it, which shows that each source counts for itself. */
  hasReusedIds(): boolean {
    return this.graphics.some(
      ({ id, importedFrom: row }) => row?.id !== undefined && row.id !== id && this.#fileIds.has(row.id),
    );
  }

  /** Nothing says which of these graphics the file once had, so only those beside a matched one are expected in it. */
  #asTheyAre(source: string | null, graphics: readonly Graphic[], nameLikeness: number): Candidate {
    const known = graphics.map((graphic) =>
      knownAsItIs(graphic, this.#layerNames.get(graphic.layer), this.#fileIds),
    );
    const match = this.#match(known, this.#chosenKey, source === ANY_SOURCE);
    const placeOf = ({ content }: KnownGraphic): string => `${content.layer}\n${content.kind}`;
    const places = new Set(Array.from(match.matching.pairs.values(), placeOf));
    const expected =
      source === ANY_SOURCE || places.size === 0
        ? known
        : known.filter((graphic) => places.has(placeOf(graphic)));
    return this.#judged({ source, graphics: expected, nameLikeness, ...match });
  }

  #match(graphics: readonly KnownGraphic[], columns: KeyOf | undefined, trustIds = false) {
    const attempt = (ignoreIds: boolean) => {
      const matching = this.#matcher.match(graphics, { columns, ignoreIds });
      return { matching, ...evidenceOf(matching), matchBy: this.matchBy?.length ? this.matchBy : undefined };
    };
    const first = attempt(false);
    const most = Math.min(graphics.length, this.#matcher.rows.length);
    if (trustIds || first.matching.by !== 'id' || first.agreeing === most) return first;
    // Ids that only count the rows change when the sheet is sorted, and then the names agree where the ids do not.
    const second = attempt(true);
    const isSuspect = first.contradicted > 0 || second.samePlace * 2 > second.matching.pairs.size;
    return isSuspect && second.agreeing > first.agreeing + first.matching.pairs.size / 10 ? second : first;
  }

  /** An export may have been of some sides only, so a side of which it has nothing is not expected in it. */
  #expected({ graphics, matching }: Judged): readonly KnownGraphic[] {
    if (!this.isExport) return graphics;
    const matched = new Set(matching.pairs.values());
    this.#isOfFileSides ??= isOfSidesIn(this.reading, this.state);
    return graphics.filter((graphic) => matched.has(graphic) || this.#isOfFileSides!(graphic.content));
  }

  #judged(found: Judged): Candidate {
    const [candidate, rows] = [{ ...found, graphics: this.#expected(found) }, this.#matcher.rows.length];
    const fit = fitOf(candidate, rows, this.isExport);
    const isOwnExport = this.isExport && candidate.source === ANY_SOURCE;
    return { ...candidate, fit, isCertain: fit === 'likely' && (isOwnExport || isCertain(candidate, rows)) };
  }
}

/** Whether the file's ids are those of graphics from several sources, and no one source explains them. */
function spansSources(any: Candidate, best: Candidate | undefined, search: Search): boolean {
  if (any.fit === 'none') return false;
  if (!best || best.fit === 'none') return search.isExport || any.contradicted === 0;
  const [matched, bestPairs] = [any.matching.pairs, best.matching.pairs];
  const isSamePairing = [...bestPairs].every(([row, { content }]) => matched.get(row)?.content === content);
  const explainsMore = any.agreeing > best.agreeing;
  if (search.isExport) {
    // An overlay from someone else, once added, is a source like any other, and its ids may clash with ours.
    const hasClashes = !isSamePairing || any.contradicted > best.contradicted;
    const mayBeSource = best.record && best.matching.by === 'id' && (best.nameLikeness > 0 || hasClashes);
    return !mayBeSource || explainsMore;
  }
  if (!isSamePairing || any.contradicted > 0 || search.hasReusedIds()) return false;
  return matched.size > bestPairs.size && (best.nameLikeness === 0 || explainsMore);
}

export async function findCandidates(
  state: EditorState,
  reading: Reading,
  { matchBy, source: asked }: Pick<UpdateChoices, 'matchBy' | 'source'>,
  { onProgress }: Progress,
): Promise<Candidates> {
  const search = new Search(state, reading, matchBy);
  const records = sourcesOf(state.settings);
  const sourceOf = ({ importedFrom }: Graphic): string | null =>
    importedFrom && records.has(importedFrom.source) ? importedFrom.source : null;
  const bySource = groupBy(search.graphics, sourceOf);
  const all: Candidate[] = [];
  for (const [source, graphics] of bySource) {
    await onProgress?.(all.length / bySource.size);
    all.push(
      source === null
        ? search.ofUnsourced(graphics)
        : search.ofSource(source, records.get(source)!, graphics),
    );
  }
  all.sort(
    (a, b) =>
      FITS.indexOf(b.fit) - FITS.indexOf(a.fit) || b.nameLikeness - a.nameLikeness || scoreOf(b) - scoreOf(a),
  );
  const { isExport, named } = search;
  const maySpan = asked === ANY_SOURCE || isExport || new Set(named.map(sourceOf)).size > 1;
  if (named.length === 0 || !maySpan) return { all, isExport };
  await onProgress?.(1);
  const any = search.ofAnySource();
  return {
    all: spansSources(any, all[0], search)
      ? [any, ...all]
      : [...all, { ...any, fit: 'none', isCertain: false }],
    isExport,
  };
}
