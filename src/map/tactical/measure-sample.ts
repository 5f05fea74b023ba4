import type { Graphic } from '../../model/graphic.js';
import type { SymbolStandard } from '../../symbols/standard.js';
import { drawMeasure } from '../../tactical/draw-measure.js';
import { loadRenderer } from '../../tactical/renderer.js';
import { SAMPLE_METRES, sampleMeasure } from '../../tactical/samples.js';
import { MapFrame } from '../map-frame.js';
import { figureExtent, paintFigure, type Figure } from '../paint/figure.js';
import { paperPalette } from '../palette.js';
import { webMercator } from '../projection.js';
import { drawingFigure } from './drawing-figure.js';

const FRAME_PIXELS = 2000;

type SampleOptions = Pick<Graphic, 'sidc' | 'labels' | 'style'>;

/** A typical graphic of a kind, drawn `span` pixels across. A code that has no drawing gives none. */
export async function sampleFigure(
  sample: SampleOptions,
  span: number,
  standard?: SymbolStandard,
): Promise<Figure | undefined> {
  const measure = sampleMeasure(sample);
  const metresPerPixel = SAMPLE_METRES / span;
  const drawing =
    measure &&
    drawMeasure(await loadRenderer(), measure, { metresPerPixel, ink: paperPalette.ink, standard });
  return drawing
    ? drawingFigure(drawing, new MapFrame(webMercator, [0, 0], metresPerPixel, FRAME_PIXELS, FRAME_PIXELS, 1))
    : undefined;
}

/** Paints the sample of a kind, made to fit the canvas. */
export async function paintMeasureSample(
  context: CanvasRenderingContext2D,
  sample: SampleOptions,
  span: number,
  ratio: number,
  standard?: SymbolStandard,
): Promise<void> {
  const figure = await sampleFigure(sample, span, standard);
  if (!figure) return;
  const [left, top, right, bottom] = figureExtent(figure);
  const { width, height } = context.canvas;
  const scale = Math.min(ratio, width / (right - left), height / (bottom - top));
  context.setTransform(
    scale,
    0,
    0,
    scale,
    (width - scale * (left + right)) / 2,
    (height - scale * (top + bottom)) / 2,
  );
  paintFigure(context, figure, paperPalette, false);
}
