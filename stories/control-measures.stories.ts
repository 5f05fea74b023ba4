import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { until } from 'lit/directives/until.js';
import { createEditor } from '../src/core.js';
import { createCanvas } from '../src/map/paint/canvas.js';
import { paintMeasureSample } from '../src/map/tactical/measure-sample.js';
import { withAffiliation } from '../src/symbols/affiliation.js';
import { withAmplifiers } from '../src/symbols/amplifiers.js';
import { loadCatalogues } from '../src/symbols/catalogue.js';
import { sidcOfFunction } from '../src/symbols/function-id.js';
import { measureKindOf } from '../src/tactical/kinds.js';

export default {
  title: 'Control measures',
  parameters: { layout: 'fullscreen' },
} satisfies Meta;

const labels = { uniqueDesignation: 'ASH', uniqueDesignation1: 'ELM', targetNumber: 'AB1001' };

async function cards({ edition, affiliation, status }) {
  const { entries } = (await loadCatalogues())(edition);
  return entries.flatMap(({ id, name, path }) => {
    if (!id || !measureKindOf(sidcOfFunction(id, edition))) return [];
    const sidc = withAmplifiers(withAffiliation(sidcOfFunction(id, edition), affiliation), {
      status,
      echelon: 'brigade',
    });
    const context = createCanvas(480, 280);
    context.canvas.style.width = '240px';
    void paintMeasureSample(context, { sidc, labels }, 170, 2);
    return html`<figure style="margin: 0; width: 240px">
      ${context.canvas}
      <figcaption>
        ${name} <small style="display: block; color: #555">${path.at(-1)} · ${id}</small>
      </figcaption>
    </figure>`;
  });
}

/** Every line and area of an edition. */
export const Gallery: StoryObj = {
  args: { edition: '2525E', affiliation: 'friend', status: 'present' },
  argTypes: {
    edition: { control: 'select', options: ['2525B', '2525C', '2525D', '2525E', 'APP-6D'] },
    affiliation: { control: 'inline-radio', options: ['friend', 'hostile', 'neutral', 'unknown'] },
    status: { control: 'inline-radio', options: ['present', 'planned'] },
  },
  render: (args) =>
    html`<div
      style="display: flex; flex-wrap: wrap; gap: 8px; padding: 8px; background: #fff; color: #000; font: 12px system-ui; text-align: center"
    >
      ${until(cards(args))}
    </div>`,
};

/** The picker draws on the map, and the sizes of whatever is selected can be typed. */
export const DrawingAndSizes: StoryObj = {
  parameters: { layout: 'padded' },
  render: () =>
    html`<div class="beside">
      <fe-map id="plan" src="exercise.geojson"></fe-map>
      <div>
        <fe-symbol-picker for="plan"></fe-symbol-picker>
        <fe-tactical-editor for="plan"></fe-tactical-editor>
      </div>
    </div>`,
};

/** Three units at one place: two stand aside on leaders, and one has a ring and a sector. */
export const RingsAndLeaders: StoryObj = {
  parameters: { layout: 'padded' },
  render() {
    const editor = createEditor();
    const geometry = { type: 'Point', coordinates: [10, 50] };
    const rings = [{ radius: 4000 }, { radius: 9000, from: 330, to: 40, label: 'MORTAR' }];
    editor.apply(
      [
        { id: 'mortars', sidc: 'SFGPUCFM---D---', parameters: { rings } },
        { sidc: 'SFGPUCI----E---', parameters: { leader: [-4.5, 2] } },
        { sidc: 'SFGPUCE----D---', parameters: { leader: [4.5, 2] } },
      ].map((unit) => ({ type: 'add', graphic: { geometry, ...unit } })),
    );
    editor.run('set-tool', { tool: 'edit' });
    editor.run('select', { ids: ['mortars'] });
    return html`<div class="beside">
      <fe-map .editor=${editor} center="10,50.02" zoom="11"></fe-map>
      <fe-tactical-editor .editor=${editor}></fe-tactical-editor>
    </div>`;
  },
};
