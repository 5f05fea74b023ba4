import { problemOf } from '../problems/problem.js';
import type { GraphicChange } from '../shown/stage.js';
import type { EditorUpdate } from './state.js';

/** Changes to what is shown share the queue, so that they too arrive in order, but have listeners of their own. */
type Update =
  | EditorUpdate
  | { readonly type: 'shown'; readonly changes: readonly GraphicChange[] }
  | { readonly type: 'present'; readonly changes: readonly GraphicChange[] };
type Listener = (update: Update) => void;

/** Tells every listener of every update in the order in which they happened, even when a listener causes more. */
export class Subscribers {
  readonly #listeners = new Set<{ readonly listener: Listener }>();
  readonly #queue: Update[] = [];
  #openBatches = 0;

  add(listener: Listener): () => void {
    const entry = { listener };
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }

  notify(update: Update): void {
    this.batch(() => this.#queue.push(update));
  }

  /** Holds updates back until `work` is done, so that no listener sees it half done. */
  batch<Result>(work: () => Result): Result {
    this.#openBatches += 1;
    try {
      return work();
    } finally {
      if (this.#openBatches === 1) this.#flush();
      this.#openBatches -= 1;
    }
  }

  #flush(): void {
    for (let update = this.#queue.shift(); update; update = this.#queue.shift()) {
      for (const { listener } of [...this.#listeners]) {
        try {
          listener(update);
        } catch (error) {
          if (update.type !== 'error') this.#queue.push({ type: 'error', problem: problemOf(error) });
        }
      }
    }
  }
}
