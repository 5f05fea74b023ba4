import { escapeXml } from '../../text/xml-text.js';
import { encoded } from '../bands.js';
import { cssOf, type Ink, type Matrix, type Page } from '../ink.js';
import { MILLIMETRE, sizeOf } from '../layout.js';
import { ClipStack } from './clip-stack.js';

const short = (value: number): number => Number(value.toPrecision(7));

type Attributes = Readonly<Record<string, string | number | false | undefined>>;

function element(name: string, attributes: Attributes, content?: string): string {
  const given = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined || value === false
      ? []
      : [` ${key}="${typeof value === 'number' ? short(value) : escapeXml(value)}"`],
  );
  return content === undefined
    ? `<${name}${given.join('')}/>`
    : `<${name}${given.join('')}>${content}</${name}>`;
}

const transformOf = (matrix: Matrix): string | false =>
  matrix.join() !== '1,0,0,1,0,0' && `matrix(${matrix.map(short).join(' ')})`;

function elementOf(ink: Ink): string {
  const { color, stroke } = ink;
  const paint: Attributes = {
    transform: transformOf(ink.matrix),
    fill: stroke ? 'none' : cssOf(color),
    opacity: color.alpha < 1 && color.alpha,
    ...(stroke && {
      stroke: cssOf(color),
      'stroke-width': stroke.width,
      'stroke-linecap': stroke.cap !== 'butt' && stroke.cap,
      'stroke-linejoin': stroke.join !== 'miter' && stroke.join,
      'stroke-dasharray': stroke.dash.length > 0 && stroke.dash.join(' '),
    }),
  };
  if (ink.type === 'path')
    return element('path', { d: ink.d, 'fill-rule': ink.evenOdd && 'evenodd', ...paint });
  const { x, y, size, bold, italic, anchor } = ink;
  const type = { 'font-size': size, 'font-weight': bold && 'bold', 'font-style': italic && 'italic' };
  return element(
    'text',
    { x, y, ...type, 'text-anchor': anchor > 0 && (anchor < 1 ? 'middle' : 'end'), ...paint },
    escapeXml(ink.text),
  );
}

function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error!);
    reader.readAsDataURL(blob);
  });
}

export async function write(page: Page, progress: (fraction: number) => Promise<void>): Promise<Blob> {
  const { width, height } = page;
  const parts = [element('title', {}, escapeXml(page.title))];
  if (!page.transparent) parts.push(element('rect', { width, height, fill: '#ffffff' }));
  for (const [index, band] of page.ground.entries()) {
    const href = await dataUrlOf(
      await encoded(await band.paint(), page.transparent ? 'image/png' : 'image/jpeg'),
    );
    const [across, down] = sizeOf(band.box);
    parts.push(
      element('image', {
        x: band.box[0],
        y: band.box[1],
        width: across,
        height: down,
        preserveAspectRatio: 'none',
        'xlink:href': href,
      }),
    );
    await progress((index + 1) / page.ground.length / 2);
  }
  const clips = new ClipStack({
    open({ d, matrix }) {
      const id = `clip-${parts.length}`;
      parts.push(
        element('clipPath', { id }, element('path', { d, transform: transformOf(matrix) })),
        `<g clip-path="url(#${id})">`,
      );
    },
    close: () => parts.push('</g>'),
  });
  for (const [index, ink] of page.inks.entries()) {
    clips.become(ink.clips);
    parts.push(elementOf(ink));
    await progress(0.5 + index / page.inks.length / 2);
  }
  clips.become([]);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width: `${short(width / MILLIMETRE)}mm`,
    height: `${short(height / MILLIMETRE)}mm`,
    viewBox: `0 0 ${short(width)} ${short(height)}`,
    'font-family': 'Arial, Helvetica, sans-serif',
    'stroke-miterlimit': 10,
    'xml:space': 'preserve',
  };
  const svg = element('svg', root, `\n${parts.join('\n')}\n`);
  return new Blob(['<?xml version="1.0" encoding="UTF-8"?>\n', svg, '\n'], { type: 'image/svg+xml' });
}
