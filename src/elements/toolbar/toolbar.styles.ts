import { css } from 'lit';
import { sidePanelStyles } from '../shared/controls.styles.js';

export const toolbarStyles = [
  sidePanelStyles,
  css`
    :host {
      position: relative;
      container-type: inline-size;
      contain-intrinsic-inline-size: 72em;
      display: flex;
      gap: calc(var(--_space) * 2);
      align-items: center;
      justify-content: space-between;
      padding: var(--_space) calc(var(--_space) * 2);
    }

    [role='toolbar'] {
      display: flex;
      flex-wrap: wrap;
      gap: 2px;
      align-items: center;
    }

    .group {
      display: contents;
    }

    .group:not(:last-child)::after {
      height: 18px;
      margin-inline: var(--_space);
      border-left: 1px solid var(--_border);
      content: '';
    }

    /* One row that scrolls leaves the map its room. Tooltips then hang from the bar, which does not cut them off. */
    @container (width < 640px) {
      [role='toolbar'] {
        flex-wrap: nowrap;
        padding: 3px;
        margin: -3px;
        overflow-x: auto;
        scrollbar-width: thin;
      }

      /* A fading end says that there is more. */
      [role='toolbar']::after {
        position: sticky;
        right: -3px;
        flex: 0 0 36px;
        align-self: stretch;
        background: linear-gradient(to right, transparent, var(--_surface));
        content: '';
        pointer-events: none;
      }

      .group > button {
        position: static;
      }
    }

    [data-tip-right] .tip {
      right: auto;
      left: 0;
    }
  `,
];
