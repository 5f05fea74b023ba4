import { css } from 'lit';

export const movementStyles = css`
  .movement {
    display: contents;
  }

  .ghost-key,
  .side-title {
    position: relative;
    width: fit-content;
    box-sizing: border-box;
    max-width: calc(100% - 72px);
    margin: calc(var(--_space) * 3);
    padding: var(--_space) calc(var(--_space) * 2.5);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: var(--_shadow);
    pointer-events: none;
  }

  .time-sign + .movement .ghost-key {
    margin-top: calc(var(--_space) * -1);
  }

  .ghost-key p {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .ghost-key i {
    display: inline-block;
    width: 15px;
    height: 10px;
    margin-right: calc(var(--_space) * 2);
    border: 1.5px solid;
    background: #80e0ff;
    vertical-align: -2px;
    forced-color-adjust: none;
  }

  .ghost-key .faint {
    opacity: 0.42;
  }

  .side-title {
    max-height: 4.5em;
    overflow: hidden;
    font-weight: 600;
    overflow-wrap: break-word;
  }

  .side-title small {
    color: var(--_muted);
    font-weight: normal;
  }

  .other-side {
    position: absolute;
    inset: 0 0 0 calc(50% + 1px);
    outline: 2px solid var(--_muted);
  }

  .other-map {
    position: absolute;
    inset: 0;
    touch-action: none;
    user-select: none;
  }

  /* The editable map keeps its top left corner, from which all that lies over it is placed. */
  .surface.beside,
  .surface.beside ~ .crosshair {
    right: calc(50% + 1px);
  }

  .surface.above,
  .surface.above ~ .crosshair {
    bottom: calc(50% + 1px);
  }

  .surface.beside ~ .time-sign,
  .surface.beside ~ .movement .ghost-key {
    box-sizing: border-box;
    max-width: calc(50% - var(--_space) * 6);
  }

  .surface.above ~ .movement .other-side {
    inset: calc(50% + 1px) 0 0;
  }
`;
