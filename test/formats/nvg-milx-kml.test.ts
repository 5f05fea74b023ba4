import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { geodesicBetween } from '../../src/crs/geodesy.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { outlinePositions } from '../../src/model/outline.js';
import { asDrawn } from '../../src/tactical/as-drawn.js';
import { centerLineOf } from '../../src/tactical/file-conventions.js';
import { kml, milxGraphic, milxLayer, milxOf, nvgOf } from './samples.js';
import {
  assertNear,
  layersOf,
  codesOf,
  graphicsOf,
  line,
  overlayOf,
  point,
  refuses,
  textOf,
  unit,
  zipOf,
} from './support.js';

describe('NVG', () => {
  it('gives labels, course and speed in the unit of its version, also inside SOAP', async () => {
    const body =
      '<g label="Own"><point x="10" y="50" symbol="APP6A:SFG-UCI---*****" label="A" modifiers="M:1;G:a;b;W:12:00" course="030.0" speed="15"/></g>';
    const read = await readOverlay(
      `<s:Envelope xmlns:s="s"><s:Body>${nvgOf(body, '1.5.0')}</s:Body></s:Envelope>`,
    );
    const labels = {
      uniqueDesignation: 'A',
      higherFormation: '1',
      staffComments: 'a;b',
      dtg: '12:00',
      direction: '30',
    };
    assert.deepEqual(read.overlay.graphics[0].labels, { ...labels, speed: '15 kn' });
    assert.deepEqual([read.overlay.graphics[0].sidc, layersOf(read)], ['SFGPUCI--------', ['Own']]);
    assert.equal((await graphicsOf(nvgOf(body)))[0].labels.speed, '15 km/h');
  });

  it('has shapes that turn anticlockwise, by half sides, and through north', async () => {
    const [ellipse, rect, band, holed, text] = await graphicsOf(
      nvgOf(`<ellipse cx="10" cy="50" rx="3000" ry="1000" rotation="30"/><rect cx="10" cy="0" rx="3000" ry="4000"/>
      <arcband cx="10" cy="0" minr="2000" maxr="3000" startangle="315" endangle="5"/>
      <circle cx="10" cy="0" r="900"><exclude><circular-ring cx="10" cy="0" r="90"/></exclude></circle>
      <text x="1" y="2" rotation="90"><content>Hill</content></text>`),
    );
    assert.deepEqual(ellipse.parameters, { semiMajor: 3000, semiMinor: 1000, azimuth: 60 });
    assertNear([geodesicBetween([10, 0], rect.geometry.coordinates[0][0]).metres], [5000]);
    for (const { metres, azimuth } of outlinePositions(band).map((place) => geodesicBetween([10, 0], place)))
      assert.ok(metres > 1999 && metres < 3001 && azimuth > -45.1 && azimuth < 5.1);
    assert.equal(holed.geometry.coordinates.length, 2);
    assert.deepEqual([text.parameters, text.style], [{ text: 'Hill' }, { rotation: 270 }]);
  });

  it('has an arrow’s tip last, where the standard has it first', async () => {
    const { overlay } = await readOverlay(
      nvgOf('<arrow symbol="2525c:GFGPOLAGM-----X" points="10,50 10.2,50" width="2000"/>'),
    );
    assert.deepEqual(overlay.graphics[0].geometry.coordinates.slice(0, 2), [
      [10.2, 50],
      [10, 50],
    ]);
    assert.match(
      textOf(await writeOverlay(overlay, 'nvg')),
      /<arrow [^>]*points="10,50 10.2,50" width="(2000|1999.99|2000.00)/,
    );
  });

  it('keeps the head of a direction of attack where it was, also for a program that drops our data', async () => {
    const attack = {
      kind: 'control-measure',
      sidc: '10032500001406020000',
      geometry: line([10.1, 50], [10, 50]),
    };
    const xml = textOf(await writeOverlay(overlayOf([attack]), 'nvg'));
    for (const source of [xml, xml.replace(/<ExtendedData.*ExtendedData>/, '')])
      assert.deepEqual(centerLineOf((await graphicsOf(source))[0]).path.at(-1), [10.1, 50]);
  });

  it('passes on what it does not know, and names what it leaves out', async () => {
    const read = await readOverlay(
      nvgOf(
        '<point uri="urn:a:1" x="1" y="2" track="7"/><blob/><point x="" y="2"/><corridor points="1,2 3,4" width="50"/>',
      ).replace('version', 'classification="OPEN" version'),
    );
    assert.deepEqual(codesOf(read), [
      'classified-file',
      'unknown-element',
      'invalid-geometry',
      'center-line-only',
    ]);
    assert.match(
      textOf(await writeOverlay(read.overlay, 'nvg')),
      /classification="OPEN"[^]*<point uri="urn:a:1" [^>]*track="7"[^]*<corridor [^>]*width="50"/,
    );
  });

  it('is written without exponents, and with the scheme that is asked for', async () => {
    const overlay = overlayOf([
      { geometry: line([1e-7, 0], [1, 1]) },
      unit({ sidc: '10031000161211000000' }),
    ]);
    assert.match(
      textOf(await writeOverlay(overlay, 'nvg')),
      /points="0\.0000001,0 1,1"[^]*symbol="app06:1003/,
    );
    assert.match(textOf(await writeOverlay(overlay, 'nvg', { scheme: '2525d' })), /symbol="2525d:1003/);
  });

  it('that another program has edited counts, and our saved shape does not', async () => {
    const xml = textOf(
      await writeOverlay(
        overlayOf([{ kind: 'circle', geometry: point(10, 50), parameters: { radius: 1500 } }]),
        'nvg',
      ),
    );
    const read = await readOverlay(xml.replace('r="1500"', 'r="900"'));
    assert.deepEqual(
      [read.overlay.graphics[0].parameters, codesOf(read)],
      [{ radius: 900 }, ['moved-elsewhere']],
    );
  });
});

describe('MilX', () => {
  const attribute = (id, content) => `<Attribute ID="${id}">${content}</Attribute>`;

  it('gives labels, offsets, circles, rich text and colours', async () => {
    const [company, circle, text] = await graphicsOf(
      milxOf(
        milxLayer(
          'A',
          milxGraphic(
            `<Symbol ID="SFGPUCI----E---">${attribute('T', 'A&amp;B')}${attribute('F', 'RD')}</Symbol>`,
            [[7, 46]],
            '<Offset><FactorX>2</FactorX><FactorY>1</FactorY></Offset>',
          ) +
            milxGraphic(
              `<Symbol ID="GF9PAC---------">${attribute('XM', '<Line Color="$00C07000"/><Fill Color="clRed" Transparency="75"/>')}</Symbol>`,
              [[7, 46]],
              '<LocationAttributeList><LocationAttribute><AttrType>Radius</AttrType><Value>1500</Value></LocationAttribute></LocationAttributeList>',
            ) +
            milxGraphic(
              `<Symbol ID="GF9PT----------">${attribute('XN', String.raw`{\rtf1{\fonttbl{\f0 Arial;}}{\*\x y}{\b\fs30 H\'f6he \u1046?\par 2}\par}`)}</Symbol>`,
              [[7, 46]],
            ),
        ),
      ),
    );
    assert.deepEqual(
      [company.labels, company.parameters],
      [{ uniqueDesignation: 'A&B', reinforcedReduced: '(±)' }, { leader: [2, -1] }],
    );
    assert.deepEqual(
      [circle.kind, circle.parameters, circle.style],
      ['circle', { radius: 1500 }, { stroke: '#0070c0', fill: '#ff0000', fillOpacity: 0.25 }],
    );
    assert.deepEqual([text.parameters, text.style], [{ text: 'Höhe Ж\n2' }, { bold: true, textSize: 20 }]);
  });

  it('has a coordinate system for each layer, where S is the southern hemisphere', async () => {
    const at = (place) => milxGraphic('<Symbol ID="SFGPUCI--------"/>', [place]);
    const utm = '<CoordSystemType>UTM</CoordSystemType><CoordSystemUtmZone>33S</CoordSystemUtmZone>';
    const [bern, south] = await graphicsOf(
      milxOf(
        milxLayer('A', at([600000, 200000]), '<CoordSystemType>SwissLv03</CoordSystemType>'),
        milxLayer('B', at([500000, 10000000 - 1]), utm),
      ),
    );
    assertNear(bern.geometry.coordinates, [7.43863, 46.95108], 1e-4);
    assertNear(south.geometry.coordinates, [15, 0], 1e-4);
    await refuses(
      milxOf(milxLayer('A', at([1, 1]), '<CoordSystemType>Mars</CoordSystemType>')),
      'unsupported-crs',
      /Mars/,
    );
  });

  it('draws all three rings of a minimum safe distance zone', async () => {
    const [zone] = await graphicsOf(
      milxOf(
        milxLayer(
          'A',
          milxGraphic('<Symbol ID="GHMPNM---------"/>', [
            [0, 0],
            [0, 0.01],
            [0, 0.02],
            [0, 0.03],
          ]),
        ),
      ),
    );
    const places = (await asDrawn(zone, { metresPerPixel: 10 })).flatMap(({ paths = [] }) => paths.flat());
    assert.deepEqual(new Set(places.map(([x, y]) => Math.round(100 * Math.hypot(x, y)))), new Set([1, 2, 3]));
  });

  it('keeps a graphic whose symbol is broken, and says so', async () => {
    const read = await readOverlay(milxOf(milxLayer('A', milxGraphic('<Symbol', [[7, 46]]))));
    assert.deepEqual([read.tally, codesOf(read)], [{ placed: 1, attention: 1 }, ['damaged-symbol']]);
  });

  it('is written with letter codes, naming those that have none', async () => {
    const codes = ['10161002161211000000', '10031000161211004651', '10032700001102010000'];
    const written = await writeOverlay(overlayOf(codes.map((sidc) => unit({ sidc }))), 'milx', {
      zipped: true,
    });
    assert.deepEqual(Object.keys(unzipSync(written.bytes)), ['Layer.milxly']);
    const [exact, , lost] = await graphicsOf(written.bytes);
    assert.deepEqual([exact.sidc, lost.sidc], ['SKGPUCI---AF---', 'SFGP-----------']);
    const named = Object.fromEntries(written.problems.map(({ code, params }) => [code, params.names]));
    assert.equal(named['loses-converted-codes'], codes[0]);
    assert.ok(
      codes
        .slice(1)
        .every((code) => `${named['loses-codes']} ${named['loses-approximate-codes']}`.includes(code)),
    );
  });
});

describe('KML', () => {
  it('gives codes, words, styles and folders, and follows no link', async () => {
    for (const source of [kml, zipOf({ 'files/a.png': 'x', 'any name.kml': kml })]) {
      const read = await readOverlay(source);
      const [company, ground, track] = read.overlay.graphics;
      assert.deepEqual(
        [company.sidc, company.labels],
        ['SFGPUCI----E---', { higherFormation: '2', uniqueDesignation: 'A' }],
      );
      assert.deepEqual(company.properties, { description: 'Holds the bridge & ford' });
      assert.deepEqual(
        [ground.geometry.coordinates.length, ground.style],
        [2, { stroke: '#0070c0', strokeWidth: 4, fill: '#ff0000', fillOpacity: 0.5 }],
      );
      assert.deepEqual(track.geometry, line([1, 2, 30], [1.5, 2, 40]));
      assert.deepEqual(
        [layersOf(read), codesOf(read)],
        [
          ['Own', 'Own / Ground (hidden)'],
          ['hidden-layers', 'unsupported-element'],
        ],
      );
    }
  });

  it('is written with text that stays text in a description', async () => {
    const xml = textOf(
      await writeOverlay(overlayOf([unit({ labels: { staffComments: '<img src=x>&' } })]), 'kml'),
    );
    assert.match(xml, /<description>[^<]*&amp;lt;img src=x&amp;gt;&amp;amp;<\/description>/);
  });

  it('is zipped with one icon for all units that look alike', async () => {
    const drawn = [];
    const renderIcon = ({ sidc }) => ({ png: Uint8Array.of(drawn.push(sidc)), anchor: [5, 40] });
    const written = await writeOverlay(
      overlayOf([unit(), unit(), unit({ sidc: 'SHGPUCA--------' })]),
      'kml',
      { renderIcon },
    );
    const files = unzipSync(written.bytes);
    assert.deepEqual([Object.keys(files), written.problems], [['doc.kml', 'icons/1.png', 'icons/2.png'], []]);
    assert.match(
      strFromU8(files['doc.kml']),
      /<href>icons\/2.png<\/href><\/Icon><hotSpot x="5" y="40" xunits="pixels" yunits="insetPixels"/,
    );
    assert.deepEqual(
      (await graphicsOf(written.bytes)).map(({ sidc }) => sidc),
      [drawn[0], ...drawn],
    );
  });
});
