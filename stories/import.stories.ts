import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

const sheet = `Exercise Copper Ridge, day 1

Unit;Type;Echelon;Side;Lat;Lon
A;Mech inf;Company;Blue;36,58;-84,28
B;Tank;Company;Blue;36,61;-84,22
1;Artillery;Battalion;Red;36,52;-84,25
2;Engineer;Platoon;Red;36,54;
3;Space marines;Company;Red;36,50;-84,18`;

function openSheet({ target }: Event): void {
  const detail = { command: 'open', args: { file: sheet, name: 'day 1.csv' } };
  target?.dispatchEvent(new CustomEvent('fe-request', { detail, bubbles: true }));
}

export default { title: 'Import', component: 'fe-import' } satisfies Meta;

/** Choose a file, drop one or paste cells, and see what it brings before it is added. */
export const BesideAMap: StoryObj = {
  render: () =>
    html`<div class="beside">
      <fe-map id="importing" src="exercise.geojson"></fe-map>
      <fe-import for="importing"></fe-import>
    </div>`,
};

/** A sheet as people save it: a title, decimal commas, words in place of codes, and two rows that need attention. */
export const AnUntidySheet: StoryObj = {
  render: () =>
    html`<fe-editor>
      <p><button type="button" @click=${openSheet}>Open the sheet</button></p>
      <fe-map></fe-map>
      <fe-import without="button"></fe-import>
    </fe-editor>`,
};
