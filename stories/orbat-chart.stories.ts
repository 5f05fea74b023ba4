import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createEditor, type Editor, type Graphic } from '../src/index.js';

export default { title: 'Organisation chart', component: 'fe-orbat-chart' } satisfies Meta;

function brigade(): Editor {
  const editor = createEditor();
  const add = (parent: string | undefined, name: string, sidc: string, fields: Partial<Graphic> = {}) => {
    const id = parent ? `${parent}/${name}` : name;
    const graphic = {
      id,
      sidc,
      geometry: null,
      labels: { uniqueDesignation: name },
      ...(parent && { parent }),
      ...fields,
    };
    editor.apply([{ type: 'add', graphic }]);
    return id;
  };
  const top = add(undefined, '4 Mech Bde', 'SFGPUCIZ---H---');
  add(top, 'HQ Coy', 'SFGPUCIZ--AE---');
  for (const [name, arm, relationship] of [
    ['1 Mech Bn', 'UCIZ--', 'organic'],
    ['2 Mech Bn', 'UCIZ--', 'organic'],
    ['3 Tank Bn', 'UCA---', 'opcon'],
    ['14 Arty Bn', 'UCF---', 'direct-support'],
  ] as const) {
    const battalion = add(top, name, `SFGP${arm}-F---`, { relationship });
    for (const letter of 'ABC') {
      const company = add(battalion, letter, `SFGP${arm}-E---`);
      const resources = {
        all: { type: 'personnel', name: 'All ranks', authorized: 36, onHand: 33 },
      } as const;
      for (const number of '123') add(company, number, `SFGP${arm}-D---`, { resources });
    }
  }
  add(top, '41 Engr Coy', 'SFGPUCE----E---', { relationship: 'attached' });
  add(top, '42 Sig Coy', 'SFGPUUS----E---');
  add(top, '43 Med Coy', 'SFGPUSM----E---', { relationship: 'general-support' });
  return editor;
}

/** Double-click a battalion for its own chart. The last button exports. */
export const Brigade: StoryObj = {
  render: () => html`<fe-orbat-chart .editor=${brigade()} down-to="company" personnel></fe-orbat-chart>`,
};

/** The selection is shared, and the chart follows what is rearranged in the tree. */
export const BesideTheTree: StoryObj = {
  render: () =>
    html`<fe-editor .editor=${brigade()} style="display: grid; grid-template-columns: 300px 1fr">
      <fe-orbat style="height: 420px"></fe-orbat>
      <fe-orbat-chart></fe-orbat-chart>
    </fe-editor>`,
};
