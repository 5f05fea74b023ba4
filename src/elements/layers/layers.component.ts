import { LazyElement, type ElementBody } from '../shared/lazy-element.js';

/**
 * The overlay's layers, top first: add, rename, reorder, hide, lock and fade them, and choose the one to draw on.
 * Scans, terrain and reference layers are listed too, and their files can be supplied again.
 *
 * @tag fe-layers
 * @csspart layer - Each layer.
 * @csspart button - Each button.
 */
export class FeLayers extends LazyElement {
  protected override async loadBody(): Promise<ElementBody> {
    return (await import('./layer-list.js')).createBody(this);
  }
}
