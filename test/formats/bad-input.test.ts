import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { zipSync } from 'fflate';
import fc from 'fast-check';
import { createEditor } from '../../src/core.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { replacementChanges } from '../../src/model/replacement.js';
import { ProblemError } from '../../src/problems/problem.js';
import { everyKind } from './every-kind.js';
import { kml, messagesOf, nvgOf, scenario, shapefileFiles, workbookFiles } from './samples.js';
import { graphicsOf, refuses, textOf, zipOf } from './support.js';

describe('a file that cannot be read is refused with the cause', () => {
  const zip = zipOf({ 'doc.kml': kml });
  const cases = {
    'empty-file': ['', ' \n'],
    'file-cut-short': ['{"type":"FeatureCollection","features":[', kml.slice(0, 300)],
    'damaged-json': ['{"a":1,,}'],
    'damaged-xml': [nvgOf('<point></g>')],
    'not-geojson': ['{"a":1}'],
    'damaged-zip': [zip.slice(0, 200)],
    'encrypted-file': [zip.with(6, 1)],
    'unknown-format': [
      'hello',
      '<!DOCTYPE html><html></html>',
      '<?xml version="1.0"?><gpx/>',
      '%PDF-1.7\n',
      Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0, 0),
      zipOf({ 'notes.txt': 'a,b' }),
    ],
    'no-position-column': ['Dear all,\nplease find attached'],
  };
  for (const [code, sources] of Object.entries(cases)) {
    it(code, async () => {
      for (const source of sources)
        await refuses(source, code, /^plan\.dat cannot be opened\. \S/, { name: 'plan.dat' });
    });
  }
});

describe('an XML entity', () => {
  it('is never expanded', async () => {
    for (const value of ['"text"', 'SYSTEM "other.xml"'])
      await refuses(
        `<!DOCTYPE nvg [<!ENTITY a ${value}>]>${nvgOf('<text x="1" y="2">&a;</text>')}`,
        'xml-entity',
        /never expanded/,
      );
    assert.equal(
      (await graphicsOf(`<!DOCTYPE nvg SYSTEM "nvg.dtd">${nvgOf('<point x="1" y="2"/>')}`)).length,
      1,
    );
  });
});

describe('past a limit, a file is refused with that limit', () => {
  const withDeclaredSize = (size) => {
    const zip = Buffer.from(zipSync({ 'doc.kml': new Uint8Array(600_000) }, { level: 0 }));
    zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
    return zip;
  };
  it('of size', () => refuses(new ArrayBuffer(250_000_001), 'file-too-large', /250 MB/));
  it('of unzipped size', () => refuses(withDeclaredSize(600e6), 'unzipped-too-large', /500 MB/));
  it('of unzipped size, when the zip understates it', () =>
    refuses(withDeclaredSize(10), 'damaged-zip', /larger than it says/));
  it('of rows', () => refuses(`lat,lon\n${'1,1\n'.repeat(1_000_100)}`, 'too-many-features', /1,000,000/));
  it('of features', () =>
    refuses(`{"features":[${'0,'.repeat(1_000_000)}0]}`, 'too-many-features', /1,000,000/));
  it('of columns', () => refuses(`lat,lon${',a'.repeat(1000)}\n1,1`, 'too-many-columns', /1,000/));
  it('of label length', () =>
    refuses(`lat,lon,name\n1,1,${'x'.repeat(10_001)}`, 'label-too-long', /^Row 2 .*10,000/));
  it('of nesting', async () => {
    for (const depth of [101, 50_000]) {
      const [json, xml] = [
        `{"features":${'['.repeat(depth)}${']'.repeat(depth)}}`,
        nvgOf('<g>'.repeat(depth) + '</g>'.repeat(depth)),
      ];
      for (const source of [json, xml, `wkt\nPOINT${'('.repeat(depth)}`])
        await refuses(source, 'too-deep', /100 levels/);
    }
  });
});

