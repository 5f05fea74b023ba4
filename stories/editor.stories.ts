import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import { action } from 'storybook/actions';

const provide = ({ src, readonly }, content) =>
  html`<fe-editor
    src=${src || nothing}
    ?readonly=${readonly}
    @fe-change=${({ detail }) => action('fe-change')(detail)}
    @fe-selection-change=${({ detail }) => action('fe-selection-change')(detail)}
    @fe-tool-change=${({ detail }) => action('fe-tool-change')(detail)}
    @fe-error=${({ detail }) => action('fe-error')(detail)}
    >${content}</fe-editor
  >`;

const mapAndPanel = html`<div class="beside"><fe-map></fe-map><fe-panel></fe-panel></div>`;

export default {
  title: 'Editor',
  component: 'fe-editor',
  args: { src: 'exercise.geojson', readonly: false },
} satisfies Meta;

/** The elements inside it, however deep, share its editor. Its events are listed under Actions. */
export const OwnLayout: StoryObj = { render: (args) => provide(args, mapAndPanel) };

/** Each map has its own view of the one overlay. */
export const TwoMaps: StoryObj = {
  render: (args) =>
    provide(
      args,
      html`<fe-toolbar></fe-toolbar>
        <div class="beside halves">
          <fe-map></fe-map><fe-map center="-84.27, 36.26" zoom="12.5"></fe-map>
        </div>`,
    ),
};

/** Any element inside can ask for a command with an `fe-request` event. */
export const OwnButton: StoryObj = {
  render(args) {
    const detail = { command: 'set-tool', args: { tool: 'place' } };
    const ask = ({ target }) =>
      target.dispatchEvent(new CustomEvent('fe-request', { detail, bubbles: true }));
    return provide(
      args,
      html`<p><button @click=${ask}>Start placing</button></p>
        <fe-map></fe-map>`,
    );
  },
};

/** This page cancels every `fe-before-change` that would delete something. */
export const NoDeleting: StoryObj = {
  render(args) {
    const judge = (event) =>
      event.detail.changes.some(({ type }) => type === 'remove') && event.preventDefault();
    return html`<div @fe-before-change=${judge}>${provide(args, mapAndPanel)}</div>`;
  },
};
