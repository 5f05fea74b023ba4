import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { runWhenReady } from './run-when-ready.js';

export default { title: 'Elevation profile', component: 'fe-profile' } satisfies Meta;

const positions = [
  [-84.34, 36.28],
  [-84.16, 36.32],
];

/** Point at the chart or at the line. The buttons above the chart draw another. */
export const BelowTheMap: StoryObj = {
  render: () =>
    html`<fe-editor>
      <fe-map
        center="-84.25, 36.3"
        zoom="12.5"
        style="height: 420px"
        attribution="Heights: SRTM (NASA, USGS)"
      ></fe-map>
      <fe-terrain src="jacksboro.tif" hidden></fe-terrain>
      <fe-profile></fe-profile>
    </fe-editor>`,
  play: ({ canvasElement }) => runWhenReady(canvasElement, 'show-profile', { positions }),
};
