import { keyName } from '../binding/shortcuts.js';
import type { SlideShow } from './slide-show.js';

const NEXT = ['ArrowRight', 'ArrowDown', 'PageDown', ' ', 'Enter'];
const PREVIOUS = ['ArrowLeft', 'ArrowUp', 'PageUp'];

/** The keys that a focused control needs. A remote's PageUp and PageDown are never among them. */
const OWN_KEYS: readonly (readonly [selector: string, keys: readonly string[]])[] = [
  ['button, a', [' ', 'Enter']],
  ['select', [' ', 'Enter', 'ArrowUp', 'ArrowDown', 'Home', 'End']],
  ['.notes', ['ArrowUp', 'ArrowDown', 'Home', 'End']],
];

/** What a key does to the slides, if anything. */
export function slideAction(event: KeyboardEvent, show: SlideShow): (() => void) | undefined {
  const [key, target] = [keyName(event), event.composedPath()[0] as Element];
  if (OWN_KEYS.some(([selector, keys]) => target.matches(selector) && keys.includes(key))) return undefined;
  if (NEXT.includes(key)) return () => show.move(key === ' ' && event.shiftKey ? -1 : 1);
  if (PREVIOUS.includes(key)) return () => show.move(-1);
  if (key === 'Home' || key === 'End') return () => show.goTo(key === 'Home' ? 0 : Infinity);
  return undefined;
}
