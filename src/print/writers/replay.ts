import { fontOf } from '../../map/paint/text.js';
import { cssOf, type Ink, type TextInk } from '../ink.js';

export const fontOfInk = ({ size, bold, italic }: TextInk): string =>
  `${italic ? 'italic ' : ''}${fontOf(size, bold)}`;

/** Paints one ink on a canvas, whose transform says where the page lies. */
export function replay(context: CanvasRenderingContext2D, ink: Ink): void {
  const page = context.getTransform();
  const { color, stroke } = ink;
  context.save();
  for (const { d, matrix } of ink.clips) {
    context.transform(...matrix);
    context.clip(new Path2D(d));
    context.setTransform(page);
  }
  context.transform(...ink.matrix);
  context.fillStyle = context.strokeStyle = cssOf(color);
  context.globalAlpha = color.alpha;
  if (stroke) {
    Object.assign(context, { lineWidth: stroke.width, lineCap: stroke.cap, lineJoin: stroke.join });
    context.setLineDash([...stroke.dash]);
  }
  if (ink.type === 'text') {
    context.font = fontOfInk(ink);
    context.textAlign = ink.anchor === 0 ? 'left' : ink.anchor === 1 ? 'right' : 'center';
    context[stroke ? 'strokeText' : 'fillText'](ink.text, ink.x, ink.y);
  } else if (stroke) {
    context.stroke(new Path2D(ink.d));
  } else {
    context.fill(new Path2D(ink.d), ink.evenOdd ? 'evenodd' : 'nonzero');
  }
  context.restore();
}
