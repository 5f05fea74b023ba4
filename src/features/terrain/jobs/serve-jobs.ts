import { problemOf } from '../../../problems/problem.js';
import type { JobMessage, JobTable, WorkerReply } from './job.js';

const reply = (message: WorkerReply, transfer: Transferable[] = []): void =>
  postMessage(message, { transfer });

/** The worker's side of a `JobQueue`. `transferablesOf` lists the parts of a result that are moved, not copied. */
export function serveJobs(jobs: JobTable, transferablesOf: (result: unknown) => Transferable[]): void {
  const run = async ({ name, input }: JobMessage): Promise<void> => {
    try {
      const result = await jobs[name]!(input as never, {
        onProgress: (fraction) => reply({ type: 'progress', fraction }),
        pause: () => Promise.resolve(),
      });
      reply({ type: 'result', result }, transferablesOf(result));
    } catch (error) {
      reply({ type: 'failure', problem: problemOf(error) });
    }
  };
  // Every module of the package can be imported in Node, which has no such events.
  if (typeof addEventListener !== 'function') return;
  addEventListener('message', ({ data }: MessageEvent<JobMessage>) => void run(data));
  reply({ type: 'ready' });
}
