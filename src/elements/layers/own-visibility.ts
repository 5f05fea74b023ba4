import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Editor } from '../../editor/editor.js';
import { isShared } from '../../editor/sharing.js';
import type { Layer } from '../../model/overlay.js';
import { isLayerShown } from '../../shown/editability.js';
import { hiddenForSelf } from '../../shown/view-options.js';
import type { View } from '../shared/controls.js';

/**
 * People choose layers for themselves where they cannot change the overlay, or where others would see the change.
 * Anywhere else they need to only if the page has made such a choice for them.
 */
export function offersOwnVisibility(editor: Editor): boolean {
  const { readonly, layers, viewOptions } = editor.state;
  return (
    readonly ||
    editor.readSlot(isShared) ||
    layers.some(({ id }) => hiddenForSelf(viewOptions, id) !== undefined)
  );
}

/** The checkbox that shows a layer to this person, whatever the overlay says. */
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
