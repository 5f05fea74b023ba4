import { fontOf } from '../../map/paint/text.js';
import { hexOf, type DisplayItem, type TextItem } from '../display-list.js';

export const fontOfItem = ({ size, bold, italic }: TextItem): string =>
  `${italic ? 'italic ' : ''}${fontOf(size, bold)}`;

/** Paints one item on a canvas. The context's transform must map page pixels to the canvas. */
export function paintItem(context: CanvasRenderingContext2D, item: DisplayItem): void {
  const page = context.getTransform();
  const { color, stroke } = item;
  context.save();
  for (const { d, matrix } of item.clips) {
    context.transform(...matrix);
    context.clip(new Path2D(d));
    context.setTransform(page);
  }
  context.transform(...item.matrix);
  context.fillStyle = context.strokeStyle = hexOf(color);
  context.globalAlpha = color.alpha;
  if (stroke) {
    Object.assign(context, { lineWidth: stroke.width, lineCap: stroke.cap, lineJoin: stroke.join });
    context.setLineDash([...stroke.dash]);
  }
  if (item.type === 'text') {
    context.font = fontOfItem(item);
    context.textAlign = item.anchor === 0 ? 'left' : item.anchor === 1 ? 'right' : 'center';
    context[stroke ? 'strokeText' : 'fillText'](item.text, item.x, item.y);
  } else if (stroke) {
    context.stroke(new Path2D(item.d));
  } else {
    context.fill(new Path2D(item.d), item.evenOdd ? 'evenodd' : 'nonzero');
  }
  context.restore();
}
