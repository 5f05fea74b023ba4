import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createEditor } from '../../src/core.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { codesOf, graphicsOf, layersOf, line, overlayOf, point, textOf, unit } from './support.js';

const styled = readFileSync(new URL('../fixtures/formats/styles-and-tracks.kml', import.meta.url));
const kmlOf = (content) =>
  `<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2"><Document>${content}</Document></kml>`;
const pin = (content = '', coordinates = '10,50') =>
  `<Placemark>${content}<Point><coordinates>${coordinates}</coordinates></Point></Placemark>`;
const path = (content) =>
  `<Placemark>${content}<LineString><coordinates>10,50 11,50</coordinates></LineString></Placemark>`;
const named = (graphics, name) => graphics.find(({ labels }) => labels?.uniqueDesignation === name);
const asKml = async (overlay) => textOf(await writeOverlay(overlay, 'kml'));

describe('a description in KML', () => {
  const cases = {
    'Hold if strength &lt;half and range &gt;5 km\n   Second line':
      'Hold if strength <half and range >5 km\nSecond line',
    '<![CDATA[Report to <callsign> if a<b and c>d]]>': 'Report to <callsign> if a<b and c>d',
    '<![CDATA[M&uuml;nster, R&D, ?a=1&copy=2]]>': 'Münster, R&D, ?a=1&copy=2',
    '<![CDATA[Caf&eacute; 5&deg; &ndash; &#x416;&#150;&nbsp;<b>y</b> < 3]]>': 'Café 5° – Ж– y < 3',
    '<![CDATA[<html><head><title>T</title><style>td{color:red}</style></head><body>A<script>if (a<b) c("</p>")</script><!-- x --><p style="display: none">B</p></body></html>]]>':
      'A',
    '<![CDATA[<table><tr><th>Unit<td>1\n Bn<tr><th>Men<td>600</table><ul><li>a<li>b</ul>]]>':
      'Unit 1 Bn\nMen 600\na\nb',
    '<![CDATA[<a title="a>b" href="https://example.org/?a=1&amp;b=2"><b>Order</b></a><pre>1\n2</pre>]]>':
      'Order (https://example.org/?a=1&b=2)\n1\n2',
    'One<br/>Two <b>&lt;3&gt;</b>': 'One\nTwo <3>',
  };
  for (const [written, words] of Object.entries(cases)) {
    it(`gives ${JSON.stringify(words)}`, async () => {
      const [{ properties }] = await graphicsOf(kmlOf(pin(`<description>${written}</description>`)));
      assert.equal(properties.description, words);
    });
  }
});

describe('the styles of KML', () => {
  it('cascade, and may have no outline, no line or no icon', async () => {
    const graphics = await graphicsOf(styled);
    assert.deepEqual(named(graphics, 'earth web red').style, {
      stroke: '#d32f2f',
      strokeWidth: 4,
      fill: '#d32f2f',
      fillOpacity: 0.25,
    });
    assert.deepEqual(
      ['transparent line', 'no outline'].map((name) => named(graphics, name).style.strokeWidth),
      [0, 0],
    );
    const { parameters, style } = graphics.find(({ kind }) => kind === 'text');
    assert.deepEqual([parameters, style], [{ text: 'label only' }, { textColor: '#ff0000' }]);
  });

  it('may come later, inline or in a ring of maps, and leave a line its stroke without an outline', async () => {
    const map = (id, url) =>
      `<StyleMap id="${id}"><Pair><key>highlight</key><styleUrl>#none</styleUrl></Pair><Pair><key>normal</key><styleUrl>#${url}</styleUrl></Pair></StyleMap>`;
    const read = await readOverlay(
      kmlOf(
        path('<styleUrl>#a</styleUrl><Style><LineStyle><width>5</width></LineStyle></Style>') +
          path(map('own', 'b')) +
          path('<styleUrl>#ring</styleUrl>') +
          map('a', 'b') +
          map('ring', 'ring') +
          '<Style id="b"><LineStyle><color>800000ff</color><width>3</width></LineStyle><PolyStyle><outline>false</outline></PolyStyle></Style>',
      ),
    );
    assert.deepEqual(
      read.overlay.graphics.map(({ style }) => style),
      [{ stroke: '#ff000080', strokeWidth: 5 }, { stroke: '#ff000080', strokeWidth: 3 }, undefined],
    );
    assert.deepEqual(
      [codesOf(read), codesOf(await writeOverlay(read.overlay, 'kml'))],
      [[], ['loses-style']],
    );
  });
});

