import { css } from 'lit';
import { sidePanelStyles } from '../shared/controls.styles.js';
import { NARROW } from './open-panes.js';

const grid = css`
  :host {
    height: 720px;
    container-type: size;
  }

  .layout {
    display: grid;
    grid-template:
      'toolbar toolbar toolbar toolbar' auto
      'rail sidebar offer inspector' auto
      'rail sidebar map inspector' minmax(0, 1fr)
      'rail sidebar strip inspector' auto
      'rail sidebar drawer inspector' auto
      'status status status status' auto / auto auto minmax(0, 1fr) auto;
    height: 100%;

    --_side: min(312px, 38cqw);
  }

  fe-toolbar {
    z-index: 2;
    grid-area: toolbar;
    margin-right: var(--_side);
    border-bottom: 1px solid var(--_border);
  }

  fe-search:not([compact]) {
    flex: none;
    width: clamp(150px, 50cqw - 320px, 340px);
  }

  fe-map {
    grid-area: map;
    height: auto;
  }

  fe-map::part(hint),
  .has-no-symbol fe-label-editor,
  fe-print:not([open]) {
    display: none;
  }

  .sidebar {
    grid-area: sidebar;
    width: var(--_side);
    border-right: 1px solid var(--_border);
  }

  .inspector,
  fe-print {
    position: relative;
    grid-area: inspector;
    width: var(--_side);
    border-left: 1px solid var(--_border);
  }

  .strip {
    grid-area: strip;
    border-top: 1px solid var(--_border);
  }

  .strip .pane {
    overflow: visible;
  }

  .drawer {
    grid-area: drawer;
    height: 42cqh;
    border-top: 1px solid var(--_border);
  }

  .drawer:has(.pane:not([hidden]) > fe-profile) {
    max-height: 260px;
  }

  .sidebar,
  .inspector,
  .drawer,
  fe-print {
    min-height: 0;
  }

  .pane {
    position: relative;
    height: 100%;
    overflow: hidden auto;
    scrollbar-width: thin;
  }

  .drawer .pane > *,
  fe-orbat {
    height: 100%;
  }

  .pane > fe-georeference {
    container-type: size;
  }

  .pane > :not(:first-child) {
    border-top: 1px solid var(--_border);
  }
`;

const bars = css`
  .offer {
    display: flex;
    flex-wrap: wrap;
    grid-area: offer;
    gap: calc(var(--_space) * 2);
    align-items: center;
    padding: calc(var(--_space) * 1.5) calc(var(--_space) * 3);
    border-bottom: 1px solid var(--_border);
    background: var(--_sunken);
  }

  .offer > .icon {
    color: var(--_accent);
  }

  .offer p {
    flex: 1 1 16em;
  }

  .offer .row {
    flex-wrap: wrap;
    justify-content: end;
    margin-left: auto;
  }

  /* It shares the toolbar's row, above the inspector. */
  .modes {
    display: flex;
    grid-area: toolbar;
    gap: var(--_space);
    align-items: center;
    justify-self: end;
    width: var(--_side);
    padding: 2px var(--_space) 2px 0;
    border-bottom: 1px solid var(--_border);
  }

  .mode {
    flex: 1;
    grid-auto-columns: auto;
  }

  .mode label {
    gap: var(--_space);
  }

  nav {
    display: flex;
    grid-area: rail;
    flex-direction: column;
    gap: 2px;
    padding: var(--_space);
    overflow: hidden auto;
    border-right: 1px solid var(--_border);
    background: var(--_sunken);
    scrollbar-width: thin;
  }

  .pane-button {
    display: grid;
    flex: none;
    gap: 2px;
    place-content: center;
    justify-items: center;
    min-width: var(--_control);
    min-height: var(--_control);
  }

  .pane-button > span {
    font-size: 0.8em;
    line-height: 1.2;
  }

  nav .pane-button {
    padding: calc(var(--_space) * 1.5) 2px;
  }

  /* On the rail's grey, the usual tint leaves small words too faint. */
  nav .pane-button[aria-pressed='true'],
  nav .pane-button[aria-pressed='true']:enabled:hover {
    background: color-mix(in srgb, var(--_accent) 13%, var(--_surface));
  }

  .modes .pane-button > span,
  .more {
    display: none;
  }

  .status {
    display: flex;
    grid-area: status;
    gap: 0 calc(var(--_space) * 3);
    align-items: center;
    justify-content: space-between;
    min-height: 30px;
    padding-inline: calc(var(--_space) * 3);
    border-top: 1px solid var(--_border);
  }

  /* Its controls load late, and must not move the map when they come. */
  fe-coordinates {
    display: grid;
    align-items: center;
    min-height: var(--_control);
  }

  /* A longer hint must not change the size of the map under the pointer. */
  .status p {
    display: grid;
    flex: 1;
    align-content: safe center;
    height: 2.5em;
    overflow: hidden auto;
    line-height: 1.2;
    scrollbar-width: thin;
  }

  .status input.title[class] {
    width: auto;
    min-width: 6em;
    max-width: min(22em, 22cqw);
    min-height: 26px;
    font-weight: 600;
    text-overflow: ellipsis;
    field-sizing: content;
  }

  .status input.title[class]:not(:focus, :read-write:hover) {
    border-color: transparent;
  }

  @container (width >= ${NARROW}px) and (height < 480px) {
    nav > :nth-child(n + 4) {
      display: none;
    }

    nav > .more:last-child {
      display: grid;
    }

    /* Under the map, the table or the chart would have room for one row. */
    .drawer:has(.pane:not([hidden]) > :is(fe-table, fe-orbat-chart, fe-matrix)) {
      grid-row: map;
      height: auto;
      border-top: 0;
      background: var(--_surface);
      isolation: isolate;
    }

    fe-map:has(~ .drawer .pane:not([hidden]) > :is(fe-table, fe-orbat-chart, fe-matrix)) {
      visibility: hidden;
    }

    /* These share the height with the map, which leaves no room for the timeline. */
    .strip:has(~ .drawer .pane:not([hidden]) > :is(fe-profile, fe-georeference)) {
      display: none;
    }
  }

  @container (width < 1100px) {
    .status .title {
      display: none;
    }
  }

  @container (${NARROW}px <= width < 830px) {
    .mode .icon {
      display: none;
    }
  }
`;

