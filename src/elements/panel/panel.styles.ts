import { css } from 'lit';
import { sidePanelStyles } from '../shared/controls.styles.js';

export const panelStyles = [
  sidePanelStyles,
  css`
    section:not(.top),
    .inspector,
    ::slotted(*) {
      border-top: 1px solid var(--_border);
    }

    .top {
      padding-block: calc(var(--_space) * 2);
    }

    .layer {
      display: grid;
      grid-template-columns: minmax(64px, auto) minmax(0, 1fr);
      align-items: center;
      gap: calc(var(--_space) * 2);
      color: var(--_muted);
    }

    .card {
      border: 1px solid var(--_border);
      border-radius: var(--_radius);
      overflow: hidden;
    }

    .vacant {
      display: grid;
      place-items: center;
      min-height: 64px;
      padding: calc(var(--_space) * 3) calc(var(--_space) * 6);
      border-style: dashed;
      color: var(--_muted);
      text-align: center;
    }

    .portrait {
      display: grid;
      place-items: center;
      height: 112px;
      background: var(--_paper);
      forced-color-adjust: none;
    }

    .caption {
      min-height: 28px;
      padding: 5px calc(var(--_space) * 2);
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }

    .caption strong {
      margin-right: var(--_space);
      font-weight: 600;
    }

    .affiliation label {
      flex-direction: column;
      gap: 1px;
      padding-block: 5px 3px;
      font-size: 0.92em;
    }

    .code {
      align-items: end;
    }

    .code input[type='text'] {
      font-family: ui-monospace, monospace;
      letter-spacing: 0.04em;
    }

    .code .icon-button {
      border-color: var(--_border);
    }

    fe-symbol-picker {
      margin-inline: calc(var(--_space) * -3);
      margin-bottom: calc(var(--_space) * -3);
    }

    .actions {
      display: flex;
      flex-wrap: wrap;
    }

    .actions .button {
      flex: auto;
    }
  `,
];
