import { html, nothing, type TemplateResult } from 'lit';
import { ArrowDown, ArrowUp, EyeOff, Lock } from 'lucide';
import type { Graphic } from '../../model/graphic.js';
import { isInOrbat } from '../../model/hierarchy.js';
import { editRefusal } from '../../shown/editability.js';
import type { View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { cssNumber } from '../shared/row-viewport.js';
import { symbolPicture } from '../shared/symbol-picture.js';
import type { CellEditor } from './cell-editor.js';
import { editOf } from './cell-values.js';
import type { Column } from './columns.js';
import type { Criteria } from './criteria.js';
import { graphicIcon } from './graphic-icon.js';
import { HEADER_ROW } from './grid-cursor.js';

export interface GridContext {
  readonly view: View;
  readonly columns: readonly Column[];
  readonly cursor: { readonly row: number; readonly column: number };
  readonly editing: CellEditor<Column> | undefined;
}

export const cellId = (row: number, column: number): string => `cell-${row + 1}-${column}`;

function classesOf({ cursor }: GridContext, { width }: Column, row: number, column: number): string {
  return `cell ${width ?? ''} ${cursor.row === row && cursor.column === column ? 'cursor' : ''}`;
}

export function pictureOf(graphic: Graphic, { editor }: View): TemplateResult {
  const size = { width: 28, height: 22, frameHeight: 14 };
  return graphic.sidc !== undefined && isInOrbat(graphic)
    ? html`<span class="graphic-icon paper"
        >${symbolPicture({ sidc: graphic.sidc }, size, editor.state.settings.symbolStandard)}</span
      >`
    : html`<span class="graphic-icon">${icon(graphicIcon(graphic))}</span>`;
}

export function renderHeadings(context: GridContext, sort: Criteria['sort']): TemplateResult {
  const renderHeading = (column: Column, index: number): TemplateResult => {
    const direction = sort?.column !== column.id ? undefined : sort.descending ? 'descending' : 'ascending';
    return html`<div
      role="columnheader"
      id=${cellId(HEADER_ROW, index)}
      class=${classesOf(context, column, HEADER_ROW, index)}
      aria-sort=${direction ?? nothing}
      title=${column.name}
    >
      <span class="text">${column.name}</span
      >${direction && icon(direction === 'ascending' ? ArrowUp : ArrowDown)}
    </div>`;
  };
  return html`<div role="row" class="headings" aria-rowindex="1">${context.columns.map(renderHeading)}</div>`;
}

export function renderRow(context: GridContext, graphic: Graphic, row: number): TemplateResult {
  const { view, editing } = context;
  const { state } = view.editor;
  const { code } = editRefusal(state, graphic) ?? {};
  const locked = code === 'layer-locked';
  const uneditableReason = locked
    ? view.phrases.table.locked
    : code === 'formation-hidden'
      ? view.phrases.search.inHiddenFormation
      : code === 'layer-hidden' && view.phrases.table.hidden;
  const mark = uneditableReason
    ? html`<span class="mark" role="img" aria-label=${uneditableReason} title=${uneditableReason}
        >${icon(locked ? Lock : EyeOff)}</span
      >`
    : nothing;
  const renderCell = (column: Column, index: number): TemplateResult => {
    const text = column.text(graphic);
    const isEdited = editing?.id === graphic.id && editing.column.id === column.id;
    const isAtCursor = context.cursor.row === row && context.cursor.column === index;
    const edit = isEdited || isAtCursor ? editOf(view, graphic.id, column) : undefined;
    return html`<div
      role="gridcell"
      id=${cellId(row, index)}
      class=${classesOf(context, column, row, index)}
      aria-readonly=${isAtCursor ? !edit : nothing}
    >
      ${index === 0 ? pictureOf(graphic, context.view) : nothing}
      <span class="text" title=${text.length > 16 ? text : nothing}>${text}</span>
      ${index === 0 ? mark : nothing}${isEdited && edit ? editing.render(edit) : nothing}
    </div>`;
  };
  return html`<div
    role="row"
    class=${uneditableReason ? 'uneditable' : ''}
    aria-rowindex=${row + 2}
    aria-selected=${state.selection.has(graphic.id)}
    ${cssNumber('--_row', row)}
  >
    ${context.columns.map(renderCell)}
  </div>`;
}
