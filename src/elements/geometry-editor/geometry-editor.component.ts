import { LazyElement, type ElementBody } from '../shared/lazy-element.js';

/**
 * The size of the selected graphics, exact values for circles and ellipses, and the heights and measures of
 * vertices. `<fe-panel>` shows one by itself.
 *
 * @tag fe-geometry-editor
 */
export class FeGeometryEditor extends LazyElement {
  protected async loadBody(): Promise<ElementBody> {
    const { styles, renderGeometry } = await import('./geometry-controls.js');
    return { styles, render: renderGeometry };
  }
}
