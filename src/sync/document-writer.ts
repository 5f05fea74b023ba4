import type { Change } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import { sameJson } from '../model/json.js';
import type { Mend } from '../model/mend-links.js';
import type { Graphics } from '../model/overlay-store.js';
import { defaultLayer, type Overlay } from '../model/overlay.js';
import {
  changedRecordKey,
  layerKey,
  recordAt,
  type OverlayRecord,
  type RecordKey,
} from '../model/records.js';
import { OwnEdits } from './own-edits.js';
import { fieldPath, recordPath, removalPath } from './path.js';
import type { SharedEntries } from './shared-entries.js';
import { mayNameParent } from './shared-links.js';
import { DEFAULT_RECORDS, isField, isPresent, readEvenIfRemoved, readRecord } from './shared-records.js';

export const DEFAULT_LAYER = layerKey(defaultLayer.id);

const addedRecord = (change: Change): OverlayRecord | undefined =>
  change.type === 'add' ? change.graphic : change.type === 'add-layer' ? change.layer : undefined;

const isRemoval = ({ type }: Change): boolean => type === 'remove' || type === 'remove-layer';

/** Opening a file removes every record and adds many again. Gives the positions of the changes in such pairs. */
function replacementsIn(changes: readonly Change[]): Set<number> {
  const removals = new Map<RecordKey, number>();
  const paired = new Set<number>();
  if (!changes.some(isRemoval) || !changes.some(addedRecord)) return paired;
  changes.forEach((change, index) => {
    if (isRemoval(change)) removals.set(changedRecordKey(change), index);
    const removal = addedRecord(change) && removals.get(changedRecordKey(change));
    if (typeof removal === 'number') paired.add(removal).add(index);
  });
  return paired;
}

/** Turns an editor's changes into entries of the document. Each call belongs in a transaction of `entries`. */
export class DocumentWriter {
  readonly #own: OwnEdits;
  /** The layers that this editor may have deleted graphics from. */
  readonly #vacatedLayers = new Set<RecordKey>();

  constructor(
    private readonly overlay: Overlay<Graphics>,
    private readonly entries: SharedEntries,
    private readonly mended: Map<RecordKey, Mend>,
  ) {
    this.#own = new OwnEdits(entries, mended);
  }

  /** Adds the records that the document has never had. They rank below every edit, whenever that was made. */
  addMissing(keys: readonly RecordKey[]): void {
    const { entries, overlay } = this;
    if (entries.isBlank && keys.includes(DEFAULT_LAYER) && !recordAt(overlay, DEFAULT_LAYER))
      entries.putUntimed(removalPath(DEFAULT_LAYER), 'null');
    for (const key of keys) {
      const record = recordAt(overlay, key);
      if (record && entries.of(key).every(isField) && !sameJson(record, DEFAULT_RECORDS.get(key)))
        entries.putUntimed(recordPath(key), JSON.stringify(record));
    }
  }

  /** `standIns` are the layers that the editor shows and the document lacks. */
  write(changes: readonly Change[], standIns: ReadonlySet<RecordKey>): void {
    const [own, now] = [this.#own, Date.now()];
    if (changes.some(isRemoval))
      for (const { id } of this.overlay.layers) this.#vacatedLayers.add(layerKey(id));
    const replacements = replacementsIn(changes);
    changes.forEach((change, index) => {
      const [key, added] = [changedRecordKey(change), addedRecord(change)];
      if (added) own.add(key, added, now);
      else if (!('fields' in change)) return replacements.has(index) || own.remove(key, now);
      else if (!standIns.has(key) && isPresent(key, this.entries.of(key)))
        own.update(key, change.fields, now);
      else this.#addAsShown(key, now);
    });
  }

  /** Returns the records to read again, since taking an edit back may uncover someone else's. */
  undo(changes: readonly Change[]): RecordKey[] {
    const own = this.#own;
    const replacements = replacementsIn(changes);
    const isLayerLost = [...this.#vacatedLayers].some((key) => !recordAt(this.overlay, key));
    const doubtful: RecordKey[] = [];
    changes.forEach((change, index) => {
      const [key, added] = [changedRecordKey(change), addedRecord(change)];
      if ('fields' in change) own.undoUpdate(key, change.fields);
      else if (replacements.has(index)) {
        if (added) own.undoReplace(key, added);
      } else if (!added) own.undoAdd(key);
      else if (own.undoRemove(key, added) && !isLayerLost && !mayNameParent(this.entries.of(key))) return;
      else if (change.type === 'add') this.#followLayer(key, change.graphic);
      doubtful.push(key);
    });
    return doubtful;
  }

  /** Makes the removed layers among these part of the document again, so that they stay when they are emptied. */
  keepLayers(standIns: Iterable<RecordKey>): void {
    for (const key of standIns) {
      const entries = this.entries.of(key);
      // An unknown layer may still arrive, so the one that is shown in its place is not written.
      if (!isPresent(key, entries) && readEvenIfRemoved(key, entries).record)
        this.#addAsShown(key, Date.now());
    }
  }

  /** Makes the links that the editor shows in place of the document's part of the document. */
  keepMends(): void {
    for (const key of this.mended.keys()) if (recordAt(this.overlay, key)) this.#own.keepMend(key);
  }

  #addAsShown(key: RecordKey, now: number): void {
    const record = recordAt(this.overlay, key);
    if (record) this.#own.addForGood(key, record, now);
  }

  /** Undo brings a graphic back to the active layer when someone has deleted its own. */
  #followLayer(key: RecordKey, { layer }: Graphic): void {
    const stored = (readRecord(key, this.entries.of(key)).record as Graphic | undefined)?.layer ?? layer;
    if (stored !== layer && !recordAt(this.overlay, layerKey(stored)))
      this.#own.adjust(fieldPath(key, 'layer'), JSON.stringify(layer));
  }
}
