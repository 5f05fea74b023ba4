import type { Editor } from '../../editor/editor.js';
import type { Slot } from '../../editor/slot.js';
import { playback } from '../../features/time/playback.js';
import { choiceOf, handoverOf } from '../../handover/choice.js';
import { handoverArguments, type HandoverArguments } from '../../handover/dimensions.js';
import type { Handover } from '../../handover/handover.js';
import type { ViewOptions } from '../../shown/view-options.js';

interface Cache {
  last?: { readonly inputs: readonly unknown[]; viewOptions: ViewOptions; handover: Handover };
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
  const { viewOptions } = editor.state;
  const inputs = [choiceOf(editor), viewOptions.layers, viewOptions.formations, ...lists];
  if (!cache.last?.inputs.every((input, index) => input === inputs[index]))
    cache.last = { inputs, viewOptions, handover: handoverOf(editor, given) };
  const { last } = cache;
  // A form would otherwise plan its page anew at every frame while time plays.
  if (last.viewOptions !== viewOptions && !editor.readSlot(playback.slot)?.stop)
    [last.viewOptions, last.handover] = [viewOptions, last.handover.seenWith(viewOptions)];
  return last.handover;
}
