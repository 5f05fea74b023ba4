import type { LayerContent } from '../../editor/state.js';
import { messageOf, ProblemError } from '../../problems/problem.js';

/** A terrain layer's files. If its content is `live`, that is a URL, and the file is downloaded. */
export async function filesOf(
  { files, live }: LayerContent,
  name: string,
  signal: AbortSignal,
): Promise<readonly File[]> {
  if (typeof live !== 'string') return files;
  try {
    const response = await fetch(live, { signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return [new File([await response.arrayBuffer()], name)];
  } catch (error) {
    const cause = messageOf(error);
    throw new ProblemError('download-failed', `${name} could not be loaded: ${cause}.`, { name, cause });
  }
}
