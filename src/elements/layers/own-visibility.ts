import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Editor } from '../../editor/editor.js';
import { isShared } from '../../editor/sharing.js';
import type { Layer } from '../../model/overlay.js';
import { isLayerShown } from '../../shown/editability.js';
import { hiddenForSelf } from '../../shown/view-options.js';
import type { View } from '../shared/controls.js';

/**
 * Whether to offer checkboxes that hide layers for this user alone. They are needed when the overlay is read-only or
 * shared, and when the host has already set a layer's visibility for this user.
 */
export function offersOwnVisibility(editor: Editor): boolean {
  const { readonly, layers, viewOptions } = editor.state;
  return (
    readonly ||
    editor.readSlot(isShared) ||
    layers.some(({ id }) => hiddenForSelf(viewOptions, id) !== undefined)
  );
}

/** The checkbox that shows or hides a layer for this user alone, overriding the layer's own `hidden`. */
export function ownVisibilityBox({ editor, phrases, request }: View, layer: Layer): TemplateResult {
  const { id, name } = layer;
  const isShown = isLayerShown(editor.state, id);
  // A choice that agrees with the overlay is dropped, so that the layer follows the overlay again.
  const options = isShown === (layer.hidden ?? false) ? null : { hidden: isShown };
  return html`<label class="own" title=${phrases.layers.showForSelf}>
    <input
      type="checkbox"
      aria-label=${phrases.layers.of(phrases.layers.showForSelf, name)}
      .checked=${live(isShown)}
      @change=${() => request('set-view-options', { layers: { [id]: options } })}
    />
  </label>`;
}
