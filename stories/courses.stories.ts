import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createEditor, type Editor, type Graphic } from '../src/index.js';

export default { title: 'Courses of action', component: 'fe-courses' } satisfies Meta;

const at = (x: number, y: number) => ({ type: 'Point', coordinates: [10 + x, 52 + y] }) as const;

function attack(): Editor {
  const editor = createEditor();
  const unit = (id: string, sidc: string, y: number, fields: Partial<Graphic> = {}) =>
    ({
      type: 'add',
      graphic: { id, sidc, geometry: at(0, y), labels: { uniqueDesignation: id }, ...fields },
    }) as const;
  editor.apply([
    {
      type: 'update-settings',
      fields: {
        startTime: 'PT0S',
        steps: { approach: { name: 'Approach', time: 'PT2H' }, assault: { name: 'Assault', time: 'PT4H' } },
        courses: { north: { name: 'North', order: 'a0' }, south: { name: 'South', order: 'a1' } },
      },
    },
    unit('4', 'SFGPUCIZ---H---', 0),
    unit('41', 'SFGPUCIZ---F---', 0.1, {
      parent: '4',
      states: {
        common: { time: 'PT2H', geometry: at(0.2, 0.1), task: 'Advance to the river' },
        north: { time: 'PT4H', course: 'north', geometry: at(0.4, 0.1), task: 'Seize the bridge' },
      },
    }),
    unit('42', 'SFGPUCA----F---', -0.1, {
      parent: '4',
      states: {
        common: { time: 'PT4H', task: 'Reserve' },
        south: { time: 'PT4H', course: 'south', geometry: at(0.4, -0.1), task: 'Cross at the ford' },
      },
    }),
  ]);
  void editor.run('set-view-options', { course: 'north', time: 'PT4H' });
  return editor;
}

/** Choose a course and move a unit: only that course changes. */
export const BesideTheMap: StoryObj = {
  render: () =>
    html`<fe-editor .editor=${attack()} style="display: grid; grid-template-columns: 300px 1fr">
      <fe-courses></fe-courses>
      <fe-map style="height: 520px"></fe-map>
    </fe-editor>`,
};

/** Type into a cell, or paste a block from a spreadsheet. */
export const Matrix: StoryObj = { render: () => html`<fe-matrix .editor=${attack()}></fe-matrix>` };
