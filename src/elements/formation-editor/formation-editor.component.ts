import { LazyElement, type ElementBody } from '../shared/lazy-element.js';

/**
 * The place of the selected units in the order of battle, and their personnel, equipment and supplies. `<fe-panel>`
 * shows it by itself.
 *
 * @tag fe-formation-editor
 * @csspart button - Each button.
 */
export class FeFormationEditor extends LazyElement {
  protected async loadBody(): Promise<ElementBody> {
    return (await import('./formation-body.js')).createBody(this);
  }
}
