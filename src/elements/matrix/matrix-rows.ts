// The templates of the matrix's headings and rows.
import { html, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { Lock } from 'lucide';
import type { MatrixColumn, MatrixRow } from '../../features/time/courses/matrix.js';
import { editRefusal } from '../../shown/editability.js';
import { formatHeadingTime } from '../../time-text/time-text.js';
import type { View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { cssNumber } from '../shared/row-viewport.js';
import { timeContextOf } from '../shared/time-box.js';
import { formationName } from '../shared/unit-description.js';
import { pictureOf } from '../table/grid-rows.js';
import { HEAD, type Cell, type CellRange } from './cell-range.js';
import { recordedText, taskOf } from './cells.js';

export interface MatrixContext {
  readonly view: View;
  readonly columns: readonly MatrixColumn[];
  readonly cursor: Cell;
  readonly block: CellRange['block'];
  /** The index of the column that the time shown lies in. */
  readonly presentColumn: number;
  /** The box of a cell that is being edited. */
  editorIn(id: string, column: MatrixColumn): unknown;
}

export const cellId = ({ row, column }: Cell): string => `cell-${row + 1}-${column + 1}`;

export function cellAt(target: Element | null): Cell | undefined {
  const [, row, column] = target?.closest('.cell')?.id.split('-').map(Number) ?? [];
  return row === undefined || column === undefined ? undefined : { row: row - 1, column: column - 1 };
}

const classesOf = ({ cursor, presentColumn }: MatrixContext, { row, column }: Cell, others = {}) =>
  classMap({
    cell: true,
    cursor: cursor.row === row && cursor.column === column,
    present: column !== HEAD && column === presentColumn,
    ...others,
  });

export function renderHeadings(context: MatrixContext): TemplateResult {
  const { view, columns, presentColumn } = context;
  const times = timeContextOf(view);
  const corner = { row: HEAD, column: HEAD };
  return html`<div role="row" class="headings" aria-rowindex="1">
    <div role="columnheader" id=${cellId(corner)} class=${classesOf(context, corner)}>
      <span class="text">${view.phrases.table.kinds.unit}</span>
    </div>
    ${columns.map(({ name, moment }, column) => {
      const [cell, time] = [{ row: HEAD, column }, formatHeadingTime(moment, times)];
      return html`<div
        role="columnheader"
        id=${cellId(cell)}
        class=${classesOf(context, cell)}
        aria-current=${column === presentColumn ? 'step' : nothing}
        title=${`${name}\n${time}`}
      >
        <span class="text">${name}</span><span class="recorded">${time}</span>
      </div>`;
    })}
  </div>`;
}

export function renderRow(
  context: MatrixContext,
  { unit, superiors }: MatrixRow,
  row: number,
  startsSide: boolean,
): TemplateResult {
  const { view, columns, block } = context;
  const { editor, phrases } = view;
  const { state } = editor;
  const refusal = editRefusal(state, unit);
  const name = formationName(unit, phrases);
  const isBlock = block.top < block.bottom || block.left < block.right;
  const renderCell = (step: MatrixColumn, column: number): TemplateResult => {
    const { text, isOwn } = taskOf(state, unit.id, step);
    const recorded = recordedText(view, unit.id, step);
    const isMarked = row >= block.top && row <= block.bottom && column >= block.left && column <= block.right;
    const kinds = {
      own: isOwn,
      marked: isBlock && isMarked,
      absent: recorded === phrases.matrix.recorded.absent,
    };
    return html`<div
      role="gridcell"
      id=${cellId({ row, column })}
      class=${classesOf(context, { row, column }, kinds)}
      aria-selected=${isMarked}
      aria-readonly=${refusal ? 'true' : nothing}
      aria-description=${isOwn ? phrases.matrix.own : nothing}
      title=${[text, recorded, isOwn && phrases.matrix.own].filter(Boolean).join('\n') || nothing}
    >
      <span class="task">${text}</span>${recorded ? html`<span class="recorded">${recorded}</span>` : nothing}
      ${context.editorIn(unit.id, step)}
    </div>`;
  };
  const head = { row, column: HEAD };
  return html`<div
    role="row"
    class=${classMap({ selected: state.selection.has(unit.id), 'starts-side': startsSide })}
    aria-rowindex=${row + 2}
    ${cssNumber('--_row', row)}
    ${cssNumber('--_depth', superiors.length)}
  >
    <div role="rowheader" id=${cellId(head)} class=${classesOf(context, head)} title=${name}>
      ${pictureOf(unit, view)}<span class="task">${name}</span>
      ${
        refusal?.code === 'layer-locked'
          ? html`<span class="mark" role="img" aria-label=${phrases.table.locked}>${icon(Lock)}</span>`
          : nothing
      }
    </div>
    ${columns.map(renderCell)}
  </div>`;
}
