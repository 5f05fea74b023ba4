import type { Format, FormatOption, InputFile } from '../editor/format.js';

type Load<Member extends keyof Format> = () => Promise<Required<Pick<Format, Member>>>;

function format(id: string, recognizes: Format['recognizes'], reader: Load<'read'>): Format {
  return { type: 'format', id, recognizes, read: async (...args) => (await reader()).read(...args) };
}

function writes(extension: string, writer: Load<'write'>, options: FormatOption[]): Partial<Format> {
  return { extension, options, write: async (...args) => (await writer()).write(...args) };
}

const choices = (values: string) => values.split(' ').map((value) => ({ value, phrase: value }));

const hasEntry = (path: RegExp) => (file: InputFile) =>
  [...file.entries.keys()].some((name) => path.test(name));

/** JSON, also if a script assigns it. A bracket alone is not enough: a spreadsheet's title may start with one. */
const isJson = ({ head }: InputFile): boolean =>
  /^\s*(\/\/.*\r?\n\s*|\/\*((?!\*\/)[^])*\*\/\s*)*(\{|\[\s*([[\]{]|$)|((var|let|const)\s+)?[\w$.]+\s*=\s*[[{]|export\s+default)/.test(
    head,
  );

/** The most general come first, because formats are asked from the last. Each loads its code when it is first used. */
export const builtInFormats: readonly Format[] = [
  {
    ...format(
      'csv',
      ({ head, root }) => !root && head.split('\0').length <= 1 + head.length / 50 && head !== '',
      () => import('./spreadsheet/read-csv.js'),
    ),
    ...writes('csv', () => import('./spreadsheet/write-csv.js'), [
      { name: 'notation', phrase: 'notation', choices: [{ phrase: 'degrees' }, ...choices('mgrs utm dms')] },
      {
        name: 'precision',
        phrase: 'precision',
        choices: [
          { phrase: 'asEntered' },
          ...[1, 10, 100, 1000].map((value) => ({ value, label: `${value} m` })),
        ],
      },
      { name: 'protectCodes', phrase: 'protectCodes', initial: true },
      { name: 'taskOrganization', variant: 'task-organization' },
    ]),
  },
  {
    ...format('geojson', isJson, () => import('./geojson/read.js')),
    ...writes('geojson', () => import('./geojson/write.js'), [{ name: 'asDrawn', variant: 'drawn' }]),
    keepsTime: true,
  },
  {
    ...format(
      'nvg',
      ({ root, head }) => root === 'nvg' || (root === 'Envelope' && /<([\w.-]+:)?nvg[\s/>]/.test(head)),
      () => import('./nvg/read.js'),
    ),
    ...writes('nvg', () => import('./nvg/write.js'), [
      {
        name: 'scheme',
        phrase: 'scheme',
        choices: [{ phrase: 'bySidc' }, ...choices('2525b 2525c 2525d app6a app6b app6d app06')],
      },
    ]),
  },
  {
    ...format(
      'milx',
      ({ root }) => /^MilXDocument/.test(root ?? ''),
      () => import('./milx/read.js'),
    ),
    ...writes('milxly', () => import('./milx/write.js'), [
      { name: 'zipped', phrase: 'zipped', initial: true, extension: 'milxlyz' },
    ]),
  },
  {
    ...format(
      'kml',
      ({ root }) => /^(kml|Document|Folder|Placemark)$/.test(root ?? ''),
      () => import('./kml/read.js'),
    ),
    ...writes('kml', () => import('./kml/write.js'), [
      { name: 'zipped', phrase: 'icons', initial: true, extension: 'kmz', needsIcons: true },
    ]),
    keepsTime: true,
  },
  {
    // Any text may be a sheet, so `recognize` tells the two apart.
    ...format('indented-text', undefined, () => import('./indented-text/read.js')),
    ...writes('txt', () => import('./indented-text/write.js'), []),
  },
  format(
    'geomessage',
    ({ root }) => /^(geo)?messages?$/i.test(root ?? ''),
    () => import('./geomessage/read.js'),
  ),
  {
    ...format(
      'orbat-mapper',
      (file) =>
        isJson(file) &&
        !/"FeatureCollection"/.test(file.head.slice(0, 99)) &&
        /"type"\s*:\s*"ORBAT-mapper/.test(file.text),
      () => import('./orbat/read.js'),
    ),
    ...writes('json', () => import('./orbat/write.js'), []),
    keepsTime: true,
  },
  format(
    'spatial-illusions',
    (file) =>
      isJson(file) &&
      /^[^{]*\{\s*"(options|subOrganizations)"|"subOrganizations"\s*:/.test(file.head) &&
      !/"Feature(Collection)?"|"ORBAT-mapper/.test(file.text) &&
      /"(sidc|subOrganizations)"\s*:/.test(file.text),
    () => import('./unit-tree/read.js'),
  ),
  format('xlsx', hasEntry(/^xl\/workbook\.xml$/), () => import('./spreadsheet/read-xlsx.js')),
  format('shapefile', hasEntry(/\.shp$/i), () => import('./shapefile/read.js')),
];
