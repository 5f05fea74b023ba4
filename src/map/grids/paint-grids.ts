import type { Extent } from '../../geometry/extent.js';
import type { MapFrame } from '../map-frame.js';
import { tracePaths, type PaintContext } from '../paint/canvas.js';
import { textWidth } from '../paint/text.js';
import type { Palette } from '../palette.js';
import { graticuleLayout } from './graticule-layout.js';
import { LINE_LABEL_SIZE, type GridLayout } from './layout.js';
import { paintHaloText } from './halo-text.js';
import { mgrsLayout } from './mgrs-layout.js';

export interface GridOptions {
  readonly mgrsGrid?: boolean;
  readonly graticule?: boolean;
  /** Boxes of pixels that something else will cover, so that no label is put there. */
  readonly covered?: readonly Extent[];
}

const LINE_STYLES = {
  light: { width: 1, alpha: 0.3 },
  medium: { width: 1.25, alpha: 0.55 },
  heavy: { width: 2, alpha: 0.65 },
};
const LABEL_STYLES = {
  line: { size: LINE_LABEL_SIZE, bold: false },
  square: { size: 11, bold: false },
  zone: { size: 13, bold: true },
};

function paintLines(context: PaintContext, { lines }: GridLayout, color: string): void {
  for (const [weight, { width, alpha }] of Object.entries(LINE_STYLES)) {
    const paths = lines.filter((line) => line.weight === weight).map(({ path }) => path);
    if (paths.length === 0) continue;
    context.save();
    context.beginPath();
    tracePaths(context, paths, false);
    context.strokeStyle = color;
    context.lineWidth = width;
    context.globalAlpha *= alpha;
    context.stroke();
    context.restore();
  }
}

/**
 * The MGRS grid and the graticule, with their labels inside the frame's edges. The context is in CSS pixels. It
 * is never asked to measure text, so it may be a recording one, as in printing.
 */
export function paintGrids(
  context: PaintContext,
  frame: MapFrame,
  palette: Palette,
  { mgrsGrid = false, graticule = false, covered = [] }: GridOptions,
): void {
  const grids = [
    ...(mgrsGrid ? [{ layout: mgrsLayout(frame), color: palette.accent }] : []),
    ...(graticule ? [{ layout: graticuleLayout(frame, mgrsGrid), color: palette.ink }] : []),
  ];
  for (const { layout, color } of grids) paintLines(context, layout, color);

  const taken = [...covered];
  const claim = (box: Extent): boolean => {
    const [left, top, right, bottom] = box;
    if (left < 0 || top < 0 || right > frame.width || bottom > frame.height) return false;
    if (taken.some((other) => left < other[2] && right > other[0] && top < other[3] && bottom > other[1]))
      return false;
    taken.push(box);
    return true;
  };
  for (const { layout, color } of grids) {
    for (const { text, rank, candidates } of layout.labels) {
      const { size, bold } = LABEL_STYLES[rank];
      const [across, down] = [(textWidth(text, bold) * size) / 2 + 3, size / 2 + 2];
      const pixel = candidates.find(([x, y]) => claim([x - across, y - down, x + across, y + down]));
      if (pixel) paintHaloText(context, palette, { text, pixel, size, bold, color });
    }
  }
}
