import { html } from 'lit';
import type { Palette } from '../../map/palette.js';

const names = ['land', 'water', 'border', 'ink', 'halo', 'highlight', 'accent'] as const;

/**
 * A canvas cannot use CSS tokens, so an unseen element takes on each colour. Their transitions tell us when
 * a theme changes, however the page brought that about.
 */
export const paletteProbes = names.map((name) => html`<i class=${name}></i>`);

export function readPalette(root: ParentNode): Palette | undefined {
  const colors = names.map((name) => {
    const probe = root.querySelector(`.probes > .${name}`);
    return [name, probe ? getComputedStyle(probe).color : ''];
  });
  const palette = Object.fromEntries(colors) as Record<(typeof names)[number], string>;
  return palette.ink
    ? {
        ...palette,
        halo: palette.halo.endsWith(', 0)') && palette.halo.startsWith('rgba') ? undefined : palette.halo,
      }
    : undefined;
}
