import { property } from '@lit/reactive-element/decorators/property.js';
import type { Edition } from '../../symbols/function-id.js';
import { focusedElement } from '../shared/focus.js';
import { LazyElement, type ElementBody } from '../shared/lazy-element.js';
import { isTouchScreen } from '../shared/touch-screen.js';
import type { PickerBody } from './picker-body.js';

/**
 * Finds a symbol or a control measure by words or in the standard's tree, and sets its status, echelon, staff marks and mobility.
 * It acts on the next or the selected symbol; with neither, choosing one starts placing or drawing it.
 *
 * @tag fe-symbol-picker
 * @csspart tree - The list of symbols.
 */
export class FeSymbolPicker extends LazyElement {
  /** The standard to list: 2525B, 2525C, 2525D, 2525E, APP-6B or APP-6D. By default, that of the current code. */
  @property() edition?: Edition;

  /** What to leave out, separated by spaces: `search`, `tree` or `amplifiers`. Without the tree, only results are listed. */
  @property() without?: string;

  /**
   * Empties the search box and takes the focus there, unless that would raise a keyboard over the map.
   *
   * @internal
   */
  startSearch(): void {
    (this.body.loaded as PickerBody | undefined)?.clearSearch();
    const from = focusedElement(this.ownerDocument);
    const focus = async (): Promise<void> => {
      await this.updateComplete;
      if (isTouchScreen()) return this.scrollIntoView({ block: 'nearest' });
      // While the box was loading, the user may have gone on to something else.
      const now = focusedElement(this.ownerDocument);
      if (now === from || now === this.ownerDocument.body) this.renderRoot.querySelector('input')?.focus();
    };
    this.body.load().then(focus, () => undefined);
  }

  protected async loadBody(): Promise<ElementBody> {
    return new (await import('./picker-body.js')).PickerBody(this);
  }
}
