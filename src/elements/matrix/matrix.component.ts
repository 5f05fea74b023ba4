import { FeTable } from '../table/table.component.js';
import { LazyElement, type ElementBody } from '../shared/lazy-element.js';

/**
 * The synchronisation matrix: units by phases, with a task in each cell. It is 320 px high unless given a height.
 *
 * @tag fe-matrix
 * @csspart filters - The search box, the choice of side and of course, and the button that exports.
 * @csspart grid - The rows and their headings.
 * @csspart summary - The line below the rows.
 * @csspart dialog - The dialog that exports the matrix.
 * @csspart button - Each button.
 */
export class FeMatrix extends LazyElement {
  static override styles = FeTable.styles;

  protected override async loadBody(): Promise<ElementBody> {
    return (await import('./matrix-body.js')).createBody(this);
  }
}
