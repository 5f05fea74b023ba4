import type { Slot } from '../../editor/slot.js';

/** The words that terrain puts in tips and in the readout. */
export const englishPhrases = {
  contour: 'Contour',
  height: 'Height',
  visible: 'Visible',
  notVisible: 'Hidden',
};

/** What terrain does differently when its editor is on a page. */
export interface TerrainPage {
  /** In the page's language. */
  words(): typeof englishPhrases;
  /** Runs a command for one of the tools. A page first sends `fe-request`, so that its host can step in. */
  request(command: string, args: unknown): void;
}

export const terrainPage: Slot<TerrainPage> = {
  initial: (editor) => ({
    words: () => englishPhrases,
    request: (command, args) => void editor.run(command, args),
  }),
};
