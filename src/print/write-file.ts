import type { Page, PageInTurn } from './display-list.js';
import type { Progress } from './footprints.js';
import type { PageFormat } from './settings.js';

const pictureWriters: Record<
  'png' | 'svg',
  () => Promise<{ write(page: Page, progress: Progress): Promise<Blob> }>
> = {
  png: () => import('./writers/png.js'),
  svg: () => import('./writers/svg.js'),
};

/** A PDF holds all sheets. A picture holds one, so those of a series go into a zip, under their numbers. */
export async function writeFile(pages: AsyncIterable<PageInTurn>, format: PageFormat): Promise<Blob> {
  if (format === 'pdf') return (await import('./writers/pdf.js')).write(pages);
  const writer = await pictureWriters[format]();
  const pictures: Blob[] = [];
  for await (const { page, progress } of pages) pictures.push(await writer.write(page, progress));
  return pictures.length === 1 ? pictures[0]! : (await import('./writers/zip.js')).write(pictures, format);
}

/** The name under which a file of `writeFile` is offered. */
export const nameForFile = (file: Blob, name: string): string =>
  file.type === 'application/zip' ? name.replace(/(\.(png|svg|zip))?$/i, '.zip') : name;
