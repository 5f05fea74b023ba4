import type { Editor } from '../editor/editor.js';
import type { Service } from '../editor/extension.js';
import type { Slot } from '../editor/slot.js';
import { problem, type Problem } from '../problems/problem.js';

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

export function feature<State>(
  id: string,
  start: (editor: Editor) => State,
  stop?: (state: State) => void,
): Feature<State> {
  const slot: Slot<State | undefined> = { initial: () => undefined };
  return {
    type: 'service',
    id,
    slot,
    whenStopped: (editor) =>
      editor.readSlot(slot) === undefined
        ? problem('service-stopped', `This command needs the service “${id}”, which is stopped.`, { id })
        : undefined,
    start(editor) {
      const state = start(editor);
      editor.writeSlot(slot, state);
      return () => {
        stop?.(state);
        editor.writeSlot(slot, undefined);
      };
    },
  };
}
