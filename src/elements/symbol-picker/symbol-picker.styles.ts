import { css } from 'lit';

export const symbolPickerStyles = css`
  section {
    padding: var(--_section-padding, calc(var(--_space) * 3));
  }

  :host([without~='tree']) .list {
    height: auto;
    max-height: 272px;
  }

  .staff {
    column-gap: calc(var(--_space) * 2);
    font-size: 0.92em;
  }

  .staff .check {
    gap: var(--_space);
  }

  .lists {
    display: flex;
    flex-wrap: wrap;
  }

  .lists label {
    flex: auto;
    padding-inline: var(--_space);
  }

  .row {
    flex-wrap: wrap;
  }

  .row > .field,
  .find input {
    flex: 1 1 8.5em;
  }

  .caution {
    color: var(--_warning);
    font-size: 0.92em;
  }

  .find select {
    flex: none;
    width: auto;
  }

  .list {
    container-type: inline-size;
    position: relative;
    height: 272px;
    padding: 2px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    overflow: auto;
  }

  .list.note {
    padding: calc(var(--_space) * 4);
    overflow-wrap: anywhere;
  }

  [role='treeitem'] {
    display: flex;
    gap: var(--_space);
    align-items: center;
    min-height: 32px;
    padding: 2px 0 2px calc(var(--_depth) * 8px);
    border-radius: calc(var(--_radius) - 2px);
    outline-offset: -2px;
    cursor: pointer;
  }

  [role='treeitem']:hover {
    background: var(--_hover);
  }

  [role='treeitem'][aria-selected='true'] {
    background: var(--_tint);
    font-weight: 600;
  }

  .twisty {
    display: grid;
    flex: none;
    place-items: center;
    align-self: stretch;
    width: 18px;
    color: var(--_muted);
  }

  [role='treeitem'][aria-expanded='true'] .icon {
    rotate: 90deg;
  }

  .thumb {
    flex: none;
    border-radius: 3px;
    background: var(--_paper);
    forced-color-adjust: none;
  }

  .name {
    min-width: 0;
    line-height: 1.2;
    hyphens: auto;
    overflow-wrap: anywhere;
  }

  .name small {
    display: block;
    color: var(--_muted);
    font-weight: 400;
  }

  /* The name goes under the picture before its words would be broken. */
  @container (width < 240px) {
    [role='treeitem']:has(.thumb) {
      flex-wrap: wrap;
    }

    .name {
      flex: 1 1 9em;
    }
  }
`;
