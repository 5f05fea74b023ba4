import type { Editor } from '../editor/editor.js';
import type { Service } from '../editor/extension.js';
import type { Slot } from '../editor/slot.js';
import { ProblemError, problemOf, type Problem } from '../problems/problem.js';

/**
 * A service that keeps its state in a slot for as long as it runs. A host stops it by adding a service with the same
 * id, and starts it afresh by removing that.
 */
export interface Feature<State> extends Service {
  /** Holds undefined while the feature is stopped. */
  readonly slot: Slot<State | undefined>;
  /** The `unavailable` of the feature's commands. */
  readonly whenStopped: (editor: Editor) => Problem | undefined;
}

export const serviceStopped = (id: string): ProblemError =>
  new ProblemError('service-stopped', `The service “${id}” is switched off in this editor.`, { id });

/** `start` gives the first state. Its signal aborts when the feature stops, and it undoes all that it has set up then. */
export function feature<State>(
  id: string,
  start: (editor: Editor, signal: AbortSignal) => State,
): Feature<State> {
  const slot: Slot<State | undefined> = { initial: () => undefined };
  const stopped = problemOf(serviceStopped(id));
  return {
    type: 'service',
    id,
    slot,
    whenStopped: (editor) => (editor.readSlot(slot) === undefined ? stopped : undefined),
    start(editor) {
      const running = new AbortController();
      editor.writeSlot(slot, start(editor, running.signal));
      return () => {
        editor.writeSlot(slot, undefined);
        running.abort();
      };
    },
  };
}
