import type { Editor } from '../editor/editor.js';
import type { LayerContent } from '../editor/state.js';
import type { Layer } from '../model/overlay.js';
import type { Painter } from './canvas-layer.js';
import type { Palette } from './palette.js';

/** What the painter of a layer with a `source` has to work with. */
export interface BackdropContext {
  readonly editor: Editor;
  readonly content: LayerContent;
  /** The layer as it is now. A painter is asked to paint again after every update of the editor. */
  readonly layer: () => Layer;
  readonly palette: () => Palette;
  /** Asks to be called again, when there is more to show. */
  readonly repaint: () => void;
}

export interface BackdropPainter extends Painter {
  /** Resolves once nothing that the last `paint` started is still under way. Printing waits for it. */
  settled?(): Promise<void>;
  dispose?(): void;
}

/** By the type of source. Each loads its code on first use, and rejects if the content cannot be read. */
export const backdropPainters = new Map<string, (context: BackdropContext) => Promise<BackdropPainter>>([
  ['terrain', async (context) => new (await import('./terrain/terrain-painter.js')).TerrainPainter(context)],
  ['scan', async (context) => (await import('./scan/scan-painter.js')).scanPainter(context)],
  [
    'reference',
    async (context) => (await import('./reference/reference-painter.js')).createReferencePainter(context),
  ],
]);
