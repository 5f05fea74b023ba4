import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default {
  title: 'State editor',
  component: 'fe-state-editor',
  args: { for: 'ops' },
} satisfies Meta;

/** Press E on the map and click a unit, to see and change what happens to it over time. */
export const BesideAMap: StoryObj = {
  render: (args) =>
    html`<div class="beside">
      <fe-map id="ops" src="exercise.geojson"></fe-map>
      <fe-state-editor for=${args.for}></fe-state-editor>
    </div>`,
};
