import { css } from 'lit';

export const indentedTextStyles = css`
  :host {
    display: contents;
  }

  dialog {
    --_step: 20px;

    width: min(920px, 100vw - 16px);
    height: min(620px, 100dvh - 16px);
  }

  .head h2 {
    white-space: nowrap;
  }

  .body {
    grid-template-columns: minmax(0, 5fr) minmax(0, 6fr);
    grid-template-rows: minmax(0, 1fr);
  }

  .body .typing {
    display: flex;
    flex-direction: column;
    gap: calc(var(--_space) * 2);
    padding-block: calc(var(--_space) * 3);
  }

  .tools,
  .tools .field,
  .shift {
    display: flex;
    gap: calc(var(--_space) * 2);
    align-items: center;
    justify-content: space-between;
  }

  .shift {
    gap: 0;
  }

  .typing .field {
    flex: none;
  }

  .tools select {
    width: auto;
  }

  textarea {
    flex: 1;
    min-height: 5em;
    padding: calc(var(--_space) * 2) calc(var(--_space) * 2.5);
    font-family: ui-monospace, monospace;
    line-height: 1.6;
    tab-size: 4;
    resize: none;
    scrollbar-width: thin;
  }

  .preview {
    position: relative;
    padding: calc(var(--_space) * 2);
    overflow: auto;
    border-left: 1px solid var(--_border);
    background: var(--_sunken);
    outline-offset: -2px;
    scrollbar-width: thin;
  }

  .preview > ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  /* One upright line for each level above the row. */
  .preview > ul > li {
    padding-left: calc(var(--_level) * var(--_step));
    background: repeating-linear-gradient(
        to right,
        transparent 0 calc(var(--_step) - 7px),
        var(--_border) 0 calc(var(--_step) - 6px),
        transparent 0 var(--_step)
      )
      0 0 / calc(var(--_level) * var(--_step)) 100% no-repeat;
  }

  .is-current > .word {
    background: var(--_tint);
  }

  .word .name {
    display: grid;
    gap: 2px;
    hyphens: manual;
  }

  .title {
    font-weight: 600;
  }

  .is-heading .title {
    font-size: 0.85em;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }

  .designation {
    margin-left: 2px;
    padding: 0 var(--_space);
    border: 1px solid var(--_border);
    border-radius: 3px;
    background: var(--_surface);
    font-size: 0.85em;
    font-weight: 400;
    box-decoration-break: clone;
  }

  .name small {
    font-size: 0.9em;
  }

  .name .flag {
    display: flex;
    gap: var(--_space);
    color: var(--_warning);
  }

  .settle {
    margin: var(--_space) 0 calc(var(--_space) * 2) calc(var(--_level) * var(--_step) * -1);
    padding-top: calc(var(--_space) * 2);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
  }

  .settle > .button {
    margin: 0 calc(var(--_space) * 2) calc(var(--_space) * 2);
  }

  .more {
    width: 100%;
    margin-block: var(--_space);
  }

  .empty {
    gap: calc(var(--_space) * 3);
    place-content: center;
    justify-items: center;
    min-height: 100%;
    padding: calc(var(--_space) * 2) 8%;
    text-align: center;
  }

  .status {
    flex: 1 1 14em;
  }

  .foot .actions {
    flex-wrap: nowrap;
  }

  @media (pointer: coarse) {
    /* Phones zoom in on smaller text when it gets the focus. */
    textarea {
      font-size: 16px;
      line-height: 1.35;
      tab-size: 2;
    }
  }

  @media (width < 600px) {
    dialog {
      --_step: 14px;

      height: calc(100dvh - 16px);
    }

    .body {
      grid-template-columns: minmax(0, 1fr);
      grid-template-rows: minmax(min-content, 1fr) minmax(8em, 1.1fr);
    }

    .body .typing,
    .foot {
      padding: calc(var(--_space) * 2) calc(var(--_space) * 3);
    }

    .preview {
      border-top: 1px solid var(--_border);
      border-left: 0;
    }

    .status {
      flex-basis: 100%;
      justify-content: space-between;
    }

    .status:not(:has(*)) {
      position: absolute;
    }
  }
`;
