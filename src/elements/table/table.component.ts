import { css } from 'lit';
import { LazyElement, type ElementBody } from '../shared/lazy-element.js';

/**
 * Every graphic as a row, to search, filter, sort, select and edit. It is 320 px high unless given a height.
 *
 * @tag fe-table
 * @csspart filters - The search box and the filters.
 * @csspart grid - The rows and their headings.
 * @csspart summary - The counts below the rows.
 * @csspart button - Each button.
 */
export class FeTable extends LazyElement {
  static override styles = [
    LazyElement.styles,
    css`
      :host {
        height: 320px;
      }
    `,
  ];

  protected override async loadBody(): Promise<ElementBody> {
    return (await import('./table-body.js')).createBody(this);
  }
}
