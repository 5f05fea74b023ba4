import { css } from 'lit';

export const dialogStyles = css`
  dialog {
    flex-direction: column;
    width: min(760px, 100vw - 16px);
    max-width: none;
    max-height: min(760px, 100dvh - 16px);
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 2);
    background: var(--_surface);
    box-shadow: 0 12px 48px rgb(0 0 0 / 30%);
    color: inherit;
  }

  dialog[open] {
    display: flex;
  }

  dialog::backdrop {
    background: rgb(10 14 20 / 50%);
  }

  .head,
  .foot {
    display: flex;
    flex: none;
    gap: calc(var(--_space) * 2) calc(var(--_space) * 3);
    align-items: center;
    padding: calc(var(--_space) * 2.5) calc(var(--_space) * 4);
  }

  .head {
    padding-right: calc(var(--_space) * 2);
    border-bottom: 1px solid var(--_border);
  }

  .head h2 {
    color: inherit;
    font-size: 1.2em;
    letter-spacing: 0;
    text-transform: none;
    outline: none;
  }

  .head p {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  h3 {
    margin: 0;
    color: var(--_muted);
    font-size: 0.85em;
    font-weight: 650;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }

  dialog > progress {
    z-index: 1;
    flex: none;
    width: 100%;
    height: 6px;
    margin: -3px 0;
  }

  .body {
    display: grid;
    flex: 1 1 auto;
    grid-template-columns: minmax(0, 1fr);
    min-height: 0;
    overflow: auto;
  }

  .body section {
    gap: calc(var(--_space) * 3);
    padding: calc(var(--_space) * 4);
    scrollbar-width: thin;
  }

  .foot {
    flex-wrap: wrap;
    border-top: 1px solid var(--_border);
  }

  .escaped {
    margin: 0;
    padding: calc(var(--_space) * 2) calc(var(--_space) * 4);
    border-top: 1px solid var(--_border);
    color: var(--_warning);
  }

  .actions {
    margin-left: auto;
  }

  .actions .button {
    min-width: 6.5em;
  }

  .actions .button.primary:disabled {
    color: var(--_muted);
  }

  .verdict {
    display: flex;
    gap: calc(var(--_space) * 2);
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .verdict .icon {
    margin-top: 1px;
    color: var(--_accent);
  }

  .verdict.is-warning .icon {
    color: var(--_warning);
  }

  .verdict.is-error {
    font-weight: normal;
  }

  .verdict.is-error .icon {
    color: var(--_danger);
  }

  .problems {
    min-height: 0;
    margin: 0;
    padding: 0;
    overflow: auto;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    list-style: none;
    overflow-wrap: anywhere;
    scrollbar-width: thin;
  }

  .problems li {
    padding: calc(var(--_space) * 1.5) calc(var(--_space) * 2.5);
  }

  .problems li + li {
    border-top: 1px solid var(--_border);
  }

  .problems b {
    font-weight: 600;
  }
`;
