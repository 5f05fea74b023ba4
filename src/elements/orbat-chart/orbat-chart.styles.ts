import { css } from 'lit';

export const orbatChartStyles = css`
  :host {
    height: 420px;
  }

  .whole {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
    container-type: inline-size;
  }

  .controls {
    z-index: 1;
    display: flex;
    gap: var(--_space);
    align-items: center;
    padding: var(--_space) calc(var(--_space) * 2);
    border-bottom: 1px solid var(--_border);
  }

  .controls select {
    flex: 0 1 14em;
    text-overflow: ellipsis;
  }

  .controls select:first-of-type {
    flex-basis: 22em;
  }

  .controls > :first-child .tip {
    right: auto;
    left: 0;
  }

  .controls > :last-child {
    margin-left: auto;
  }

  .stage {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) auto;
    container-type: size;
  }

  .frame {
    position: relative;
    overflow: clip;
    outline-offset: -2px;
    cursor: grab;
    touch-action: none;
    user-select: none;
  }

  .frame:active {
    cursor: grabbing;
  }

  .frame canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    color: var(--fe-map-ink, light-dark(#000000, #eef1f5));
    transition: color 1ms;
    pointer-events: none;
  }

  .units {
    position: absolute;
    top: 0;
    left: 0;
    transform-origin: 0 0;
  }

  [role='treeitem'] {
    position: absolute;
    border-radius: 4px;
    cursor: pointer;
  }

  @media (hover: hover) {
    [role='treeitem']:hover {
      background: var(--_hover);
    }
  }

  [role='treeitem'][aria-selected='true'] {
    background: color-mix(in srgb, var(--_accent) 20%, transparent);
    box-shadow: 0 0 0 1.5px var(--_accent);
  }

  .holds-selection {
    outline: 1.5px dashed var(--_accent);
  }

  .frame:focus-visible .is-cursor {
    outline: 2px solid var(--_text);
    outline-offset: 2px;
  }

  .zoom {
    display: grid;
    align-content: start;
    padding: var(--_space) calc(var(--_space) * 2) 0 0;
  }

  @container (height < 170px) {
    .zoom {
      grid-template-columns: auto auto;
    }
  }

  .zoom .tip {
    top: 3px;
    right: calc(100% + 6px);
  }

  .key {
    display: flex;
    flex-wrap: wrap;
    gap: 0 calc(var(--_space) * 4);
    padding: var(--_space) calc(var(--_space) * 3);
    border-top: 1px solid var(--_border);
    color: var(--_muted);
    font-size: 0.92em;
  }

  .key b {
    color: var(--_text);
    font-weight: 600;
  }

  .key svg {
    stroke: var(--_text);
    vertical-align: middle;
  }

  .cautions {
    padding: var(--_space) calc(var(--_space) * 3);
    border-top: 1px solid var(--_border);
    color: var(--_warning);
    font-size: 0.92em;
  }

  @container (width < 520px) {
    .controls {
      gap: 2px;
      padding-inline: var(--_space);
    }

    .controls select,
    .controls select:first-of-type {
      flex: 1;
      padding-inline: var(--_space) 0;
    }

    .key {
      max-height: 3.9em;
      overflow-y: auto;
      outline-offset: -2px;
      scrollbar-width: thin;
    }
  }

  .empty {
    place-content: center;
    justify-items: center;
    height: 100%;
    text-align: center;
  }

  .empty .icon {
    width: 28px;
    height: 28px;
    color: var(--_muted);
  }

  .empty p {
    max-width: 36em;
  }
`;
