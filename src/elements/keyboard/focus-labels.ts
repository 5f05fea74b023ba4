import type { LitElement } from 'lit';
import { isTyping } from '../binding/shortcuts.js';
import type { BasicView } from '../shared/controls.js';
import { focusedElement } from '../shared/focus.js';

/** Focuses a label editor's first box. Enter or Escape, in any of its boxes, returns the focus to where it was. */
export function focusLabels(host: LitElement, { editor: { state }, request }: BasicView): void {
  // In Place the fields belong to the next symbol, but the user means the one that was just placed.
  if (state.selection.size > 0 && state.tool !== 'edit') request('set-tool', { tool: 'edit' });
  const from = focusedElement(host.ownerDocument);
  const restoreFocus = (event: KeyboardEvent): void => {
    if (!['Enter', 'Escape'].includes(event.key) || event.isComposing || !isTyping(event)) return;
    event.preventDefault();
    // With nothing focused before, leaving the box is what gives the keys back to the shortcuts.
    (event.composedPath()[0] as HTMLElement).blur();
    if (from instanceof HTMLElement) from.focus();
  };
  // Its pane may have yet to open.
  requestAnimationFrame(() => {
    const box = host.renderRoot.querySelector('input');
    box?.focus();
    box?.select();
    if (!host.matches(':focus-within')) return;
    host.addEventListener('keydown', restoreFocus);
    host.addEventListener('focusout', () => host.removeEventListener('keydown', restoreFocus), {
      once: true,
    });
  });
}
