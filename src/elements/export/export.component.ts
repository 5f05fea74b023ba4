import type { PageServices } from '../../editor/page.js';
import { DialogElement, type DialogBody } from '../shared/dialog-element.js';

/**
 * Writes chosen layers in another program's format, and first shows what that format will lose.
 *
 * @tag fe-export
 * @csspart button - Each button.
 * @csspart dialog - The dialog.
 */
export class FeExport extends DialogElement {
  protected readonly command = 'show-export';
  protected readonly services: Partial<PageServices> = { showExport: () => this.openDialog() };

  protected async loadBody(): Promise<DialogBody> {
    return new (await import('./export-dialog.js')).ExportDialog(this);
  }
}
