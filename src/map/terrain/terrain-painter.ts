import { terrainsOf } from '../../features/terrain/activate.js';
import type { BackdropContext, BackdropPainter } from '../backdrop-painters.js';
import type { MapFrame } from '../map-frame.js';
import { TilePainter } from './tile-painter.js';

/** Paints a terrain layer while the terrain service runs. Each run of the service gets a `TilePainter` of its own. */
export class TerrainPainter implements BackdropPainter {
  #current: TilePainter | undefined;

  constructor(private readonly context: BackdropContext) {}

  paint(context: CanvasRenderingContext2D, frame: MapFrame, isBlank: boolean): void {
    const terrains = terrainsOf(this.context.editor);
    if (terrains !== this.#current?.terrains) {
      context.clearRect(0, 0, context.canvas.width, context.canvas.height);
      this.#current = terrains && new TilePainter(this.context, terrains);
    }
    this.#current?.paint(context, frame, isBlank);
  }

  async settled(): Promise<void> {
    await this.#current?.settled();
  }

  dispose(): void {
    this.#current?.dispose();
  }
}
