import type { Problem } from '../../../problems/problem.js';

export interface JobControl {
  /** Takes how far the job is, from 0 to 1. */
  readonly onProgress: (fraction: number) => void;
  /** Awaited between steps. On the page's own thread it gives the page a turn, and throws once the job is cancelled. */
  readonly pause: () => Promise<void>;
}

/** Jobs by name. Their inputs and results are plain data, so that they can go to and from a worker. */
export type JobTable = Record<string, (input: never, control: JobControl) => unknown>;

export interface JobMessage {
  readonly name: string;
  readonly input: unknown;
}

export type WorkerReply =
  | { readonly type: 'ready' }
  | { readonly type: 'progress'; readonly fraction: number }
  | { readonly type: 'result'; readonly result: unknown }
  | { readonly type: 'failure'; readonly problem: Problem };
