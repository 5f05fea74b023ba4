import { ProblemError } from '../../problems/problem.js';
import { refuseDamaged, refuseFile, type ElevationFile } from './dataset.js';

/** The largest grid that fits in memory takes a gigabyte as a TIFF, and more as text. */
const MAX_UNPACKED_BYTES = 2_000_000_000;
const MAX_NESTING = 3;

export const signatureOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 4));

/** The files in a ZIP or gzip archive and in the archives inside it, which share one limit. Any other file is itself. */
export async function unpack(given: ElevationFile): Promise<ElevationFile[]> {
  const files: ElevationFile[] = [];
  let total = 0;
  const checkSize = (size: number): void => {
    const params = { limit: MAX_UNPACKED_BYTES, found: total + size };
    if (params.found > params.limit)
      throw new ProblemError('unzipped-too-large', 'Unzipped, it is larger than the limit of 2 GB.', params);
  };
  const open = async ({ name, bytes }: ElevationFile, depth: number): Promise<void> => {
    const signature = signatureOf(bytes);
    const isGzip = signature.startsWith('\x1f\x8b');
    if (depth === MAX_NESTING || !(isGzip || signature === 'PK\x03\x04'))
      return void files.push({ name: name.replaceAll('\\', '/'), bytes });
    const { gunzip, unzip } = await import('../../archive/unpack.js');
    let inner: ElevationFile[];
    try {
      inner = isGzip
        ? [{ name: name.replace(/\.gz$/i, ''), bytes: await gunzip(bytes, { checkSize }) }]
        : Array.from(await unzip(bytes, { checkSize }), ([path, content]) => ({
            name: `${name}/${path}`,
            bytes: content,
          }));
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      if (error.code === 'damaged-zip') refuseDamaged(name, String(error.params?.cause));
      refuseFile(name, error.code, error.message, error.params);
    }
    for (const file of inner) total += file.bytes.length;
    for (const file of inner) await open(file, depth + 1);
  };
  await open(given, 0);
  return files;
}
