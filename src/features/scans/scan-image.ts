import type { Editor } from '../../editor/editor.js';
import type { PageServices } from '../../editor/page.js';
import type { LayerContent } from '../../editor/state.js';
import { ProblemError } from '../../problems/problem.js';
import type { ScanSource } from './scan-source.js';
import { scans } from './scans.js';

type Decoder = PageServices['decodeImage'];

export const isWorldFile = ({ name }: File): boolean => /\.(wld|\w\ww|(png|jpe?g|tiff?)w)x?$/i.test(name);
export const isPrj = ({ name }: File): boolean => /\.(prj|wkt|projjson)$/i.test(name);

/** The files that are not sidecars of a picture. Programs that write world files leave an .aux.xml too. */
export const picturesAmong = (files: readonly File[]): File[] =>
  files.filter((file) => !isWorldFile(file) && !isPrj(file) && !/\.(aux\.xml|ovr)$/i.test(file.name));

export const noPicture = (): ProblemError =>
  new ProblemError('scan-no-picture', 'Choose a PNG or JPEG picture of the map.');

/** Calls `decode` only if this editor has not decoded the file yet. */
export function decodedImage(editor: Editor, file: File, decode: Decoder): Promise<ImageBitmap> {
  const refuse = (): never => {
    const message = `${file.name} could not be read as a picture. It must be a PNG or JPEG that fits in memory.`;
    throw new ProblemError('scan-unreadable', message, { name: file.name });
  };
  const images = editor.readSlot(scans.slot)?.images;
  const image = images?.get(file) ?? decode(file).catch(refuse);
  images?.set(file, image);
  return image;
}

/** A scan's picture. One of another size is refused, since the pairs are in pixels and would place it wrongly. */
export async function imageOf(
  editor: Editor,
  { files }: LayerContent,
  scan: ScanSource,
  decode: Decoder,
): Promise<ImageBitmap> {
  const [file] = picturesAmong(files);
  if (!file) throw noPicture();
  const image = await decodedImage(editor, file, decode);
  const [found, expected] = [image, scan].map(({ width, height }) => `${width} × ${height}`) as [
    string,
    string,
  ];
  if (found === expected) return image;
  const message = `${file.name} is ${found} pixels, but the scan that was registered is ${expected}.`;
  throw new ProblemError('scan-other-size', message, { name: file.name, found, expected });
}
