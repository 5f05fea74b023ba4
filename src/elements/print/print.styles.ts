import { css } from 'lit';

export const printStyles = css`
  .form {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
  }

  .title-bar {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: var(--_space) var(--_space) var(--_space) calc(var(--_space) * 3);
  }

  .scroller {
    position: relative;
    overflow: hidden auto;
    scrollbar-width: thin;
  }

  .scroller,
  section + section,
  .exports {
    border-top: 1px solid var(--_border);
  }

  .options {
    display: grid;
    grid-template-columns: auto auto;
    column-gap: calc(var(--_space) * 2);
  }

  .row {
    align-items: end;
  }

  .even {
    gap: var(--_space);
  }

  .even > .button {
    flex: 1;
    padding-inline: var(--_space);
    white-space: normal;
  }

  .extent:empty {
    position: absolute;
    visibility: hidden;
  }

  summary {
    overflow-wrap: anywhere;
  }
`;
