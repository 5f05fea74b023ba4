import { css } from 'lit';

/** The declarations that set a menu or a list off from the page below it. */
export const popoverFrame = css`
  border: 1px solid var(--_border);
  border-radius: calc(var(--_radius) + 2px);
  background: var(--_surface);
  box-shadow: var(--_shadow);
`;
