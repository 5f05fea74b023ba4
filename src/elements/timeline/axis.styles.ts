import { css } from 'lit';

export const axisStyles = css`
  .lower {
    --_lane: 26px;
    /* The selection's states have a row of their own, so that a drag of the playhead never moves one. */
    --_states: 14px;
    --_line: calc(var(--_lane) + var(--_states) + 7px);

    display: flex;
    gap: var(--_space);
    padding-inline: calc(var(--_space) * 2);
    font-size: 0.92em;
    user-select: none;
  }

  .axis {
    position: relative;
    flex: 1;
    min-width: 0;
    height: calc(var(--_line) + 25px);
    touch-action: pan-y;
  }

  .axis * {
    position: absolute;
  }

  .axis.is-zoomed {
    cursor: grab;
  }

  .track {
    inset: var(--_lane) 0 0;
    border-radius: var(--_radius);
    outline-offset: -2px;
    cursor: pointer;
  }

  .drawing,
  .drawing * {
    pointer-events: none;
  }

  .drawing {
    inset: 0;
  }

  .line,
  .span,
  .past,
  .move {
    top: calc(var(--_line) - 2px);
    height: 4px;
    border-radius: 2px;
  }

  .line {
    inset-inline: 0;
    background: var(--_sunken);
  }

  .span {
    background: var(--_border);
  }

  .past {
    background: var(--_accent);
  }

  .move {
    top: calc(var(--_lane) + var(--_states) / 2 - 2px);
    background: color-mix(in srgb, var(--_warning) 50%, transparent);
  }

  .tick {
    top: calc(var(--_line) + 4px);
    height: 3px;
    border-left: 1px solid var(--_border);
  }

  .tick.is-large {
    height: 6px;
    border-color: var(--_muted);
  }

  .tick-label {
    top: calc(var(--_line) + 10px);
    color: var(--_muted);
    font-size: 0.92em;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
    translate: -50%;
  }

  .stem {
    top: calc(var(--_lane) - 2px);
    height: calc(var(--_states) + 9px);
    border-left: 1px solid var(--_muted);
  }

  .step,
  .axis > input.name[type] {
    top: 0;
    height: calc(var(--_lane) - 2px);
    min-height: 0;
    border-radius: calc(var(--_lane) / 2);
  }

  .step {
    flex: none;
    overflow: hidden;
    border-color: var(--_border);
    background: var(--_raised);
    white-space: nowrap;
  }

  .lower > .step {
    padding-inline: 8px;
  }

  .step.is-several {
    border-radius: 3px;
    background: var(--_sunken);
    color: var(--_muted);
  }

  .step.is-of-course {
    border-style: dashed;
    border-color: var(--_muted);
  }

  .lower .step[aria-current='step'],
  .lower .step[aria-current='step']:enabled:hover {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_surface);
  }

  .axis > input.name {
    z-index: 2;
    box-shadow: var(--_shadow);
    user-select: text;
  }

  .playhead {
    top: calc(var(--_line) - 8px);
    width: 16px;
    height: 16px;
    border: 3px solid var(--_accent);
    border-radius: 50%;
    background: var(--_surface);
    box-shadow: 0 1px 3px rgb(0 0 0 / 30%);
    translate: -50%;
  }

  .state {
    top: var(--_lane);
    width: calc(var(--_states) + 2px);
    height: var(--_states);
    translate: -50%;
    cursor: pointer;
  }

  .state::after {
    position: absolute;
    inset: 0;
    width: 8px;
    height: 8px;
    margin: auto;
    background: var(--_warning);
    box-shadow: 0 0 0 1px var(--_surface);
    content: '';
    rotate: 45deg;
  }

  .state.is-movable {
    cursor: ew-resize;
  }

  .pan,
  .pan:enabled:hover:not(.primary) {
    top: calc(var(--_line) - 13px);
    display: grid;
    place-content: center;
    width: 26px;
    height: 26px;
    border-color: var(--_border);
    border-radius: 50%;
    background: var(--_raised);
  }

  .pan.is-right {
    right: 0;
  }

  .pan .icon {
    position: static;
  }

  .target {
    top: 0;
    height: calc(var(--_line) + 8px);
    border-left: 2px solid var(--_text);
  }

  .target-time {
    z-index: 2;
    top: 0;
    padding: 3px 8px;
    border-radius: var(--_radius);
    background: var(--_text);
    color: var(--_surface);
    white-space: nowrap;
  }

  .zoom {
    align-self: center;
    color: var(--_muted);
  }

  .zoom .tip {
    top: auto;
    bottom: calc(100% + 6px);
  }

  @media (pointer: coarse) {
    .lower {
      --_lane: 30px;
      --_states: 18px;
    }
  }

  @media (forced-colors: active) {
    .drawing,
    .state {
      forced-color-adjust: none;
    }

    .step[aria-current='step'] {
      outline: 2px solid Highlight;
    }
  }
`;
