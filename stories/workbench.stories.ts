import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';

export default {
  title: 'Workbench',
  component: 'fe-workbench',
  parameters: { layout: 'fullscreen' },
  argTypes: { center: { control: 'text' }, zoom: { control: 'number' } },
  args: { src: 'exercise.geojson', readonly: false },
  render: ({ src, readonly, basemap, attribution, center, zoom }) =>
    html`<fe-workbench
      style="height: min(100vh, 900px)"
      src=${src || nothing}
      ?readonly=${readonly}
      basemap=${basemap || nothing}
      attribution=${attribution || nothing}
      center=${center || nothing}
      zoom=${zoom ?? nothing}
    ></fe-workbench>`,
} satisfies Meta;

/** One tag gives the whole editor. */
export const Exercise: StoryObj = {};

/** With no `src` it says how to begin. */
export const Empty: StoryObj = {
  argTypes: { center: { control: 'text' }, zoom: { control: 'number' } },
  args: { src: '' },
};

/** People can look, measure and save, but change nothing. */
export const ReadOnly: StoryObj = { args: { readonly: true } };
