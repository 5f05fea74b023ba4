import type { Editor } from '../../editor/editor.js';
import { readPreference, writePreference } from '../../editor/preferences.js';
import type { Slot } from '../../editor/slot.js';
import { isList } from '../../model/json.js';
import { parseSidc } from '../../symbols/parse-sidc.js';
import { MOST_RECENT, placements } from '../../tools/placements.js';

const NAME = 'setting:recent-symbols';

/** The list as it was when it was last brought together with the stored one. */
const lastMerged: Slot<{ list?: unknown }> = { initial: () => ({}) };

function storedCodes(editor: Editor): string[] {
  const { codes } = readPreference(editor, NAME);
  return (isList(codes) ? codes.slice(0, MOST_RECENT) : []).flatMap((code) => {
    const parsed = typeof code === 'string' ? parseSidc(code) : undefined;
    return parsed?.ok ? parsed.sidc : [];
  });
}

/** Puts the symbols of earlier visits after those that have been placed in this one, and stores the result. */
export function mergeRecentSymbols(editor: Editor): void {
  const [placed, last] = [editor.readSlot(placements), editor.readSlot(lastMerged)];
  if (editor.state.autosave === 'off' || placed === last.list) return;
  const codes = [...new Set([...placed.map(({ sidc }) => sidc), ...storedCodes(editor)])].slice(
    0,
    MOST_RECENT,
  );
  if (placed.length > 0) writePreference(editor, NAME, { codes });
  // These have no graphic on this overlay, and so no id.
  const earlier = codes.slice(placed.length).map((sidc) => ({ id: '', sidc }));
  const list = earlier.length > 0 ? [...placed, ...earlier] : placed;
  last.list = list;
  editor.writeSlot(placements, list);
}
