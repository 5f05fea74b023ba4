import { css } from 'lit';
import { searchBoxStyles } from '../shared/search-box.styles.js';
import { graphicIconStyles } from './graphic-icon.styles.js';

const filters = css`
  .filters {
    display: flex;
    gap: calc(var(--_space) * 1.5);
    padding: calc(var(--_space) * 1.5) calc(var(--_space) * 2);
  }

  .search {
    flex: 0 1 240px;
    min-width: 120px;
  }

  .lists {
    display: contents;
  }

  .lists select {
    width: auto;
    max-width: 14em;
    text-overflow: ellipsis;
  }

  .lists .filtering {
    border-color: var(--_accent);
    color: var(--_accent);
  }

  .toggle {
    display: none;
  }

  @container (width < 640px) {
    .filters {
      flex-wrap: wrap;
    }

    .search {
      flex: 1;
    }

    .toggle {
      display: block;
    }

    .lists {
      display: none;
      order: 1;
      grid-template-columns: 1fr 1fr;
      gap: inherit;
      width: 100%;
    }

    .open .lists {
      display: grid;
    }

    .lists select {
      width: 100%;
      max-width: none;
    }

    .filters:has(.filtering) .toggle {
      color: var(--_accent);
    }
  }
`;

const grid = css`
  [role='grid'] {
    position: absolute;
    inset: 0;
    overflow: auto;
    outline: none;
    font-variant-numeric: tabular-nums;
    isolation: isolate;
    overflow-anchor: none;
    scrollbar-width: thin;
    user-select: none;
  }

  [role='rowgroup'] {
    position: relative;
    height: calc(var(--_rows) * var(--_control));
  }

  [role='row'] {
    position: absolute;
    top: calc(var(--_row) * var(--_control));
    display: flex;
    width: max-content;
    min-width: 100%;
    height: var(--_control);
    background: var(--_surface);
  }

  [role='row']:hover {
    background: color-mix(in srgb, var(--_text) 4%, var(--_surface));
  }

  [role='row'][aria-selected='true'] {
    background: color-mix(in srgb, var(--_accent) 14%, var(--_surface));
  }

  [role='row'].headings {
    position: sticky;
    z-index: 3;
    top: 0;
    background: var(--_sunken);
    color: var(--_muted);
    font-weight: 600;
    cursor: pointer;
  }

  .headings .cell:hover,
  [aria-sort] {
    color: var(--_text);
  }

  .uneditable {
    color: var(--_muted);
  }

  .cell {
    position: relative;
    display: flex;
    flex: 1 0 auto;
    gap: calc(var(--_space) * 1.5);
    align-items: center;
    width: 12.5em;
    padding-inline: calc(var(--_space) * 2);
    border: solid color-mix(in srgb, var(--_border) 70%, transparent);
    border-width: 0 1px 1px 0;
    background: inherit;
  }

  .cell.narrow {
    width: 8em;
  }

  .cell.wide {
    width: 14em;
  }

  .cell:first-child {
    width: 19em;
  }

  @container (width >= 640px) {
    .cell:first-child {
      position: sticky;
      z-index: 2;
      left: 0;
    }
  }

  @container (width < 640px) {
    .cell:first-child {
      width: 14em;
    }
  }

  .text {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .mark,
  .headings .icon {
    display: grid;
    scale: 0.85;
  }

  [role='grid']:focus .cursor {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  .editor > :is(textarea, select) {
    position: absolute;
    inset: 0;
    height: 100%;
    min-height: 0;
    border-radius: 0;
    color: var(--_text);
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  .editor > textarea {
    overflow: hidden;
    line-height: calc(var(--_control) - 3px);
    resize: none;
    white-space: pre;
  }

  .editor > textarea[aria-invalid='true'] {
    outline-color: var(--_danger);
  }

  @media (forced-colors: active) {
    [aria-selected='true'] {
      text-decoration: underline;
    }
  }
`;

const layout = css`
  .layout {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
    container-type: inline-size;
  }

  .rows {
    position: relative;
    border-block: 1px solid var(--_border);
  }

  .no-rows {
    position: absolute;
    inset: var(--_control) 0 0;
    display: grid;
    place-items: center;
    padding-inline: calc(var(--_space) * 4);
    text-align: center;
    pointer-events: none;
  }

  /* It appears after a delay, so that quick work does not make it flash. */
  progress {
    position: absolute;
    top: -4px;
    width: 100%;
    height: 8px;
    animation: wait 0.3s step-end;
  }

  @keyframes wait {
    from {
      visibility: hidden;
    }
  }

  .summary {
    display: flex;
    gap: calc(var(--_space) * 2);
    align-items: center;
    min-height: 26px;
    padding-inline: calc(var(--_space) * 2);
    font-size: 0.92em;
  }

  .summary button {
    min-height: 24px;
    padding-inline: var(--_space);
    color: var(--_accent);
    white-space: nowrap;
  }
`;

export const styles = [searchBoxStyles, filters, grid, graphicIconStyles, layout];
