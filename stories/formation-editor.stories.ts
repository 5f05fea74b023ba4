import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default {
  title: 'Formation editor',
  component: 'fe-formation-editor',
  args: { for: 'ops' },
} satisfies Meta;

/** Press E on the map and click a unit, to give it a parent and to list its personnel, equipment and supplies. */
export const BesideAMap: StoryObj = {
  render: (args) =>
    html`<div class="beside">
      <fe-map id="ops" src="exercise.geojson"></fe-map>
      <fe-formation-editor for=${args.for}></fe-formation-editor>
    </div>`,
};
