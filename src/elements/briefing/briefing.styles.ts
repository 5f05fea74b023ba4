import { css } from 'lit';

/** The width of the notes beside the map, in hundredths of the window's. */
export const NOTES_VW = 28;

const common = css`
  .heading {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    gap: 0.1em 1.2em;
    align-items: baseline;
    padding: 0.6em 0.9em;
    background: var(--_surface);
  }

  .heading h2 {
    flex: 1 1 10em;
    max-height: 3.8em;
    overflow: auto;
    color: inherit;
    font-size: 1.45em;
    letter-spacing: 0;
    line-height: 1.25;
    text-transform: none;
    overflow-wrap: anywhere;
  }

  .facts {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.2em;
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
  }

  .facts b {
    color: var(--_accent);
  }

  .progress {
    position: absolute;
    inset: auto 0 0;
    height: max(2px, 0.15em);
    background: linear-gradient(var(--_accent) 0 0) 0 0 / calc(100% * var(--_done)) no-repeat var(--_border);
  }

  .notes {
    min-height: 0;
    padding: 0.9em;
    overflow: auto;
    background: var(--_surface);
    outline-offset: -2px;
    overscroll-behavior: contain;
  }

  .notes h3 {
    margin: 0;
    color: var(--_muted);
    font-size: 0.85em;
    font-weight: 650;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }

  .notes p + h3 {
    margin-top: 1.2em;
  }

  .notes ul {
    margin: 0.3em 0 0;
    padding-inline-start: 1.1em;
  }

  .notes :is(p, li) {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }

  .controls {
    display: flex;
    flex-wrap: wrap;
    gap: var(--_space) calc(var(--_space) * 2);
    padding: calc(var(--_space) * 2);
  }

  .controls .row {
    gap: var(--_space);
  }

  .controls .stepping {
    flex: 1 1 15em;
    min-width: 0;
  }

  .controls > select {
    flex: 1 1 8em;
    width: 0;
  }

  .controls select {
    text-overflow: ellipsis;
  }

  .controls .tip {
    top: auto;
    bottom: calc(100% + 6px);
  }

  .stepping > :first-child > .tip {
    right: auto;
    left: 0;
  }

  .status {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }

  div.panel {
    position: relative;
    display: flex;
    flex-direction: column;
    height: 100%;
    max-height: inherit;
    outline-offset: -2px;
  }

  .panel .heading,
  .panel .notes {
    background: none;
  }

  /* Above the notes, the buttons stay under the pointer from one step to the next. */
  .panel .notes {
    order: 1;
    padding-top: var(--_space);
  }
`;

const screen = css`
  dialog.screen {
    inset: 0;
    grid-template: 'heading heading' auto 'map notes' minmax(0, 1fr) / minmax(0, 1fr) auto;
    width: 100%;
    height: 100%;
    max-height: none;
    margin: 0;
    border: 0;
    border-radius: 0;
    background: none;
    box-shadow: none;
  }

  dialog.screen[open] {
    display: grid;
  }

  dialog.screen::backdrop {
    background: none;
  }

  /* Type grows with the screen, so that it can be read across a room. */
  .screen .heading,
  .screen .notes {
    font-size: max(15px, 1vw + 1.1vh);
  }

  .screen .heading {
    grid-area: heading;
  }

  .screen .notes {
    grid-area: notes;
    width: ${NOTES_VW}vw;
    border-left: 1px solid var(--_border);
  }

  .map {
    grid-area: map;
    outline: none;
    touch-action: none;
    user-select: none;
  }

  .map.is-missing {
    background: var(--_sunken);
  }

  .credit {
    grid-area: map;
    place-self: end;
    padding: 0 calc(var(--_space) * 2);
    border-top-left-radius: var(--_radius);
    background: color-mix(in srgb, var(--_surface) 88%, transparent);
    color: var(--_muted);
    font-size: 0.85em;
    pointer-events: none;
  }

  .screen .controls {
    z-index: 1;
    grid-area: map;
    place-self: end center;
    justify-content: center;
    max-width: calc(100% - 16px);
    margin-bottom: calc(var(--_space) * 6);
    border-radius: calc(var(--_radius) * 2);
    background: var(--_surface);
    box-shadow: var(--_shadow);
  }

  .screen .controls > select {
    width: 13em;
  }

  .screen .stepping {
    width: 19em;
  }

  .blank {
    position: absolute;
    z-index: 20;
    inset: 0;
    background: black;
    cursor: none;
    forced-color-adjust: none;
  }

  @media (orientation: portrait) {
    dialog.screen {
      grid-template: 'heading' auto 'map' minmax(0, 1fr) 'notes' auto 'controls' auto / minmax(0, 1fr);
    }

    .screen .notes {
      width: auto;
      max-height: 28dvh;
      border-top: 1px solid var(--_border);
      border-left: 0;
    }

    .screen .controls {
      grid-area: controls;
      place-self: stretch;
      max-width: none;
      margin: 0;
      border-top: 1px solid var(--_border);
      border-radius: 0;
      box-shadow: none;
    }
  }

  @media (not (pointer: coarse)) and (orientation: landscape) {
    .is-idle .controls:not(:hover, :has(:focus-visible)) {
      opacity: 0;
    }

    .is-idle .map {
      cursor: none;
    }
  }

  @media (prefers-reduced-motion: no-preference) {
    .screen .controls {
      transition: opacity 0.3s;
    }

    .progress {
      transition: background-size 0.4s;
    }
  }
`;

export const briefingStyles = [common, screen];
