import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';

export default {
  title: 'Coordinates',
  component: 'fe-coordinates',
  render: ({ notation, crs, precision }) =>
    html`<fe-editor>
      <fe-map center="-2, 53" zoom="7"></fe-map>
      <fe-coordinates
        notation=${notation || nothing}
        crs=${crs || nothing}
        precision=${precision ?? nothing}
      ></fe-coordinates>
    </fe-editor>`,
} satisfies Meta;

/** Move over the map to read it, or type `30U WD 66 72` to go there. */
export const Mgrs: StoryObj = { name: 'MGRS' };

/** Degrees, minutes and seconds, to 100 m. */
export const Seconds: StoryObj = { args: { notation: 'dms', precision: 100 } };

/** Positions are read and typed in a national grid, whatever the map's projection. */
export const NationalGrid: StoryObj = { args: { crs: 'EPSG:27700' } };
