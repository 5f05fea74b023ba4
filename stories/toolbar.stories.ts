import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createEditor } from '../src/index.js';

export default {
  title: 'Toolbar',
  component: 'fe-toolbar',
  args: { without: '' },
  render: ({ without }) =>
    html`<fe-toolbar for="ops" without=${without}></fe-toolbar
      ><fe-map id="ops" src="exercise.geojson"></fe-map>`,
} satisfies Meta;

/** One stop for Tab; the arrow keys move along it. */
export const AboveAMap: StoryObj = {};

/** `without` leaves groups out. */
export const FewerGroups: StoryObj = { args: { without: 'file clipboard draw arrange' } };

const selectHostile = {
  type: 'command',
  id: 'select-hostile',
  label: 'Select hostile units',
  icon: 'M12 3l9 9-9 9-9-9z',
  toolbar: 'intelligence',
  run(editor) {
    const hostile = [...editor.state.graphics].filter(({ sidc }) => /^.H|^\d{3}6/.test(sidc ?? ''));
    editor.run('select', { ids: hostile.map(({ id }) => id) });
  },
};

/** A command that names a toolbar group gets a button: here, the diamond at the end. */
export const OwnCommand: StoryObj = {
  args: { without: 'draw arrange' },
  render: ({ without }) =>
    html`<fe-editor src="exercise.geojson" .editor=${createEditor({ extensions: [selectHostile] })}>
      <fe-toolbar without=${without}></fe-toolbar>
      <fe-map></fe-map>
    </fe-editor>`,
};
