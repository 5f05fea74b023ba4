// What one person has chosen for all their overlays. It outlasts the page only where the host has switched autosave
// on, since a host without it has not agreed to anything being left in the browser.
import { isRecord, type Json } from '../model/json.js';
import type { Editor } from './editor.js';
import type { Slot } from './slot.js';

const PREFIX = 'force-elements:';

const inMemory: Slot<Map<string, Readonly<Record<string, Json>>>> = { initial: () => new Map() };

/** A browser may forbid the storage or have no room in it. The preference then lasts as long as the editor. */
function withStorage<Result>(editor: Editor, use: (storage: Storage) => Result): Result | undefined {
  try {
    return editor.state.autosave === 'off' ? undefined : use(localStorage);
  } catch {
    return undefined;
  }
}

/** The members may be anything, since any script of the page can write to the storage. */
export function readPreference(editor: Editor, name: string): Readonly<Record<string, unknown>> {
  const stored = withStorage(editor, (storage): unknown =>
    JSON.parse(storage.getItem(PREFIX + name) ?? 'null'),
  );
  return editor.readSlot(inMemory).get(name) ?? (isRecord(stored) ? stored : {});
}

export function writePreference(editor: Editor, name: string, value: Readonly<Record<string, Json>>): void {
  const isStored = withStorage(editor, (storage) => {
    storage.setItem(PREFIX + name, JSON.stringify(value));
    return true;
  });
  // A stored value is read afresh each time, so that other tabs' changes count.
  if (isStored) editor.readSlot(inMemory).delete(name);
  else editor.readSlot(inMemory).set(name, value);
}
