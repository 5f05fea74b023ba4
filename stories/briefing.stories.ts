import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createEditor, type Editor } from '../src/index.js';

export default { title: 'Briefing', component: 'fe-briefing' } satisfies Meta;

function crossing(): Editor {
  const editor = createEditor();
  const at = (longitude: number, latitude: number) =>
    ({ type: 'Point', coordinates: [longitude, latitude] }) as const;
  const steps = {
    approach: { name: 'Approach', time: 'PT1H', notes: 'Move to the river under cover of darkness.' },
    cross: { name: 'Crossing', time: 'PT3H', notes: 'Cross at the ford.\nHold the far bank until relieved.' },
  };
  const states = {
    approach: { time: 'PT1H', departs: 'PT0S', geometry: at(10.1, 50.04) },
    cross: { time: 'PT3H', geometry: at(10.25, 50.02) },
  };
  const labels = { uniqueDesignation: '1 Tank Bn' };
  editor.apply([
    { type: 'update-settings', fields: { startTime: 'PT0S', steps } },
    { type: 'add', graphic: { sidc: 'SFGPUCA----F---', geometry: at(10, 50), labels, states } },
    { type: 'add', graphic: { sidc: 'SHGPUCI----E---', geometry: at(10.32, 50.05) } },
  ]);
  return editor;
}

/** Step with the buttons or the arrow keys, or fill the screen. */
export const BesideAMap: StoryObj = {
  render: () =>
    html`<fe-editor .editor=${crossing()} readonly style="display: grid; grid-template-columns: 1fr 300px">
      <fe-map center="10.16, 50.02" zoom="10"></fe-map>
      <fe-briefing></fe-briefing>
    </fe-editor>`,
};

export const WithoutSteps: StoryObj = {
  render: () => html`<fe-briefing .editor=${createEditor()}></fe-briefing>`,
};
