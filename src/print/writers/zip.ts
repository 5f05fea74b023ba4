import { zipSync, type Zippable } from 'fflate';

/** The pictures of a series, named so that they sort in the order of their numbers. */
export async function write(pictures: readonly Blob[], extension: 'png' | 'svg'): Promise<Blob> {
  const files: Zippable = {};
  for (const [index, picture] of pictures.entries()) {
    const number = String(index + 1).padStart(String(pictures.length).length, '0');
    files[`${number}.${extension}`] = new Uint8Array(await picture.arrayBuffer());
  }
  // Most of the bytes are pictures, which are compressed already.
  return new Blob([zipSync(files, { level: 0 })], { type: 'application/zip' });
}
