import { css } from 'lit';
import { sidePanelStyles } from '../shared/controls.styles.js';

export const toolbarStyles = [
  sidePanelStyles,
  css`
    :host {
      position: relative;
      container-type: inline-size;
      contain-intrinsic-inline-size: 72em;
      display: flex;
      gap: calc(var(--_space) * 2);
      align-items: center;
      padding: var(--_space) calc(var(--_space) * 2);
    }

    .room {
      flex: 1 1 0;
      min-width: min(70%, 220px);
    }

    [role='toolbar'] {
      display: flex;
      gap: 2px;
      align-items: center;
      width: max-content;
    }

    .group {
      display: contents;
    }

    .group + .group::before {
      flex: none;
      height: 18px;
      margin-inline: var(--_space);
      border-left: 1px solid var(--_border);
      content: '';
    }

    .button {
      padding-inline: calc(var(--_space) * 2);
      border-color: transparent;
    }

    .group:first-child > .button[aria-pressed] {
      font-weight: 600;
    }

    .menu::after {
      width: 5px;
      height: 5px;
      margin: -3px 1px 0;
      border: solid var(--_muted);
      border-width: 0 1.5px 1.5px 0;
      content: '';
      rotate: 45deg;
    }

    [aria-expanded='true'] {
      background: var(--_hover);
    }

    .is-current,
    button.is-current:enabled:hover {
      background: var(--_tint);
      color: var(--_accent);
    }

    @media (forced-colors: active) {
      .is-current {
        outline: 2px solid Highlight;
      }
    }

    .stacked {
      justify-content: space-between;
      width: auto;
      min-width: min-content;
    }

    .stacked .button {
      flex-direction: column;
      gap: 0;
      min-width: var(--_control);
      padding-inline: var(--_space);
      font-size: 0.85em;
      line-height: 1.1;
      white-space: normal;
    }

    /* With nothing left to fold, a long name is broken. */
    .tightest .button {
      overflow-wrap: anywhere;
      hyphens: auto;
    }

    .stacked .group::before {
      display: none;
    }

    [data-tip-right] .tip {
      right: auto;
      left: 0;
    }
  `,
];
