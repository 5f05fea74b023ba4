import { property } from '@lit/reactive-element/decorators/property.js';
import type { Edition } from '../../symbols/function-id.js';
import { LazyElement, type ElementBody } from '../shared/lazy-element.js';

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

  protected async loadBody(): Promise<ElementBody> {
    return new (await import('./picker-body.js')).PickerBody(this);
  }
}
