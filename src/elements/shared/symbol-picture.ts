import { guard } from 'lit/directives/guard.js';
import type { CodedSymbol } from '../../editor/edit-target.js';
import { createCanvas } from '../../map/paint/canvas.js';
import { standaloneSymbol } from '../../map/paint/standalone-symbol.js';
import type { GraphicStyle } from '../../model/graphic.js';
import type { SymbolStandard } from '../../symbols/standard.js';

export interface PictureSize {
  readonly width: number;
  readonly height: number;
  /** The height of a friendly unit's frame, if there is room for that. */
  readonly frameHeight: number;
}

type Subject = CodedSymbol & { readonly style?: GraphicStyle; readonly rolledUp?: number };

function draw(
  subject: Subject,
  { width, height, frameHeight }: PictureSize,
  standard: SymbolStandard | undefined,
): HTMLCanvasElement {
  const ratio = Math.max(2, devicePixelRatio);
  const context = createCanvas(width * ratio, height * ratio);
  const portrait = standaloneSymbol(subject, standard);
  const [left, top, right, bottom] = portrait.extent;
  const scale = Math.min(frameHeight / 100, width / (right - left), height / (bottom - top));
  // The frame stays in the middle for as long as there is room, so that it does not jump at each letter typed.
  const reach = width / 2 / scale;
  const middle = Math.min(left + reach, Math.max(right - reach, 100));
  context.setTransform(ratio, 0, 0, ratio, (width * ratio) / 2, (height * ratio) / 2);
  context.scale(scale, scale);
  context.translate(-middle, -(top + bottom) / 2);
  portrait.paint(context, 'black');
  context.canvas.style.width = `${width}px`;
  context.canvas.className = 'picture';
  return context.canvas;
}

/** A canvas and not an image, which a strict content security policy would block. */
export function symbolPicture(subject: Subject, size: PictureSize, standard?: SymbolStandard): unknown {
  return guard([subject.sidc, subject.labels, subject.style, subject.rolledUp, standard], () =>
    draw(subject, size, standard),
  );
}
