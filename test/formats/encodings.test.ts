import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import iconv from 'iconv-lite';
import { createEditor } from '../../src/core.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { legacySheets } from './legacy-sheets.js';
import { nvgOf, shapefileFiles } from './samples.js';
import { codesOf, graphicsOf, overlayOf, refuses, unit, zipOf } from './support.js';

const fixture = (name) => readFileSync(new URL(`../fixtures/encodings/${name}`, import.meta.url));
const namesOf = ({ overlay }) => overlay.graphics.map(({ labels }) => labels?.uniqueDesignation);
const sheetOf = (...names) => ['name,lat,lon', ...names.map((name) => `${name},50,10`)].join('\n');
const aboutText = (read) =>
  read.problems
    .filter(({ code }) => /encoding|^damaged/.test(code))
    .map(({ code, params }) => [code, params]);
/** Text as UTF-8, with a lone byte in the place of each `#`. */
const withBadBytes = (text) => Buffer.from(text).map((byte) => (byte === 0x23 ? 0xf4 : byte));

describe('a sheet that does not say what its encoding is', () => {
  it('is named as a guess and shown for review, with the right encoding among the choices', async () => {
    const misread = [];
    for (const { encoding, names, text } of legacySheets) {
      const bytes = iconv.encode(text, encoding);
      const read = await readOverlay(bytes);
      const { decisions } = read;
      assert.deepEqual(aboutText(read), [['assumed-encoding', { encoding: decisions.encoding }]]);
      assert.ok(decisions.needReview);
      assert.ok(decisions.encodings.some((choice) => iconv.decode(bytes, choice.encoding) === text));
      if (iconv.decode(bytes, decisions.encoding) !== text) misread.push(names[0]);
    }
    // The detector takes the one or two accents of these for those of another language.
    assert.deepEqual(misread, ['Tromsø', 'Malmö']);
  });

  it('is read by its letters', async () => {
    assert.deepEqual(namesOf(await readOverlay(fixture('cp1250.csv'))), ['Łódź', 'Świętoszów']);
  });

  it('offers its words in each encoding, and is read in the one that is chosen', async () => {
    const { decisions } = await readOverlay(fixture('cp1251.csv'));
    const { encoding } = decisions.encodings.find(({ sample }) => sample === 'мсб Київ');
    const read = await readOverlay(fixture('cp1251.csv'), { encoding });
    assert.deepEqual(namesOf(read), ['1 мсб', 'Київ']);
    assert.deepEqual(aboutText(read), [['legacy-encoding', { encoding: 'Windows-1251' }]]);
  });

  it('is read by letters that come after a megabyte of ASCII', async () => {
    const text = `name,lat,lon,notes\n${`A,50,10,${'x'.repeat(1000)}\n`.repeat(1000)}Штаб батальона,50,10,`;
    assert.equal(namesOf(await readOverlay(iconv.encode(text, '1251'))).at(-1), 'Штаб батальона');
  });

  it('offers the encodings also when its columns are not understood', async () => {
    const error = await readOverlay(iconv.encode('Первая;Вторая\nрота;взвод', '1251')).catch(
      (thrown) => thrown,
    );
    assert.equal(error.decisions.encoding, 'Windows-1251');
  });
});

describe('a bad byte in UTF-8', () => {
  it('spoils only its letter, and its row is named', async () => {
    const marked = fixture('utf8-one-bad-byte.csv');
    for (const bytes of [marked, marked.subarray(3)]) {
      const read = await readOverlay(bytes);
      assert.deepEqual(namesOf(read), ['Jägerbataillon', 'Київ', 'C\ufffdte']);
      assert.deepEqual(aboutText(read), [
        ['damaged-text', { encoding: 'UTF-8', count: 1, line: 4 }],
        ['damaged-letter', { row: 4, itemName: 'C\ufffdte' }],
      ]);
    }
  });

  it('names its feature in XML and JSON', async () => {
    const feature = (name) => ({ type: 'Feature', properties: { name }, geometry: unit().geometry });
    for (const text of [
      nvgOf('<point x="1" y="2" label="Süd"/><point x="1" y="2" label="C#te"/>'),
      JSON.stringify({ type: 'FeatureCollection', features: ['Süd', 'C#te'].map(feature) }),
    ]) {
      const read = await readOverlay(withBadBytes(text));
      assert.match(JSON.stringify(read.overlay), /Süd.*C\ufffdte/);
      const named = read.format === 'nvg' && { itemName: 'C\ufffdte' };
      assert.deepEqual(aboutText(read)[1], ['damaged-letter', { feature: 2, ...named }]);
    }
  });

  it('is not reported again once the overlay is saved', async () => {
    const { bytes } = await writeOverlay(overlayOf([unit({ labels: { uniqueDesignation: 'C\ufffdte' } })]));
    const read = await readOverlay(bytes);
    assert.deepEqual([namesOf(read), read.problems], [['C\ufffdte'], []]);
  });
});

