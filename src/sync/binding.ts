import type { Doc } from 'yjs';
import { zoomToGraphics } from '../editor/commands/view-commands.js';
import type { Editor } from '../editor/editor.js';
import type { ChangeDetail } from '../editor/state.js';
import type { Change } from '../model/change.js';
import { defaultLayer, type Layer } from '../model/overlay.js';
import { WRONG_LAYER_FAULT, reconcile } from '../model/reconcile.js';
import {
  invalidRecord,
  changedRecordKey,
  layerKey,
  parseRecordKey,
  recordAt,
  recordsOf,
} from '../model/records.js';
import type { RecordKey, Records } from '../model/records.js';
import { problem, type Problem } from '../problems/problem.js';
import { SHARED_VERSION, SharedRecords } from './shared-records.js';

const DEFAULT_LAYER = layerKey(defaultLayer.id);

/** Keeps an editor and a Yjs document equal. Where they disagree, the document is right. */
export class Binding {
  readonly #shared: SharedRecords;
  /** What is set aside and why, so that each fault is reported once. */
  readonly #faults = new Map<RecordKey, string>();
  #hasHadGraphics = false;

  constructor(
    private readonly editor: Editor,
    doc: Doc,
  ) {
    this.#shared = new SharedRecords(doc);
  }

  /** Returns the function that stops. */
  start(): () => void {
    const { editor } = this;
    const stops = [
      this.#shared.observe((keys) => this.#readFromDocument(keys)),
      editor.subscribe((update) => update.type === 'change' && this.#writeToDocument(update)),
      editor.guard(() => !this.#isNewer),
    ];
    const keys = [...recordsOf(editor.state).keys(), DEFAULT_LAYER];
    if (!this.#isNewer) this.#addMissing(keys);
    this.#readFromDocument([...keys, ...this.#shared.keys()]);
    return () => stops.forEach((stop) => stop());
  }

  get #isNewer(): boolean {
    return this.#shared.version > SHARED_VERSION;
  }

  #reportNewer(): void {
    if (this.editor.state.notice?.summary.code === 'newer-shared-overlay') return;
    const { version } = this.#shared;
    const message = 'Someone has edited this overlay with a newer editor. Reload the page to go on.';
    this.editor.report(problem('newer-shared-overlay', message, { version, known: SHARED_VERSION }));
  }

  #recordsAt(keys: readonly RecordKey[]): Records {
    return new Map(keys.map((key) => [key, recordAt(this.editor.state, key)]));
  }

  #addMissing(keys: readonly RecordKey[]): void {
    const shared = this.#shared;
    const records = this.#recordsAt(keys);
    const lacksDefaultLayer = shared.isBlank && records.has(DEFAULT_LAYER) && !records.get(DEFAULT_LAYER);
    shared.addMissing(records);
    if (lacksDefaultLayer) shared.write([[DEFAULT_LAYER, undefined]]);
  }

  #writeToDocument({ changes, origin }: ChangeDetail): void {
    if (origin === 'remote' || this.#isNewer) return;
    const keys = changes.map(changedRecordKey);
    if (origin === 'load' || origin === 'restore') {
      // A page's starting point must not undo what people have done since.
      if (origin === 'restore' || this.#shared.isBlank) this.#addMissing(keys);
      this.#readFromDocument(keys);
    } else {
      this.#shared.write(this.#recordsAt(keys));
      const faulty = keys.filter((key) => this.#faults.has(key));
      if (faulty.length > 0) this.#readFromDocument(faulty);
    }
  }

  #readFromDocument(touched: readonly RecordKey[]): void {
    if (this.#isNewer) return this.#reportNewer();
    const shared = this.#shared;
    // A graphic that was rejected because its layer was missing may be valid now.
    const concernsLayers = touched.some((key) => parseRecordKey(key).type === 'layer');
    const records: Records = new Map();
    const faults = new Map<RecordKey, string | undefined>();
    for (const key of new Set([...touched, ...(concernsLayers ? this.#faults.keys() : [])])) {
      const { record, fault } = shared.read(key);
      records.set(key, record);
      if (fault || this.#faults.has(key)) faults.set(key, fault);
    }
    const formerLayer = (id: string) => shared.readEvenIfRemoved(layerKey(id)).record as Layer | undefined;
    const { changes, restoredLayers, misplaced } = reconcile(this.editor.state, records, formerLayer);
    for (const key of misplaced) faults.set(key, WRONG_LAYER_FAULT);
    // An unknown layer may still arrive, so its placeholder is not written to the document. Only removed layers are.
    const removed = restoredLayers.filter(({ id }) => shared.isRemoved(layerKey(id)) && formerLayer(id));
    this.#apply(changes);
    if (removed.length > 0) shared.write(this.#recordsAt(removed.map(({ id }) => layerKey(id))));
    this.#report(faults);
  }

  #apply(changes: readonly Change[]): void {
    const { editor } = this;
    const { graphics } = editor.state;
    this.#hasHadGraphics ||= graphics.size > 0;
    editor.apply(changes, { origin: 'remote' });
    // The map is fitted to the first graphics that arrive, and never moved by other people's edits after that.
    if (this.#hasHadGraphics || graphics.size === 0) return;
    for (const camera of editor.cameras) if (!camera.isPinned) zoomToGraphics(camera, graphics, false);
  }

  #report(faults: ReadonlyMap<RecordKey, string | undefined>): void {
    const details: Problem[] = [];
    for (const [key, fault] of faults) {
      if (fault && fault !== this.#faults.get(key)) details.push(invalidRecord(key, fault));
      if (fault) this.#faults.set(key, fault);
      else this.#faults.delete(key);
    }
    const [first, count] = [details[0], details.length];
    if (!first) return;
    const message =
      count === 1
        ? `Something in the shared overlay is invalid and was set aside. ${first.message}`
        : `${count} records in the shared overlay are invalid and were set aside.`;
    const summary = problem('invalid-shared-records', message, { ...first.params, count });
    this.editor.report(summary, { severity: 'warning', details: count === 1 ? [] : details });
  }
}
