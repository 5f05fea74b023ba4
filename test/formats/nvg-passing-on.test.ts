import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createEditor } from '../../src/core.js';
import { geodesicBetween } from '../../src/crs/geodesy.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { outlinePositions } from '../../src/model/outline.js';
import { nvgOf } from './samples.js';
import { assertNear, codesOf, graphicsOf, layersOf, line, textOf } from './support.js';

const fixture = (name) => readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url));
const overlayIn = async (source) => (await readOverlay(source)).overlay;
const asNvg = async (overlay, options) => textOf(await writeOverlay(overlay, 'nvg', options));
const edited = (overlay, id, fields) => ({
  ...overlay,
  graphics: overlay.graphics.map((graphic) => (graphic.id === id ? { ...graphic, ...fields } : graphic)),
});

function assertHas(xml, ...pieces) {
  for (const piece of pieces) assert.match(xml, piece);
}

describe('a composite of NVG', () => {
  it('is a group of whole graphics, and is written as a composite again', async () => {
    const overlay = await overlayIn(fixture('composite.nvg'));
    const [company, text, stroke, ...others] = overlay.graphics.filter(({ group }) => group === 'u:c');
    assert.deepEqual(
      [company.kind, company.sidc, company.labels],
      ['unit', 'SHGPUCA----E---', { uniqueDesignation: 'tank coy' }],
    );
    assert.deepEqual([text.parameters, stroke.style, others], [{ text: 'HELLO' }, { stroke: '#ff0000' }, []]);
    assertHas(
      await asNvg(overlay),
      /<composite uri="u:c" label="comp">\s*<point uri="u:c1"[^]*<text uri="u:c3"[^]*<polyline uri="u:c2"[^>]*>\s*<\/composite>/,
    );
  });

  it('keeps its label on a part that is ungrouped', async () => {
    const overlay = edited(await overlayIn(fixture('marked.nvg')), 'urn:p:post', { group: undefined });
    assert.equal((await asNvg(overlay)).match(/<composite [^>]*><extension><x:sec [^>]*"SECRET"/g).length, 2);
  });

  const ring = 'points="10,50 10.1,50 10.1,50.1"';
  const lion = (attributes, parts) =>
    readOverlay(
      nvgOf(`<composite uri="c" label="LION" ${attributes}><textInfo>by 0600</textInfo>${parts}</composite>`),
    );

  it('is one graphic if its label, notes or code are for parts without codes', async () => {
    const objective = 'symbol="2525c:GFGPOAO-------X"';
    for (const [attributes, parts, kind, stroke] of [
      ['', `<polygon uri="u1" ${ring}/>`, 'shape'],
      ['', `<polygon uri="u1" ${ring}/><polygon uri="u2" ${ring}/>`, 'shape'],
      ['', '<circle uri="u1" cx="1" cy="2" r="9"/>', 'circle'],
      [objective, `<polygon uri="u1" style="stroke:#f00" ${ring}/>`, 'control-measure', '#ff0000'],
    ]) {
      const { overlay, problems } = await lion(attributes, parts);
      assert.deepEqual(
        overlay.graphics.map((one) => [one.kind, one.labels, one.properties, one.style?.stroke]),
        [[kind, { uniqueDesignation: 'LION' }, { description: 'by 0600' }, stroke]],
      );
      assert.deepEqual(problems, []);
    }
  });

  it('says what cannot be shown where its parts differ', async () => {
    const parts = '<point x="1" y="2" style="stroke:red"/><point x="2" y="2" style="stroke:blue"/>';
    const reported = async (attributes) =>
      (await lion(attributes, parts)).problems.map(({ code, params }) => [code, params.text ?? params.names]);
    assert.deepEqual(await reported(''), [['composite-label', 'LION; by 0600']]);
    assert.deepEqual((await reported('symbol="2525c:SFGPUCI--------"')).at(-1), ['composite-parts', 'style']);
  });

  it('reports a symbol of its own that is not drawn', async () => {
    const read = await readOverlay(
      nvgOf(
        '<composite symbol="2525c:SFGPUCI----E---"><point x="1" y="2" symbol="2525c:SFGPUCA--------"/></composite>',
      ),
    );
    assert.deepEqual(codesOf(read), ['composite-symbol']);
    assertHas(await asNvg(read.overlay), /<composite [^>]*symbol="2525c:SFGPUCI----E---"/);
  });
});

