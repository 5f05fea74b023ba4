import { html, nothing, type TemplateResult } from 'lit';
import { directive, Directive, type ElementPart } from 'lit/directive.js';
import { MILS_PER_DEGREE, type AngleUnit } from '../../editor/measurement-text.js';
import type { ToolField } from '../../editor/tool.js';
import type { BasicView } from './controls.js';

export type Quantity = Exclude<ToolField['unit'], 'text'>;

const metresPer = { m: 1, km: 1000, ft: 0.3048, yd: 0.9144, mi: 1609.344, nm: 1852, nmi: 1852 };
const degreesPer = { '°': 1, deg: 1, mil: 1 / MILS_PER_DEGREE, mils: 1 / MILS_PER_DEGREE };

function unitsOf(
  quantity: Quantity,
  angleUnit: AngleUnit,
): { usual: string; factors: ReadonlyMap<string, number> } {
  if (quantity === 'number') return { usual: '', factors: new Map([['', 1]]) };
  if (quantity === 'metres') return { usual: 'm', factors: new Map(Object.entries(metresPer)) };
  return {
    usual: quantity === 'bearing' && angleUnit === 'mils' ? 'mils' : '°',
    factors: new Map(Object.entries(degreesPer)),
  };
}

/** Metres or degrees, from a number with either decimal mark and perhaps a unit. `1,500` could be either of two. */
function parseQuantity(
  text: string,
  quantity: Quantity,
  angleUnit: AngleUnit,
): number | 'ambiguous' | 'unreadable' {
  const { usual, factors } = unitsOf(quantity, angleUnit);
  const [, digits = '', unit] =
    /^([-+]?(?:\d+[.,]?\d*|[.,]\d+))(.*)$/.exec(text.replace(/\s/g, '').replace('−', '-')) ?? [];
  const factor = unit === undefined ? undefined : factors.get(unit.toLowerCase() || usual);
  if (factor === undefined) return 'unreadable';
  if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(digits)) return 'ambiguous';
  return Number((Number(digits.replace(',', '.')) * factor).toPrecision(15));
}

/** Shows a value in a box, unless the user is typing in it: `1.5 km` must not turn into `1500` as they type. */
class UnlessTyping extends Directive {
  render(text: string): string {
    return text;
  }

  override update({ element }: ElementPart, [text]: [string]): void {
    const input = element as HTMLInputElement;
    const isTyping = input.matches(':focus') && input.dataset.typed !== undefined;
    if (!isTyping && input.value !== text) {
      input.value = text;
      showError(input, '');
    }
  }
}

const unlessTyping = directive(UnlessTyping);

function showError(input: HTMLInputElement, message: string): void {
  input.setCustomValidity(message);
  input.ariaInvalid = message ? 'true' : null;
}

export interface QuantityBox {
  readonly label: string;
  readonly quantity: Quantity;
  readonly value: number | undefined;
  /** A value or a word to show faintly while the box is empty. */
  readonly placeholder?: number | string;
  readonly name?: string;
  /** At each key that leaves a readable value, or an empty box. */
  readonly input?: (value: number | undefined) => void;
  /** On Enter, or on leaving the box, if something was typed. */
  readonly commit?: (value: number | undefined) => void;
}

/** A labelled box for a length, an angle or a plain number. */
export function quantityBox({ editor, phrases }: BasicView, box: QuantityBox): TemplateResult {
  const { angleUnit } = editor.state;
  const { usual, factors } = unitsOf(box.quantity, angleUnit);
  const textOf = (value: number | string | undefined, decimals: number): string =>
    typeof value === 'number'
      ? String(Number((value / factors.get(usual)!).toFixed(decimals)))
      : (value ?? '');
  const read = (input: HTMLInputElement, use: QuantityBox['input']): void => {
    const value = input.value.trim() === '' ? undefined : parseQuantity(input.value, box.quantity, angleUnit);
    showError(input, typeof value === 'string' ? phrases.sketching.faults[value] : '');
    if (typeof value !== 'string') use?.(value);
  };
  const type = ({ target }: Event): void => {
    (target as HTMLElement).dataset.typed = '';
    read(target as HTMLInputElement, box.input);
  };
  const commit = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    if (input.reportValidity()) delete input.dataset.typed;
    read(input, box.commit);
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
      ${unlessTyping(textOf(box.value, 3))}
      @input=${type}
      @change=${commit}
    /><i aria-hidden="true">${usual}</i></label
  >`;
}
