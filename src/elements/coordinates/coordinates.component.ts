import { property } from '@lit/reactive-element/decorators/property.js';
import { controlStyles } from '../shared/controls.styles.js';
import { LazyElement } from '../shared/lazy-element.js';
import type { Readout } from './readout.js';

/**
 * The position under the pointer, with boxes for going to a place and for moving the selection to one.
 *
 * @tag fe-coordinates
 * @csspart readout - The position under the pointer.
 * @csspart button - Each button.
 */
export class FeCoordinates extends LazyElement<Readout> {
  static override styles = controlStyles;

  /** `mgrs` (the default), `utm`, `dd`, `dm` or `dms`. */
  @property({ reflect: true }) notation?: string;

  /** A WKID, WKT or a PROJ string. When set, positions are that system's own numbers, whatever the notation. */
  @property({ reflect: true }) crs?: string | number;

  /** What the last digit is worth, in metres. 1 by default. */
  @property({ type: Number, reflect: true }) precision?: number;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.body.loaded?.close();
  }

  protected override editorUpdated(): void {
    this.requestUpdate();
  }

  protected async loadBody(): Promise<Readout> {
    return new (await import('./readout.js')).Readout(this);
  }
}
