import type { PageServices } from '../../editor/page.js';
import { DialogElement, type DialogBody } from '../shared/dialog-element.js';

/**
 * Shows what a file or pasted cells will bring, with every problem, before it is added to the overlay. While one
 * is on the page, a sheet or any other file that needs a decision comes here when it is opened, dropped or pasted.
 *
 * @tag fe-import
 * @csspart button - Each button.
 * @csspart dialog - The dialog.
 */
export class FeImport extends DialogElement {
  protected readonly command = 'show-import';
  protected readonly services: Partial<PageServices> = { showImport: (args) => this.openDialog(args) };

  protected async loadBody(): Promise<DialogBody> {
    return new (await import('./import-dialog.js')).Body(this);
  }
}
