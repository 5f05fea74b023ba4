import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { runWhenReady } from './run-when-ready.js';

export default { title: 'Theming', parameters: { layout: 'fullscreen' } } satisfies Meta;

/** Every token, a few parts and a slot turn the kit into an amber console. */
export const Restyled: StoryObj = {
  render: () => html`
    <style>
      .console {
        --fe-surface: #17130b;
        --fe-sunken: #0c0a05;
        --fe-raised: #3d2f12;
        --fe-border: #5c4718;
        --fe-text: #ffd88a;
        --fe-muted: #cfa95c;
        --fe-accent: #ffb000;
        --fe-warning: #fff06a;
        --fe-danger: #ff8a70;
        --fe-paper: #e8d5a4;
        --fe-font: 12px / 1.5 ui-monospace, monospace;
        --fe-radius: 0px;
        --fe-space: 3px;
        --fe-map-land: #211a0c;
        --fe-map-water: #070603;
        --fe-map-border: #7d6220;
        --fe-map-ink: #ffd88a;
        --fe-map-halo: #211a0c;
        --fe-map-highlight: #ffffff;

        height: 100vh;
        color-scheme: dark;
      }

      .console::part(toolbar) {
        border-bottom: 3px double var(--fe-accent);
      }

      .console::part(status) {
        border-top: 3px double var(--fe-accent);
        text-transform: uppercase;
      }

      .console > [slot='toolbar'] {
        margin-inline: 6px;
        padding: 2px 8px;
        background: var(--fe-accent);
        color: var(--fe-surface);
        letter-spacing: 0.15em;
      }
    </style>
    <fe-workbench class="console" src="exercise.geojson"><b slot="toolbar">EXERCISE</b></fe-workbench>
  `,
  async play({ canvasElement }) {
    await runWhenReady(canvasElement, 'set-tool', { tool: 'edit' });
    await runWhenReady(canvasElement, 'select', { ids: ['unit-20'] });
  },
};
