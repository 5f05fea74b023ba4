import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Saving', component: 'fe-save-status' } satisfies Meta;

/** Edit, then reload the page or open it in a second tab. The status line says when the work is stored. */
export const Autosave: StoryObj = {
  parameters: { layout: 'fullscreen' },
  render: () =>
    html`<fe-workbench style="height: 100vh" src="exercise.geojson" autosave="storybook"></fe-workbench>`,
};

/** Move a symbol, and the status says so until you save or undo. */
export const UnsavedChanges: StoryObj = {
  render: () =>
    html`<fe-editor src="exercise.geojson">
      <fe-toolbar><fe-save-status></fe-save-status></fe-toolbar>
      <fe-map></fe-map>
    </fe-editor>`,
};

function showSubmission(event: SubmitEvent) {
  event.preventDefault();
  const form = event.target as HTMLFormElement;
  const { features } = JSON.parse(String(new FormData(form).get('overlay')));
  form.querySelector('output')!.value = `The form would send ${features.length} features.`;
}

/** With a `name`, an ordinary form submits the overlay, and its reset button starts over. */
export const InAForm: StoryObj = {
  render: () =>
    html`<form @submit=${showSubmission}>
      <fe-workbench name="overlay" src="exercise.geojson" style="height: 660px"></fe-workbench>
      <p><button>Submit</button> <button type="reset">Reset</button> <output></output></p>
    </form>`,
};

/** Edit, press “Keep a version now”, edit again, and restore. Opening a file keeps a version by itself. */
export const EarlierVersions: StoryObj = {
  render: () =>
    html`<fe-editor src="exercise.geojson" autosave="storybook-versions">
      <fe-toolbar></fe-toolbar>
      <div style="display: flex">
        <fe-map style="flex: 1"></fe-map>
        <fe-versions style="width: 300px"></fe-versions>
      </div>
    </fe-editor>`,
};
