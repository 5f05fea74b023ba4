import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { X } from 'lucide';
import { lengthText } from '../../editor/measurement-text.js';
import type { Position } from '../../geometry/position.js';
import type { Registration, Residual } from '../../features/scans/registration.js';
import type { ControlPair } from '../../features/scans/scan-source.js';
import type { Phrases } from '../phrases/phrases.js';
import { afterBlur, iconButton } from '../shared/controls.js';
import { icon } from '../shared/icons.js';

export interface PairTable {
  readonly phrases: Phrases;
  readonly pairs: readonly ControlPair[];
  /** Adds a last row, for the point that has no position yet. */
  readonly isWaiting: boolean;
  readonly registration: Registration | undefined;
  readonly enabled: boolean;
  readonly format: (position: Position) => string;
  /** Returns whether the text is a position. */
  readonly submit: (index: number, text: string) => boolean;
  /** Returns the focus to the scan. */
  readonly pickNext: () => void;
  readonly show: (index: number) => void;
  readonly remove: (index: number) => void;
}

const residualCells = (residual: Residual | undefined): TemplateResult =>
  html`<td class="reading">${residual ? lengthText(residual.metres) : '–'}</td>
    <td class="reading">${residual ? `${residual.pixels.toFixed(1)} px` : nothing}</td>`;

function renderRow(table: PairTable, index: number): TemplateResult {
  const { phrases, pairs, registration, enabled } = table;
  const { georeference } = phrases;
  const [pair, number] = [pairs[index], index + 1];
  const text = pair ? table.format(pair.position) : '';
  const submit = (input: HTMLInputElement): boolean => {
    // The text shown is rounded, so submitting it unchanged would move the position.
    const isTaken = input.value !== text && input.value.trim() !== '' && table.submit(index, input.value);
    // Text that was refused stays, to be corrected.
    if (isTaken || input.value.trim() === '') input.value = text;
    return isTaken;
  };
  const keyPressed = (event: KeyboardEvent): void => {
    const input = event.target as HTMLInputElement;
    if (event.key === 'Enter' && submit(input) && !pair) table.pickNext();
    if (event.key !== 'Escape') return;
    input.value = text;
    if (!pair) table.remove(index);
  };
  const left = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    // The box keeps the focus while the user looks the position up in another window, perhaps with half of it typed.
    const hasFocus = (): boolean => (input.getRootNode() as ShadowRoot).activeElement === input;
    afterBlur(() => input.isConnected && !hasFocus() && submit(input))();
  };
  const input = html`<input
    type="text"
    class=${pair ? nothing : 'waiting'}
    autocomplete="off"
    spellcheck="false"
    aria-label=${georeference.positionOf(number)}
    placeholder=${pair ? nothing : georeference.waiting}
    ?readonly=${!enabled}
    .value=${text}
    @keydown=${keyPressed}
    @blur=${left}
  />`;
  return html`<tr class=${index === registration?.suspect ? 'suspect' : nothing}>
    <th scope="row">
      <button
        type="button"
        class="pin"
        aria-label=${georeference.show(number)}
        @click=${() => table.show(index)}
      >
        ${number}
      </button>
    </th>
    <td>${keyed(Boolean(pair), input)}</td>
    ${residualCells(pair && registration?.residuals[index])}
    <td>${iconButton(georeference.drop(number), icon(X), { enabled, run: () => table.remove(index) })}</td>
  </tr>`;
}

/** Each pair's position and residual, and their root mean square. */
export function pairTable(table: PairTable): TemplateResult {
  const { georeference } = table.phrases;
  const rows = table.pairs.length + (table.isWaiting ? 1 : 0);
  if (rows === 0) return html`<p class="note">${georeference.start}</p>`;
  return html`<table>
    <thead>
      <tr>
        <th scope="col" colspan="2">${georeference.position}</th>
        <th scope="col" colspan="2" class="reading">${georeference.residual}</th>
        <td></td>
      </tr>
    </thead>
    <tbody>
      ${Array.from({ length: rows }, (_, index) => renderRow(table, index))}
    </tbody>
    <tfoot ?hidden=${!table.registration?.rms}>
      <tr>
        <th scope="row" colspan="2">${georeference.rms}</th>
        ${residualCells(table.registration?.rms)}
        <td></td>
      </tr>
    </tfoot>
  </table>`;
}
