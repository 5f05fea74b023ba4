import type { Change } from '../model/change.js';
import { byOrder } from '../model/draw-order.js';
import type { Graphic } from '../model/graphic.js';
import type { Orbat } from '../model/hierarchy.js';
import type { Mend } from '../model/mend-links.js';
import type { Graphics } from '../model/overlay-store.js';
import { defaultLayer, holdsGraphics, type Layer, type Overlay } from '../model/overlay.js';
import { reconcile, WRONG_LAYER_FAULT } from '../model/reconcile.js';
import { layerKey, parseRecordKey, recordAt, type RecordKey, type Records } from '../model/records.js';
import { markValidated, needsCleaning } from '../model/validated-graphic.js';
import { LinkMender } from './link-mender.js';
import type { SharedEntries } from './shared-entries.js';
import { readEvenIfRemoved, readRecord } from './shared-records.js';

export const isLayerKey = (key: RecordKey): boolean => key.startsWith('layer:');

export interface Catchup {
  readonly changes: readonly Change[];
  /** The records that are newly set aside, and why. */
  readonly faults: readonly (readonly [RecordKey, string])[];
  /** The units that newly lose the link that the document gives them, by id. */
  readonly mends: ReadonlyMap<string, Mend>;
}

/**
 * Works out the changes that make an overlay equal to the document. The outcome never depends on what the overlay
 * held before, so someone who joins late has the same as those who saw it all.
 */
export class DocumentReader {
  /** What is set aside and why, so that each fault is reported once. */
  readonly faults = new Map<RecordKey, string>();
  /** The layers that are deleted, invalid or yet to arrive, and shown only because the overlay needs them. */
  readonly standIns = new Set<RecordKey>();
  readonly links: LinkMender;

  constructor(
    private readonly overlay: Overlay<Graphics> & Orbat,
    private readonly entries: SharedEntries,
  ) {
    this.links = new LinkMender(overlay, entries);
  }

  /** The caller must apply the changes. */
  read(touched: readonly RecordKey[]): Catchup {
    const records: Records = new Map();
    const faults = new Map<RecordKey, string | undefined>();
    const readAll = (keys: Iterable<RecordKey>): void => {
      for (const key of keys) {
        if (records.has(key)) continue;
        const { record, fault } = readRecord(key, this.entries.of(key));
        records.set(key, record);
        if (fault || this.faults.has(key)) faults.set(key, fault);
      }
    };
    readAll(touched);
    readAll(this.links.mended.keys());
    // A graphic that was rejected because of its layer may be valid now.
    if (touched.some(isLayerKey)) readAll(this.faults.keys());
    if (this.standIns.size > 0 && this.#affectsLayers(records)) readAll(this.standIns);
    const { changes: unmended, misplaced } = this.#reconcile(records);
    const { changes, news } = this.links.mend(records, unmended);
    // The records have just been checked, which the editor need not do again.
    for (const change of changes)
      if (change.type === 'add' && !needsCleaning(change.graphic)) markValidated(change.graphic);
    for (const key of misplaced) faults.set(key, WRONG_LAYER_FAULT);
    return { changes, faults: this.#noteFaults(faults), mends: news };
  }

  /** Whether a layer changes, or gains or loses a graphic. */
  #affectsLayers(records: Records): boolean {
    const layerOf = (record: unknown): string | undefined => (record as Graphic | undefined)?.layer;
    return [...records].some(
      ([key, record]) => isLayerKey(key) || layerOf(record) !== layerOf(recordAt(this.overlay, key)),
    );
  }

  #reconcile(records: Records): { changes: Change[]; misplaced: RecordKey[] } {
    const { overlay, standIns } = this;
    const standInFor = (id: string): Layer => this.#formerLayer(layerKey(id)) ?? { ...defaultLayer, id };
    const result = reconcile(overlay, records, standInFor);
    if (standIns.size > 0) for (const key of records.keys()) standIns.delete(key);
    const [restored] = result.restoredLayers;
    if (!restored || sizeAfter(overlay, result.changes) > 0) {
      for (const { id } of result.restoredLayers) standIns.add(layerKey(id));
      return result;
    }
    // No graphic needs the layer, so it was restored because none was left. Everyone must choose the same one.
    const last = this.#lastLayer();
    standIns.add(layerKey(last.id));
    return reconcile(overlay, records.set(layerKey(last.id), last), standInFor);
  }

  #formerLayer(key: RecordKey): Layer | undefined {
    const layer = readEvenIfRemoved(key, this.entries.of(key)).record as Layer | undefined;
    return layer && holdsGraphics(layer) ? layer : undefined;
  }

  /** The lowest of the layers that the document has had, or else an empty one under an id that is free. */
  #lastLayer(): Layer {
    const keys = this.entries.keys().filter(isLayerKey);
    const [lowest] = keys.flatMap((key) => this.#formerLayer(key) ?? []).sort(byOrder);
    let { id } = defaultLayer;
    while (keys.some((key) => parseRecordKey(key).id === id)) id += '+';
    return lowest ?? { ...defaultLayer, id };
  }

  #noteFaults(faults: ReadonlyMap<RecordKey, string | undefined>): Catchup['faults'] {
    const news: [RecordKey, string][] = [];
    for (const [key, fault] of faults) {
      if (fault && fault !== this.faults.get(key)) news.push([key, fault]);
      if (fault) this.faults.set(key, fault);
      else this.faults.delete(key);
    }
    return news;
  }
}

const sizeAfter = ({ graphics }: Overlay<Graphics>, changes: readonly Change[]): number =>
  changes.reduce(
    (size, { type }) => size + Number(type === 'add') - Number(type === 'remove'),
    graphics.size,
  );
