import { html, nothing, type TemplateResult } from 'lit';
import { angleFrom } from '../../editor/typed-limits.js';
import { problem, type Problem } from '../../problems/problem.js';
import { localizedMessage } from '../phrases/phrases.js';
import type { BasicView } from './controls.js';
import { parseQuantity, quantityText, unitsOf, type Quantity } from './quantity-text.js';
import { typedBox, type TypedBox } from './typed-box.js';

const milsOutOfRange = problem('mils-out-of-range', 'Type a bearing from 0 to 6400 mils.');

export interface QuantityBox {
  readonly label: string;
  readonly quantity: Quantity;
  /** Text is shown as it is. */
  readonly value: number | string | undefined;
  /** A value or a word to show faintly while the box is empty. */
  readonly placeholder?: number | string;
  readonly name?: string;
  /** Why a value is outside its limits, as a problem or a phrase. A bearing has limits of its own. */
  readonly check?: (value: number) => Problem | string | undefined;
  /** Set if it may be emptied, which gives undefined. */
  readonly optional?: boolean;
  readonly follow?: (value: number | undefined) => void;
  readonly commit?: (value: number | undefined) => void;
  readonly refuse?: TypedBox['refuse'];
}

/** A labelled box for a length, an angle or a plain number. */
export function quantityBox(view: BasicView, box: QuantityBox): TemplateResult {
  const { phrases } = view;
  const { angleUnit } = view.editor.state;
  const units = unitsOf(box.quantity, angleUnit);
  const { usual } = units;
  const textOf = (value: number | string | undefined, decimals: number): string =>
    typeof value === 'number' ? quantityText(value, decimals, units, phrases) : (value ?? '');
  const read = (text: string) =>
    box.optional && text.trim() === '' ? undefined : parseQuantity(text, units, phrases);
  const check = (text: string): string | undefined => {
    const value = read(text);
    if (typeof value !== 'number') return value;
    const outside = box.quantity === 'bearing' ? angleFrom(0)(value) : undefined;
    const reason = outside ? (usual === 'mils' ? milsOutOfRange : outside) : box.check?.(value);
    return typeof reason === 'string' ? reason : localizedMessage(phrases, reason);
  };
  const withValue = (use: QuantityBox['commit']) =>
    use && ((text: string) => use(read(text) as number | undefined));
  const typed = {
    text: textOf(box.value, 3),
    check,
    follow: withValue(box.follow),
    commit: withValue(box.commit),
    refuse: box.refuse,
  };
  return html`<label class="field quantity"
    ><span>${box.label}</span
    ><input
      type="text"
      inputmode="decimal"
      autocomplete="off"
      name=${box.name ?? nothing}
      aria-label=${box.label}
      placeholder=${textOf(box.placeholder, 1)}
      ${typedBox(view, typed)}
    /><i aria-hidden="true">${usual}</i></label
  >`;
}
