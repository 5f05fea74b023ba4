import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { X } from 'lucide';
import { lengthText } from '../../editor/measurement-text.js';
import type { Position } from '../../geometry/position.js';
import type { Registration, Residual } from '../../features/scans/registration.js';
import type { ControlPair } from '../../features/scans/scan-source.js';
import { iconButton, type View } from '../shared/controls.js';
import { clickOrTap } from '../shared/hint-text.js';
import { icon } from '../shared/icons.js';
import { typedBox } from '../shared/typed-box.js';

export interface PairTable {
  readonly view: View;
  readonly pairs: readonly ControlPair[];
  /** Adds a last row, for the point that has no position yet. */
  readonly isWaiting: boolean;
  readonly registration: Registration | undefined;
  readonly enabled: boolean;
  readonly format: (position: Position) => string;
  /** Why a text is not a position. */
  readonly check: (text: string) => string | undefined;
  readonly submit: (index: number, text: string) => void;
  /** Returns the focus to the scan. */
  readonly pickNext: () => void;
  readonly show: (index: number) => void;
  readonly remove: (index: number) => void;
}

const residualCells = (residual: Residual | undefined): TemplateResult =>
  html`<td class="reading">${residual ? lengthText(residual.metres) : '–'}</td>
    <td class="reading">${residual ? `${residual.pixels.toFixed(1)} px` : nothing}</td>`;

function renderRow(table: PairTable, index: number): TemplateResult {
  const { pairs, registration, enabled } = table;
  const { georeference } = table.view.phrases;
  const [pair, number] = [pairs[index], index + 1];
  const text = pair ? table.format(pair.position) : '';
  const isBlank = (typed: string): boolean => typed.trim() === '';
  const typed = typedBox(table.view, {
    text,
    check: (position) => (isBlank(position) ? undefined : table.check(position)),
    commit: (position) => isBlank(position) || table.submit(index, position),
  });
  const keyPressed = (event: KeyboardEvent): void => {
    if (pair) return;
    if (event.key === 'Enter') table.pickNext();
    if (event.key === 'Escape') table.remove(index);
  };
  const input = html`<input
    type="text"
    class=${pair ? nothing : 'waiting'}
    autocomplete="off"
    spellcheck="false"
    aria-label=${georeference.positionOf(number)}
    placeholder=${pair ? nothing : clickOrTap(table.view, georeference.waiting)}
    ?readonly=${!enabled}
    ${typed}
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
    <td @keydown=${keyPressed}>${keyed(Boolean(pair), input)}</td>
    ${residualCells(pair && registration?.residuals[index])}
    <td>${iconButton(georeference.drop(number), icon(X), { enabled, run: () => table.remove(index) })}</td>
  </tr>`;
}

/** Each pair's position and residual, and their root mean square. */
export function pairTable(table: PairTable): TemplateResult {
  const { georeference } = table.view.phrases;
  const rows = table.pairs.length + (table.isWaiting ? 1 : 0);
  if (rows === 0) return html`<p class="note">${clickOrTap(table.view, georeference.start)}</p>`;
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
