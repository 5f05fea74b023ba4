import { css } from 'lit';
import { tokens } from './tokens.styles.js';

const buttons = css`
  .icon {
    flex: none;
    width: 17px;
    height: 17px;
  }

  button {
    padding: 0;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }

  .button,
  .icon-button {
    position: relative;
    display: inline-flex;
    gap: calc(var(--_space) * 1.5);
    align-items: center;
    justify-content: center;
    min-height: var(--_control);
    white-space: nowrap;
  }

  .button {
    padding: 0 calc(var(--_space) * 2.5);
    border-color: var(--_border);
  }

  section > .button {
    white-space: normal;
  }

  .button.primary {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_surface);
    font-weight: 600;
  }

  .icon-button {
    flex: none;
    width: var(--_control);
  }

  button:enabled:hover:not(.primary) {
    background: var(--_hover);
  }

  button[aria-pressed='true'],
  button[aria-pressed='true']:enabled:hover {
    background: var(--_tint);
    color: var(--_accent);
  }

  button:disabled {
    color: color-mix(in srgb, var(--_text) 36%, transparent);
    cursor: default;
  }

  .button.primary:disabled {
    border-color: var(--_border);
    background: var(--_sunken);
  }

  .tip {
    position: absolute;
    z-index: 10;
    top: calc(100% + 6px);
    right: 0;
    display: none;
    padding: 3px 8px;
    border-radius: var(--_radius);
    background: var(--_text);
    color: var(--_surface);
    font-size: 0.92em;
    pointer-events: none;
  }

  .why {
    position: absolute;
  }

  .why:focus-visible {
    outline: none;
  }

  :has(> .why:focus-visible) {
    outline: 2px solid var(--_accent);
  }

  .tip kbd {
    margin-left: 8px;
    font: inherit;
    opacity: 0.7;
  }

  :focus-visible > .tip {
    display: block;
  }

  @media (hover: hover) {
    :hover > .tip {
      display: block;
    }
  }
`;

const inputs = css`
  input:not([type='checkbox'], [type='radio'], [type='range']),
  textarea,
  select {
    width: 100%;
    min-width: 0;
    min-height: var(--_control);
    padding: 0 calc(var(--_space) * 2);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: inherit;
    font: inherit;
    outline-offset: -1px;
  }

  ::placeholder {
    color: var(--_muted);
  }

  input:not([type='checkbox'], [type='radio'], [type='range']):disabled,
  select:disabled {
    background: var(--_sunken);
    color: var(--_muted);
  }

  input[aria-invalid='true']:not([type='checkbox']) {
    border-color: var(--_danger);
    outline-color: var(--_danger);
  }

  .field {
    display: grid;
    flex: 1;
    gap: 2px;
    min-width: 0;
  }

  .field > span {
    color: var(--_muted);
    font-size: 0.92em;
  }

  .quantity {
    position: relative;
  }

  .quantity > input[type][inputmode] {
    padding-right: 2.2em;
  }

  .quantity > i {
    position: absolute;
    right: calc(var(--_space) * 2);
    bottom: 0;
    color: var(--_muted);
    font-size: 0.92em;
    font-style: normal;
    line-height: var(--_control);
    pointer-events: none;
  }

  .check {
    display: flex;
    gap: calc(var(--_space) * 1.5);
    align-items: center;
    width: fit-content;
    min-height: 24px;
  }

  .check input {
    flex: none;
    width: 15px;
    height: 15px;
    margin: 0;
  }

  .check:has(:disabled),
  .slider:has(:disabled) {
    color: var(--_muted);
  }

  .slider {
    display: grid;
    grid-template-columns: 5em 1fr 3.4em;
    gap: calc(var(--_space) * 2);
    align-items: center;
    min-height: 24px;
  }

  .slider input {
    min-width: 0;
    margin: 0;
    touch-action: pan-y;
  }

  .reading {
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
    text-align: end;
    white-space: nowrap;
  }

  .segments {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: 2px;
    padding: 2px;
    border-radius: calc(var(--_radius) + 2px);
    background: var(--_sunken);
    color: var(--_muted);
  }

  .segments label {
    position: relative;
    display: flex;
    gap: calc(var(--_space) * 1.5);
    align-items: center;
    justify-content: center;
    min-height: var(--_control);
    border-radius: var(--_radius);
  }

  .segments input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
  }

  .segments input:enabled {
    cursor: pointer;
  }

  .segments label:has(:enabled):hover {
    color: var(--_text);
  }

  .segments label:has(:checked) {
    background: var(--_raised);
    box-shadow: 0 1px 2px rgb(0 0 0 / 20%);
    color: var(--_text);
    font-weight: 600;
  }

  .segments label:has(:disabled) {
    opacity: 0.6;
  }

  @media (forced-colors: active) {
    .segments label:has(:checked),
    button[aria-pressed='true'],
    [role='treeitem'][aria-selected='true'] {
      outline: 2px solid Highlight;
    }

    .strip,
    .message {
      outline: 1px solid;
    }
  }
`;

const layout = css`
  section,
  fieldset,
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: calc(var(--_space) * 2);
    align-content: start;
    min-width: 0;
  }

  section {
    padding: calc(var(--_space) * 3);
  }

  fieldset {
    margin: 0;
    padding: 0;
    border: 0;
  }

  .row {
    display: flex;
    gap: calc(var(--_space) * 2);
    align-items: center;
  }

  .wrap {
    flex-wrap: wrap;
    column-gap: calc(var(--_space) * 3);
    row-gap: var(--_space);
  }

  h2,
  p {
    margin: 0;
  }

  h2 {
    color: var(--_muted);
    font-size: 0.85em;
    font-weight: 650;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }

  summary {
    padding-block: var(--_space);
    border-radius: var(--_radius);
    color: var(--_accent);
    cursor: pointer;
  }

  .note {
    color: var(--_muted);
  }

  .error {
    color: var(--_danger);
    overflow-wrap: anywhere;
  }

  .refusal {
    grid-column: 1 / -1;
  }

  .error:empty {
    position: absolute;
  }

  .picture {
    display: block;
    max-width: 100%;
  }
`;

export const controlStyles = [tokens, buttons, inputs, layout];

/** For the elements that stand in a side panel. */
export const sidePanelStyles = [
  controlStyles,
  css`
    :host {
      background: var(--_surface);
    }
  `,
];
