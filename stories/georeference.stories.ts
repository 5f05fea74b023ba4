import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { runWhenReady } from './run-when-ready.js';

/** A made-up sheet of UTM zone 32, with the easting and northing written at each grid crossing. */
async function drawSheet(): Promise<File> {
  const canvas = new OffscreenCanvas(1200, 900);
  const context = canvas.getContext('2d')!;
  context.fillStyle = '#f3e9c6';
  context.fillRect(0, 0, 1200, 900);
  context.rotate(0.03);
  context.fillStyle = '#6b2d1f';
  context.font = '22px serif';
  for (let column = 0; column < 4; column += 1) {
    context.fillRect(149 + 300 * column, -50, 2, 1000);
    for (let row = 0; row < 3; row += 1) {
      context.fillRect(0, 119 + 300 * row, 1300, 2);
      context.fillText(
        `${500_000 + 5000 * column} ${5_650_000 - 5000 * row}`,
        158 + 300 * column,
        110 + 300 * row,
      );
    }
  }
  return new File([await canvas.convertToBlob()], 'sheet.png');
}

export default {
  title: 'Scanned maps',
  component: 'fe-georeference',
  render: () =>
    html`<fe-editor>
      <fe-map projection="32632" center="9.1, 50.96" zoom="11" mgrs-grid style="height: 360px"></fe-map>
      <fe-georeference style="height: 340px"></fe-georeference>
    </fe-editor>`,
} satisfies Meta;

/** Open a scan of your own. */
export const Empty: StoryObj = {};

/** Click a grid crossing, and type the two numbers beside it. The third pair puts the sheet on the map. */
export const Pairing: StoryObj = {
  play: async ({ canvasElement }) => runWhenReady(canvasElement, 'add-scan', { files: [await drawSheet()] }),
};
