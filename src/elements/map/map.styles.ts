import { css, unsafeCSS } from 'lit';
import { olCss } from '../../map/ol-css.generated.js';
import { controlStyles } from '../shared/controls.styles.js';

const palette = css`
  .probes {
    --_land: var(--fe-map-land, light-dark(#f4f1e8, #262c33));
    --_ink: var(--fe-map-ink, light-dark(#000000, #eef1f5));
    --_halo: var(--fe-map-halo, var(--_land));

    position: absolute;
    visibility: hidden;
    forced-color-adjust: none;
  }

  .probes.on-paper {
    color-scheme: light;
  }

  .probes > i {
    transition: color 1ms;
  }

  .land {
    color: var(--_land);
  }
  .water {
    color: var(--fe-map-water, light-dark(#c9dde8, #131b25));
  }
  .border {
    color: var(--fe-map-border, light-dark(#b3a99a, #59636f));
  }
  .ink {
    color: var(--_ink);
  }
  .halo {
    color: var(--_halo);
  }
  .highlight {
    color: var(--fe-map-highlight, #00ffff);
  }
  .accent {
    color: var(--_accent);
  }
`;

const controls = css`
  :host {
    position: relative;
    height: 480px;
    overflow: hidden;
    background: var(--fe-map-land, light-dark(#f4f1e8, #262c33));
    isolation: isolate;
  }

  .surface {
    position: absolute;
    inset: 0;
    outline: none;
    touch-action: none;
    user-select: none;
  }

  /* The colour of labels suits the map's background, and not the page's. */
  @media (forced-colors: active) {
    .surface {
      background: inherit;
      forced-color-adjust: none;
    }
  }

  .surface:focus-visible::after {
    position: absolute;
    inset: 0;
    border: 2px solid var(--_accent);
    content: '';
    pointer-events: none;
  }

  slot {
    position: relative;
    display: block;
    width: fit-content;
  }

  .controls {
    position: absolute;
    top: calc(var(--_space) * 3);
    right: calc(var(--_space) * 3);
    display: flex;
    flex-flow: column wrap-reverse;
    gap: calc(var(--_space) * 2);
    align-content: flex-start;
    max-height: calc(100% - 40px);
  }

  .controls > div {
    display: grid;
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: var(--_shadow);
  }

  .controls .tip {
    top: 3px;
    right: calc(100% + 6px);
  }

  .foot {
    position: absolute;
    inset: auto 0 0;
    display: flex;
    gap: calc(var(--_space) * 2);
    align-items: end;
    pointer-events: none;
  }

  .scale-bar {
    position: absolute;
    bottom: calc(100% + 2px);
    left: 40px;
  }

  .hint,
  .attribution {
    padding: 2px calc(var(--_space) * 2);
    background: color-mix(in srgb, var(--_surface) 88%, transparent);
    color: var(--_muted);
  }

  .hint {
    border-top-right-radius: var(--_radius);
  }

  .attribution {
    margin-left: auto;
    border-top-left-radius: var(--_radius);
    font-size: 0.85em;
  }

  .attribution a {
    color: inherit;
    pointer-events: auto;
  }

  .drop {
    position: absolute;
    inset: calc(var(--_space) * 2);
    display: grid;
    place-items: center;
    border: 2px dashed var(--_accent);
    border-radius: var(--_radius);
    background: var(--_tint);
    pointer-events: none;
  }

  .reminder {
    position: absolute;
    top: 50%;
    left: 50%;
    width: max-content;
    max-width: 80%;
    box-shadow: var(--_shadow);
    visibility: hidden;
    translate: -50% -50%;
    pointer-events: none;
  }

  .reminder,
  .drop span {
    padding: 8px 16px;
    border-radius: var(--_radius);
    background: var(--_surface);
    font-weight: 600;
  }
`;

const messages = css`
  .messages {
    position: absolute;
    top: calc(var(--_space) * 3);
    right: 56px;
    left: calc(var(--_space) * 3);
    display: grid;
    gap: calc(var(--_space) * 2);
    justify-items: center;
    pointer-events: none;
  }

  .message {
    display: flex;
    gap: calc(var(--_space) * 2);
    align-items: start;
    max-width: min(100%, 44em);
    padding: var(--_space) var(--_space) var(--_space) calc(var(--_space) * 3);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: var(--_shadow);
    overflow-wrap: anywhere;
    pointer-events: auto;
  }

  .message > div,
  .message > .icon {
    margin-block: 6px;
  }

  .is-info > .icon {
    color: var(--_accent);
  }
  .is-warning > .icon {
    color: var(--_warning);
  }
  .is-error > .icon {
    color: var(--_danger);
  }

  .actions {
    margin-top: calc(var(--_space) * 2);
  }

  .message ul {
    max-height: 12em;
    margin: 0;
    padding-left: 1.2em;
    overflow: auto;
  }

  .empty {
    padding: calc(var(--_space) * 2) calc(var(--_space) * 3);
    color: var(--_muted);
    pointer-events: none;
  }

  /* Quick work is over before this shows. */
  .operation {
    align-items: center;
    animation: wait 0.4s step-end;
  }

  .operation progress {
    display: block;
    width: 100%;
  }

  @keyframes wait {
    from {
      position: absolute;
      visibility: hidden;
    }
  }
`;

export const mapStyles = [unsafeCSS(olCss), controlStyles, palette, controls, messages];
