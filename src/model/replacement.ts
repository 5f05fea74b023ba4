import { difference, type Change } from './change.js';
import type { Overlay } from './overlay.js';

/** The changes that turn one overlay into another. */
export function replacementChanges(from: Overlay, to: Overlay): Change[] {
  return [
    ...Array.from(from.graphics, ({ id }): Change => ({ type: 'remove', id })),
    ...from.layers.map(({ id }): Change => ({ type: 'remove-layer', id })),
    ...to.layers.map((layer): Change => ({ type: 'add-layer', layer })),
    { type: 'update-settings', fields: difference(from.settings, to.settings) },
    ...Array.from(to.graphics, (graphic): Change => ({ type: 'add', graphic })),
  ];
}
