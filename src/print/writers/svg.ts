import { escapeXml } from '../../text/xml-text.js';
import { encodeCanvas } from '../canvas-strips.js';
import { hexOf, type DisplayItem, type Matrix, type Page } from '../display-list.js';
import { MILLIMETRE, sizeOf } from '../layout.js';
import { ClipStack } from './clip-stack.js';

const round = (value: number): number => Number(value.toPrecision(7));

type Attributes = Readonly<Record<string, string | number | false | undefined>>;

function element(name: string, attributes: Attributes, content?: string): string {
  const given = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined || value === false
      ? []
      : [` ${key}="${typeof value === 'number' ? round(value) : escapeXml(value)}"`],
  );
  return content === undefined
    ? `<${name}${given.join('')}/>`
    : `<${name}${given.join('')}>${content}</${name}>`;
}

const transformOf = (matrix: Matrix): string | false =>
  matrix.join() !== '1,0,0,1,0,0' && `matrix(${matrix.map(round).join(' ')})`;

function elementOf(item: DisplayItem): string {
  const { color, stroke } = item;
  const paint: Attributes = {
    transform: transformOf(item.matrix),
    fill: stroke ? 'none' : hexOf(color),
    opacity: color.alpha < 1 && color.alpha,
    ...(stroke && {
      stroke: hexOf(color),
      'stroke-width': stroke.width,
      'stroke-linecap': stroke.cap !== 'butt' && stroke.cap,
      'stroke-linejoin': stroke.join !== 'miter' && stroke.join,
      'stroke-dasharray': stroke.dash.length > 0 && stroke.dash.join(' '),
    }),
  };
  if (item.type === 'path')
    return element('path', { d: item.d, 'fill-rule': item.evenOdd && 'evenodd', ...paint });
  const { x, y, size, bold, italic, anchor } = item;
  const type = { 'font-size': size, 'font-weight': bold && 'bold', 'font-style': italic && 'italic' };
  return element(
    'text',
    { x, y, ...type, 'text-anchor': anchor > 0 && (anchor < 1 ? 'middle' : 'end'), ...paint },
    escapeXml(item.text),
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
  for (const [index, strip] of page.background.entries()) {
    const href = await dataUrlOf(
      await encodeCanvas(await strip.paint(), page.transparent ? 'image/png' : 'image/jpeg'),
    );
    const [stripWidth, stripHeight] = sizeOf(strip.box);
    parts.push(
      element('image', {
        x: strip.box[0],
        y: strip.box[1],
        width: stripWidth,
        height: stripHeight,
        preserveAspectRatio: 'none',
        'xlink:href': href,
      }),
    );
    await progress((index + 1) / page.background.length / 2);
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
  for (const [index, item] of page.items.entries()) {
    clips.set(item.clips);
    parts.push(elementOf(item));
    await progress(0.5 + index / page.items.length / 2);
  }
  clips.set([]);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width: `${round(width / MILLIMETRE)}mm`,
    height: `${round(height / MILLIMETRE)}mm`,
    viewBox: `0 0 ${round(width)} ${round(height)}`,
    'font-family': 'Arial, Helvetica, sans-serif',
    'stroke-miterlimit': 10,
    'xml:space': 'preserve',
  };
  const svg = element('svg', root, `\n${parts.join('\n')}\n`);
  return new Blob(['<?xml version="1.0" encoding="UTF-8"?>\n', svg, '\n'], { type: 'image/svg+xml' });
}
