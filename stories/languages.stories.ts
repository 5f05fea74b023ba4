import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { Translations } from '../src/index.js';

const translations: Translations = {
  nl: {
    commands: { navigate: 'Navigeren', place: 'Plaatsen', edit: 'Bewerken' },
    messages: { 'hint-navigate': 'Sleep om te schuiven en scrol om te zoomen.' },
  },
};

export default {
  title: 'Languages',
  parameters: { layout: 'fullscreen' },
  argTypes: { lang: { control: 'inline-radio', options: ['en', 'de', 'fr', 'nl'] } },
  render: ({ lang }) =>
    html`<fe-workbench
      style="height: min(100vh, 900px)"
      src="exercise.geojson"
      lang=${lang}
      .translations=${translations}
    ></fe-workbench>`,
} satisfies Meta;

/** The nearest `lang` attribute picks the phrases. */
export const German: StoryObj = { args: { lang: 'de' } };

/** A page adds a language with `translations`. What it leaves out stays English. */
export const YourOwn: StoryObj = { args: { lang: 'nl' } };
