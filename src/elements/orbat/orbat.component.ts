import { css } from 'lit';
import { LazyElement, type ElementBody } from '../shared/lazy-element.js';

/**
 * The order of battle as a tree, by side: to select, add, rename, rearrange and place units. It is 420 px high unless
 * given a height.
 *
 * @tag fe-orbat
 * @csspart head - The search box, the buttons and the choice of roll-up.
 * @csspart tree - The rows.
 * @csspart menu - A row's or a button's menu.
 * @csspart button - Each button.
 */
export class FeOrbat extends LazyElement {
  static override styles = [
    LazyElement.styles,
    css`
      :host {
        height: 420px;
      }
    `,
  ];

  protected override async loadBody(): Promise<ElementBody> {
    return (await import('./orbat-body.js')).createBody(this);
  }
}
