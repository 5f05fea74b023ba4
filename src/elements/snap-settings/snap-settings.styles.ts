import { css } from 'lit';

export const snapFormStyles = css`
  :host {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
  }

  section {
    flex: 1 1 280px;
    box-shadow: 0 -1px var(--_border);
  }

  .note,
  .error {
    font-size: 0.92em;
  }

  .master {
    justify-content: space-between;
  }

  .master > :first-child {
    font-weight: 600;
  }

  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: calc(var(--_space) * 2);
    align-items: start;
  }

  .number {
    position: relative;
    min-width: 0;
  }

  .rows {
    position: relative;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .line {
    display: flex;
    gap: var(--_space);
    align-items: center;
    min-height: calc(var(--_control) - 3px);
  }

  .line .check {
    flex: 1;
    align-self: stretch;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  .grip {
    display: grid;
    flex: none;
    place-items: center;
    align-self: stretch;
    width: calc(var(--_control) - 6px);
    color: var(--_muted);
    touch-action: none;
  }

  .grip:enabled {
    cursor: grab;
  }

  .grip .icon {
    width: 14px;
  }

  .sign {
    fill: none;
    stroke: currentcolor;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 1.6;
  }

  .line > .sign {
    width: var(--_control);
    color: var(--_accent);
  }

  .off .line > .sign,
  :disabled .line > .sign,
  [aria-pressed='false']:enabled {
    color: var(--_muted);
  }

  .parts,
  li > .number {
    margin-inline-start: calc(var(--_control) - 6px + var(--_space));
    padding-bottom: calc(var(--_space) * 2);
  }

  .parts {
    display: flex;
    gap: 2px;
  }

  .parts .icon-button {
    flex: 0 1 var(--_control);
  }

  .parts :nth-child(-n + 3) .tip {
    right: auto;
    left: 0;
  }

  .line > .icon-button {
    width: calc(var(--_control) - 4px);
    min-height: calc(var(--_control) - 6px);
    margin-inline: 2px;
    border-color: var(--_border);
  }

  .line > [aria-pressed='true'] {
    border-color: var(--_accent);
  }

  .line .tip {
    width: max-content;
    max-width: 240px;
    white-space: normal;
  }

  @media (prefers-reduced-motion: no-preference) {
    .rows:has(.dragged) > :not(.dragged) {
      transition: translate 120ms;
    }
  }

  .dragged {
    position: relative;
    z-index: 1;
    border-radius: var(--_radius);
    background: var(--_raised);
    box-shadow: var(--_shadow);
  }

  .dragged .grip:enabled {
    cursor: grabbing;
  }

  fieldset:has(.spoken) {
    position: relative;
  }

  .spoken {
    position: absolute;
    overflow: hidden;
    width: 1px;
    height: 1px;
    clip-path: inset(50%);
  }
`;
