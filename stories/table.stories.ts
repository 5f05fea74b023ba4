import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createEditor } from '../src/index.js';

export default { title: 'Table', component: 'fe-table' } satisfies Meta;

/** A row and its graphic are selected together. Double-click a cell to edit it, or a name to go there. */
export const BelowAMap: StoryObj = {
  render: () =>
    html`<fe-map
        id="ops"
        src="exercise.geojson"
        center="-84.25, 36.35"
        zoom="12"
        style="height: 360px"
      ></fe-map>
      <fe-table for="ops"></fe-table>`,
};

/** Only the rows in sight are rendered, and the table needs no map. */
export const HundredThousandRows: StoryObj = {
  tags: ['!autodocs'],
  render() {
    const editor = createEditor();
    const codes = ['SFGPUCI----F---', 'SHGPUCA----E---', 'SFGPUCF----D---'];
    editor.apply(
      Array.from({ length: 100_000 }, (_, index) => ({
        type: 'add',
        graphic: {
          sidc: codes[index % codes.length],
          labels: { uniqueDesignation: `${index + 1}` },
          geometry: { type: 'Point', coordinates: [9 + (index % 400) / 200, 50 + index / 100_000] },
        },
      })),
    );
    return html`<fe-table style="height: 560px" .editor=${editor}></fe-table>`;
  },
};
