import type { Editor } from './editor.js';

/**
 * A piece of state that a feature declares, and of which each editor holds one value. The object itself is the key,
 * so only code that can import it can reach the value. It is not saved, shared or undone.
 */
export interface Slot<Value> {
  /** Called once for each editor, when the slot is first used. */
  initial(editor: Editor): Value;
}

export const listSlot = <Item>(): Slot<readonly Item[]> => ({ initial: () => [] });

/** Keeps an item at the end of a slot's list, until the returned function is called. */
export function addToSlot<Item>(editor: Editor, slot: Slot<readonly Item[]>, item: Item): () => void {
  editor.writeSlot(slot, [...editor.readSlot(slot), item]);
  return () =>
    editor.writeSlot(
      slot,
      editor.readSlot(slot).filter((other) => other !== item),
    );
}
