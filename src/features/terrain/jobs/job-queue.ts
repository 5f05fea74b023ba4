import type { Lazy } from '../../../async/lazy.js';
import { TimeSlicer } from '../../../async/time-slicer.js';
import { ProblemError } from '../../../problems/problem.js';
import type { JobMessage, JobTable, WorkerReply } from './job.js';

/** One table of jobs, both as a worker and as a module for the page's own thread. */
export interface JobSource<Jobs extends JobTable> {
  /** Bundlers find the worker's file only if this is written as `new Worker(new URL(…, import.meta.url))`. */
  createWorker(): Worker;
  readonly code: Lazy<{ createJobs: () => Jobs }>;
}

type JobRunner = (message: JobMessage, onProgress: (fraction: number) => void) => Promise<unknown>;

/** Gives undefined in Node, where the page forbids workers, and where the kit comes from another origin. */
function startWorker(source: JobSource<JobTable>, signal: AbortSignal): Promise<Worker | undefined> {
  return new Promise<Worker | undefined>((resolve) => {
    const worker = source.createWorker();
    worker.onmessage = () => resolve(worker);
    worker.onerror = () => resolve(undefined);
    signal.addEventListener('abort', () => worker.terminate());
  }).catch(() => undefined);
}

function workerRunner(worker: Worker): JobRunner {
  return (message, onProgress) =>
    new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<WorkerReply>) => {
        if (data.type === 'progress') onProgress(data.fraction);
        else if (data.type === 'result') resolve(data.result);
        else if (data.type === 'failure')
          reject(new ProblemError(data.problem.code, data.problem.message, data.problem.params));
      };
      worker.onerror = (event) => reject(new Error(event.message));
      worker.postMessage(message);
    });
}

async function sameThreadRunner({ code }: JobSource<JobTable>, signal: AbortSignal): Promise<JobRunner> {
  const jobs = (await code.load()).createJobs();
  const slicer = new TimeSlicer();
  const pause = async (): Promise<void> => {
    await slicer.nextSlice();
    signal.throwIfAborted();
  };
  return async ({ name, input }, onProgress) => {
    await pause();
    return jobs[name]!(input as never, { onProgress, pause });
  };
}

async function createRunner(source: JobSource<JobTable>, signal: AbortSignal): Promise<JobRunner> {
  // A worker that was started after the abort would never be ended.
  signal.throwIfAborted();
  const worker = await startWorker(source, signal);
  return worker ? workerRunner(worker) : sameThreadRunner(source, signal);
}

/** Runs jobs one after another, in a worker where it can. Aborting `signal` ends the worker and rejects every job. */
export class JobQueue<Jobs extends JobTable> {
  readonly #runner: Promise<JobRunner>;
  #last: Promise<unknown> = Promise.resolve();

  constructor(
    source: JobSource<Jobs>,
    private readonly signal: AbortSignal,
  ) {
    this.#runner = createRunner(source, signal);
    // A failure to start is reported by the first job.
    this.#runner.catch(() => undefined);
  }

  run<Name extends keyof Jobs & string>(
    name: Name,
    input: Parameters<Jobs[Name]>[0],
    onProgress: (fraction: number) => void = () => undefined,
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    const { signal } = this;
    const work = this.#last.then(async () => (await this.#runner)({ name, input }, onProgress));
    this.#last = work.catch(() => undefined);
    return new Promise((resolve, reject) => {
      const stop = (): void => reject(signal.reason as Error);
      if (signal.aborted) stop();
      signal.addEventListener('abort', stop);
      void (work as Promise<Awaited<ReturnType<Jobs[Name]>>>)
        .then(resolve, reject)
        .finally(() => signal.removeEventListener('abort', stop));
    });
  }
}
