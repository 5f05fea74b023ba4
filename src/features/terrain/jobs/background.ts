import { lazy } from '../../../async/lazy.js';
import { runOperation, type OperationControl } from '../../../editor/operation.js';
import type { Problem } from '../../../problems/problem.js';
import type { Terrains } from '../terrains.js';
import { JobQueue, type JobSource } from './job-queue.js';
import type { createJobs } from './terrain-jobs.js';

type TerrainJobs = ReturnType<typeof createJobs>;

export const terrainJobs: JobSource<TerrainJobs> = {
  createWorker: () => new Worker(new URL('./terrain.worker.js', import.meta.url), { type: 'module' }),
  code: lazy(() => import('./terrain-jobs.js')),
};

const SHOWN_AFTER_MS = 400;

/**
 * Does work in a worker of its own. The user cancelling it, or the terrain service stopping, aborts `controller`.
 * Long work is shown as a background operation.
 */
export async function runInBackground<Result>(
  { editor, signal }: Terrains,
  description: Problem,
  controller: AbortController,
  work: (queue: JobQueue<TerrainJobs>, onProgress: (fraction: number) => void) => Promise<Result>,
): Promise<Result> {
  const finished = new AbortController();
  if (signal.aborted) controller.abort();
  signal.addEventListener('abort', () => controller.abort(), { signal: finished.signal });
  const queue = new JobQueue(terrainJobs, AbortSignal.any([controller.signal, finished.signal]));
  let operation: OperationControl | undefined;
  const done = work(queue, (fraction) => {
    operation?.progress(fraction).catch(() => undefined);
  });
  const show = (control: OperationControl): Promise<unknown> => {
    operation = control;
    control.signal.addEventListener('abort', () => controller.abort(), { signal: finished.signal });
    return new Promise((resolve) => finished.signal.addEventListener('abort', resolve));
  };
  const timer = setInterval(() => {
    if (!operation) void runOperation(editor, description, show, { isBackground: true });
  }, SHOWN_AFTER_MS);
  try {
    return await done;
  } finally {
    clearInterval(timer);
    finished.abort();
  }
}