describe('XML', () => {
  const declaring = (name, label) =>
    `<?xml version="1.0" encoding="${name}"?>${nvgOf(`<point x="1" y="2" label="${label}"/>`)}`;

  it('is read in the encoding that it declares, also where its bytes would pass for UTF-8', async () => {
    for (const [encoding, label] of Object.entries({
      'ISO-8859-2': 'Łódź',
      'windows-1251': 'Рі',
      GBK: '联通',
      Shift_JIS: '表示',
      'ISO-2022-JP': '東京',
    })) {
      const read = await readOverlay(iconv.encode(declaring(encoding, label), encoding));
      assert.deepEqual([namesOf(read), aboutText(read)[0]], [[label], ['legacy-encoding', { encoding }]]);
    }
  });

  it('goes to review if it declares another encoding above UTF-8', async () => {
    const [stale, sound] = await Promise.all(
      ['utf8', 'latin1'].map((encoding) =>
        readOverlay(Buffer.from(declaring('ISO-8859-1', 'Müller'), encoding)),
      ),
    );
    assert.deepEqual(
      [codesOf(stale), stale.decisions.needReview],
      [['legacy-encoding', 'doubtful-encoding'], true],
    );
    assert.deepEqual([codesOf(sound), sound.decisions.needReview], [['legacy-encoding'], undefined]);
  });

  it('is read as UTF-8 if it declares the UTF-16 that it cannot be', async () => {
    assert.deepEqual(namesOf(await readOverlay(Buffer.from(declaring('utf-16', 'Süd')))), ['Süd']);
  });

  it('that wrongly declares UTF-8 is shown for review, with the right encoding among the choices', async () => {
    const bytes = iconv.encode(declaring('UTF-8', 'Brücke Süd'), '1252');
    const read = await readOverlay(bytes);
    assert.deepEqual([codesOf(read), read.decisions.needReview], [['damaged-text', 'damaged-letter'], true]);
    const { encoding } = read.decisions.encodings.find(({ sample }) => sample === 'Brücke Süd');
    assert.deepEqual(namesOf(await readOverlay(bytes, { encoding })), ['Brücke Süd']);
  });

  it('keeps a letter that lies across two pieces of the stream', async () => {
    const label = '東京😀'.repeat(2400);
    for (const encoding of ['UTF-8', 'GB18030', 'UTF-16']) {
      const text = declaring(encoding, label).replace(/<point.*?>/, (point) => point.repeat(9));
      assert.deepEqual(namesOf(await readOverlay(iconv.encode(text, encoding))), Array(9).fill(label));
    }
  });
});

describe('the option encoding', () => {
  it('overrides what a file declares, also inside a zip and in a command', async () => {
    const file = iconv.encode(
      `<?xml version="1.0" encoding="ISO-8859-1"?>${nvgOf('<point x="1" y="2" label="Łódź"/>')}`,
      '852',
    );
    assert.deepEqual(namesOf(await readOverlay(zipOf({ 'a.nvg': file }), { encoding: '852' })), ['Łódź']);
    const editor = createEditor();
    await editor.run('import', { file, encoding: 'cp852' });
    assert.equal([...editor.state.graphics][0].labels.uniqueDesignation, 'Łódź');
  });

  it('is remembered for the next version of the file, unless that is Unicode', async () => {
    const editor = createEditor();
    const version = (encoding, ...names) =>
      new File([iconv.encode(sheetOf(...names), encoding)], 'posts.csv');
    await editor.run('import', { file: version('850', 'Forêt'), encoding: '850' });
    await editor.run('import', { file: version('utf8', 'Forêt', 'Sète'), mode: 'update' });
    await editor.run('import', { file: version('850', 'Forêt', 'Sète', 'Nîmes'), mode: 'update' });
    const names = [...editor.state.graphics].map(({ labels }) => labels.uniqueDesignation);
    assert.deepEqual(names.sort(), ['Forêt', 'Nîmes', 'Sète']);
  });

  it('is refused if it is unknown', async () => {
    for (const encoding of ['klingon', 'base64', ''])
      await refuses(sheetOf('A'), 'unknown-encoding', /is unknown\. Give a name such as/, { encoding });
  });
});

