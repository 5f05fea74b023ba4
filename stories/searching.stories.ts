import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Searching', component: 'fe-search' } satisfies Meta;

/** Type “hostile tank company”, press Enter, click the map and type a name. Names, coordinates and commands are found too. */
export const OneBox: StoryObj = {
  render: () =>
    html`<fe-editor src="exercise.geojson">
      <fe-search style="max-width: 400px; margin-bottom: 8px"></fe-search>
      <fe-map></fe-map>
    </fe-editor>`,
};

/** Where there is no room for a box, a button opens it over the page. */
export const Compact: StoryObj = {
  render: () =>
    html`<fe-editor src="exercise.geojson">
      <fe-search compact></fe-search>
      <fe-map></fe-map>
    </fe-editor>`,
};
