import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { BasicView } from '../shared/controls.js';
import { quantityBox } from '../shared/quantities.js';
import type { Quantity } from '../shared/quantity-text.js';

export interface NumberSetting {
  readonly name: 'tolerance' | 'gridSpacing' | 'currentZ' | 'zTolerance';
  readonly quantity?: Quantity;
  readonly limits?: readonly [least: number, most: number];
  /** What an empty box stands for. Without it, the box may not be empty. */
  readonly empty?: string;
}

/** The box of one snap setting. */
export function numberField(
  view: BasicView,
  { name, quantity = 'metres', limits, empty }: NumberSetting,
): TemplateResult {
  const { snapping } = view.phrases;
  const [least, most] = limits ?? [-Infinity, Infinity];
  const box = quantityBox(view, {
    label: snapping[name],
    quantity,
    value: view.editor.state.snapping[name] ?? undefined,
    placeholder: empty,
    optional: empty !== undefined,
    check: (value) => (value < least || value > most ? snapping.outOfRange(least, most) : undefined),
    commit: (value) => view.request('set-snapping', { [name]: value ?? null }),
  });
  // Another unit brings other limits, and what was refused no longer applies.
  return html`<div class="number">${keyed(quantity, box)}</div>`;
}
