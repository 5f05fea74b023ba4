import { createStripCanvas, splitIntoStrips } from '../canvas-strips.js';
import type { BackgroundStrip, Page } from '../display-list.js';
import { PIXELS_PER_INCH } from '../layout.js';
import { paintItem } from './paint-item.js';

// The PNG is encoded here because `toBlob` can neither join several canvases nor record the resolution.

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const RGBA = 6;
const DIFFERENCE_FROM_LEFT = 1;
const ROWS_AT_ONCE = 64;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit += 1) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function chunk(type: string, data: ArrayLike<number>): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(data.length + 12);
  bytes.set([...bigEndian(data.length), ...new TextEncoder().encode(type)]);
  bytes.set(data, 8);
  let crc = -1;
  for (let at = 4; at < bytes.length - 4; at += 1) crc = CRC_TABLE[(crc ^ bytes[at]!) & 255]! ^ (crc >>> 8);
  bytes.set(bigEndian(~crc), bytes.length - 4);
  return bytes;
}

function scanlines({ data, width, height }: ImageData): Uint8Array<ArrayBuffer> {
  const lines = new Uint8Array(data.length + height);
  for (let row = 0, from = 0, to = 0; row < height; row += 1) {
    lines[to++] = DIFFERENCE_FROM_LEFT;
    for (let at = 0; at < 4 * width; at += 1, from += 1)
      lines[to++] = data[from]! - (at < 4 ? 0 : data[from - 4]!);
  }
  return lines;
}

export async function write(page: Page, progress: (fraction: number) => Promise<void>): Promise<Blob> {
  const ratio = page.dpi / PIXELS_PER_INCH;
  const [width, height] = [Math.round(page.width * ratio), Math.round(page.height * ratio)];
  const strips = splitIntoStrips(width, height, page.dpi);
  const { readable, writable } = new CompressionStream('deflate');
  const compressed = new Response(readable).arrayBuffer();
  const writer = writable.getWriter();
  /** The last background strip is kept, because it may overlap two strips of the page. */
  let last: { strip: BackgroundStrip; canvas: HTMLCanvasElement } | undefined;
  for (const [top, bottom] of strips) {
    const report = (fraction: number) => progress((top + fraction * (bottom - top)) / height);
    const context = createStripCanvas(width, bottom - top);
    context.fillStyle = 'white';
    if (!page.transparent) context.fillRect(0, 0, width, bottom - top);
    for (const strip of page.background.filter(
      ({ box }) => box[1] * ratio < bottom && box[3] * ratio > top,
    )) {
      if (last?.strip !== strip) last = { strip, canvas: await strip.paint() };
      context.drawImage(
        last.canvas,
        Math.round(strip.box[0] * ratio),
        Math.round(strip.box[1] * ratio) - top,
      );
    }
    context.setTransform(ratio, 0, 0, ratio, 0, -top);
    for (const [index, item] of page.items.entries()) {
      paintItem(context, item);
      await report(index / page.items.length / 2);
    }
    for (let row = 0; row < bottom - top; row += ROWS_AT_ONCE) {
      await writer.write(
        scanlines(context.getImageData(0, row, width, Math.min(ROWS_AT_ONCE, bottom - top - row))),
      );
      await report(0.5 + row / (bottom - top) / 2);
    }
    context.canvas.width = 0;
  }
  await writer.close();
  const dotsPerMetre = bigEndian(Math.round(page.dpi / 0.0254));
  const chunks = [
    chunk('IHDR', [...bigEndian(width), ...bigEndian(height), 8, RGBA, 0, 0, 0]),
    chunk('pHYs', [...dotsPerMetre, ...dotsPerMetre, 1]),
    chunk('IDAT', new Uint8Array(await compressed)),
    chunk('IEND', []),
  ];
  return new Blob([SIGNATURE, ...chunks], { type: 'image/png' });
}
