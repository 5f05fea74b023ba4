import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createEditor, createSelectionSet, describeSidc } from '../src/index.js';

export default { title: 'Selection sets' } satisfies Meta;

/** A spatial filter, less an attribute filter, handed to the map. */
export const SearchAndCombine: StoryObj = {
  render() {
    const editor = createEditor();
    const corners = [
      [-84.3, 36.25],
      [-84.05, 36.25],
      [-84.05, 36.45],
      [-84.3, 36.45],
      [-84.3, 36.25],
    ];
    async function select() {
      const everything = createSelectionSet(editor);
      const inside = await everything.select({
        shape: { type: 'Polygon', coordinates: [corners] },
        relation: 'within',
      });
      const friendly = await everything.select({
        where: ({ sidc }) => describeSidc(sidc)?.affiliation === 'friend',
      });
      editor.run('select', { ids: inside.difference(friendly).ids });
    }
    return html`<p><button @click=${select}>Select all but friends in the north-east</button></p>
      <fe-map src="exercise.geojson" .editor=${editor}></fe-map>`;
  },
};
