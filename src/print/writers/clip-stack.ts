import type { Clip } from '../display-list.js';

/** Tracks the nested clip paths that are open in a PDF or SVG. Only the innermost can be closed. */
export class ClipStack {
  readonly #open: Clip[] = [];

  constructor(private readonly writer: { open(clip: Clip): void; close(): void }) {}

  /** Leaves exactly these clips open, closing and opening as few as possible. */
  set(clips: readonly Clip[]): void {
    for (; this.#open.some((clip, depth) => clip !== clips[depth]); this.#open.pop()) this.writer.close();
    for (const clip of clips.slice(this.#open.length)) {
      this.writer.open(clip);
      this.#open.push(clip);
    }
  }
}
