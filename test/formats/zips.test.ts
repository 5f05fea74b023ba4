import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { readOverlay } from '../../src/formats/index.js';
import { shapefileFiles, workbookOf } from './samples.js';
import { codesOf, layersOf, refuses, zipOf } from './support.js';

const fixture = (name) => readFileSync(new URL(`../fixtures/zips/${name}`, import.meta.url));
const namesOf = ({ overlay }) => overlay.graphics.map(({ labels }) => labels?.uniqueDesignation);
const kmlOf = (...features) => `<kml><Document>${features.join('')}</Document></kml>`;
const placemark = (name) =>
  `<Placemark><name>${name}</name><Point><coordinates>9,51</coordinates></Point></Placemark>`;
const kmzOf = (name) => zipOf({ 'doc.kml': kmlOf(placemark(name)) });

describe('a zip inside a zip', () => {
  it('is opened, also if its sizes come after its data', async () => {
    for (const name of ['zip-plain-with-kmz.zip', 'zip-streamed-with-kmz.zip']) {
      const read = await readOverlay(fixture(name));
      assert.deepEqual(
        [namesOf(read), read.overlay.graphics[0].geometry.coordinates],
        [['CP 1'], [9.5, 51.25]],
      );
    }
  });

  it('is offered by its path, and so are the sheets of a workbook', async () => {
    const sheet = (name) => [
      ['name', 'lat', 'lon'],
      [name, 50, 10],
    ];
    const zip = zipOf({
      'book.xlsx': workbookOf({ Blue: sheet('B'), Red: sheet('R') }),
      'a.kmz': kmzOf('K'),
      'sites.zip': zipOf(shapefileFiles([[1, [10, 50]]], [{ SIDC: 'SFGPUCI--------', uniquedesi: 'S' }])),
    });
    const { decisions } = await readOverlay(zip);
    assert.deepEqual(decisions.parts, ['book.xlsx/Blue', 'book.xlsx/Red', 'a.kmz/doc.kml', 'sites.zip']);
    const names = [];
    for (const part of decisions.parts) names.push(...namesOf(await readOverlay(zip, { part })));
    assert.deepEqual(names, ['B', 'R', 'K', 'S']);
  });

  it('is named if it is damaged, and the rest is read', async () => {
    const cut = kmzOf('A').slice(0, 60);
    const read = await readOverlay(zipOf({ 'a.kmz': cut, 'b.kmz': kmzOf('B') }));
    assert.deepEqual([namesOf(read), codesOf(read)], [['B'], ['damaged-zip']]);
    await refuses(zipOf({ 'a.kmz': cut }), 'damaged-zip', /^a\.kmz: /);
  });

  it('is refused below three zips', async () => {
    const three = zipOf({ 'b.zip': zipOf({ 'c.kmz': kmzOf('C') }) });
    assert.deepEqual(namesOf(await readOverlay(three)), ['C']);
    await refuses(zipOf({ 'a.zip': three }), 'too-deep', /limit of 3/);
  });

  it('shares the limit of size with the zip around it', async () => {
    const inner = Buffer.from(zipSync({ 'doc.kml': new Uint8Array(1000) }, { level: 0 }));
    inner.writeUInt32LE(500e6 - 10, inner.indexOf('PK\x01\x02') + 24);
    await refuses(zipOf({ 'a.kmz': inner }), 'unzipped-too-large', /500 MB/);
  });
});

describe('a link in a KMZ', () => {
  const link = (href, more = '') => `<NetworkLink>${more}<Link><href>${href}</href></Link></NetworkLink>`;

  it('to a file in it gives a layer', async () => {
    const read = await readOverlay(fixture('kmz-inner-links.kmz'));
    assert.deepEqual(
      [namesOf(read), layersOf(read), read.problems],
      [['A Coy', 'B Coy', 'OP'], ['Blue', 'Red'], []],
    );
    assert.ok(!read.decisions.needReview);
  });

  it('is followed however its address is written, also into a KMZ, and round a ring only once', async () => {
    const read = await readOverlay(
      zipOf({
        'files/Lage Süd.kml': kmlOf(placemark('A'), link('..\\RED.kml', '<visibility>0</visibility>')),
        'doc.kml': kmlOf(link('./files/Lage%20S%C3%BCd.kml'), link('more.kmz', '<name>More</name>')),
        'red.kml': kmlOf(placemark('B'), link('doc.kml')),
        'more.kmz': kmzOf('C'),
      }),
    );
    assert.deepEqual(namesOf(read), ['A', 'B', 'C']);
    assert.deepEqual(layersOf(read), ['Lage Süd', 'Lage Süd / red (hidden)', 'More']);
  });

  it('to anywhere else is reported, and so is a file that nothing links to', async () => {
    const links = ['http://127.0.0.1/a.kml', '//127.0.0.1/a.kml', 'missing.kml'].map((href) => link(href));
    const read = await readOverlay(zipOf({ 'doc.kml': kmlOf(...links), 'a.kml': kmlOf(placemark('A')) }));
    assert.deepEqual(
      [namesOf(read), codesOf(read)],
      [[], ['other-parts', ...Array(3).fill('unsupported-element')]],
    );
  });
});

describe('the names in a zip', () => {
  /** A zip of a shapefile whose names have these bytes, and are not marked as UTF-8. */
  const zipNamed = (bytes) => {
    const stand = 'Q'.repeat(bytes.length);
    const zip = Buffer.from(zipOf(shapefileFiles([[1, [10, 50]]], [{ a: 1 }], stand)));
    for (let at = zip.indexOf(stand); at >= 0; at = zip.indexOf(stand)) zip.set(bytes, at);
    return zip;
  };

  it('are read as Windows writes them in each language', async () => {
    for (const [name, codePage] of Object.entries({
      Brücken: 850,
      Dépôts: 850,
      Położenie: 852,
      Обстановка: 866,
      作战图: 936,
      部隊配置: 932,
    }))
      assert.deepEqual(layersOf(await readOverlay(zipNamed(iconv.encode(name, codePage)))), [name]);
  });

  it('are read as macOS writes them', async () => {
    assert.deepEqual(layersOf(await readOverlay(zipNamed(Buffer.from('Brücken'.normalize('NFD'))))), [
      'Brücken',
    ]);
  });
});
