import { html, nothing, type TemplateResult } from 'lit';
import { MILS_PER_DEGREE, type AngleUnit } from '../../editor/measurement-text.js';
import type { ToolField } from '../../editor/tool.js';
import { angleFrom } from '../../editor/typed-limits.js';
import { problem, type Problem } from '../../problems/problem.js';
import { localizedMessage } from '../phrases/phrases.js';
import type { BasicView } from './controls.js';
import { typedBox, type TypedBox } from './typed-box.js';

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
  const { usual, factors } = unitsOf(box.quantity, angleUnit);
  const textOf = (value: number | string | undefined, decimals: number): string =>
    typeof value === 'number'
      ? String(Number((value / factors.get(usual)!).toFixed(decimals)))
      : (value ?? '');
  const read = (text: string) =>
    box.optional && text.trim() === '' ? undefined : parseQuantity(text, box.quantity, angleUnit);
  const check = (text: string): string | undefined => {
    const value = read(text);
    if (typeof value !== 'number') return value && phrases.sketching.faults[value];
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