describe('what NVG says and an overlay cannot hold', () => {
  it('is written back at every level, also after saving and after another trip', async () => {
    const read = await readOverlay(fixture('marked.nvg'));
    assert.deepEqual(layersOf(read), ['Forces / Own', 'Forces / Contact', 'Reserve']);
    const written = await writeOverlay(read.overlay, 'nvg');
    const xml = textOf(written);
    assert.deepEqual(written.problems, []);
    assertHas(
      xml,
      /<nvg [^>]*xmlns:ism="urn:us:gov:ic:ism" ism:ownerProducer="NOR" xmlns:x="urn:x" x:subject="Ambush of RAIDER"/,
      /<Schema schemaId="log"><SimpleField id="held" type="integer" label="Held" unit="liter"\/>/,
      /<metadata><dc:title xmlns:dc="http:\/\/purl.org\/dc\/terms\/">Plan against RAIDER</,
      /<g uri="urn:g:forces" label="Forces" [^>]*x:caveat="EYES ONLY"><textInfo>RAIDER and our answer<\/textInfo>\s*<g uri="urn:g:own" label="Own"><extension><x:origin/,
      /<point uri="own#1" label="First company" [^>]*ZZ:9[^>]*speed="20" style="font-family:serif" xmlns:x="urn:x" x:owner="A"><metadata><dc:creator [^>]*>S2 &amp; S3</,
      /<ExtendedData schemaRef="#log"><SimpleData key="held" unit="tonne">4<\/SimpleData><Section label="Water" schemaRef="#log"><SimpleData key="held">900</,
      /<TimeStamp>2020-01-01T00:00:00Z<\/TimeStamp><extension><x:sec xmlns:x="urn:x" level="RESTRICTED"\/><\/extension><\/point>/,
      /<g uri="urn:g:empty" label="Reserve" [^>]*x:state="forming"/,
      /ONE UNIT[^]*<\/extension>\s*<\/nvg>/,
    );
    assert.equal(xml.match(/urn:g:forces/g).length, 1);
    assert.equal(await asNvg(await overlayIn((await writeOverlay(read.overlay, 'geojson')).bytes)), xml);
    assert.equal(await asNvg(await overlayIn(xml)), xml);
  });

  it('stays through edits, while values that were changed or deleted do not come back', async () => {
    const editor = createEditor();
    await editor.run('open', { file: fixture('marked.nvg'), name: 'marked.nvg' });
    editor.apply([
      {
        type: 'update',
        id: 'own#1',
        fields: {
          geometry: { type: 'Point', coordinates: [11, 51] },
          properties: { held: '5', 'Water / held': null, added: 'x' },
        },
      },
      { type: 'update-layer', id: editor.state.layers[0].id, fields: { name: 'Blue' } },
    ]);
    const xml = await asNvg(editor.state);
    assertHas(
      xml,
      /x="11" y="51"[^]*unit="tonne">5<[^]*<Section label="force-elements"[^]*RESTRICTED/,
      /EYES ONLY[^]*<g uri="urn:g:own" label="Blue">/,
    );
    assert.doesNotMatch(xml, />900</);
    assert.deepEqual(layersOf(await readOverlay(xml)), ['Blue', 'Forces / Contact', 'Reserve']);
  });

  it('is left out of a part where it may describe the rest, except for the markings', async () => {
    const overlay = await overlayIn(fixture('marked.nvg'));
    for (const format of ['nvg', 'geojson', 'kml', 'csv', 'milx']) {
      const written = await writeOverlay(overlay, format, { sides: ['friend'] });
      assert.doesNotMatch(textOf(written), /RAIDER|ONE UNIT/, format);
      assert.ok(codesOf(written).includes('loses-metadata'));
    }
    const saved = await writeOverlay(overlay, 'geojson', { sides: ['friend'] });
    for (const xml of [
      await asNvg(overlay, { sides: ['friend'] }),
      await asNvg(await overlayIn(saved.bytes)),
    ])
      assertHas(
        xml,
        /ism:ownerProducer="NOR"/,
        /Staff only/,
        /WHOLE DOCUMENT/,
        /EYES ONLY/,
        /G3/,
        /"CONFIDENTIAL"/,
        /"SECRET"/,
        /"RESTRICTED"/,
      );
  });

  it('is taken over when the file is added, in the same undo step, and replaces no other marking', async () => {
    const editor = createEditor();
    const add = (file) => editor.run('import', { file, name: 'a.nvg' });
    const details = () =>
      editor.state.notice.details.map(({ code, params }) => [code, params.names ?? params.text]);
    const label = ['composite-label', 'Watching RAIDER'];
    await add(fixture('marked.nvg'));
    assertHas(await asNvg(editor.state), /WHOLE DOCUMENT/, /EYES ONLY/);
    await add(fixture('marked.nvg'));
    assert.deepEqual(details(), [label]);
    await add(String(fixture('marked.nvg')).replace('"NOR"', '"DNK"').replace('"CONFIDENTIAL"', '"OPEN"'));
    assert.deepEqual(details(), [['markings-differ', 'the whole file, Forces / Contact'], label]);
    assert.doesNotMatch(await asNvg(editor.state), /DNK|<g [^>]*><extension><x:sec [^>]*OPEN/);
    for (let step = 0; step < 3; step++) editor.run('undo');
    assert.equal(editor.state.settings.foreign, undefined);
  });

  it('is reported as lost by the other formats', async () => {
    const overlay = await overlayIn(fixture('marked.nvg'));
    for (const format of ['kml', 'milx']) {
      const { problems } = await writeOverlay(overlay, format);
      const messages = Object.fromEntries(problems.map(({ code, message }) => [code, message]));
      assert.ok(messages['loses-foreign'] && messages['loses-layer-fields'], format);
      assert.match(messages['loses-settings'], /security marking/);
    }
  });

  it('is not written as XML once it has been damaged', async () => {
    const overlay = await overlayIn(nvgOf('<point uri="u:1" x="1" y="2"/>'));
    for (const markup of ['</extension><point/>', '<a', '<y:a/>']) {
      const foreign = { nvg: { '#extension': markup, 'a b': '1', 'y:b': '1', x: '9' } };
      const written = await writeOverlay(edited(overlay, 'u:1', { foreign }), 'nvg');
      assertHas(textOf(written), /<point uri="u:1" x="1" y="2"\/>/);
      assert.deepEqual(codesOf(written), ['loses-foreign']);
    }
  });
});

