import type { Editor } from '../../editor/editor.js';
import { DialogElement } from '../shared/dialog-element.js';

/**
 * Shows what a file or pasted cells will bring, with every problem, before it is added to the overlay. While one
 * is on the page, a sheet or any other file that needs a decision comes here when it is opened, dropped or pasted.
 *
 * @tag fe-import
 * @csspart button - Each button.
 * @csspart dialog - The dialog.
 */
export class FeImport extends DialogElement {
  protected readonly opener = {
    id: 'show-import',
    enabled: (editor: Editor) => editor.can('import'),
  } as const;

  protected load() {
    return import('./import-dialog.js');
  }
}