describe('a shapefile', () => {
  const zipIn = (encoding, name, { cpg, driver = 0 }) => {
    const files = shapefileFiles(
      [[1, [10, 50]]],
      [{ SIDC: 'SFGPUCI--------', uniquedesi: iconv.encode(name, encoding).toString('latin1') }],
    );
    files['sites.dbf'][29] = driver;
    return zipOf({ ...files, ...(cpg && { 'sites.cpg': cpg }) });
  };

  it('is read as GDAL reads it', async () => {
    assert.match(JSON.stringify(await graphicsOf(fixture('cpg-936.zip'))), /北京/);
    assert.match(JSON.stringify(await graphicsOf(fixture('language-byte-852.zip'))), /Łódź/);
  });

  it('is read by its .cpg, or else by its language driver', async () => {
    for (const [encoding, name, cpg, driver] of [
      ['932', '表示', 'SJIS', 19],
      ['874', 'เชียงใหม่', '874\r\n', 124],
      ['949', '서울', 'CP949', 121],
      ['950', '臺北', 'Big5', 79],
      ['850', 'Forêt', 'OEM 850', 2],
      ['1251', 'Київ', 'ANSI 1251', 201],
      ['1252', 'Château', '88591', 87],
      ['iso-8859-5', 'Київ', '88595'],
    ])
      for (const declared of [{ cpg, driver: 200 }, ...(driver ? [{ driver }] : [])]) {
        const read = await readOverlay(zipIn(encoding, name, declared));
        assert.deepEqual([namesOf(read), codesOf(read)[0]], [[name], 'legacy-encoding']);
      }
  });

  it('in UTF-8 is read as that under the driver that names no code page', async () => {
    const read = await readOverlay(zipIn('utf8', 'Київ', { driver: 87 }));
    assert.deepEqual([namesOf(read), aboutText(read)], [['Київ'], []]);
  });

  it('names the feature whose last letter was cut in half by the width of its field', async () => {
    const read = await readOverlay(
      zipIn('binary', Buffer.from('Львів').toString('latin1').slice(0, -1), { cpg: 'UTF-8' }),
    );
    assert.deepEqual(
      [namesOf(read), aboutText(read)[1]],
      [['Льві\ufffd'], ['damaged-letter', { feature: 1 }]],
    );
  });

  it('takes its language driver if its .cpg names nothing known', async () =>
    assert.deepEqual(namesOf(await readOverlay(zipIn('1251', 'Київ', { cpg: 'System', driver: 201 }))), [
      'Київ',
    ]));

  it('takes the encoding that is given', async () => {
    assert.deepEqual(
      namesOf(await readOverlay(zipIn('1251', 'Київ', { cpg: '1252' }), { encoding: '1251' })),
      ['Київ'],
    );
  });
});

it('MilX text is read in the code page of its RTF, or of its font', async () => {
  const textIn = async (rtf) => {
    const symbol = `&lt;Symbol ID="G-9-T-----"&gt;&lt;Attribute ID="XN"&gt;{\\rtf1${rtf}}&lt;/Attribute&gt;&lt;/Symbol&gt;`;
    const graphic = `<MssStringXML>${symbol}</MssStringXML><PointList><Point><X>8</X><Y>47</Y></Point></PointList>`;
    const layer = `<MilXLayer><GraphicList><MilXGraphic>${graphic}</MilXGraphic></GraphicList></MilXLayer>`;
    return (await graphicsOf(`<MilXDocument_Layer>${layer}</MilXDocument_Layer>`))[0].parameters.text;
  };
  const fonts = String.raw`\ansicpg1252\deff0{\fonttbl{\f0\fcharset0 Arial;}{\f1\fnil\fcharset204 Arial;}}`;
  assert.equal(await textIn(String.raw`${fonts}S\'fcd {\f1\'ca\'e8\'bf\'e2} \'80`), 'Süd Київ €');
  assert.equal(await textIn(String.raw`\ansicpg936 \'b1\'b1\'be\'a9`), '北京');
  assert.equal(await textIn(String.raw`\ansicpg932 \'95\\\'83A\par x`), '表ア\nx');
  assert.equal(await textIn(String.raw`\ansicpg936\uc2\u21271\'b1\'b1\'be\'a9`), '北京');
});

it('a host’s format for binary files gets their bytes as Windows-1252, and no note on it', async () => {
  const recognizes = ({ head }) => head.startsWith('ÿWP');
  const formats = [{ type: 'format', id: 'binary', recognizes, read: () => ({ graphics: [unit()] }) }];
  const read = await readOverlay(Uint8Array.of(0xff, 0x57, 0x50, 0, 1, 0, 0, 2, 0x99, 3), { formats });
  assert.deepEqual([read.format, read.problems, read.decisions], ['binary', [], {}]);
});
