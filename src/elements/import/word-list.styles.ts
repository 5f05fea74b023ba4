import { css } from 'lit';

export const wordListStyles = css`
  .words ul {
    margin: 0;
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    list-style: none;
  }

  .words li + li {
    border-top: 1px solid var(--_border);
  }

  .word {
    display: flex;
    gap: calc(var(--_space) * 2);
    align-items: center;
    width: 100%;
    min-height: 44px;
    padding: var(--_space) calc(var(--_space) * 2);
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    outline-offset: -2px;
    cursor: pointer;
  }

  .word:hover {
    background: var(--_hover);
  }

  .word .thumb {
    display: grid;
    place-items: center;
    min-width: 36px;
    min-height: 28px;
  }

  .word .thumb:has(.icon) {
    background: none;
  }

  .word .name {
    flex: 1;
  }

  .word b {
    font-weight: 600;
  }

  .word > .note {
    white-space: nowrap;
  }

  .word > .icon {
    color: var(--_muted);
  }

  .word[aria-expanded='true'] > .icon {
    rotate: 180deg;
  }

  .word.is-unsure small {
    display: flex;
    gap: var(--_space);
    align-items: center;
    color: var(--_warning);
  }

  .word small .icon {
    width: 13px;
    height: 13px;
  }

  .column.is-open select {
    border-color: var(--_warning);
  }

  .word-picker {
    padding: 0 calc(var(--_space) * 2) calc(var(--_space) * 2);
  }

  .word-picker .list {
    height: auto;
    max-height: 232px;
  }
`;
