import { css } from 'lit';

/**
 * Each public token under a private name, with its default. A host's value is inherited from anywhere above,
 * and the defaults follow the page's `color-scheme`.
 */
export const tokens = css`
  :host {
    --_surface: var(--fe-surface, light-dark(#ffffff, #1c2129));
    --_sunken: var(--fe-sunken, light-dark(#f1f3f6, #14181e));
    --_raised: var(--fe-raised, light-dark(#ffffff, #323b48));
    --_border: var(--fe-border, light-dark(#d9dee5, #343d4a));
    --_text: var(--fe-text, light-dark(#1b222c, #e5e9ef));
    --_muted: var(--fe-muted, light-dark(#5a6574, #9ca8b8));
    --_accent: var(--fe-accent, light-dark(#1263c4, #72b2ff));
    --_danger: var(--fe-danger, light-dark(#bb2418, #ff8f85));
    --_warning: var(--fe-warning, light-dark(#8f5a00, #f3bd5b));
    --_paper: var(--fe-paper, light-dark(#f6f4ec, #d5d6d0));
    --_radius: var(--fe-radius, 6px);
    --_space: var(--fe-space, 4px);
    --_tint: color-mix(in srgb, var(--_accent) 13%, transparent);
    --_hover: color-mix(in srgb, var(--_text) 7%, transparent);
    --_shadow: 0 1px 2px rgb(0 0 0 / 14%), 0 3px 12px rgb(0 0 0 / 10%);
    --_control: 30px;

    display: block;
    box-sizing: border-box;
    color: var(--_text);
    font: var(--fe-font, 13px / 1.4 system-ui, sans-serif);
    accent-color: var(--_accent);
  }

  @media (pointer: coarse) {
    :host {
      --_control: 40px;
    }
  }

  /* The browser replaces the colours of boxes and text, but not those in a drawing. */
  @media (forced-colors: active) {
    :host {
      --_surface: Canvas;
      --_sunken: Canvas;
      --_border: GrayText;
      --_text: CanvasText;
      --_muted: CanvasText;
    }
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }

  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
`;
