import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default {
  title: 'Print',
  component: 'fe-print',
  args: { open: true, settings: {} },
  render: ({ open, settings }) =>
    html`<fe-editor src="exercise.geojson">
      <fe-toolbar></fe-toolbar>
      <div class="beside">
        <fe-map style="height: 720px"></fe-map>
        <fe-print without="button" ?open=${open} .settings=${settings}></fe-print>
      </div>
    </fe-editor>`,
} satisfies Meta;

/** The page fits the overlay until a scale is typed. Drag its outline into place. */
export const Form: StoryObj = {};

/** A host can set the page up: here, acetate for a 1:50,000 sheet. */
export const Acetate: StoryObj = {
  args: {
    settings: {
      paper: 'A2',
      scale: 50_000,
      transparent: true,
      mgrsGrid: false,
      legend: false,
      marking: 'EXERCISE',
    },
  },
};
