// Files of as many features as may be opened, each close to the limit of its size, read by a process that has 2 GB.
import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { zipSync } from 'fflate';
import { workbookFiles } from '../../test/formats/samples.js';

const [COUNT, BATCH] = [1_000_000, 10_000];
const BUDGET = 2e9;
/** Node itself, the code and the young generation. */
const OUTSIDE_HEAP = 200e6;
const CODE = 'SFGPUCI----E---';
const reader = fileURLToPath(new URL('peak-memory.js', import.meta.url));

const textCell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;

/** The start, a feature and the end. Letters outside Latin-1 make each string that has them twice the size. */
const formats = {
  csv: [
    'SIDC,Lon,Lat,Name,Higher formation,Strength,Remarks\r\n',
    (index, x, y) =>
      `${CODE},${x},${y},${index} рота,${index >> 2} Bn,${index % 130},${index} ${'holds the bridge '.repeat(10)}\r`,
    '',
  ],
  geojson: [
    '{"type":"FeatureCollection","features":[',
    (index, x, y) =>
      `${index > 0 ? ',' : ''}{"type":"Feature","geometry":{"type":"Point","coordinates":[${x},${y}]},"properties":` +
      `{"sidc":"${CODE}","uniqueDesignation":"${index} рота","higherFormation":"${index >> 2} Bn","town":"Łódź","strength":${index % 130}}}`,
    ']}',
  ],
  saved: [
    '{"type":"FeatureCollection","fe":{"version":1,"layers":[{"id":"default","name":"Łódź","order":"a0"}]},"features":[\n',
    (index, x, y) =>
      `{"type":"Feature","id":"unit-${index}","geometry":{"type":"Point","coordinates":[${x},${y}]},"properties":` +
      `{"sidc":"${CODE}","uniqueDesignation":"${index} рота","higherFormation":"${index >> 2} Bn","strength":${index % 130},` +
      `"remarks":"${index} ${'holds the bridge '.repeat(10)}","fe":{"id":"unit-${index}","kind":"unit","layer":"default","order":"g${1e6 + index}"}}}` +
      (index + 1 < COUNT ? ',' : ''),
    ']}\n',
  ],
  milx: [
    '<MilXDocument_Layer><MilXLayer><Name>Łódź</Name><GraphicList>',
    (index, x, y) =>
      `<MilXGraphic><MssStringXML>&lt;Symbol ID="${CODE}"&gt;&lt;Attribute ID="T"&gt;${index} рота&lt;/Attribute&gt;&lt;/Symbol&gt;</MssStringXML>` +
      `<PointList><Point><X>${x}</X><Y>${y}</Y></Point></PointList></MilXGraphic>`,
    '</GraphicList><CoordSystemType>WGS84</CoordSystemType></MilXLayer></MilXDocument_Layer>',
  ],
  kml: [
    '<kml><Document>',
    (index, x, y) =>
      `<Placemark><name>${index} рота, Jägerbataillon</name><ExtendedData><Data name="sidc"><value>${CODE}</value></Data></ExtendedData>` +
      `<Point><coordinates>${x},${y}</coordinates></Point></Placemark>`,
    '</Document></kml>',
  ],
  nvg: [
    '<nvg version="2.0.2">',
    (index, x, y) =>
      `<point uri="urn:unit:${index}" x="${x}" y="${y}" symbol="2525c:${CODE}" label="${index} рота" modifiers="M:${index >> 2} Bn;H:Jägerbataillon">` +
      `<ExtendedData><SimpleData key="strength">${index % 130}</SimpleData></ExtendedData></point>`,
    '</nvg>',
  ],
  geomessage: [
    '<geomessages>',
    (index, x, y) =>
      `<geomessage><_type>position_report</_type><_id>{unit-${index}}</_id><_control_points>${x},${y}</_control_points>` +
      `<_wkid>4326</_wkid><sic>${CODE}</sic><uniquedesignation>${index} рота</uniquedesignation></geomessage>`,
    '</geomessages>',
  ],
  xlsx: [
    `<worksheet><sheetData><row>${['SIDC', 'Lon', 'Lat', 'Name', 'Higher formation', 'Strength'].map(textCell).join('')}</row>`,
    (index, x, y) =>
      `<row r="${index + 2}">${textCell(CODE)}<c><v>${x}</v></c><c><v>${y}</v></c>` +
      `${textCell(`${index} рота`)}${textCell(`${index >> 2} Bn`)}<c><v>${index % 130}</v></c></row>`,
    '</sheetData></worksheet>',
  ],
};

// A zip may hold twice as much as a plain file.
formats.kmz = formats.kml.with(1, (index, x, y) =>
  formats.kml[1](index, x, y).replace(
    '</name>',
    `$&<description>${index} ${'holds the bridge '.repeat(14)}</description>`,
  ),
);

/** Gives the size of the text. */
function writeFile(path, format) {
  const [start, feature, end] = formats[format];
  const line = (index) =>
    `${feature(index, (11 + index / COUNT).toFixed(6), (47 + (index % 317) / 317).toFixed(6))}\n`;
  writeFileSync(path, start);
  for (let first = 0; first < COUNT; first += BATCH)
    appendFileSync(path, Array.from({ length: BATCH }, (_, index) => line(first + index)).join(''));
  appendFileSync(path, end);
  const text = readFileSync(path);
  if (format === 'xlsx') {
    const parts = Object.entries(workbookFiles({ Units: [] })).map(([name, text]) => [
      name,
      Buffer.from(text),
    ]);
    writeFileSync(
      path,
      zipSync({ ...Object.fromEntries(parts), 'xl/worksheets/s0.xml': text }, { level: 1 }),
    );
  }
  if (format === 'kmz') writeFileSync(path, zipSync({ 'doc.kml': text }, { level: 1 }));
  return text.length;
}

export function largestRows(folder) {
  return Object.keys(formats).map((format) => {
    const path = join(folder, `largest.${format}`);
    const size = writeFile(path, format);
    // The collector lets garbage fill the heap that it is given, so it gets only what the file's bytes leave.
    const heapMebibytes = Math.floor((BUDGET - OUTSIDE_HEAP - size) / 2 ** 20);
    const flags = [`--max-old-space-size=${heapMebibytes}`, '--import', 'tsx'];
    const { placed, peak, seconds } = JSON.parse(execFileSync(process.execPath, [...flags, reader, path]));
    rmSync(path);
    if (placed !== COUNT) throw new Error(`${placed} of ${COUNT} features of ${format} were placed.`);
    return {
      name: `${format}, peak memory to read 1,000,000 features (${Math.round(size / 1e6)} MB of text, ${Math.round(peak / 1e6)} MB, ${Math.round(seconds)} s)`,
      baseline: '2 GB',
      ratio: BUDGET / peak,
      target: 1,
    };
  });
}
