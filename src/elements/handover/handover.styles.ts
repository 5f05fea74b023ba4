import { css } from 'lit';

export const handoverStyles = css`
  /* A dialog is centred, so one that grew with its summary would move its controls under the pointer. */
  dialog:has(.handover) {
    height: min(660px, 100%);
  }

  dialog:has(.handover) section {
    align-content: start;
  }

  @media (width < 640px) {
    dialog:has(.handover) {
      height: 100%;
    }
  }

  .handover legend {
    margin-bottom: var(--_space);
    padding: 0;
    color: var(--_muted);
    font-size: 0.85em;
    font-weight: 650;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }

  .handover > .button {
    justify-self: start;
  }

  .categories {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(15em, 100%), 1fr));
    column-gap: calc(var(--_space) * 2);
    overflow-wrap: anywhere;
  }

  .categories.layers,
  .categories.formations,
  .categories.steps {
    max-height: 204px;
    margin: -3px;
    padding: 3px;
    overflow: auto;
    scrollbar-width: thin;
  }

  .categories.sides {
    grid-template-columns: repeat(auto-fill, minmax(min(9.5em, 100%), 1fr));
  }

  .omissions {
    display: grid;
    gap: var(--_space);
    padding: calc(var(--_space) * 2) calc(var(--_space) * 2.5);
    border-radius: var(--_radius);
    background: var(--_sunken);
    overflow-wrap: anywhere;
  }

  .omissions.is-partial {
    box-shadow: inset 3px 0 var(--_accent);
  }

  .omissions:has(.caution) {
    box-shadow: inset 3px 0 var(--_warning);
  }

  .mentions {
    flex: 1 0 100%;
    overflow-wrap: anywhere;
  }

  .mentions b,
  .omissions b {
    font-weight: 600;
  }

  .caution {
    color: var(--_warning);
  }
`;
