import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createEditor } from '../src/index.js';

export default { title: 'Order of battle/Tree', component: 'fe-orbat' } satisfies Meta;

const BATTLEGROUP = `1 Mech Inf Bn
  A Coy
    1 Pl
    2 Pl
  B Coy
    1 Pl
    2 Pl
  C Tank Coy
  Mortar Pl`;

/** Drag the battalion onto the map to lay it out, or a company onto another unit to move it. */
export const BesideAMap: StoryObj = {
  render() {
    const editor = createEditor();
    void editor.run('add-indented-text', { text: BATTLEGROUP });
    return html`<div style="display: grid; grid-template-columns: minmax(0, 300px) 1fr">
      <fe-orbat style="height: 480px" .editor=${editor}></fe-orbat>
      <fe-map style="height: 480px" center="-84.25, 36.35" zoom="12" .editor=${editor}></fe-map>
    </div>`;
  },
};

/** Only the rows in sight are rendered, and the tree needs no map. Press * in it to expand them all. */
export const HundredThousandUnits: StoryObj = {
  tags: ['!autodocs'],
  render() {
    const editor = createEditor();
    editor.apply(
      Array.from({ length: 100_000 }, (_, index) => ({
        type: 'add',
        graphic: {
          id: `u${index}`,
          ...(index > 0 && { parent: `u${Math.floor(index / 10)}` }),
          sidc: `SFGPUCI----${'IHFED'.charAt(String(index).length - 1)}---`,
          labels: { uniqueDesignation: `${index}` },
          geometry: null,
        },
      })),
    );
    return html`<fe-orbat style="height: 560px; max-width: 360px" .editor=${editor}></fe-orbat>`;
  },
};
