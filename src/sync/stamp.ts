/** When an edit was made. Of two edits of one field, that with the greater stamp wins. */
export interface Stamp {
  /** Milliseconds since 1970, by the clock of whoever made it or an edit before it. */
  readonly time: number;
  /** Orders the edits that follow one whose time has not yet come. Otherwise it is 0. */
  readonly tick: number;
}

/** For what a document started with, and the edits of version 1, which has no times. */
export const UNTIMED: Stamp = { time: 0, tick: 0 };

/** The least time that outranks `UNTIMED`. */
export const EARLIEST_TIME = 1;

export const compareStamps = (a: Stamp, b: Stamp): number => a.time - b.time || a.tick - b.tick;

/**
 * The stamp of an edit that is made at `now` and replaces one stamped `seen`. It is the greater whatever the clocks
 * say. If `seen` came from a clock that is ahead, `now` goes into the tick, so that the edits which follow it are
 * still ordered among themselves by when they were made.
 */
export function stampAfter(seen: Stamp | undefined, now: number): Stamp {
  const { time, tick } = seen ?? UNTIMED;
  return now > time ? { time: now, tick: 0 } : { time, tick: Math.max(now, tick + 1) };
}
