import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';

export default {
  title: 'Map',
  component: 'fe-map',
  argTypes: { center: { control: 'text' }, zoom: { control: 'number' } },
  args: { src: 'exercise.geojson', readonly: false, basemap: 'offline' },
  render: ({ src, readonly, basemap, attribution, center, zoom }) =>
    html`<fe-map
      src=${src || nothing}
      ?readonly=${readonly}
      basemap=${basemap || nothing}
      attribution=${attribution || nothing}
      center=${center || nothing}
      zoom=${zoom ?? nothing}
    ></fe-map>`,
} satisfies Meta;

/** Alone, a map owns its editor. Click it and press P to place, E to edit and N to navigate. */
export const Alone: StoryObj = {};

/** With `center` and `zoom`, the view stays where the page put it when `src` loads. */
export const FixedView: StoryObj = { args: { center: '-84.25, 36.3', zoom: 6 } };

/** The canvas takes its colours from `--fe-map-*`. */
export const OwnColors: StoryObj = {
  render: () =>
    html`<fe-map
      src="exercise.geojson"
      style="--fe-map-land: #10231b; --fe-map-water: #07131f; --fe-map-ink: #d7f5e3"
    ></fe-map>`,
};

/** In a long page the wheel is left to scroll it, and zooms with Control or Command held. */
export const WheelLeftToPage: StoryObj = {
  render: () => html`<fe-map src="exercise.geojson" wheel="page" style="margin-bottom: 100vh"></fe-map>`,
};
