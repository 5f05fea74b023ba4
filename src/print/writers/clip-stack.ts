import type { Clip } from '../ink.js';

/** The clips that are open in a file, which like a canvas can only close the innermost. */
export class ClipStack {
  readonly #open: Clip[] = [];

  constructor(private readonly writer: { open(clip: Clip): void; close(): void }) {}

  /** Closes and opens as few as will leave just these open. */
  become(clips: readonly Clip[]): void {
    for (; this.#open.some((clip, depth) => clip !== clips[depth]); this.#open.pop()) this.writer.close();
    for (const clip of clips.slice(this.#open.length)) {
      this.writer.open(clip);
      this.#open.push(clip);
    }
  }
}