describe('the features of KML', () => {
  it('are hidden by themselves or by anything around them', async () => {
    const hidden = '<visibility>0</visibility>';
    const read = await readOverlay(
      kmlOf(`<Folder><name>A</name>${pin()}${pin('<visibility>false</visibility>')}<Folder>${hidden}${pin()}</Folder></Folder>
        <Folder><name>B</name>${hidden}<Folder><name>C</name>${pin('<visibility>1</visibility>')}</Folder></Folder>`),
    );
    assert.deepEqual(layersOf(read), ['A', 'A / Hidden placemarks (hidden)', 'B / C (hidden)']);
    assert.deepEqual(layersOf(await readOverlay(kmlOf(hidden + pin()))), ['Hidden placemarks (hidden)']);
  });

  it('keep a track that has a gap, with its first and last time', async () => {
    const { geometry, properties } = named(await graphicsOf(styled), 'track gap');
    assert.deepEqual(geometry, line([10, 50, 100], [10.1, 50.1, 200]));
    assert.deepEqual(properties, { begin: '2020-01-01T00:00:00Z', end: '2020-01-01T01:00:00Z' });
  });

  it('give their other texts and their folder’s time as properties', async () => {
    const data = '<ExtendedData xmlns:c="urn:c"><c:site><c:beds>40</c:beds></c:site></ExtendedData>';
    const [{ properties }] = await graphicsOf(
      kmlOf(
        `<Folder><TimeStamp><when>1982</when></TimeStamp>${pin(`<Snippet>Short</Snippet><phoneNumber>112</phoneNumber>${data}`)}</Folder>`,
      ),
    );
    assert.deepEqual(properties, { snippet: 'Short', phoneNumber: '112', time: '1982', beds: '40' });
  });

  it('name all that has no place', async () => {
    const { problems } = await readOverlay(
      kmlOf(
        `<description>Plan</description><Snippet/>${pin('<Region><Lod/></Region><styleUrl>other.kml#a</styleUrl><Style><IconStyle><colorMode>random</colorMode></IconStyle></Style>')}`,
      ),
    );
    assert.deepEqual(
      problems.map(({ code, params }) => [code, params.names]),
      [['unread-elements', 'Document/description, Placemark/Region, styleUrl, colorMode']],
    );
  });
});

describe('heights in KML', () => {
  it('put an aircraft in the air, and leave what has none on the ground', async () => {
    assert.match(
      await asKml(overlayOf([unit({ sidc: 'SFAPMF---------', geometry: point(10, 50, 3000) })])),
      /<Point><altitudeMode>absolute<\/altitudeMode><coordinates>10,50,3000</,
    );
    assert.doesNotMatch(
      await asKml(overlayOf([unit(), unit({ geometry: point(10, 50, 0) })])),
      /altitudeMode/,
    );
    assert.deepEqual(
      codesOf(await writeOverlay(overlayOf([{ geometry: line([1, 2, 30], [3, 4]) }]), 'kml')),
      ['loses-heights'],
    );
  });

  it('take the mode of a newer version of their file', async () => {
    const mast = (mode, z) =>
      kmlOf(
        pin('<name>Mast</name>', `10,50,${z}`).replace(
          '<Point>',
          `<Point><altitudeMode>${mode}</altitudeMode>`,
        ),
      );
    const editor = createEditor();
    await editor.run('import', { file: mast('relativeToGround', 20), name: 'a.kml' });
    await editor.run('import', { file: mast('absolute', 320), name: 'a.kml', mode: 'update' });
    assert.deepEqual((await asKml(editor.state)).match(/\w+<\/altitudeMode><coordinates>[\d,]+/g), [
      'absolute</altitudeMode><coordinates>10,50,320',
    ]);
    await editor.run('import', { file: mast('relativeToGround', 320), name: 'a.kml', mode: 'update' });
    assert.match(await asKml(editor.state), /relativeToGround</);
    await editor.run('import', { file: mast('absolute', 320), name: 'a.kml', mode: 'update' });
    assert.match(await asKml(editor.state), /absolute</);
  });

  it('keep their mode when they are moved, but not when they get another height', async () => {
    for (const [mode, lost] of [
      ['clampToGround', []],
      ['relativeToGround', ['loses-altitude-mode']],
    ]) {
      const { overlay } = await readOverlay(
        kmlOf(
          `<Placemark><Point><altitudeMode>${mode}</altitudeMode><coordinates>10,50,120</coordinates></Point></Placemark>`,
        ),
      );
      const at = (...coordinates) =>
        writeOverlay(
          { ...overlay, graphics: [{ ...overlay.graphics[0], geometry: { type: 'Point', coordinates } }] },
          'kml',
        );
      assert.ok(textOf(await at(11, 51, 120)).includes(`${mode}<`));
      assert.match(textOf(await at(10, 50, 3000)), /absolute</);
      assert.deepEqual(codesOf(await at(10, 50, 3000)), lost);
    }
  });

  it('are written back in the mode that they came in, which other formats report', async () => {
    const read = await readOverlay(styled);
    assert.equal(read.problems.find(({ code }) => code === 'relative-heights').params.count, 1);
    for (const xml of [
      await asKml(read.overlay),
      await asKml((await readOverlay(await asKml(read.overlay))).overlay),
    ]) {
      assert.match(xml, /absolute<\/altitudeMode><coordinates>10,50,3000</);
      assert.match(xml, /relativeToGround<\/altitudeMode><coordinates>10,50,2</);
      assert.match(xml, /clampToGround<\/altitudeMode><coordinates>10,50,100 /);
    }
    assert.ok(codesOf(await writeOverlay(read.overlay, 'nvg')).includes('loses-foreign'));
    const buoy =
      '<Placemark><Point><extrude>1</extrude><gx:altitudeMode>relativeToSeaFloor</gx:altitudeMode><coordinates>1,2,5</coordinates></Point></Placemark>';
    assert.match(
      await asKml((await readOverlay(kmlOf(buoy))).overlay),
      /<extrude>1<\/extrude><gx:altitudeMode>relativeToSeaFloor</,
    );
  });
});