describe('a damaged file gives an overlay that can be edited and saved, or a clear error', () => {
  const RUNS = Number(process.env.FE_MUTATIONS ?? 60);
  const TOKEN = /"[^"<>]*"|[^<>",:;{}[\]\s]+/g;
  const strays = [
    '',
    'null',
    '[]',
    '{}',
    '[[]]',
    '[null]',
    '-1',
    '0',
    '1e999',
    '9e99',
    '"x"',
    '""',
    'true',
    '"__proto__"',
    'constructor',
    '{"toString":1}',
    '"',
    '<',
    '\0',
  ];
  const edit = fc.record({
    how: fc.nat(9),
    at: fc.nat(1e6),
    byte: fc.nat(255),
    stray: fc.constantFrom(...strays),
  });

  function damaged(content, { how, at, byte, stray }) {
    const bytes = Buffer.from(content);
    const index = at % (bytes.length || 1);
    if (how === 0) return bytes.subarray(0, index);
    if (how === 1) return Buffer.concat([bytes.subarray(0, index), bytes.subarray(index + byte)]);
    if (how === 2 || typeof content !== 'string')
      return bytes.fill(byte, index, Math.min(index + 1, bytes.length));
    const tokens = [...content.matchAll(TOKEN)];
    const token = tokens[at % tokens.length];
    return token
      ? content.slice(0, token.index) + stray + content.slice(token.index + token[0].length)
      : content;
  }

  const small = {
    ...everyKind,
    graphics: [...everyKind.graphics].filter(({ id }) =>
      /labelled|ringed|corridor|holed|route|text|mixed/.test(id),
    ),
  };
  const ours = (format) => async () => textOf(await writeOverlay(small, format));
  const ring = [
    [0, 0, 1],
    [0, 2, 1],
    [2, 2, 1],
    [0, 0, 1],
  ];
  const samples = {
    ...Object.fromEntries(
      ['geojson', 'csv', 'nvg', 'milx', 'kml'].map((format) => [`our ${format}`, ours(format)]),
    ),
    GeoJSON: () =>
      '{"crs":{"properties":{"name":"EPSG:4326"}},"features":[{"id":1,"properties":{"sidc":"GFGPOLAGM-----X","t":"A","width":50,"stroke":"red"},"geometry":{"type":"LineString","coordinates":[[1,2],[3,4]]}}]}',
    sheet: () =>
      'id;type;side;mgrs;lat;lon;wkt\n1;Infantry;Blue;32UNB123456;;;\n2;Tank;Red;;50,5;10,5;\n3;;;;;;POLYGON((0 0,1 0,1 1))',
    NVG: () =>
      nvgOf(
        '<arcband cx="1" cy="2" minr="5" maxr="9" startangle="315" endangle="5" symbol="a:GFFPAXS-------X"/><arc cx="1" cy="2" rx="5" ry="9" rotation="3" startangle="1" endangle="5"/><composite><rect cx="1" cy="2" rx="5" ry="9"/><arrow points="1,2 3,4" width="9"/></composite>',
      ),
    KML: () => kml,
    scenario: () => JSON.stringify(scenario),
    GeoMessages: () =>
      messagesOf({
        _id: 'a',
        _wkid: 4326,
        identity: 3,
        symbolset: 25,
        symbolentity: 151403,
        _control_points: '1,2;3,4',
      }),
    zip: () => zipOf({ 'doc.kml': kml }),
    workbook: () => ({
      files: workbookFiles({
        A: [
          ['sidc', 'lat', 'lon', 'seen'],
          ['SFGPUCI', 1, 2, { xml: ' s="1"><v>45292</v>' }],
        ],
      }),
    }),
    shapefile: () => ({
      files: shapefileFiles(
        [
          [15, ring, ring.toReversed()],
          [1, [1, 2]],
        ],
        [{ name: 'A', size: 1 }, {}],
      ),
    }),
  };

  for (const [name, make] of Object.entries(samples)) {
    it(name, async () => {
      const sample = await make();
      const check = async (edits) => {
        const path =
          sample.files && Object.keys(sample.files).at(edits[0].byte % Object.keys(sample.files).length);
        const source = path
          ? zipOf({ ...sample.files, [path]: edits.reduce(damaged, sample.files[path]) })
          : edits.reduce(damaged, sample);
        const read = await readOverlay(source).catch((error) => {
          if (!(error instanceof ProblemError)) throw error;
          assert.doesNotMatch(error.message, /undefined|\[object/);
        });
        if (!read) return;
        const editor = createEditor();
        assert.ok(editor.apply(replacementChanges(editor.state, read.overlay)));
        assert.equal(
          (await graphicsOf((await writeOverlay(editor.state)).bytes)).length,
          read.overlay.graphics.length,
        );
      };
      await fc.assert(fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 2 }), check), {
        seed: 11,
        numRuns: RUNS,
      });
    });
  }
});
