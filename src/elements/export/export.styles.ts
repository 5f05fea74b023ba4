import { css } from 'lit';

export const exportStyles = css`
  .formats {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-content: start;
    gap: var(--_space);
    padding: calc(var(--_space) * 2);
    background: var(--_sunken);
  }

  .formats button {
    border-color: var(--_border);
    text-align: start;
  }

  .formats button,
  .formats label {
    position: relative;
    padding: calc(var(--_space) * 2) calc(var(--_space) * 3);
    border-radius: var(--_radius);
  }

  .formats label:hover {
    background: var(--_hover);
  }

  .formats label:has(:checked) {
    background: var(--_raised);
    box-shadow:
      inset 3px 0 var(--_accent),
      0 1px 2px rgb(0 0 0 / 20%);
  }

  .formats input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }

  .formats b,
  .formats small {
    display: block;
    font-weight: 600;
  }

  .formats small {
    color: var(--_muted);
    font-size: 0.92em;
    font-weight: normal;
  }

  .body .details {
    gap: calc(var(--_space) * 4);
  }

  .summary {
    flex: 1 1 10em;
    overflow-wrap: anywhere;
  }

  @media (width < 640px) {
    .body {
      align-content: start;
    }
  }

  @media (width >= 640px) {
    .body {
      grid-template-rows: minmax(0, 1fr);
      grid-template-columns: 220px minmax(0, 1fr);
    }

    .body > * {
      overflow: auto;
    }

    .formats {
      grid-template-columns: 1fr;
    }
  }

  @media (forced-colors: active) {
    .formats label:has(:checked) {
      outline: 2px solid Highlight;
    }
  }
`;
