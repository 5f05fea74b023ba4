// A setting is stored as what the person chose and what they chose it instead of. It comes back only where the page
// starts with that same value, so a page that asks for something else gets it.
import { lifeOf } from '../../document/life.js';
import type { Editor } from '../../editor/editor.js';
import { readPreference, writePreference } from '../../editor/preferences.js';
import type { Slot } from '../../editor/slot.js';
import { sameJson, type Json } from '../../model/json.js';

export interface Setting {
  readonly name: string;
  /** Set if it suits one overlay, as a projection does. It is then remembered for each `autosave` key. */
  readonly isPerOverlay?: boolean;
  read(): Json;
  /** Throws if a stored value is of no use. Otherwise it gives the function that puts the value into effect. */
  prepare(stored: unknown): (() => void) | Promise<() => void>;
}

type Choice = { readonly chosen: Json; readonly insteadOf: Json };

/** The choices in effect in this editor, by key. Another tab may have stored others since. */
const choices: Slot<Map<string, Choice>> = { initial: () => new Map() };
/** The keys that have been restored, for each element or editor that has settings. */
const restoredKeys: Slot<WeakMap<object, Set<string>>> = { initial: () => new WeakMap() };

const keyOf = (editor: Editor, { name, isPerOverlay }: Setting): string =>
  isPerOverlay ? `setting:${name}:${lifeOf(editor).names.key}` : `setting:${name}`;

async function restore(editor: Editor, setting: Setting, key: string): Promise<void> {
  const { chosen, insteadOf } = readPreference(editor, key);
  const usual = setting.read();
  if (chosen === undefined || !sameJson(insteadOf, usual)) return;
  const takeEffect = await setting.prepare(chosen);
  if (!sameJson(setting.read(), usual)) return;
  takeEffect();
  editor.readSlot(choices).set(key, { chosen: setting.read(), insteadOf: usual });
}

/** Brings back what the person chose on an earlier visit, once for each owner. A bad stored value is passed over. */
export function restoreSettings(editor: Editor, owner: object, settings: readonly Setting[]): void {
  if (editor.state.autosave === 'off') return;
  const restored = editor.readSlot(restoredKeys).get(owner) ?? new Set();
  editor.readSlot(restoredKeys).set(owner, restored);
  for (const setting of settings) {
    const key = keyOf(editor, setting);
    if (!restored.has(key)) restore(editor, setting, key).catch(() => undefined);
    restored.add(key);
  }
}

/** Does what the person has asked for, and remembers the settings that this changes. */
export function rememberChanges(editor: Editor, settings: readonly Setting[], change: () => void): void {
  const valuesBefore = settings.map((setting) => setting.read());
  change();
  if (editor.state.autosave === 'off') return;
  settings.forEach((setting, index) => {
    const [key, before, chosen] = [keyOf(editor, setting), valuesBefore[index] ?? null, setting.read()];
    if (sameJson(before, chosen)) return;
    const last = editor.readSlot(choices).get(key);
    const choice = { chosen, insteadOf: last && sameJson(last.chosen, before) ? last.insteadOf : before };
    editor.readSlot(choices).set(key, choice);
    writePreference(editor, key, choice);
  });
}
