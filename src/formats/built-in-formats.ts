import type { Format, InputFile } from '../editor/format.js';

type Load<Member extends keyof Format> = () => Promise<Required<Pick<Format, Member>>>;

function format(id: string, recognizes: Format['recognizes'], reader: Load<'read'>): Format {
  return { type: 'format', id, recognizes, read: async (...args) => (await reader()).read(...args) };
}

function writes(extension: string, writer: Load<'write'>): Partial<Format> {
  return { extension, write: async (...args) => (await writer()).write(...args) };
}

const holds = (path: RegExp) => (file: InputFile) => [...file.entries.keys()].some((name) => path.test(name));

/** A bracket alone is not enough: a sheet's title may start with one. */
const isJson = ({ head }: InputFile): boolean =>
  /^\s*(\/\/.*\r?\n\s*|\/\*((?!\*\/)[^])*\*\/\s*)*(\{|\[\s*([[\]{]|$)|((var|let|const)\s+)?[\w$.]+\s*=\s*[[{]|export\s+default)/.test(
    head,
  );

/** The most general first, since they are asked from the last. Each loads its code when it is first used. */
export const builtInFormats: readonly Format[] = [
  {
    ...format(
      'csv',
      ({ head, root }) => !root && head.split('\0').length <= 1 + head.length / 50 && head !== '',
      () => import('./sheet/read-csv.js'),
    ),
    ...writes('csv', () => import('./sheet/write-csv.js')),
  },
  {
    ...format('geojson', isJson, () => import('./geojson/read.js')),
    ...writes('geojson', () => import('./geojson/write.js')),
  },
  {
    ...format(
      'nvg',
      ({ root, head }) => root === 'nvg' || (root === 'Envelope' && /<([\w.-]+:)?nvg[\s/>]/.test(head)),
      () => import('./nvg/read.js'),
    ),
    ...writes('nvg', () => import('./nvg/write.js')),
  },
  {
    ...format(
      'milx',
      ({ root }) => /^MilXDocument/.test(root ?? ''),
      () => import('./milx/read.js'),
    ),
    ...writes('milxly', () => import('./milx/write.js')),
  },
  {
    ...format(
      'kml',
      ({ root }) => /^(kml|Document|Folder|Placemark)$/.test(root ?? ''),
      () => import('./kml/read.js'),
    ),
    ...writes('kml', () => import('./kml/write.js')),
  },
  format(
    'geomessage',
    ({ root }) => /^(geo)?messages?$/i.test(root ?? ''),
    () => import('./geomessage/read.js'),
  ),
  format(
    'orbat-mapper',
    (file) =>
      isJson(file) &&
      /"type"\s*:\s*"ORBAT-mapper/.test(file.text) &&
      !/"FeatureCollection"/.test(file.head.slice(0, 99)),
    () => import('./orbat/read.js'),
  ),
  format('xlsx', holds(/^xl\/workbook\.xml$/), () => import('./sheet/read-xlsx.js')),
  format('shapefile', holds(/\.shp$/i), () => import('./shapefile/read.js')),
];
