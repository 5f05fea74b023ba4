import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { runWhenReady } from './run-when-ready.js';

export default {
  title: 'Export',
  component: 'fe-export',
  render: () =>
    html`<fe-export for="exporting" style="margin-bottom: 12px"></fe-export>
      <fe-map id="exporting" src="exercise.geojson"></fe-map>`,
} satisfies Meta;

/** The element is a button, which opens a dialog. */
export const AboveAMap: StoryObj = {};

/** Choose a format and layers, and see what that format will lose before the file is written. */
export const Dialog: StoryObj = { play: ({ canvasElement }) => runWhenReady(canvasElement, 'show-export') };
