import { css } from 'lit';
import { popoverFrame } from '../shared/popover.styles.js';

export const searchStyles = css`
  .box[popover] {
    border-radius: var(--_radius);
    box-shadow: var(--_shadow);
  }

  .box[popover]::backdrop {
    background: rgb(0 0 0 / 25%);
  }

  /* A phone zooms in on a box with smaller text. */
  .box[popover] input[role] {
    padding-right: var(--_control);
    font-size: 16px;
  }

  .box .icon-button {
    position: absolute;
    inset: 0 0 auto auto;
  }

  .results {
    inset: auto;
    flex-direction: column;
    margin: 0;
    padding: 0;
    ${popoverFrame};
    color: inherit;
    overflow-wrap: anywhere;
    user-select: none;
  }

  .results:popover-open {
    display: flex;
  }

  .note {
    padding: calc(var(--_space) * 2) calc(var(--_space) * 3);
  }

  .count {
    position: absolute;
    clip-path: inset(50%);
  }

  [role='listbox'] {
    padding: var(--_space);
    overflow-y: auto;
    overscroll-behavior: contain;
  }

  .heading {
    padding: calc(var(--_space) * 1.5) calc(var(--_space) * 2) 2px;
    color: var(--_muted);
    font-size: 0.85em;
    font-weight: 650;
  }

  [role='option'] {
    display: flex;
    gap: calc(var(--_space) * 2);
    align-items: center;
    min-height: calc(var(--_control) + 2px);
    padding: 3px calc(var(--_space) * 2);
    border-radius: var(--_radius);
    cursor: pointer;
  }

  @media (hover: hover) {
    [role='option']:hover {
      background: var(--_hover);
    }
  }

  [role='option'][aria-selected='true'] {
    background: var(--_tint);
    outline: 1px solid transparent;
  }

  @media (pointer: coarse) {
    [role='option'] kbd {
      display: none;
    }
  }

  [role='option'][aria-disabled='true'] {
    color: var(--_muted);
    cursor: default;
  }

  .figure {
    display: grid;
    flex: none;
    place-items: center;
    width: 56px;
  }

  .thumb {
    display: grid;
    place-items: center;
    width: 100%;
    height: 32px;
    border-radius: 3px;
    background: var(--_paper);
    forced-color-adjust: none;
  }

  .thumb .picture {
    max-width: 56px;
  }

  .name {
    flex: 1;
    min-width: 0;
    line-height: 1.25;
  }

  /* A text graphic may be a whole paragraph. */
  .name > span {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }

  small,
  kbd {
    display: block;
    color: var(--_muted);
    font: inherit;
    font-size: 0.92em;
  }

  small.caution {
    color: var(--_warning);
  }
`;
