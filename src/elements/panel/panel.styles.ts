import { css } from 'lit';
import { sidePanelStyles } from '../shared/controls.styles.js';

export const panelStyles = [
  sidePanelStyles,
  css`
    /* Given the width, the sections stand side by side. */
    .columns {
      display: flex;
      flex-wrap: wrap;
    }

    .columns > *,
    ::slotted(*) {
      flex: 1 1 280px;
      min-width: 0;
      box-shadow: 0 -1px var(--_border);
    }

    .columns > .top {
      flex-basis: 100%;
      grid-template-columns: repeat(auto-fit, minmax(min(240px, 100%), 1fr));
      padding-block: calc(var(--_space) * 2);
      box-shadow: none;
    }

    .top[hidden] + section {
      box-shadow: none;
    }

    .padded {
      padding: calc(var(--_space) * 3);
    }

    .layer {
      display: grid;
      grid-template-columns: minmax(64px, auto) minmax(0, 1fr);
      align-items: center;
      gap: calc(var(--_space) * 2);
    }

    .layer > span {
      color: var(--_muted);
    }

    .card {
      display: flex;
      flex-wrap: wrap;
      border: 1px solid var(--_border);
      border-radius: var(--_radius);
      overflow: hidden;
    }

    /* What is not on the map yet is dashed, as planned things are. */
    .is-next {
      border: 1px dashed var(--_accent);
      background: var(--_tint);
    }

    .is-next h2,
    .is-next .note {
      color: var(--_text);
    }

    .vacant {
      padding: calc(var(--_space) * 2);
      border: 1px dashed var(--_border);
      border-radius: var(--_radius);
      text-align: center;
    }

    .vacant p {
      color: var(--_muted);
    }

    .vacant .button {
      flex-wrap: wrap;
      gap: 0 var(--_space);
      padding: var(--_space);
      white-space: normal;
    }

    .portrait {
      display: grid;
      flex: 1 0 112px;
      place-items: center;
      min-height: 76px;
      background: var(--_paper);
      forced-color-adjust: none;
    }

    .words {
      display: grid;
      flex: 999 1 9em;
      gap: 2px;
      align-content: center;
      min-width: 96px;
      padding: var(--_space) calc(var(--_space) * 2.5);
      line-height: 1.25;
      overflow-wrap: anywhere;
    }

    .caption strong {
      display: block;
      font-weight: 600;
    }

    summary {
      padding-block: 0;
      line-height: 24px;
    }

    details {
      margin-bottom: calc(var(--_space) * -1.5);
    }

    /* Their room is kept while they load, so that nothing below them moves. */
    fe-symbol-picker {
      --_section-padding: 0;

      min-height: var(--_control);
    }

    .amplifiers {
      min-height: calc(var(--_control) + 1.3em);
    }

    /* The choices go onto two rows before their names would be cut. */
    .affiliation,
    .mode {
      display: flex;
      flex-wrap: wrap;
    }

    .affiliation label,
    .mode label {
      flex: 1 1 0;
      padding-inline: 2px;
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

    /* Above, since a refusal stands below. */
    .code .tip {
      inset-block: auto calc(100% + 6px);
    }

    .code .icon-button {
      border-color: var(--_border);
    }

    .actions {
      display: flex;
      flex-wrap: wrap;
      padding-top: 0;
    }

    .actions .button {
      flex: auto;
    }
  `,
];
