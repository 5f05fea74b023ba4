import { css } from 'lit';

export const styles = css`
  .heading {
    flex-wrap: wrap;
    justify-content: space-between;
  }

  .below {
    margin-top: calc(var(--_space) * 3);
  }

  ul {
    margin: 0;
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    list-style: none;
  }

  li {
    position: relative;
    border-radius: inherit;
  }

  li + li::before {
    display: block;
    border-top: 1px solid var(--_border);
    content: '';
  }

  .dragged {
    z-index: 1;
    background: var(--_raised);
    box-shadow: var(--_shadow);
  }

  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    padding: 2px;
  }

  /* Where they would leave too little room for the name, these go onto a line of their own. */
  .switches {
    display: flex;
    margin-inline-start: auto;
  }

  .active .head {
    background: var(--_tint);
  }

  .head button {
    color: var(--_muted);
  }

  .head button.on {
    color: var(--_warning);
  }

  .head button:disabled:not(.on) {
    opacity: 0.45;
  }

  .grip {
    display: grid;
    flex: none;
    place-items: center;
    width: calc(var(--_control) - 6px);
    height: var(--_control);
    touch-action: none;
  }

  .grip:enabled {
    cursor: grab;
  }

  .dragged .grip {
    cursor: grabbing;
  }

  .own {
    display: grid;
    flex: none;
    place-items: center;
    width: calc(var(--_control) - 6px);
    height: var(--_control);
  }

  .title {
    display: flex;
    flex: 1 1 8em;
    gap: calc(var(--_space) * 2);
    align-items: center;
    min-width: 0;
    min-height: var(--_control);
    padding-inline: 2px var(--_space);
    user-select: none;
  }

  .own input,
  .title input {
    flex: none;
    margin: 0;
  }

  .name {
    display: -webkit-box;
    flex: 1;
    overflow: hidden;
    overflow-wrap: anywhere;
    hyphens: auto;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
  }

  /* A new name is taken as a button below is pressed, and must not push that button from under the pointer. */
  li:has(.options) .name {
    -webkit-line-clamp: 1;
  }

  .active .name {
    font-weight: 600;
  }

  .is-hidden .name {
    color: var(--_muted);
    font-style: italic;
  }

  .fold[aria-expanded='true'] .icon {
    rotate: 180deg;
  }

  .options {
    padding: calc(var(--_space) * 2) calc(var(--_space) * 2.5) calc(var(--_space) * 2.5);
  }

  .options .slider {
    display: flex;
    flex-wrap: wrap;
  }

  .options .slider input {
    flex: 1 1 6em;
    width: 0;
  }

  .options .slider .reading {
    width: 3em;
  }

  .actions {
    gap: calc(var(--_space) * 1.5);
  }

  .actions .button,
  .missing .button {
    max-width: 100%;
    height: auto;
    min-height: var(--_control);
    white-space: normal;
    text-align: start;
    padding-inline: calc(var(--_space) * 2);
  }

  .missing {
    flex-wrap: wrap;
    justify-content: space-between;
    padding: 0 calc(var(--_space) * 2) calc(var(--_space) * 2) calc(var(--_control) - 2px);
  }

  .warning {
    color: var(--_warning);
    overflow-wrap: anywhere;
  }

  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
