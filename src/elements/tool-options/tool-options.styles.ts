import { css } from 'lit';

export const toolOptionsStyles = css`
  .strip {
    display: flex;
    flex-wrap: wrap;
    gap: var(--_space) calc(var(--_space) * 3);
    justify-content: center;
    padding: var(--_space);
    border-radius: calc(var(--_radius) + 3px);
    background: var(--_surface);
    box-shadow: var(--_shadow);
    pointer-events: auto;
  }

  .strip > div {
    display: flex;
    gap: 2px;
    align-items: center;
  }

  .quantity {
    flex: none;
    grid-template-columns: auto 8.5em;
    gap: calc(var(--_space) * 1.5);
    align-items: center;
    margin-inline: var(--_space);
  }

  /* Above the strip, so that its boxes and buttons stay where they are. */
  .strip .refusal {
    position: absolute;
    inset: auto 0 calc(100% + var(--_space));
    width: fit-content;
    max-width: min(100%, 36em);
    margin-inline: auto;
    padding: var(--_space) calc(var(--_space) * 2);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: var(--_shadow);
    pointer-events: none;
  }

  .strip .refusal:empty,
  .strip .refusal:not(:empty) ~ .refusal {
    visibility: hidden;
  }

  .strip textarea[name] {
    width: min(22em, 55vw);
    padding-block: 5px;
    resize: none;
  }

  .tip {
    inset: auto auto calc(100% + 10px) 50%;
    translate: -50%;
  }

  /* One row that scrolls, with Finish and Cancel always at hand. */
  @container (width < 560px) {
    .strip {
      flex-wrap: nowrap;
      justify-content: start;
      padding-right: 0;
      overflow-x: auto;
      scroll-padding-right: calc(var(--_control) * 2.5);
      scrollbar-width: thin;
    }

    .strip > div {
      flex: none;
    }

    .strip button {
      position: static;
    }

    .strip > .ending {
      position: sticky;
      right: 0;
      padding-inline: var(--_space);
      border-left: 1px solid var(--_border);
      background: var(--_surface);
    }

    /* After the shape constructors the boxes would be out of view, and a second row would cover too much of the map. */
    .strip > .fields:has(input) {
      order: -1;
    }
  }

  /* With their names above them, both boxes fit beside Finish and Cancel. */
  @container (width < 440px) {
    .quantity {
      grid-template-columns: 8.4em;
      gap: 0;
      line-height: 1.1;
    }
  }
`;
