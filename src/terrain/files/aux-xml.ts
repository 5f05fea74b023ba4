import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { messageOf } from '../../problems/problem.js';
import { decodeText } from '../../text/decode-text.js';
import { refuseDamaged, type ElevationFile } from './dataset.js';

/** The metadata that GDAL and ArcGIS write in an .aux.xml file beside a raster. It overrides the raster's own. */
export interface AuxXml {
  readonly crs?: string;
  /** GDAL's six numbers: x, its steps by column and row, then the same for y. */
  readonly geoTransform?: readonly number[];
  readonly noData?: number;
  readonly scale?: number;
  readonly offset?: number;
}

const childOf = (parent: XmlElement | null | undefined, name: string): XmlElement | undefined =>
  parent?.children.find((child): child is XmlElement => child instanceof XmlElement && child.name === name);

export function readAuxXml({ name, bytes }: ElevationFile): AuxXml {
  let root: XmlElement | null;
  try {
    root = parseXml(decodeText(bytes)).root;
  } catch (error) {
    refuseDamaged(name, messageOf(error).split('\n')[0]!);
  }
  const textOf = (parent: XmlElement | null | undefined, tag: string) =>
    childOf(parent, tag)?.text.trim() || undefined;
  const numberOf = (tag: string): number | undefined => {
    const value = Number(textOf(childOf(root, 'PAMRasterBand'), tag));
    return Number.isFinite(value) ? value : undefined;
  };
  return {
    crs: textOf(root, 'SRS'),
    geoTransform: textOf(root, 'GeoTransform')?.split(',').map(Number),
    noData: numberOf('NoDataValue'),
    scale: numberOf('Scale'),
    offset: numberOf('Offset'),
  };
}
