import type { Editor } from '../editor/editor.js';
import { listSlot } from '../editor/slot.js';

export const MOST_RECENT = 8;

/** The graphics that this person last placed or drew, the latest first, and only the latest of each code. */
export const placements = listSlot<{ readonly id: string; readonly sidc: string }>();

/** For a tool that has just added a symbol or a control measure, which is then the selection. */
export function notePlaced(editor: Editor): void {
  const { id, sidc } = editor.state.selected[0] ?? {};
  const others = editor.readSlot(placements).filter((other) => other.sidc !== sidc);
  if (id && sidc) editor.writeSlot(placements, [{ id, sidc }, ...others].slice(0, MOST_RECENT));
}
