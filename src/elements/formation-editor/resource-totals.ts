import { html, nothing, type TemplateResult } from 'lit';
import { topmost } from '../../editor/named-units.js';
import type { EditorUpdate } from '../../editor/state.js';
import type { Change } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { groupBy } from '../../model/group-by.js';
import { formationOf } from '../../model/hierarchy.js';
import { totalsOf, type ResourceTotal } from '../../model/resources.js';
import type { View } from '../shared/controls.js';

const affectsTotals = (change: Change): boolean =>
  change.type === 'update'
    ? ['resources', 'parent', 'kind'].some((field) => field in change.fields)
    : change.type === 'add' || change.type === 'remove';

/** Rounded down, so that 100 % means that nothing is missing. The small addition undoes the error of the division. */
const percentOnHand = ({ onHand, authorized }: ResourceTotal): number =>
  Math.floor((onHand / authorized) * 100 + 1e-9);

/** The sums of the selected formations. They are kept until an edit may change them, since they read every member. */
export class Totals {
  #kept: { readonly units: number; readonly totals: readonly ResourceTotal[] } | undefined;

  constructor(private readonly view: View) {}

  editorUpdated(update: EditorUpdate): void {
    if (update.type === 'selection') this.#kept = undefined;
  }

  presentChanged(changes: readonly Change[]): void {
    if (changes.some(affectsTotals)) this.#kept = undefined;
  }

  render(selected: readonly Graphic[]): unknown {
    const { editor, phrases } = this.view;
    const { formation } = phrases;
    if (!this.#kept) {
      const units = topmost(editor.state.present, selected).flatMap((top) =>
        formationOf(editor.state.present, top),
      );
      this.#kept = { units: units.length, totals: totalsOf(units) };
    }
    const { units, totals } = this.#kept;
    if (units === 1) return nothing;
    if (totals.length === 0) return html`<p class="note">${formation.noTotals(units)}</p>`;
    const renderType = ([type, lines]: [ResourceTotal['type'], ResourceTotal[]]) =>
      html`<tbody>
        <tr class="headings">
          <th scope="col"><h3>${formation.types[type]}</h3></th>
          <th scope="col">${formation.authorized}</th>
          <th scope="col">${formation.onHand}</th>
          <th scope="col" aria-label=${formation.share}>%</th>
        </tr>
        ${lines.map((total) => this.#renderTotal(total))}
      </tbody>`;
    return html`<table>
      <caption>
        ${formation.totals(units)}
      </caption>
      ${Array.from(
        groupBy(totals, ({ type }) => type),
        renderType,
      )}
    </table>`;
  }

  #renderTotal(total: ResourceTotal): TemplateResult {
    const { amount } = this.view.phrases.formation;
    const percent = total.authorized > 0 ? percentOnHand(total) : undefined;
    return html`<tr>
      <th scope="row">${total.name} <span class="note">${total.measure}</span></th>
      <td>${amount(total.authorized)}</td>
      <td>${amount(total.onHand)}</td>
      <td>
        ${percent === undefined ? '–' : html`${amount(percent)}<progress aria-hidden="true" max="100" value=${percent}></progress>`}
      </td>
    </tr>`;
  }
}
