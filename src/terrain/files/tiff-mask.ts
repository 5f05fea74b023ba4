import { fromArrayBuffer, type GeoTIFF, type GeoTIFFImage } from 'geotiff';
import type { ElevationFile } from './dataset.js';

/** A band that is 0 wherever there is no data. */
export interface Mask {
  readonly image: GeoTIFFImage;
  readonly sample: number;
}

const MASK_SUBFILE = 4;
const ALPHA_SAMPLES = [1, 2];

export const openTiff = ({ bytes }: ElevationFile): Promise<GeoTIFF> =>
  fromArrayBuffer(new Uint8Array(bytes).buffer);

/** A mask inside the file, a .msk file beside it, or an alpha band, in the order in which GDAL looks for them. */
export async function findMask(
  tiff: GeoTIFF,
  heights: GeoTIFFImage,
  maskFile?: ElevationFile,
): Promise<Mask | undefined> {
  const fits = (image: GeoTIFFImage) =>
    image.getWidth() === heights.getWidth() && image.getHeight() === heights.getHeight();
  for (let index = 1; index < (await tiff.getImageCount()); index++) {
    const image = await tiff.getImage(index);
    if (Number(await image.fileDirectory.loadValue('NewSubfileType')) & MASK_SUBFILE && fits(image))
      return { image, sample: 0 };
  }
  if (maskFile) {
    const image = await (await openTiff(maskFile)).getImage();
    if (!fits(image)) throw new Error(`${maskFile.name} has another size`);
    return { image, sample: 0 };
  }
  const extras = [await heights.fileDirectory.loadValue('ExtraSamples')].flatMap((value) =>
    typeof value === 'object' ? Array.from(value as ArrayLike<number>) : [Number(value)],
  );
  const alpha = extras.findIndex((meaning) => ALPHA_SAMPLES.includes(meaning));
  return alpha < 0 ? undefined : { image: heights, sample: alpha + 1 };
}
