import { setCustomElementsManifest, type Preview } from '@storybook/web-components-vite';
import manifest from '../custom-elements.json';
import '../src/index.js';
import './preview.css';

setCustomElementsManifest(manifest);

export default {
  tags: ['autodocs'],
  parameters: {
    controls: { expanded: true },
    // Stories use the same ids, so a docs page shows only the first, with its controls.
    docs: { stories: { filter: () => false } },
  },
  globalTypes: {
    scheme: {
      description: 'Colour scheme',
      toolbar: { icon: 'mirror', items: ['light', 'dark'], dynamicTitle: true },
    },
  },
  initialGlobals: { scheme: 'light' },
  decorators: [
    (story, { globals, canvasElement, viewMode }) => {
      // Alone, a story is all that its page has to show.
      if (viewMode === 'story') canvasElement.role = 'main';
      document.documentElement.style.colorScheme = globals.scheme;
      return story();
    },
  ],
} satisfies Preview;
