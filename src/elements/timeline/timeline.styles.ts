import { css } from 'lit';
import { axisStyles } from './axis.styles.js';

const bar = css`
  .timeline {
    position: relative;
    container-type: inline-size;
  }

  .bar,
  .invitation {
    display: flex;
    gap: var(--_space) calc(var(--_space) * 2);
    align-items: center;
    padding: var(--_space) calc(var(--_space) * 2);
  }

  .invitation {
    flex-wrap: wrap;
    padding: calc(var(--_space) * 2) calc(var(--_space) * 3);
  }

  .invitation p {
    flex: 1 1 22em;
  }

  .group {
    display: flex;
    flex: none;
    gap: 2px;
    align-items: center;
  }

  .transport .tip {
    right: auto;
    left: 0;
  }

  .play > .icon-button:enabled,
  .play > .icon-button:enabled:hover:not(.primary) {
    border-radius: 50%;
    background: var(--_accent);
    color: var(--_surface);
  }

  .play .icon {
    width: 14px;
    fill: currentColor;
  }

  .play .tip {
    font-weight: 400;
  }

  .bar > .now {
    flex: 0 0 8.5em;
    min-width: 0;
  }

  .bar > .now.is-date {
    flex-basis: 12.5em;
  }

  /* The box is plain enough to the eye without its label. */
  .now .field > span {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
  }

  .now input {
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }

  .timeline > .refusal {
    padding: var(--_space) calc(var(--_space) * 3) 0;
  }

  .bar .menu-button {
    padding-inline: calc(var(--_space) * 1.5);
    border-color: transparent;
  }

  .menu-button > .icon:last-child {
    width: 13px;
    color: var(--_muted);
  }

  .bar > .place {
    margin-right: auto;
  }

  .bar > select {
    flex: 0 1 auto;
    width: auto;
    max-width: 13em;
  }
`;

const withoutWords = css`
  gap: 0;
  width: var(--_control);
  padding: 0;
  font-size: 0;
`;

/** What goes for want of room is in the last menu too. */
const folding = css`
  @container (width < 860px) {
    .wide {
      display: none;
    }

    select ~ .end > .add > .button {
      ${withoutWords}
    }
  }

  @container (width < 640px) {
    .medium,
    .place {
      display: none;
    }

    .bar {
      gap: var(--_space);
      padding-inline: var(--_space);
    }

    .add > .button {
      ${withoutWords}
    }

    .end {
      margin-left: auto;
    }
  }

  @container (width < 480px) {
    .group {
      gap: 0;
    }

    .bar > .now,
    .bar > .now.is-date {
      flex: 1 1 0;
    }

    .bar > select,
    .is-date ~ .end > .add {
      display: none;
    }
  }
`;

export const timelineStyles = [bar, axisStyles, folding];

export const formStyles = css`
  dialog {
    width: min(440px, 100vw - 16px);
  }

  .field textarea {
    padding-block: var(--_space);
    resize: vertical;
  }

  .foot > .danger {
    color: var(--_danger);
  }

  .actions {
    flex-wrap: wrap;
    justify-content: end;
  }

  .choice {
    justify-content: space-between;
  }

  p {
    overflow-wrap: anywhere;
  }
`;
