import { DialogElement } from '../shared/dialog-element.js';

/**
 * Writes chosen layers in another program's format, and first shows what that format will lose.
 *
 * @tag fe-export
 * @csspart button - Each button.
 * @csspart dialog - The dialog.
 */
export class FeExport extends DialogElement {
  protected readonly opener = { id: 'show-export' } as const;

  protected load() {
    return import('./export-dialog.js');
  }
}
