import type { Editor } from '../editor/editor.js';
import { setLayerContent } from '../editor/layer-contents.js';
import type { EditorState, LayerContent } from '../editor/state.js';
import { randomId } from '../model/graphic.js';
import { awaitTransaction, isStoredFiles, type DraftDatabase, type StoredFiles } from './draft-database.js';
import { versionsIn } from './version-store.js';

/** Keeps the files of scans, reference layers and terrain for as long as the overlay or an earlier version has their layers. */
export class LayerFiles {
  /** The contents that have been stored or restored. */
  readonly #stamps = new WeakMap<LayerContent, string>();
  /**
   * The layers that had a source at the last sync. Only their files may be deleted, because other files may belong to
   * a layer that this tab has not yet received.
   */
  #knownLayerIds: readonly string[] = [];
  /** The editor's state when `stop` was called. Later state belongs to another storage key. */
  #finalState: Pick<EditorState, 'layers' | 'contents'> | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly database: DraftDatabase,
  ) {}

  stop(): void {
    const { layers, contents } = this.editor.state;
    this.#finalState = { layers, contents };
  }

  /** Stores the files supplied in this tab, and loads those that it lacks or that another tab has replaced. Returns whether it wrote. */
  async sync(): Promise<boolean> {
    const connection = await this.database.connect();
    const { layers, contents } = this.#finalState ?? this.editor.state;
    const ids = layers.flatMap(({ id, source }) => (source ? [id] : []));
    const removed = this.#knownLayerIds.filter((id) => !ids.includes(id));
    if (ids.length + removed.length === 0) return false;
    const { store, done } = connection.transaction('files', 'readwrite');
    const written = new Map<LayerContent, string>();
    const found = new Map<string, StoredFiles>();
    await awaitTransaction(done, async () => {
      const versions = removed.length > 0 ? await versionsIn(store) : [];
      for (const id of removed)
        if (!versions.some(({ layersWithFiles }) => layersWithFiles.includes(id))) await store.delete(id);
      for (const id of ids) {
        const [content, stored] = [contents.get(id), await store.get(id)];
        const stamp = content && this.#stamps.get(content);
        if (content?.files.length === 0) continue;
        if (isStoredFiles(stored) && (!content || stamp)) {
          if (stored.stamp !== stamp) found.set(id, stored);
        } else if (content) {
          written.set(content, randomId());
          await store.put({ stamp: written.get(content), files: content.files }, id);
        }
      }
    });
    this.#knownLayerIds = ids;
    for (const [content, stamp] of written) this.#stamps.set(content, stamp);
    if (!this.#finalState) this.#restore(found, contents);
    return written.size > 0;
  }

  #restore(found: ReadonlyMap<string, StoredFiles>, before: ReadonlyMap<string, LayerContent>): void {
    for (const [id, { stamp, files }] of found) {
      // Files that were supplied while these were being read are newer, and are kept.
      if (this.editor.state.contents.get(id) !== before.get(id)) continue;
      const content = { files };
      this.#stamps.set(content, stamp);
      setLayerContent(this.editor, id, content);
    }
  }
}
