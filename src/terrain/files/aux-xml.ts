import { messageOf } from '../../problems/problem.js';
import { decodeText } from '../../encoding/text-file.js';
import { textAt, type Element } from '../../xml/element.js';
import { parseXml } from '../../xml/parse.js';
import { refuseDamaged, type ElevationFile } from './dataset.js';

/** The metadata that GDAL and ArcGIS write in an .aux.xml file beside a raster. It overrides the raster's own. */
export interface AuxXml {
  readonly crs?: string;
  /** GDAL's six numbers: x, its steps by column and row, then the same for y. */
  readonly geoTransform?: readonly number[];
  readonly noData?: number;
  readonly scale?: number;
  readonly offset?: number;
  /** Of the heights, in words. */
  readonly unit?: string;
}

export async function readAuxXml({ name, bytes }: ElevationFile): Promise<AuxXml> {
  let root: Element;
  try {
    root = parseXml(await decodeText(bytes));
  } catch (error) {
    refuseDamaged(name, messageOf(error).replace(/\.$/, ''));
  }
  const numberOf = (tag: string): number | undefined => {
    const value = Number(textAt(root, 'PAMRasterBand', tag));
    return Number.isFinite(value) ? value : undefined;
  };
  return {
    crs: textAt(root, 'SRS'),
    geoTransform: textAt(root, 'GeoTransform')?.split(',').map(Number),
    noData: numberOf('NoDataValue'),
    scale: numberOf('Scale'),
    offset: numberOf('Offset'),
    unit: textAt(root, 'PAMRasterBand', 'UnitType'),
  };
}
