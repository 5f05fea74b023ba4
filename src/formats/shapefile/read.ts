import type { FileContent, InputFile, ReaderOptions } from '../../editor/format.js';
import { decodeText } from '../../encoding/text-file.js';
import { problem } from '../../problems/problem.js';
import { forEachWithProgress } from '../progress.js';
import { Collector } from '../reading/collector.js';
import { chooseFileCrs } from '../reading/file-crs.js';
import { classifyForeignProperties } from '../reading/classify-properties.js';
import { normalizeGeometry, withoutGeometry } from '../reading/normalize-geometry.js';
import { readDbf } from './read-dbf.js';
import { geometryOf, hasOnlyM, recordsOf } from './read-shp.js';

/** Reads one shapefile of a zip: the one asked for, or else the first. */
export async function read({ entries }: InputFile, options: ReaderOptions): Promise<FileContent> {
  const parts = [...entries.keys()].filter((path) => /\.shp$/i.test(path)).map((path) => path.slice(0, -4));
  const part = parts.find((name) => name === options.part) ?? parts[0]!;
  const beside = (extension: string): Uint8Array | undefined =>
    [...entries].find(([path]) => path.toLowerCase() === `${part.toLowerCase()}.${extension}`)?.[1];
  const textBeside = async (extension: string): Promise<string | undefined> =>
    (await decodeText(beside(extension) ?? new Uint8Array())).trim() || undefined;
  const [prj, cpg] = [await textBeside('prj'), await textBeside('cpg')];
  const records = recordsOf(beside('shp')!);
  const dbf = beside('dbf');
  const attributes = dbf && (await readDbf(dbf, cpg, options.encoding));
  const { fileCrs, decisions } = await chooseFileCrs(prj, options);

  const collector = new Collector({ ...options, hasDamagedText: attributes?.hasDamagedText });
  collector.reportFile(...(attributes?.report.problems ?? []), ...fileCrs.problems);
  if (!decisions.crs)
    collector.reportFile(
      problem('assumed-crs', 'It has no .prj, so its numbers are read as WGS 84 longitude and latitude.'),
    );
  if (attributes?.count !== records.length) {
    const params = { shapes: records.length, records: attributes?.count ?? 0, hasDbf: attributes ? 1 : 0 };
    const message = attributes
      ? `It has ${params.shapes} shapes, but its .dbf has ${params.records} records.`
      : 'It has no .dbf, so its shapes have no attributes.';
    collector.reportFile(problem('missing-attributes', message, params));
  }
  if (records.some(hasOnlyM))
    collector.reportFile(
      problem('m-without-z', 'Its M values are left out, because it has no heights to go before them.'),
    );
  const layer = collector.layer(part.replace(/.*\//, ''));
  await forEachWithProgress(records, options, (record, index) => {
    const properties = attributes && index < attributes.count ? attributes.at(index) : {};
    collector.startItem();
    if (!properties)
      return collector.reportItem('deleted-record', 'It is marked as deleted, and is left out.');
    const shape = geometryOf(record);
    const fault = 'its record is damaged, or is a 3D surface';
    const read =
      shape === undefined
        ? withoutGeometry('invalid-geometry', `Its position is unusable: ${fault}.`, { fault })
        : normalizeGeometry(shape, fileCrs);
    const { sidc, labels, rest } = classifyForeignProperties(
      properties,
      (shape as { type?: string } | null)?.type === 'Point'
        ? (shape as { coordinates: [number, number] }).coordinates
        : undefined,
    );
    collector.add({ layer, sidc, labels, properties: rest }, read);
  });
  return collector.content({ ...decisions, ...attributes?.report.decisions, needReview: true, part, parts });
}
