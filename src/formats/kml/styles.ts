import type { Icon, WriterOptions } from '../../editor/format.js';
import { FILL_OPACITY } from '../../model/full-style.js';
import type { GraphicStyle, Unit } from '../../model/graphic.js';
import { hexColor, swapRedAndBlue } from '../syntax/colors.js';
import { tag, textTag } from '../syntax/write-xml.js';

/** At a scale of 1, Google Earth draws any icon this high. */
const ICON_PIXELS = 32;

/** Without this, a viewer builds the balloon from the placemark's data, and treats that as HTML. */
const BALLOON = tag('BalloonStyle', {}, textTag('text', '$[description]'));

function colorTag(color: string | undefined, opacity = 1): string {
  const alpha = Math.round(opacity * 255)
    .toString(16)
    .padStart(2, '0');
  return textTag('color', alpha + swapRedAndBlue((hexColor(color) ?? '#000000').slice(1)));
}

/** The shared styles of a document, and the pictures that they name. Each method gives a `styleUrl`. */
export class Styles {
  readonly pictures: Record<string, Uint8Array> = {};
  readonly #ids = new Map<string, string>();
  readonly #icons = new Map<string, string>();

  get elements(): string[] {
    return Array.from(this.#ids, ([content, id]) => tag('Style', { id }, content, BALLOON));
  }

  ofShape({ stroke, strokeWidth = 2, fill, fillOpacity }: GraphicStyle): string {
    const inside = colorTag(fill ?? stroke, fillOpacity ?? (fill ? FILL_OPACITY : 0));
    return this.#urlOf(
      tag('LineStyle', {}, colorTag(stroke), textTag('width', strokeWidth)) + tag('PolyStyle', {}, inside),
    );
  }

  ofText(color: string | undefined): string {
    return this.#urlOf(
      tag('IconStyle', {}, textTag('scale', 0), tag('Icon')) +
        (color ? tag('LabelStyle', {}, colorTag(color)) : ''),
    );
  }

  async ofUnit(unit: Unit, render: WriterOptions['renderIcon']): Promise<string> {
    if (!render) return this.#urlOf('');
    const key = JSON.stringify([unit.sidc, unit.labels, unit.style?.fill]);
    if (!this.#icons.has(key)) this.#icons.set(key, this.#ofIcon(await render(unit)));
    return this.#icons.get(key)!;
  }

  #ofIcon(icon: Icon | Uint8Array): string {
    const { png, anchor } = 'png' in icon ? icon : { png: icon, anchor: undefined };
    const href = `icons/${this.#icons.size + 1}.png`;
    this.pictures[href] = png;
    const height = png.length > 24 ? new DataView(png.buffer, png.byteOffset).getUint32(20) : ICON_PIXELS;
    const hotSpot =
      anchor && tag('hotSpot', { x: anchor[0], y: anchor[1], xunits: 'pixels', yunits: 'insetPixels' });
    const picture = tag(
      'IconStyle',
      {},
      textTag('scale', height / ICON_PIXELS),
      tag('Icon', {}, textTag('href', href)),
      hotSpot,
    );
    // The icon already shows the labels, so the viewer's own label is hidden.
    return this.#urlOf(picture + tag('LabelStyle', {}, textTag('scale', 0)));
  }

  #urlOf(content: string): string {
    if (!this.#ids.has(content)) this.#ids.set(content, `style-${this.#ids.size + 1}`);
    return `#${this.#ids.get(content)}`;
  }
}
