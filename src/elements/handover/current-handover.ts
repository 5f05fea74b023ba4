import type { Editor } from '../../editor/editor.js';
import type { Slot } from '../../editor/slot.js';
import { choiceOf, handoverOf } from '../../handover/choice.js';
import { handoverArguments, type HandoverArguments } from '../../handover/dimensions.js';
import type { Handover } from '../../handover/handover.js';

interface Cache {
  last?: { readonly inputs: readonly unknown[]; readonly handover: Handover };
}

const caches: Slot<Cache> = {
  initial(editor) {
    const cache: Cache = {};
    editor.subscribe(({ type }) => type === 'change' && delete cache.last);
    return cache;
  },
};

/** The same object until something changes it, since a form renders far more often than that and an overlay may be large. */
export function currentHandover(editor: Editor, given: HandoverArguments = {}): Handover {
  const cache = editor.readSlot(caches);
  const lists = Object.keys(handoverArguments).map((name) => given[name as keyof HandoverArguments]);
  const inputs = [choiceOf(editor), editor.state.viewOptions, ...lists];
  if (!cache.last?.inputs.every((input, index) => input === inputs[index]))
    cache.last = { inputs, handover: handoverOf(editor, given) };
  return cache.last.handover;
}
