import type { Editor } from '../../editor/editor.js';
import { terrainPage } from '../../features/terrain/page.js';
import { emit } from '../binding/events.js';
import { primaryProvider } from '../binding/providers.js';
import { phrasesOf } from '../phrases/language-controller.js';

/** Has terrain use the page's language, and announce the commands of its tools with `fe-request`. */
export function supplyTerrainPage(editor: Editor): void {
  editor.writeSlot(terrainPage, {
    words: () => phrasesOf(editor).terrain,
    request(command, args) {
      const provider = primaryProvider(editor);
      if (provider) emit(provider, 'fe-request', { command, args });
      else void editor.run(command, args);
    },
  });
}
