import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createEditor, type Editor } from '../src/index.js';

export default { title: 'Timeline', component: 'fe-timeline' } satisfies Meta;

/** A battalion that has moved on by each of these steps. */
function advance(steps: readonly (readonly [name: string, time: string])[]): Editor {
  const editor = createEditor();
  const at = (index: number) =>
    ({ type: 'Point', coordinates: [4.4 + index / 40, 50.65 + (index % 2) / 50] }) as const;
  editor.commit([{ type: 'add', graphic: { id: 'battalion', sidc: 'SFGPUCI----F---', geometry: at(0) } }]);
  steps.forEach(([name, time], index) => {
    void editor.run('add-step', { name, time });
    editor.commit([{ type: 'update', id: 'battalion', fields: { geometry: at(index + 1) } }]);
  });
  return editor;
}

const withMap = (editor: Editor) =>
  html`<fe-editor .editor=${editor}>
    <fe-map center="4.44, 50.66" zoom="12"></fe-map>
    <fe-timeline></fe-timeline>
  </fe-editor>`;

/** Phases count from H-hour. Play, or drag along the axis. */
export const Plan: StoryObj = {
  render: () =>
    withMap(
      advance([
        ['Approach', 'PT1H'],
        ['Assault', 'PT2H30M'],
        ['Consolidate', 'PT4H'],
      ]),
    ),
};

/** The same mechanism with dates. */
export const History: StoryObj = {
  render: () =>
    withMap(
      advance([
        ['Morning', '1815-06-18T08:00Z'],
        ['Noon', '1815-06-18T12:00Z'],
        ['Dusk', '1815-06-18T20:00Z'],
      ]),
    ),
};

/** An overlay without time. */
export const Empty: StoryObj = { render: () => withMap(advance([])) };
