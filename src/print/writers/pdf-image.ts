import type { PDFDocument, PDFRef } from '@cantoo/pdf-lib';

async function deflate(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const compressed = new Response(bytes).body!.pipeThrough(new CompressionStream('deflate'));
  return new Uint8Array(await new Response(compressed).arrayBuffer());
}

/** Adds a picture with its transparency. `embedPng` would decode it and compress it again in script, which takes seconds. */
export async function embedPixels(
  { context }: PDFDocument,
  { data, width, height }: ImageData,
): Promise<PDFRef> {
  const [colors, opacities] = [new Uint8Array(3 * width * height), new Uint8Array(width * height)];
  for (let pixel = 0; pixel < opacities.length; pixel += 1) {
    for (let channel = 0; channel < 3; channel += 1) colors[3 * pixel + channel] = data[4 * pixel + channel]!;
    opacities[pixel] = data[4 * pixel + 3]!;
  }
  const image = {
    Type: 'XObject',
    Subtype: 'Image',
    Width: width,
    Height: height,
    BitsPerComponent: 8,
    Filter: 'FlateDecode',
  };
  const mask = context.register(
    context.stream(await deflate(opacities), { ...image, ColorSpace: 'DeviceGray' }),
  );
  return context.register(
    context.stream(await deflate(colors), { ...image, ColorSpace: 'DeviceRGB', SMask: mask }),
  );
}
