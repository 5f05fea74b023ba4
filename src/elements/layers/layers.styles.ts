import { css } from 'lit';

export const styles = css`
  .heading {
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
    align-items: center;
    padding: 2px;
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
    flex: 1;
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
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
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

  .actions {
    gap: calc(var(--_space) * 1.5);
  }

  .actions .button {
    padding-inline: calc(var(--_space) * 2);
  }

  .missing {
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
