import { css } from 'lit';
import { popoverFrame } from '../shared/popover.styles.js';

export const menuStyles = css`
  :host {
    position: fixed;
    inset: 0 auto auto 0;
    width: max-content;
    min-width: 200px;
    max-width: min(340px, 100vw - 12px);
    max-height: calc(100dvh - 12px);
    margin: 0;
    padding: var(--_space);
    ${popoverFrame};
    overflow: hidden auto;
    user-select: none;
  }

  [role='menu'],
  button:focus-visible {
    outline: none;
  }

  button {
    display: flex;
    gap: calc(var(--_space) * 1.5);
    align-items: center;
    width: 100%;
    min-height: calc(var(--_control) - 2px);
    padding-inline: var(--_space) calc(var(--_space) * 2);
    text-align: start;
  }

  [role='menu'] button:enabled:hover {
    background: none;
  }

  [role='menu'] button:enabled:focus:not([aria-disabled='true']) {
    border-color: transparent;
    background: var(--_tint);
    color: var(--_accent);
  }

  [role='menu'] button[aria-disabled='true']:enabled:focus {
    background: var(--_hover);
  }

  @media (pointer: coarse) {
    [role='menu'] kbd {
      display: none;
    }
  }

  button[aria-disabled='true'] {
    opacity: 0.45;
    cursor: default;
  }

  .mark {
    display: grid;
    flex: none;
    width: 17px;
  }

  .name {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  kbd {
    margin-left: calc(var(--_space) * 4);
    color: var(--_muted);
    font: inherit;
    font-size: 0.92em;
  }

  hr {
    margin: var(--_space) calc(var(--_space) * -1);
    border: 0;
    border-top: 1px solid var(--_border);
  }

  @media (pointer: coarse) {
    kbd {
      display: none;
    }
  }

  @media (forced-colors: active) {
    [role='menu'] button:focus {
      outline: 2px solid Highlight;
    }
  }
`;

export const dialogStyles = css`
  dialog[open] {
    display: flex;
    flex-direction: column;
    width: 1000px;
    max-width: calc(100vw - 16px);
    max-height: calc(100dvh - 48px);
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 2);
    background: var(--_surface);
    box-shadow: var(--_shadow);
    color: inherit;
  }

  ::backdrop {
    background: rgb(0 0 0 / 35%);
  }

  .top {
    justify-content: space-between;
    padding: calc(var(--_space) * 2) calc(var(--_space) * 2) calc(var(--_space) * 2) calc(var(--_space) * 5);
    border-bottom: 1px solid var(--_border);
  }

  #title {
    color: inherit;
    font-size: 1.15em;
    letter-spacing: 0;
    text-transform: none;
  }

  .scroll {
    padding: calc(var(--_space) * 4) calc(var(--_space) * 5) 0;
    overflow: auto;
    outline: none;
  }

  .columns {
    column-gap: calc(var(--_space) * 8);
    column-width: 280px;
  }

  .columns h2 {
    break-after: avoid;
  }

  dl {
    margin: var(--_space) 0 calc(var(--_space) * 4);
  }

  dl > div {
    display: flex;
    gap: calc(var(--_space) * 3);
    align-items: baseline;
    justify-content: space-between;
    padding-block: var(--_space);
    break-inside: avoid;
  }

  dd {
    margin: 0;
    color: var(--_muted);
    white-space: nowrap;
  }

  kbd {
    padding: 1px 6px;
    border: 1px solid var(--_border);
    border-radius: 4px;
    background: var(--_sunken);
    color: var(--_text);
    font: inherit;
    font-size: 0.92em;
  }
`;
