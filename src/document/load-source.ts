import type { Editor } from '../editor/editor.js';
import { runOperation } from '../editor/operation.js';
import { opening } from '../formats/file-commands.js';
import { readOverlay, type ReadResult } from '../formats/index.js';
import { messageOf, problem, ProblemError, problemOf, type Problem } from '../problems/problem.js';
import { sourceName, type Source } from './identity.js';

export type LoadedSource = Source & ReadResult & { readonly name: string };

async function download(src: string, name: string, signal: AbortSignal): Promise<ArrayBuffer> {
  const fail = (cause: string, status = 0): never => {
    throw new ProblemError('download-failed', `${name} could not be loaded: ${cause}.`, {
      name,
      cause,
      status,
    });
  };
  // A copy from the browser's cache could be older than what this user has uploaded, and would then take that back.
  const response = await fetch(src, { signal, cache: 'no-cache' }).catch((error: unknown) =>
    fail(messageOf(error)),
  );
  return response.ok
    ? response.arrayBuffer()
    : fail(`the server answered ${response.status}`, response.status);
}

type Outcome = { source: LoadedSource; failure?: undefined } | { source?: undefined; failure: Problem };

const cancelled = problem('load-cancelled', 'Loading was cancelled.');

/** Fetches and reads the overlay at a URL. */
export async function loadSource(editor: Editor, src: string): Promise<Outcome> {
  const name = sourceName(src) || 'The overlay';
  try {
    const source = await runOperation(editor, opening(name), async ({ signal }) => {
      const time = Date.now();
      const bytes = await download(src, name, signal);
      return {
        ...(await readOverlay(bytes, { name, timeline: true, formats: editor.extensions('format') })),
        name,
        time,
      };
    });
    return source ? { source } : { failure: cancelled };
  } catch (error) {
    return { failure: problemOf(error) };
  }
}

export const failedSource = ({ params }: Problem) => ({
  hasFailed: true,
  time: 0,
  isAbsent: params.status === 404,
});

export function reportLoadFailure(editor: Editor, failure: Problem): void {
  editor.report(failure, { actions: ['reload-source'] });
}
