// Small files as other programs write them.
import { escapeXml } from '../../src/text/xml-text.js';
import { zipOf } from './support.js';

/** A cell is text, a number, or `{xml}` for the rest of a `<c>` element. */
export function workbookFiles(sheets) {
  const strings = [];
  const cellOf = (value, column, row) => {
    const start = `<c r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (value === undefined) return '';
    if (typeof value === 'string') return `${start} t="s"><v>${strings.push(value) - 1}</v></c>`;
    return `${start}${value.xml ?? `><v>${value}</v>`}</c>`;
  };
  const rowOf = (cells, row) =>
    cells.length > 0
      ? `<row r="${row + 1}">${cells.map((value, column) => cellOf(value, column, row)).join('')}</row>`
      : '';
  const names = Object.keys(sheets);
  return {
    ...Object.fromEntries(
      names.map((name, index) => [
        `xl/worksheets/s${index}.xml`,
        `<worksheet><sheetData>${sheets[name].map(rowOf).join('')}</sheetData></worksheet>`,
      ]),
    ),
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${names.map((name, index) => `<sheet name="${name}" r:id="r${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, index) => `<Relationship Id="r${index}" Target="worksheets/s${index}.xml"/>`).join('')}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${escapeXml(text)}</t></si>`).join('')}</sst>`,
  };
}

export const workbookOf = (sheets) => zipOf(workbookFiles(sheets));

const whole = (value, isBig = false) =>
  Buffer.from(Int32Array.of(value).buffer)[isBig ? 'reverse' : 'slice']();
const reals = (values) => Buffer.from(Float64Array.from(values).buffer);

/** Each shape is `[type, ...paths]`, or `[type, position]` for a point. */
export function shapefileFiles(shapes, records, name = 'sites') {
  const contents = shapes.map(([type, ...paths]) => {
    if (type === 0 || type % 10 === 1) return Buffer.concat([whole(type), reals(paths[0] ?? [])]);
    const places = paths.flat();
    const starts = paths.map((_, index) => whole(paths.slice(0, index).flat().length));
    const z = type > 10 ? [0, 0, ...places.map((place) => place[2])] : [];
    return Buffer.concat([
      whole(type),
      reals([0, 0, 0, 0]),
      whole(paths.length),
      whole(places.length),
      ...starts,
      reals([...places.flatMap(([x, y]) => [x, y]), ...z]),
    ]);
  });
  const body = Buffer.concat(
    contents.flatMap((content, index) => [whole(index + 1, true), whole(content.length / 2, true), content]),
  );
  const shp = Buffer.concat([
    whole(9994, true),
    Buffer.alloc(20),
    whole(50 + body.length / 2, true),
    Buffer.alloc(72),
    body,
  ]);

  const fields = Object.entries(records[0]);
  const head = Buffer.alloc(33 + 32 * fields.length);
  head.writeUInt32LE(records.length, 4);
  head.writeUInt16LE(head.length, 8);
  head.writeUInt16LE(1 + 20 * fields.length, 10);
  fields.forEach(([field, value], index) => {
    head.write(field, 32 + 32 * index);
    head.write(typeof value === 'number' ? 'N' : 'C', 43 + 32 * index);
    head[48 + 32 * index] = 20;
  });
  head[head.length - 1] = 0x0d;
  const rows = records.map(
    (record) => ` ${fields.map(([field]) => String(record[field] ?? '').padEnd(20)).join('')}`,
  );
  return {
    [`${name}.shp`]: shp,
    [`${name}.dbf`]: Buffer.concat([head, Buffer.from(rows.join(''), 'latin1')]),
  };
}

export const nvgOf = (body, version = '2.0.2') =>
  `<nvg xmlns="https://tide.act.nato.int/schemas/2012/10/nvg" version="${version}">${body}</nvg>`;

export const milxGraphic = (symbol, places, more = '') =>
  `<MilXGraphic><MssStringXML>${escapeXml(symbol)}</MssStringXML><PointList>${places.map(([x, y]) => `<Point><X>${x}</X><Y>${y}</Y></Point>`).join('')}</PointList>${more}</MilXGraphic>`;

export const milxLayer = (name, graphics, system = '<CoordSystemType>WGS84</CoordSystemType>') =>
  `<MilXLayer><Name>${name}</Name><GraphicList>${graphics}</GraphicList>${system}</MilXLayer>`;

