import { css } from 'lit';
import { sidePanelStyles } from '../shared/controls.styles.js';

/** Below this many pixels, the panes go under the map. */
export const NARROW = 720;

export const workbenchStyles = [
  sidePanelStyles,
  css`
    :host {
      height: 720px;
      container-type: size;
    }

    .layout {
      display: grid;
      grid-template:
        'toolbar toolbar toolbar' auto
        'rail sidebar map' minmax(0, 1fr)
        'rail sidebar drawer' auto
        'status status status' auto / auto auto minmax(0, 1fr);
      height: 100%;
    }

    fe-toolbar {
      z-index: 1;
      grid-area: toolbar;
      border-bottom: 1px solid var(--_border);
    }

    .title {
      flex: 1 1 0;
      overflow: hidden;
      font-weight: 600;
      text-align: end;
      text-overflow: ellipsis;
      white-space: nowrap;
    }

    @container (width < 1340px) {
      .title {
        display: none;
      }
    }

    fe-map {
      grid-area: map;
      height: auto;
    }

    fe-map::part(hint) {
      display: none;
    }

    nav {
      --_control: 34px;

      display: flex;
      grid-area: rail;
      flex-direction: column;
      gap: var(--_space);
      padding: calc(var(--_space) * 2) 6px;
      border-right: 1px solid var(--_border);
      background: var(--_sunken);
    }

    nav .tip {
      inset: 5px auto auto calc(100% + 8px);
    }

    .sidebar,
    fe-print[open] {
      grid-area: sidebar;
      width: 312px;
      border-right: 1px solid var(--_border);
    }

    fe-print {
      position: relative;
      min-height: 0;
    }

    fe-print:not([open]) {
      display: none;
    }

    /* The form takes the side panel's place for as long as it is open. */
    .sidebar:has(~ fe-print[open]) {
      visibility: hidden;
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
    .drawer {
      min-height: 0;
    }

    .pane {
      position: relative;
      height: 100%;
      overflow: hidden auto;
      scrollbar-width: thin;
    }

    .drawer .pane > * {
      height: 100%;
    }

    .pane > fe-georeference {
      container-type: size;
    }

    .pane > :not(:first-child) {
      border-top: 1px solid var(--_border);
    }

    .status {
      display: flex;
      grid-area: status;
      gap: 0 calc(var(--_space) * 4);
      align-items: center;
      justify-content: space-between;
      min-height: 30px;
      padding-inline: calc(var(--_space) * 3);
      border-top: 1px solid var(--_border);
    }

    /* A longer hint must not change the size of the map under the pointer. */
    .status p {
      flex: 1;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }

    @container (width < ${NARROW}px) {
      .layout {
        grid-template:
          'toolbar' auto
          'map' minmax(0, 1fr)
          'status' auto
          'rail' auto
          'sidebar' auto / minmax(0, 1fr);
      }

      nav {
        flex-direction: row;
        justify-content: space-around;
        padding-block: 2px;
        border-top: 1px solid var(--_border);
        border-right: 0;
      }

      nav .tip {
        display: none;
      }

      /* There is room for one of the two, so the drawer covers the side panel. */
      .sidebar,
      .drawer,
      fe-print[open] {
        position: relative;
        grid-area: sidebar;
        width: auto;
        height: 38cqh;
        border-top: 1px solid var(--_border);
        border-right: 0;
        background: var(--_surface);
      }

      fe-print[open] {
        height: 50cqh;
      }

      .sidebar:has(+ .drawer:not([hidden])) {
        visibility: hidden;
      }

      .status {
        display: grid;
        grid-template-columns: minmax(0, 1fr) auto;
        font-size: 0.92em;
      }

      .status p {
        display: grid;
        grid-column: 1 / -1;
        align-items: center;
        height: 3.2em;
        white-space: normal;
      }
    }
  `,
];
