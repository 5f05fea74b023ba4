import { focusedElement } from '../shared/focus.js';
import type { HeldInput } from './hold-input.js';

/** A key that a script sends types nothing by itself. */
function type(box: HTMLInputElement, { key, ctrlKey, metaKey, altKey }: KeyboardEvent): void {
  const [start, end] = [box.selectionStart ?? 0, box.selectionEnd ?? 0];
  if (key === 'Backspace') box.setRangeText('', start === end ? Math.max(0, start - 1) : start, end, 'end');
  // Windows reports AltGr, which types letters, as Control and Alt.
  else if (key.length === 1 && !metaKey && (altKey || !ctrlKey)) box.setRangeText(key, start, end, 'end');
  else return;
  box.dispatchEvent(new Event('input'));
}

/** Sends the clicks to where they were aimed, and the keys to whatever then has the focus. */
export function replayInput({ events }: HeldInput, document: Document): void {
  for (const { event, target } of events) {
    if (event instanceof PointerEvent) target.dispatchEvent(new PointerEvent(event.type, event));
    if (!(event instanceof KeyboardEvent)) continue;
    const focused = focusedElement(document);
    const isFree = focused?.dispatchEvent(new KeyboardEvent(event.type, event));
    if (isFree && focused instanceof HTMLInputElement) type(focused, event);
  }
}
