import { LazyElement, type ElementBody } from '../shared/lazy-element.js';

/**
 * The widths, radii and angles of the selected control measure, or the range rings and leader lines of the
 * selected units. `<fe-panel>` shows it by itself.
 *
 * @tag fe-tactical-editor
 * @csspart button - Each button.
 */
export class FeTacticalEditor extends LazyElement {
  protected loadBody(): Promise<ElementBody> {
    return import('./tactical-body.js');
  }
}
