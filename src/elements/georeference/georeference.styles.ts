import { css } from 'lit';

const layout = css`
  :host {
    container-type: inline-size;
  }

  .desk {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    min-height: 100%;
    align-content: start;
  }

  .empty {
    display: grid;
    grid-area: 1 / 1 / -1 / -1;
    gap: calc(var(--_space) * 3);
    place-content: center;
    place-items: center;
    height: 100%;
    padding: calc(var(--_space) * 6);
    text-align: center;
    overflow-wrap: anywhere;
  }

  .picture-side {
    position: relative;
    height: 220px;
    background: var(--_sunken);
  }

  .head {
    gap: 2px;
  }

  .head select {
    margin-inline-end: var(--_space);
    text-overflow: ellipsis;
  }

  .fit-side {
    border-top: 1px solid var(--_border);
  }

  .warning {
    color: var(--_warning);
  }

  @container (width >= 640px) {
    .desk {
      grid-template: auto 1fr / minmax(0, 1fr) 380px;
      height: 100%;
      min-height: 240px;
      overflow: hidden auto;
      scrollbar-width: thin;
    }

    /* The scan stays in view, at one size, while the pairs beside it grow in number and scroll. */
    .picture-side {
      position: sticky;
      top: 0;
      grid-row: 1 / -1;
      height: auto;
      min-height: 240px;
      max-height: 100cqh;
      border-right: 1px solid var(--_border);
    }
  }

  @container (width >= 980px) {
    .desk {
      grid-template: minmax(0, 1fr) / minmax(0, 1fr) 390px 250px;
    }

    section {
      position: relative;
      overflow: hidden auto;
      scrollbar-width: thin;
    }

    .fit-side {
      border-top: 0;
      border-left: 1px solid var(--_border);
    }
  }
`;

const viewer = css`
  .viewer {
    position: absolute;
    inset: 0;
    outline: none;
    cursor: crosshair;
    touch-action: none;
    user-select: none;
  }

  /* The keyboard picks the point under this cross. */
  .viewer:focus-visible::after {
    --_hair: linear-gradient(var(--_accent) 0 0) center no-repeat;

    position: absolute;
    inset: 0;
    border: 2px solid var(--_accent);
    background: var(--_hair), var(--_hair);
    background-size:
      1px 100%,
      100% 1px;
    content: '';
    pointer-events: none;
  }

  .zoom {
    position: absolute;
    top: calc(var(--_space) * 2);
    right: calc(var(--_space) * 2);
    display: grid;
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: var(--_shadow);
  }
`;

const table = css`
  table {
    width: 100%;
    border-collapse: collapse;
    white-space: nowrap;
  }

  th,
  td {
    padding: 1px 0;
  }

  thead th {
    color: var(--_muted);
    font-size: 0.92em;
    font-weight: normal;
  }

  th:not(.reading) {
    text-align: start;
  }

  td:has(input) {
    width: 100%;
    padding-inline-start: var(--_space);
  }

  td.reading {
    padding-inline-start: calc(var(--_space) * 2);
  }

  table input:not(.waiting, :hover, :focus) {
    border-color: transparent;
  }

  table .tip {
    display: none !important;
  }

  .pin {
    width: 24px;
    height: 24px;
    border-radius: 50%;
    background: var(--_tint);
    color: var(--_accent);
    font-size: 0.92em;
    font-weight: 600;
  }

  .suspect .reading {
    color: var(--_danger);
    font-weight: 600;
  }

  tfoot tr {
    height: var(--_control);
    border-top: 1px solid var(--_border);
  }

  tfoot .reading {
    color: inherit;
    font-weight: 600;
  }
`;

export const georeferenceStyles = [layout, viewer, table];