export const milxOf = (...layers) =>
  `<MilXDocument_Layer xmlns="http://gs-soft.com/MilX/V3.1">${layers.join('')}</MilXDocument_Layer>`;

export const messagesOf = (...messages) =>
  `<geomessages>${messages
    .map(
      (fields) =>
        `<geomessage>${Object.entries(fields)
          .map(([name, text]) => `<${name}>${text}</${name}>`)
          .join('')}</geomessage>`,
    )
    .join('')}</geomessages>`;

export const scenario = {
  type: 'ORBAT-mapper',
  version: '3.7.0',
  name: 'Landing',
  startTime: '1940-04-09T00:00:00+01:00',
  sides: [
    {
      name: 'North',
      standardIdentity: '3',
      symbolOptions: { fillColor: '#aab074' },
      groups: [
        {
          name: 'Army',
          subUnits: [
            {
              id: 'brigade',
              name: '6 Brigade',
              sidc: '10031000181211000000',
              symbolOptions: { fillColor: '#112233' },
              subUnits: [
                {
                  id: 'battalion',
                  name: '1st Battalion',
                  shortName: '1',
                  sidc: '10031000161211000000',
                  reinforcedStatus: 'Reinforced',
                  textAmplifiers: { higherFormation: '6' },
                  rangeRings: [{ name: 'Mortars', range: 2, uom: 'nmi' }],
                  state: [
                    { t: '1940-04-10T00:00:00Z', location: [10, 0] },
                    {
                      t: '1940-04-12T00:00:00Z',
                      location: [12, 0],
                      via: [[11, 0]],
                      sidc: '10031030161211000000',
                    },
                    { t: '1940-04-14T00:00:00Z', location: [14, 0], interpolate: false },
                    { t: '1940-04-16T00:00:00Z', location: null },
                  ],
                },
              ],
            },
          ],
        },
      ],
    },
    {
      name: 'South',
      standardIdentity: '6',
      subUnits: [{ id: 'fort', name: 'Fort', sidc: '10031000001303000000', location: [9, 1] }],
    },
  ],
  layerStack: [
    { kind: 'reference', name: 'Old map', source: { url: 'map.png' } },
    {
      kind: 'overlay',
      name: 'Plan',
      items: [
        {
          id: 'zone',
          name: 'Zone',
          geometry: { type: 'Point', coordinates: [10, 1] },
          geometryMeta: { geometryKind: 'Circle', radius: 5000 },
          style: { stroke: '#7F1D1D' },
        },
        {
          id: 'later',
          geometry: { type: 'Point', coordinates: [10, 2] },
          visibleFromT: '1941-01-01T00:00:00Z',
        },
        {
          id: 'line',
          kind: 'tacticalGraphic',
          graphicKind: 'phase-line',
          controlPoints: [
            [10, 1],
            [11, 1],
          ],
          textAmplifiers: { T: 'RED' },
        },
      ],
    },
  ],
};

export const kml = `<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2"><Document><name>Plan</name>
  <StyleMap id="map"><Pair><key>normal</key><styleUrl>#blue</styleUrl></Pair></StyleMap>
  <Style id="blue"><LineStyle><color>ffC07000</color><width>4</width></LineStyle><PolyStyle><color>800000ff</color></PolyStyle></Style>
  <NetworkLink><name>Feed</name><Link><href>feed.kml</href></Link></NetworkLink>
  <Folder><name>Own</name>
    <Placemark><name>A</name><description><![CDATA[<p>Holds the <b>bridge</b> &amp; ford</p><img src="x.png">]]></description>
      <ExtendedData><SchemaData><SimpleData name="SIDC">sfgpuci----e---</SimpleData><SimpleData name="M">2</SimpleData></SchemaData></ExtendedData>
      <Point><coordinates> 10.5, 50.25 </coordinates></Point></Placemark>
    <Folder><name>Ground</name><visibility>0</visibility>
      <Placemark><styleUrl>#map</styleUrl><Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 3,0 3,3</coordinates></LinearRing></outerBoundaryIs>
        <innerBoundaryIs><LinearRing><coordinates>2,1 2.5,1 2.5,2 2,1</coordinates></LinearRing></innerBoundaryIs></Polygon></Placemark>
      <Placemark><gx:Track><gx:coord>1 2 30</gx:coord><gx:coord>1.5 2 40</gx:coord></gx:Track></Placemark>
    </Folder></Folder></Document></kml>`;
