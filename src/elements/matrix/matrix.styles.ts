import { css } from 'lit';
import { styles as tableStyles } from '../table/table.styles.js';

/** What differs from the table. */
const matrix = css`
  .filters select {
    flex: 0 1 auto;
    width: auto;
    max-width: 16em;
    text-overflow: ellipsis;
  }

  .filters > .icon-button {
    margin-inline-start: auto;
  }

  /* A row has room for two lines of a task, and one of what is recorded. */
  [role='grid'] {
    --_control: 54px;
    --_name: 17em;
  }

  [role='row'] {
    width: calc(var(--_name) + var(--_columns) * 13em);
  }

  [role='row'].headings {
    height: 40px;
  }

  [role='row'].selected {
    background: color-mix(in srgb, var(--_accent) 9%, var(--_surface));
  }

  .starts-side .cell {
    box-shadow: inset 0 2px var(--_muted);
  }

  .cell {
    flex: 1 0 0;
    flex-direction: column;
    gap: 0;
    align-items: stretch;
    justify-content: center;
    min-width: 0;
    line-height: 1.25;
  }

  [role='row'] .cell:first-child {
    position: sticky;
    z-index: 2;
    left: 0;
    flex: none;
    flex-direction: row;
    gap: calc(var(--_space) * 1.5);
    align-items: center;
    width: var(--_name);
    padding-inline-start: calc(var(--_space) * 2 + min(var(--_depth, 0), 6) * var(--_indent, 12px));
    border-right-color: var(--_border);
    cursor: pointer;
  }

  [role='rowheader'] .task {
    flex: 1;
  }

  .headings .cell:not(:first-child) .text {
    flex: none;
  }

  .headings .present {
    box-shadow: inset 0 -3px var(--_accent);
    color: var(--_accent);
  }

  [role='gridcell'].present {
    background: color-mix(in srgb, var(--_accent) 4%, transparent);
  }

  [role='gridcell'].marked {
    background: color-mix(in srgb, var(--_accent) 12%, var(--_surface));
  }

  .cell.absent {
    background-image: repeating-linear-gradient(135deg, var(--_hover) 0 1px, transparent 1px 7px);
  }

  .task {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    white-space: pre-line;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }

  .recorded {
    flex: none;
    overflow: hidden;
    color: var(--_muted);
    font-size: 0.88em;
    font-weight: 400;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .task:empty + .recorded {
    max-height: 3.75em;
    white-space: normal;
  }

  .own::before,
  .key::before {
    width: 9px;
    height: 9px;
    background: var(--_warning);
    clip-path: polygon(0 0, 100% 0, 100% 100%);
    content: '';
    forced-color-adjust: none;
  }

  .own::before {
    position: absolute;
    top: 0;
    right: 0;
  }

  .key::before {
    display: inline-block;
    margin-inline-end: var(--_space);
  }

  .editor > textarea {
    z-index: 1;
    height: auto;
    min-height: 100%;
    max-height: 300%;
    padding-block: var(--_space);
    overflow: hidden auto;
    line-height: inherit;
    white-space: pre-wrap;
    field-sizing: content;
  }

  [role='row']:has(.editor) {
    z-index: 2;
  }

  .empty {
    position: absolute;
    z-index: 1;
    inset: 0;
    display: grid;
    gap: calc(var(--_space) * 3);
    place-content: center;
    justify-items: center;
    padding-inline: calc(var(--_space) * 4);
    background: var(--_surface);
    text-align: center;
  }

  [role='grid']:has(+ .empty) {
    visibility: hidden;
  }

  .summary {
    flex-wrap: wrap;
    gap: 0 calc(var(--_space) * 4);
  }

  @container (width < 640px) {
    [role='grid'] {
      --_name: 13em;
      --_indent: 8px;
    }

    .filters {
      flex-wrap: nowrap;
    }
  }

  @container (width < 460px) {
    [role='grid'] {
      --_name: 11em;
      --_indent: 5px;
    }

    .filters {
      flex-wrap: wrap;
    }

    .search {
      flex: 1 1 60%;
    }

    .filters select {
      flex: 1 1 35%;
      order: 1;
      max-width: none;
    }
  }
`;

export const styles = [tableStyles, matrix];
