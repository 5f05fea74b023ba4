import { LazyElement, type ElementBody } from '../shared/lazy-element.js';

/**
 * The overlay's earlier versions, newest first, each with its time, cause and number of graphics: restore or download one.
 *
 * @tag fe-versions
 * @csspart version - Each version.
 * @csspart button - Each button.
 */
export class FeVersions extends LazyElement {
  protected override async loadBody(): Promise<ElementBody> {
    return (await import('./version-list.js')).createBody();
  }
}
