import { html, type LitElement, type TemplateResult } from 'lit';
import type { BasicView } from '../shared/controls.js';
import { quantityBox, type Quantity } from '../shared/quantities.js';

export interface NumberSetting {
  readonly name: 'tolerance' | 'gridSpacing' | 'currentZ' | 'zTolerance';
  readonly quantity?: Quantity;
  readonly limits?: readonly [least: number, most: number];
  /** What an empty box stands for. Without it, the box may not be empty. */
  readonly empty?: string;
}

/** The box of one snap setting. A number that is out of range is not taken, and the range is shown below it. */
export class NumberField {
  /** The value and limits at the time of the last refused input. The error is cleared when they change. */
  #refused: string | undefined;

  constructor(private readonly host: Pick<LitElement, 'requestUpdate'>) {}

  render(view: BasicView, { name, quantity = 'metres', limits, empty }: NumberSetting): TemplateResult {
    const { snapping } = view.phrases;
    const value = view.editor.state.snapping[name] ?? undefined;
    const [min, max] = limits ?? [-Infinity, Infinity];
    const current = String([value, limits]);
    if (this.#refused !== current) this.#refused = undefined;
    const commit = (typed: number | undefined): void => {
      const fits = typed === undefined ? empty !== undefined : typed >= min && typed <= max;
      this.#refused = fits ? undefined : current;
      if (fits) view.request('set-snapping', { [name]: typed ?? null });
      this.host.requestUpdate();
    };
    return html`<div class="number">
      ${quantityBox(view, { label: snapping[name], quantity, value, placeholder: empty, commit })}
      <p class="error" role="alert">${this.#refused && snapping.outOfRange(min, max)}</p>
    </div>`;
  }
}
