import { LazyElement, type ElementBody } from '../shared/lazy-element.js';

/**
 * Stroke, fill and text style of the selected graphics, or of the next one to be drawn; and a unit's own size,
 * angle and colour. `<fe-panel>` shows one by itself.
 *
 * @tag fe-style-editor
 */
export class FeStyleEditor extends LazyElement {
  protected async loadBody(): Promise<ElementBody> {
    return new (await import('./style-controls.js')).StyleControls();
  }
}