describe('the shapes of NVG', () => {
  it('have their altitudes as the label, and follow an edit of it', async () => {
    const overlay = await overlayIn(fixture('composite.nvg'));
    assert.equal(overlay.graphics.find(({ id }) => id === 'u:2').labels.altitudeDepth, '100 m; 3000 m');
    assertHas(await asNvg(overlay), /<polygon uri="u:2" [^>]*minaltitude="100" maxaltitude="3000"/);
    assertHas(
      await asNvg(edited(overlay, 'u:2', { labels: { altitudeDepth: '200 m; 900 m' } })),
      /minaltitude="200" maxaltitude="900"/,
    );
    const inFeet = await asNvg(edited(overlay, 'u:2', { labels: { altitudeDepth: 'FL 100' } }));
    assert.deepEqual([/altitude=/.test(inFeet), /X:FL 100/.test(inFeet)], [false, true]);
  });

  it('follow rhumb lines, also over 180° and the equator', async () => {
    const [parallel, pacific] = await graphicsOf(
      nvgOf(
        '<polyline leg-type="rhumb-line" points="0,60 20,60"/><polyline leg-type="rhumb-line" points="170,-30 -170,30"/>',
      ),
    );
    for (const place of outlinePositions(parallel))
      assert.ok(geodesicBetween(place, [place[0], 60]).metres < 6);
    // The longitude at 15° N follows from the isometric latitudes of 15° and 30°, 0.263110 and 0.545957.
    assertNear(
      pacific.geometry.coordinates.find(([, y]) => y === 15),
      [-180 + (10 * 0.26311) / 0.545957, 15],
      1e-4,
    );
  });

  it('report a rhumb line whose vertices have a meaning', async () => {
    const corridor = (points) =>
      nvgOf(
        `<corridor symbol="2525c:GFGPALC-------X" leg-type="rhumb-line" width="900" points="${points}"/>`,
      );
    assert.deepEqual(codesOf(await readOverlay(corridor('0,60 20,60'))), ['rhumb-line']);
    assert.deepEqual(codesOf(await readOverlay(corridor('0,60 0.1,60'))), []);
  });

  it('are written as they came until they are reshaped', async () => {
    const overlay = await overlayIn(fixture('composite.nvg'));
    const xml = await asNvg(overlay);
    assertHas(
      xml,
      /<polyline uri="u:3" points="0,60 20,60" leg-type="rhumb-line"\/>/,
      /<arcband uri="u:5" [^>]*minr="1000"/,
      /<rect uri="u:7" [^>]*rx="2000"/,
      /<arc uri="u:9"/,
      /<orbit uri="u:10" [^>]*width="5000"/,
    );
    assert.deepEqual(
      (await graphicsOf(xml)).map(({ geometry }) => geometry),
      overlay.graphics.map(({ geometry }) => geometry),
    );
    assertHas(
      await asNvg(edited(overlay, 'u:3', { geometry: line([0, 60], [1, 61]) })),
      /<polyline uri="u:3" points="0,60 1,61"\/>/,
    );
  });

  it('have translucent strokes, none, and bold text', async () => {
    const overlay = await overlayIn(
      nvgOf(
        '<polyline points="1,2 3,4" style="stroke:#ff0000;stroke-opacity:0.5"/><circle cx="1" cy="2" r="9" style="stroke:none"/><text x="1" y="2" style="font-weight:bold"><content>A</content></text>',
      ),
    );
    const stylesOf = ({ graphics }) => graphics.map(({ style }) => style);
    assert.deepEqual(stylesOf(overlay), [{ stroke: '#ff000080' }, { strokeWidth: 0 }, { bold: true }]);
    assert.deepEqual(stylesOf(await overlayIn(await asNvg(overlay))).slice(1), stylesOf(overlay).slice(1));
  });
});
