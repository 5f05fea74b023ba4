import { englishPhrases as terrainTips } from '../../../features/terrain/page.js';
import type { Message } from '../phrases.js';
import { commands } from './commands.js';
import { echelons } from './echelons.js';
import { keyboard } from './keyboard.js';
import { labels } from './labels.js';
import { map } from './map.js';
import { panel } from './panel.js';
import { saving } from './saving.js';
import { sketching } from './sketching.js';
import { snapping } from './snapping.js';
import { workbench } from './workbench.js';

/** By code. Problems and hints bring their own English. */
const messages: Readonly<Record<string, Message>> = {};

/** The phrases that the four basic tags and the rest of the first load show. A group that only a pane or a dialog needs goes in `index.ts`. */
export const basicEnglish = {
  /** The tag of the language in which symbols are named: `en`, `de` or `fr`. */
  symbolLanguage: 'en',
  commands,
  keyboard,
  labels,
  map,
  panel,
  saving,
  sketching,
  snapping,
  workbench,
  messages,
  // The rest of each of these groups loads with its pane.
  picker: { echelons },
  terrain: terrainTips,
};
