import type { LitElement } from 'lit';
import { tacticalEditing } from '../../tools/tactical/load-editing.js';

async function focusBoxAddedBy(add: () => void, root: ShadowRoot): Promise<void> {
  const before = new Set(root.querySelectorAll('input'));
  add();
  // The command waits for its code on first use, and reports it if that fails to load.
  await tacticalEditing.load().catch(() => {});
  await (root.host as LitElement).updateComplete;
  const box = [...root.querySelectorAll('input')].find((input) => !before.has(input));
  box?.focus();
  box?.select();
}

/** What a button does, after which the first box that it has added is ready to be typed over. */
export const focusingNewBox =
  (add: () => void) =>
  ({ currentTarget }: Event): void =>
    void focusBoxAddedBy(add, (currentTarget as Element).getRootNode() as ShadowRoot);
