import type { LitElement } from 'lit';
import type { View } from '../shared/controls.js';
import { scaleOf } from '../shared/page-scale.js';
import { menuSections } from './menu-items.js';
import { menuRequestFor, type MenuTrigger } from './menu-target.js';
import { PopupMenu } from './popup-menu.js';

/** Returns the function that closes the menu, if there was anything to list. */
export function openMenu(host: LitElement, view: View, trigger: MenuTrigger): (() => void) | undefined {
  const { surface } = trigger;
  const request = menuRequestFor(view, trigger);
  const sections = () => menuSections(view, request);
  if (sections().length === 0) return undefined;
  const [{ left, top }, scale] = [surface.getBoundingClientRect(), scaleOf(surface)];
  return new PopupMenu(host, view, {
    name: view.phrases.menu.name,
    sections,
    opener: surface,
    at: [left + scale * request.pixel[0] + 2, top + scale * request.pixel[1] + 2],
  }).close;
}
