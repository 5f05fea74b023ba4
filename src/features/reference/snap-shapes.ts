import type { Editor } from '../../editor/editor.js';
import type { SnapperCore } from '../../editor/snapping/snapper-core.js';
import type { LayerContent } from '../../editor/state.js';
import { problem, type Problem } from '../../problems/problem.js';
import { isReference } from './reference-layers.js';
import { referenceDataOf } from './reference-data.js';

interface Entry {
  readonly content: LayerContent;
  readonly token: number;
  unwatch?: (() => void) | undefined;
}

/** Keeps a set of snap shapes for each of an editor's reference layers. */
export class ReferenceShapes {
  readonly #byLayer = new Map<string, Entry>();

  constructor(
    private readonly editor: Editor,
    private readonly snapper: SnapperCore,
  ) {}

  /** Brings the sets into line with the editor's layers, and resolves once the new ones have been read. */
  async update(): Promise<void> {
    const { layers, contents } = this.editor.state;
    const wanted = new Map(layers.filter(isReference).map(({ id }) => [id, contents.get(id)]));
    for (const [id, entry] of this.#byLayer) if (wanted.get(id) !== entry.content) this.#remove(id, entry);
    const added = [...wanted].map(async ([id, content]) => {
      if (content && !this.#byLayer.has(id)) await this.#add(id, content);
    });
    await Promise.all(added);
  }

  clear(): void {
    for (const [id, entry] of this.#byLayer) this.#remove(id, entry);
  }

  #remove(layer: string, { token, unwatch }: Entry): void {
    this.#byLayer.delete(layer);
    this.snapper.removeShapes(token);
    unwatch?.();
  }

  async #add(layer: string, content: LayerContent): Promise<void> {
    const { snapper } = this;
    const entry: Entry = { content, token: snapper.addShapes([], '', { layer }) };
    this.#byLayer.set(layer, entry);
    const reference = await referenceDataOf(content);
    const isCurrent = (): boolean => this.#byLayer.get(layer) === entry;
    if (!isCurrent()) return;
    let isScheduled = false;
    let problemsReported = 0;
    const update = (): void => {
      isScheduled = false;
      if (!isCurrent()) return;
      snapper.updateCheckedShapes(entry.token, reference.graphics);
      this.editor.redraw();
      if (reference.problems.length > problemsReported) this.#warn(layer, reference.problems);
      problemsReported = reference.problems.length;
    };
    update();
    // A subscriber to the warning may have stopped the feature.
    if (!isCurrent()) return;
    // A host that adds a thousand features one by one causes one update.
    entry.unwatch = reference.watch?.(() => {
      if (!isScheduled) snapper.waitFor(Promise.resolve().then(update));
      isScheduled = true;
    });
  }

  #warn(layer: string, details: readonly Problem[]): void {
    const name = this.editor.state.layers.find(({ id }) => id === layer)?.name ?? layer;
    const count = details.length === 1 ? '1 problem' : `${details.length} problems`;
    const message = `The reference layer ${name} has ${count}.`;
    const summary = problem('reference-problems', message, { name, problems: details.length });
    this.editor.set({ notice: { severity: 'warning', summary, details } });
  }
}
