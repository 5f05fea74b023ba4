import { property } from '@lit/reactive-element/decorators/property.js';
import { LazyElement, type ElementBody } from '../shared/lazy-element.js';

/**
 * The overlay's layers, top first: add, duplicate, rename, reorder, hide, lock and fade them, and choose the one to
 * draw on. Scans, terrain and reference layers are listed too, and their files can be supplied again. A box above
 * the list renames the overlay.
 *
 * @tag fe-layers
 * @csspart layer - Each layer.
 * @csspart button - Each button.
 */
export class FeLayers extends LazyElement {
  /** `overlay-name` leaves out the box for the overlay's name, for a page that has one elsewhere. */
  @property({ reflect: true }) without?: string;

  protected override async loadBody(): Promise<ElementBody> {
    return (await import('./layer-list.js')).createBody(this);
  }
}
