// A step shows and hides layers through the view options, and the person's own choice comes back afterwards.
import type { Editor } from '../../editor/editor.js';
import type { Slot } from '../../editor/slot.js';
import { fieldsOf } from '../../model/change.js';
import { sameJson } from '../../model/json.js';
import type { Step } from '../../model/time/steps.js';
import { hiddenForSelf, type ViewOptions } from '../../shown/view-options.js';

/** What the last step said of the layers, and how this person saw each of those before. */
const overridden: Slot<{ said?: Step['layers']; own: Map<string, boolean | undefined> }> = {
  initial: () => ({ own: new Map() }),
};

/** The view option `layers` without what the last step has done to it. */
export function ownLayers(editor: Editor): ViewOptions['layers'] {
  const own = [...editor.readSlot(overridden).own].map(([id, hidden]) => [id, { hidden }] as const);
  return { ...editor.state.viewOptions.layers, ...Object.fromEntries(own) };
}

export const areApplied = (editor: Editor, layers: Step['layers']): boolean =>
  sameJson(editor.readSlot(overridden).said, layers);

/** A patch of the view option `layers` that takes back what the last step did, and does what this one says. */
export function layersFor(editor: Editor, layers?: Step['layers']): object {
  const { own } = Object.assign(editor.readSlot(overridden), { said: layers });
  const patch = new Map(own);
  own.clear();
  for (const [id, options] of Object.entries(fieldsOf(layers))) {
    const { hidden } = fieldsOf(options);
    if (typeof hidden !== 'boolean') continue;
    own.set(id, patch.has(id) ? patch.get(id) : hiddenForSelf(editor.state.viewOptions, id));
    patch.set(id, hidden);
  }
  return Object.fromEntries([...patch].map(([id, hidden]) => [id, { hidden: hidden ?? null }]));
}
