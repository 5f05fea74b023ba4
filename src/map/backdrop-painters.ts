import { lazy } from '../async/lazy.js';
import type { Editor } from '../editor/editor.js';
import type { LayerContent } from '../editor/state.js';
import { stoppedSourceTypes } from '../features/source-types.js';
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
  /** A painter calls this when it has more to show, and is then asked to paint again. */
  readonly repaint: () => void;
}

export interface BackdropPainter extends Painter {
  /** Resolves once nothing that the last `paint` started is still under way. Printing waits for it. */
  settled?(): Promise<void>;
  dispose?(): void;
}

const terrainCode = lazy(() => import('./terrain/terrain-painter.js'));
const scanCode = lazy(() => import('./scan/scan-painter.js'));
const referenceCode = lazy(() => import('./reference/reference-painter.js'));

type PainterFactory = (context: BackdropContext) => Promise<BackdropPainter | undefined>;

const unlessStopped = (type: string, create: PainterFactory): [string, PainterFactory] => [
  type,
  async (context) => (stoppedSourceTypes(context.editor).includes(type) ? undefined : create(context)),
];

/**
 * By the type of source. Each loads its code on first use, gives no painter while its feature is stopped, and rejects
 * if the content cannot be read.
 */
export const backdropPainters = new Map([
  unlessStopped('terrain', async (context) => new (await terrainCode.load()).TerrainPainter(context)),
  unlessStopped('scan', async (context) => (await scanCode.load()).createScanPainter(context)),
  unlessStopped('reference', async (context) => (await referenceCode.load()).createReferencePainter(context)),
]);
