import type { Extent } from '../../geometry/extent.js';
import type { Instruction } from '../../symbols/draw-instructions.js';
import type { SymbolDrawing } from '../../symbols/symbol-drawing.js';
import { scratchContext } from '../paint/canvas.js';
import { pathOf } from '../paint/instructions.js';
import type { PixelSpans } from './coverage.js';
import type { SymbolTransform } from './symbol-transform.js';

type SymbolFrame = NonNullable<SymbolDrawing['frame']>;

/** In symbol units. A notch that falls between two samples is shallow enough for the frame's stroke to cover it. */
const SAMPLE_SPACING = 4;
/** The least difference in half-width between boxes. Fewer boxes are quicker, and cover nearly as much. */
const LEAST_STEP = 6;

/** Keyed by frame outline. Many codes share an outline, and ask for the same transform one after another. */
const cache = new WeakMap<
  Instruction,
  { boxes: readonly Extent[]; last?: { key: string; rows: PixelSpans } }
>();

/** Overlapping boxes, narrow and tall to wide and low, that lie inside a frame. Frames are symmetric left to right. */
function boxesInside({ outline, extent: [left, top, right, bottom] }: SymbolFrame): Extent[] {
  const middle = (left + right) / 2;
  const isInside = (reach: number, y: number): boolean =>
    scratchContext().isPointInPath(pathOf(outline), middle + reach, y);
  const samples: { y: number; reach: number }[] = [];
  const count = Math.ceil((bottom - top) / SAMPLE_SPACING);
  for (let index = 0, reach = 0; index <= count; index += 1) {
    const y = top + ((bottom - top) * index) / count;
    while (reach > 0 && !isInside(reach, y)) reach -= 1;
    while (isInside(reach + 1, y)) reach += 1;
    samples.push({ y, reach });
  }
  const boxes: Extent[] = [];
  const widest = Math.max(...samples.map(({ reach }) => reach));
  const widestIndex = samples.findIndex(({ reach }) => reach === widest);
  for (let reach = widest; reach > 0; reach -= LEAST_STEP) {
    let [first, last] = [widestIndex, widestIndex];
    while ((samples[first - 1]?.reach ?? 0) >= reach) first -= 1;
    while ((samples[last + 1]?.reach ?? 0) >= reach) last += 1;
    const box: Extent = [middle - reach, samples[first]!.y, middle + reach, samples[last]!.y];
    if (box[1] !== boxes.at(-1)?.[1] || box[3] !== boxes.at(-1)?.[3]) boxes.push(box);
  }
  return boxes;
}

/** The columns between which a row of pixels, `y` below the anchor, lies wholly inside a box in symbol units. */
function spanInside(box: Extent, { anchor, cos, sin, scale }: SymbolTransform, y: number): [number, number] {
  let [left, right] = [-Infinity, Infinity];
  // Along a line of the canvas, each of the symbol's coordinates changes at a steady rate.
  const confine = (rate: number, start: number, least: number, most: number): void => {
    const [a, b] = [(least * scale ** 2 - start) / rate, (most * scale ** 2 - start) / rate];
    [left, right] = [Math.max(left, Math.min(a, b)), Math.min(right, Math.max(a, b))];
  };
  for (const edge of [y, y + 1]) {
    confine(cos, edge * sin, box[0] - anchor[0], box[2] - anchor[0]);
    confine(-sin, edge * cos, box[1] - anchor[1], box[3] - anchor[1]);
  }
  return [Math.ceil(left), Math.floor(right)];
}

function rowsInside(frame: SymbolFrame, boxes: readonly Extent[], transform: SymbolTransform): PixelSpans {
  const around = transform.pixelsAround(frame.extent);
  const top = around[1];
  const spans: number[] = [];
  for (let y = top; y < around[3]; y += 1) {
    let [left, right] = [0, 0];
    for (const box of boxes) {
      const [from, to] = spanInside(box, transform, y);
      if (!(from < to)) continue;
      if (left < right && from <= right && to >= left)
        [left, right] = [Math.min(left, from), Math.max(right, to)];
      else if (to - from > right - left) [left, right] = [from, to];
    }
    spans.push(left | 0, right | 0);
  }
  return { top, spans };
}

/** The pixels, counted from the anchor, through which nothing below a filled frame can be seen. */
export function opaqueRows(frame: SymbolFrame, transform: SymbolTransform): PixelSpans {
  const known = cache.get(frame.outline) ?? { boxes: boxesInside(frame) };
  cache.set(frame.outline, known);
  const key = `${transform.anchor.join()} ${transform.scale} ${transform.degrees}`;
  if (known.last?.key !== key) known.last = { key, rows: rowsInside(frame, known.boxes, transform) };
  return known.last.rows;
}