const narrow = css`
  @container (width < ${NARROW}px) {
    .layout {
      grid-template:
        'toolbar toolbar' auto
        'offer offer' auto
        'map map' minmax(0, 1fr)
        'strip strip' auto
        'status status' auto
        'pane pane' auto
        'modes rail' auto / minmax(0, 1fr) auto;

      --_side: auto;
    }

    /* With a tool's options as well, it would leave the map no room. */
    .offer.is-in-tool {
      display: none;
    }

    fe-toolbar {
      margin: 0;
    }

    .modes {
      grid-area: modes;
      gap: 2px;
      justify-self: stretch;
      padding: 2px;
    }

    nav {
      flex-direction: row;
      padding: 2px 2px 2px 0;
      background: none;
    }

    .modes,
    nav {
      border: 0;
      border-top: 1px solid var(--_border);
    }

    .mode label {
      flex-direction: column;
      gap: 0;
      font-size: 0.8em;
    }

    .pane-button,
    nav .pane-button {
      align-self: stretch;
      padding: 0 var(--_space);
    }

    nav > :nth-child(n + 2) {
      display: none;
    }

    .modes .pane-button > span,
    nav > .more:last-child {
      display: grid;
    }

    .sidebar,
    .inspector,
    .drawer,
    fe-print {
      grid-area: pane;
      height: 38cqh;
      border: 0;
      border-top: 1px solid var(--_border);
    }

    .sidebar:has(.pane:not([hidden]) > fe-orbat) {
      height: 46cqh;
    }

    /* The tree has the same menu, and leaves the map little room. */
    .layout:has(.pane:not([hidden]) > fe-orbat) > fe-map::part(roll-up) {
      display: none;
    }

    [data-tool='place-formation'] > .sidebar {
      display: none;
    }

    .status {
      display: grid;
      grid-template-columns: minmax(0, 1fr) auto;
      font-size: 0.92em;
    }

    .status p {
      grid-column: 1 / -1;
      height: 3.7em;
    }
  }
`;

/** A pane that was opened from More gets its button, so that it is named and can be closed. The strip, which stays open, does not. */
const foldedRail = css`
  @container (width < ${NARROW}px) or (height < 480px) {
    .layout nav > [aria-pressed='true']:not(.for-strip) {
      display: grid;
    }
  }

  @container (width < ${NARROW}px) {
    nav:has(> :nth-child(n + 2)[aria-pressed='true']:not(.for-strip)) > :first-child {
      display: none;
    }
  }
`;

/** Where the map would be left too little room, the timeline keeps only its buttons. */
const foldedTimeline = css`
  @container (height < 480px) {
    fe-timeline::part(axis) {
      display: none;
    }
  }

  @container (width < ${NARROW}px) and (height < 900px) {
    .layout:has(> :is(.sidebar, .inspector, .drawer):not([hidden]), > fe-print[open])
      fe-timeline::part(axis) {
      display: none;
    }
  }
`;

export const workbenchStyles = [sidePanelStyles, grid, bars, narrow, foldedRail, foldedTimeline];
