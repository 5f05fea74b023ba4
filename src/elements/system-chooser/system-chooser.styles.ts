import { css } from 'lit';

export const systemChooserStyles = css`
  .system-chooser {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--_space);
  }

  .system-chooser > .row {
    gap: var(--_space);
    align-items: end;
  }

  /* This is not inherited through the box that the browser puts inside a details element. */
  .system-chooser details > * {
    box-sizing: border-box;
  }

  .system-chooser .field {
    grid-template-columns: minmax(0, 1fr);
  }

  .system-chooser input,
  .system-chooser select {
    text-overflow: ellipsis;
  }

  .system-chooser ul {
    max-height: 17em;
    margin: 0;
    padding: 2px;
    overflow: auto;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    list-style: none;
    scrollbar-width: thin;
  }

  .system-chooser li {
    padding: var(--_space) calc(var(--_space) * 1.5);
    border-radius: var(--_radius);
    cursor: pointer;
  }

  .system-chooser li:hover {
    background: var(--_hover);
  }

  .system-chooser li[aria-selected='true'] {
    background: var(--_tint);
  }

  .system-chooser small {
    display: block;
    color: var(--_muted);
  }

  .system-chooser .warning {
    color: var(--_warning);
    overflow-wrap: anywhere;
  }

  .system-chooser dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 2px calc(var(--_space) * 3);
    margin: 0;
  }

  .system-chooser dt {
    color: var(--_muted);
  }

  .system-chooser dd {
    margin: 0;
    overflow-wrap: anywhere;
  }

  @media (forced-colors: active) {
    .system-chooser li[aria-selected='true'] {
      outline: 2px solid Highlight;
    }
  }
`;
