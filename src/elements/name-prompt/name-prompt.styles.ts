import { css } from 'lit';

export const namePromptStyles = css`
  :host {
    position: absolute;
    z-index: 2;
    top: 0;
    left: 0;
    pointer-events: none;
  }

  input.name {
    display: block;
    width: auto;
    min-width: 96px;
    max-width: 240px;
    min-height: 26px;
    box-shadow: var(--_shadow);
    field-sizing: content;
  }

  :host([data-faded]) input:placeholder-shown {
    opacity: 0.35;
  }

  /* A phone zooms in on a box with smaller text. */
  :host([data-touch]) input.name {
    min-height: 36px;
    font-size: 16px;
    pointer-events: auto;
  }
`;
