import { css } from 'lit';
import { popoverFrame } from '../shared/popover.styles.js';

export const readoutStyles = css`
  :host {
    min-width: 0;
  }

  .line {
    display: flex;
    gap: var(--_space);
    align-items: center;
    justify-content: end;
    white-space: nowrap;
  }

  .line > span {
    margin-inline-end: var(--_space);
  }

  .readout {
    font-variant-numeric: tabular-nums;
  }

  .readout > span + span {
    margin-inline-start: 0.3em;
  }

  .format {
    gap: 2px;
    min-width: 0;
    max-width: 16em;
    padding-inline: calc(var(--_space) * 2) var(--_space);
    border-color: transparent;
    color: var(--_muted);
  }

  .format span {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .format .icon {
    width: 13px;
  }

  [popover] {
    inset: auto;
    width: min(328px, 100vw - 12px);
    margin: 0;
    padding: 0;
    ${popoverFrame};
    color: inherit;
  }

  .notations .reading {
    flex: 1;
    font-size: 0.92em;
  }

  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 4.6em;
    gap: var(--_space);
    align-items: end;
  }
`;
