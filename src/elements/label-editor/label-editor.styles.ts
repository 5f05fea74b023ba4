import { css } from 'lit';
import { sidePanelStyles } from '../shared/controls.styles.js';

export const labelEditorStyles = [
  sidePanelStyles,
  css`
    svg {
      width: 100%;
      max-height: 104px;
      border-radius: var(--_radius);
      background: var(--_sunken);
      font-size: 29px;
      word-spacing: 6px;
    }

    svg path,
    svg circle {
      fill: var(--_surface);
      stroke: var(--_muted);
      stroke-width: 3;
    }

    tspan {
      fill: var(--_muted);
      cursor: pointer;
    }

    tspan:hover,
    .current {
      fill: var(--_accent);
      font-weight: 800;
    }

    .current {
      text-decoration: underline;
    }

    fieldset,
    .stack {
      grid-template-columns: repeat(auto-fill, minmax(min(240px, 100%), 1fr));
      column-gap: calc(var(--_space) * 4);
    }

    details[open] {
      grid-column: 1 / -1;
    }

    .entry {
      display: grid;
      grid-template-columns: auto 1fr;
      align-content: end;
      gap: 2px calc(var(--_space) * 2);
      align-items: baseline;
    }

    .entry > input {
      grid-column: 1 / -1;
    }

    label,
    .place {
      font-size: 0.92em;
    }

    label b {
      padding: 0 4px;
      border-radius: 3px;
      background: var(--_tint);
      color: var(--_accent);
      font-weight: 600;
    }

    .place {
      color: var(--_muted);
      text-align: end;
    }
  `,
];
