import type { Editor } from '../../editor/editor.js';
import { snapperOf } from '../../editor/internals.js';
import type { LayerContent } from '../../editor/state.js';
import { problem, type Problem } from '../../problems/problem.js';
import { isReference } from './reference-layers.js';
import { referenceOf } from './reference.js';

interface Entry {
  readonly content: LayerContent;
  readonly token: number;
  unwatch?: (() => void) | undefined;
}

/** Keeps a set of snap shapes for each of an editor's reference layers. */
export class ReferenceShapes {
  readonly #byLayer = new Map<string, Entry>();

  constructor(private readonly editor: Editor) {}

  async follow(): Promise<void> {
    const { layers, contents } = this.editor.state;
    const wanted = new Map(layers.filter(isReference).map(({ id }) => [id, contents.get(id)]));
    for (const [id, { content, token, unwatch }] of this.#byLayer) {
      if (wanted.get(id) === content) continue;
      this.#byLayer.delete(id);
      this.editor.snapper.removeShapes(token);
      unwatch?.();
    }
    const added = [...wanted].map(async ([id, content]) => {
      if (content && !this.#byLayer.has(id)) await this.#add(id, content);
    });
    await Promise.all(added);
  }

  async #add(layer: string, content: LayerContent): Promise<void> {
    const snapper = snapperOf(this.editor);
    const entry: Entry = { content, token: snapper.addShapes([], '', { layer }) };
    this.#byLayer.set(layer, entry);
    const reference = await referenceOf(content);
    const isCurrent = (): boolean => this.#byLayer.get(layer) === entry;
    if (!isCurrent()) return;
    let isDue = false;
    let problemsTold = 0;
    const update = (): void => {
      isDue = false;
      if (!isCurrent()) return;
      snapper.updateFigures(entry.token, reference.graphics);
      this.editor.redraw();
      if (reference.problems.length > problemsTold) this.#warn(layer, reference.problems);
      problemsTold = reference.problems.length;
    };
    update();
    // A host that adds a thousand features one by one causes one update.
    entry.unwatch = reference.watch?.(() => {
      if (!isDue) snapper.expect(Promise.resolve().then(update));
      isDue = true;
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
