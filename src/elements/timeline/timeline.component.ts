import { property } from '@lit/reactive-element/decorators/property.js';
import { LazyElement, type ElementBody } from '../shared/lazy-element.js';

/**
 * The overlay's time: it plays, scrubs and steps, and adds and edits phases and dates.
 *
 * @tag fe-timeline
 * @csspart controls - The row of buttons, with the present time.
 * @csspart axis - The axis, with the steps and the selection's states.
 * @csspart menu - Each menu.
 * @csspart button - Each button.
 */
export class FeTimeline extends LazyElement {
  /** As on `<fe-map>`. */
  @property() wheel?: 'zoom' | 'page';

  protected async loadBody(): Promise<ElementBody> {
    return (await import('./timeline-body.js')).createBody(this);
  }
}
