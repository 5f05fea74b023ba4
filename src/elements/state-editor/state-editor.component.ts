import { LazyElement, type ElementBody } from '../shared/lazy-element.js';

/**
 * What happens to the selected graphic over time, and whether edits hold from now on or for all time. `<fe-panel>`
 * shows it by itself in an overlay that has time.
 *
 * @tag fe-state-editor
 * @csspart button - Each button.
 */
export class FeStateEditor extends LazyElement {
  protected async loadBody(): Promise<ElementBody> {
    return (await import('./state-body.js')).createBody(this);
  }
}
