import { decodeUnicode } from '../../text/unicode.js';
import type { ElevationFile } from './dataset.js';

/** What file managers leave in any folder, and overviews, which would be read as a second grid. */
const CLUTTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)|\.ovr$/i;
/** Pyramids, statistics, attribute tables, styles, projects, locks and checksums. */
const GIS_ENDING =
  /\.(aux|rrd|rde|stx|clr|vat\.(dbf|cpg)|qml|qmd|qlr|qg[sz]|sld|lyrx?|mxd|aprx|lock|md5|sha\d+|(tiff?|asc|dt\d)\.xml)$/i;
/** The tables of an ArcInfo workspace, its log, and the papers that come with a download. */
const GIS_NAME = /(^|\/)(info\/arc[^/]*|log|(read_?me|licen[cs]e)(\.(txt|md|pdf|html?))?)$/i;
/** The root elements of ArcGIS's, the FGDC's and ISO's metadata. */
const METADATA = /^\s*(<[?!][^>]*>\s*)*<(\w+:)?(metadata|M[DI]_Metadata)[\s>/]/i;

const isSideFile = ({ name, bytes }: ElevationFile): boolean =>
  GIS_ENDING.test(name) ||
  GIS_NAME.test(name) ||
  (/\.xml$/i.test(name) && METADATA.test(decodeUnicode(bytes.subarray(0, 4096))));

/** Passes over what programs leave beside the data. If that is all, it stays, so that the user is told what it is not. */
export function withoutSideFiles(files: readonly ElevationFile[]): ElevationFile[] {
  const given = files.filter(({ name }) => !CLUTTER.test(name));
  const data = given.filter((file) => !isSideFile(file));
  return data.length > 0 ? data : given;
}
