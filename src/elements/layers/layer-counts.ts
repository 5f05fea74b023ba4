import type { EditorState } from '../../editor/state.js';
import { graphicIdOf, type Change } from '../../model/change.js';

/** How many graphics each layer holds, updated incrementally. */
export class LayerCounts {
  readonly #layerOf = new Map<string, string>();
  readonly #counts = new Map<string, number>();

  constructor(private readonly graphics: EditorState['graphics']) {
    for (const { id } of graphics) this.#recount(id);
  }

  of(layer: string): number {
    return this.#counts.get(layer) ?? 0;
  }

  update(changes: readonly Change[]): void {
    for (const id of changes.map(graphicIdOf)) if (id !== undefined) this.#recount(id);
  }

  #recount(id: string): void {
    const [from, to] = [this.#layerOf.get(id), this.graphics.get(id)?.layer];
    if (from !== undefined) this.#counts.set(from, this.of(from) - 1);
    if (to === undefined) return void this.#layerOf.delete(id);
    this.#counts.set(to, this.of(to) + 1);
    this.#layerOf.set(id, to);
  }
}
