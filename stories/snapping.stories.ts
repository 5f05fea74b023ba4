import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import Feature from 'ol/Feature.js';
import LineString from 'ol/geom/LineString.js';
import { fromLonLat } from 'ol/proj.js';
import VectorSource from 'ol/source/Vector.js';
import { createEditor, type Editor, type Position, type SnapAgent } from '../src/index.js';

export default {
  title: 'Snapping',
  component: 'snap-settings',
  parameters: { layout: 'fullscreen' },
} satisfies Meta;

function placing(editor: Editor) {
  editor.run('set-tool', { tool: 'place' });
  return html`<fe-editor .editor=${editor}>
    <div class="beside">
      <fe-map center="10, 50" zoom="12"></fe-map>
      <snap-settings></snap-settings>
    </div>
  </fe-editor>`;
}

function withShapes(): Editor {
  const editor = createEditor();
  const ramp: Position[] = [
    [9.92, 49.97, 100],
    [9.98, 50.03, 400],
    [10.08, 50.01, 250],
  ];
  editor.apply([
    { type: 'add', graphic: { geometry: { type: 'LineString', coordinates: ramp } } },
    {
      type: 'add',
      graphic: {
        kind: 'circle',
        geometry: { type: 'Point', coordinates: [10.01, 50] },
        parameters: { radius: 3500 },
      },
    },
  ]);
  return editor;
}

/** Move over the line and the circle: each type of snap has its own sign. Hold Space to suspend it. */
export const Settings: StoryObj = { render: () => placing(withShapes()) };

/** The line climbs, and a symbol placed on it takes its height. Only the part from 200 to 400 m is in reach. */
export const Heights: StoryObj = {
  render() {
    const editor = withShapes();
    editor.run('set-snapping', { layers: { default: { z: true } }, currentZ: 300, zTolerance: 100 });
    return placing(editor);
  },
};

/** A host's own OpenLayers source, to draw against. With an agent for each layer, each has its own parts. */
export const ReferenceLayer: StoryObj = {
  render() {
    const editor = withShapes();
    const roads = [0, 1, 2].map((road) =>
      Array.from({ length: 30 }, (_, step) =>
        fromLonLat([9.85 + step / 100, 49.96 + road / 25 + Math.sin(step / 3 + road) / 60]),
      ),
    );
    const source = new VectorSource({ features: roads.map((road) => new Feature(new LineString(road))) });
    editor.run('set-snapping', { by: 'layer' });
    void editor.run('add-reference-layer', { source, name: 'Roads' });
    return placing(editor);
  },
};

/** An agent offers its nearest place, and the editor takes it if it is within the tolerance. */
const wholeMinutes: SnapAgent = {
  type: 'snap-agent',
  id: 'whole-minutes',
  label: 'Whole minutes',
  snap: ({ position: [longitude, latitude] }) => ({
    position: [Math.round(longitude * 60) / 60, Math.round(latitude * 60) / 60],
  }),
};

/** A host's own agent, which snaps to whole minutes of longitude and latitude ahead of everything else. */
export const OwnAgent: StoryObj = {
  render() {
    const editor = createEditor({ extensions: [wholeMinutes] });
    editor.run('reorder-snap-agent', { agent: wholeMinutes.id, index: 0 });
    editor.run('set-snapping', { tolerance: 20 });
    return placing(editor);
  },
};
