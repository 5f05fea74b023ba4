// Whatever an editor can be made to hold comes back the same from a saved file, a draft and a shared document.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { seededRandom } from '../../bench/support/frames.js';
import { createEditor } from '../../src/core.js';
import { geoJsonText } from '../../src/formats/geojson/write.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { MAX_NESTING } from '../../src/model/json.js';
import { checkRecord, recordsOf } from '../../src/model/records.js';
import { replacementChanges } from '../../src/model/replacement.js';
import { Person, unit } from '../sync/support.js';

const SEEDS = Number(process.env.FE_SEEDS ?? 40);

const nested = (levels, inner = 1) => (levels === 0 ? inner : nested(levels - 1, { in: inner }));
const add = (graphic) => ({ type: 'add', graphic });

function editorWith(...changes) {
  const editor = createEditor();
  editor.apply(changes);
  return editor;
}

/** Saves the overlay, opens the file in a new editor, and checks that the two are equal. Gives the problems. */
async function assertReopens({ state }, note = undefined) {
  const { overlay, problems } = await readOverlay((await writeOverlay(state)).bytes);
  const reopened = createEditor();
  reopened.apply(replacementChanges(reopened.state, overlay), { origin: 'load' });
  assert.deepEqual(recordsOf(reopened.state), recordsOf(state), note);
  return problems;
}

describe('a saved file opens with', () => {
  const cases = {
    'more than 1,000 layers': Array.from({ length: 1200 }, (_, index) => ({
      type: 'add-layer',
      layer: { id: `l${index}`, name: '', order: 'a1' },
    })),
    'everything nested as deep as the editor allows': [
      add(unit('a', { properties: nested(MAX_NESTING), parameters: nested(MAX_NESTING) })),
      { type: 'update-layer', id: 'default', fields: { extra: nested(MAX_NESTING) } },
      { type: 'update-settings', fields: { extra: nested(MAX_NESTING) } },
    ],
    'long numbers as numbers, and long digits as text': [
      add(
        unit('a', {
          properties: { time: 1700000000000000000, list: [2 ** 64], code: '10031000001211000001' },
        }),
      ),
    ],
    'a long label': [add(unit('a', { labels: { staffComments: 'x'.repeat(20_000) } }))],
    'a frozen instance of a class': [
      add(unit('a', { properties: { it: Object.freeze(Object.create({ toJSON: () => 'other' })) } })),
    ],
    'what looks like another format': [
      add(unit('a', { properties: { type: 'ORBAT-mapper' } })),
      { type: 'update-settings', fields: { foreign: { 1: 'x'.repeat(200), type: 'ORBAT-mapper' } } },
    ],
  };
  for (const [name, changes] of Object.entries(cases))
    it(name, async () => assert.deepEqual(await assertReopens(editorWith(...changes)), []));

  it('a long code, which is reported', async () => {
    const problems = await assertReopens(editorWith(add(unit('a', { sidc: 'S'.repeat(20_000) }))));
    assert.deepEqual(
      problems.map(({ code }) => code),
      ['invalid-sidc'],
    );
  });
});

it('an edit that nests too deep is refused at once', () => {
  const changes = [add(unit('a', { properties: nested(MAX_NESTING + 1) }))];
  assert.throws(() => createEditor().apply(changes), { code: 'too-deep', message: /more than 100 deep/ });
});

it('a saved file has a limit of size of its own', async () => {
  const head = new TextEncoder().encode(geoJsonText(createEditor().state));
  const claiming = (size) => Object.defineProperty(new Blob([head]), 'size', { value: size });
  assert.equal((await readOverlay(claiming(300e6))).format, 'geojson');
  await assert.rejects(readOverlay(claiming(501e6)), { code: 'file-too-large', message: /500 MB/ });
});

describe('a long number without quotes stays exact', () => {
  const propertiesIn = async (text) => (await readOverlay(text)).overlay.graphics[0].properties;

  it('in another program’s file, even one that a double could hold', async () => {
    const text =
      '{"type":"Feature","geometry":null,"properties":{"a":10031000001211000000,"b":10031000001211000001}}';
    assert.deepEqual(await propertiesIn(text), { a: '10031000001211000000', b: '10031000001211000001' });
  });

  it('when it is typed into a saved file', async () => {
    const saved = geoJsonText(
      editorWith(add(unit('a', { properties: { time: 17e17, code: 'CODE' } }))).state,
    );
    const text = saved.replace('"CODE"', '10031000001211000001');
    assert.deepEqual(await propertiesIn(text), { time: 17e17, code: '10031000001211000001' });
  });
});

const NAMES =
  `__proto__ constructor toJSON 0 id type name fe sidc geometry geometries coordinates properties foreign
  features bbox crs checksum version kind layers settings labels style parameters direction speed unreadGeometry value`
    .split(/\s+/)
    .concat('', '\ud83d');
const TEXTS = [
  '',
  ' ',
  'a',
  '5',
  '-0',
  'null',
  '\ud83d',
  '\udc00x',
  '\0',
  '\u2028',
  '\ufeff',
  '"\\',
  '```',
  'Point',
].concat(
  ': 12345678901234567891',
  '10031000001211000000',
  'FeatureCollection',
  '{"kind":"circle"}',
  'EPSG:3857',
);
const NUMBERS = [
  0,
  -0,
  1,
  0.1,
  5e-324,
  1e-7,
  2 ** 53,
  17e17,
  -17e17,
  123456789012345680000,
  1e21,
  Number.MAX_VALUE,
];

/** Changes with awkward names and values in every place that takes them. Some are invalid. */
function awkwardChanges(random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const some = (make, most = 3) => Array.from({ length: Math.floor(random() * (most + 1)) }, make);
  const maybe = (make) => (random() < 0.4 ? make() : undefined);
  const record = (make) => Object.fromEntries(some(() => [pick(NAMES), make()]));
  const json = () =>
    pick([
      () => pick(TEXTS),
      () => pick(NUMBERS),
      () => pick([null, true, [], {}]),
      () => some(json, 2),
      () => record(json),
    ])();
  const place = () => [
    pick([180, -180, 179, -179, -0, 10]),
    pick([90, -90, 0, 1e-9, 50]),
    ...some(() => pick(NUMBERS), 2),
  ];
  const line = () => [place(), place(), ...some(place)];
  const ring = (first = place()) => [first, ...line(), first];
  const geometry = () => ({
    ...maybe(() => record(json)),
    ...pick([
      () => ({ type: 'Point', coordinates: place() }),
      () => ({ type: 'MultiPoint', coordinates: some(place) }),
      () => ({ type: 'LineString', coordinates: line() }),
      () => ({
        type: 'LineString',
        coordinates: line(),
        curves: some(() => ({ type: 'arc', via: [place()], path: 0, edge: 0 }), 1),
      }),
      () => ({ type: 'MultiLineString', coordinates: some(line) }),
      () => ({ type: 'Polygon', coordinates: some(() => ring()) }),
      () => ({ type: 'MultiPolygon', coordinates: some(() => some(() => ring())) }),
      () => ({ type: 'GeometryCollection', geometries: some(geometry) }),
    ])(),
  });
  const fields = () => ({
    ...maybe(() => record(json)),
    geometry: random() < 0.1 ? null : geometry(),
    ...pick([{}, {}, { kind: 'radar' }, { kind: 'circle', parameters: { radius: pick([1, 1e6]) } }]),
    sidc: maybe(() => pick([...TEXTS, 'SFGPUCI--------'])),
    labels: maybe(() => record(() => pick(TEXTS))),
    style: maybe(() => record(json)),
    properties: maybe(() => record(json)),
    foreign: maybe(() => record(json)),
  });
  const id = () => pick(['a', '5', 'Point', '\ud83d', '__proto__', 'default', 'x:y "z"']);
  return Array.from({ length: 40 }, () =>
    pick([
      () => add({ ...fields(), id: id() }),
      () => add({ ...fields(), id: id(), layer: id() }),
      () => ({ type: 'update', id: id(), fields: fields() }),
      () => ({ type: 'add-layer', layer: { ...record(json), id: id(), name: pick(TEXTS), order: 'a1' } }),
      () => ({ type: 'update-layer', id: id(), fields: record(json) }),
      () => ({ type: 'update-settings', fields: { ...record(json), foreign: maybe(() => record(json)) } }),
    ])(),
  );
}

it('any overlay that `apply` builds is the same after saving, storing and sharing', async () => {
  let graphics = 0;
  for (let seed = 1; seed <= SEEDS; seed += 1) {
    const [author, watcher] = [new Person().join(), new Person().join()];
    for (const change of awkwardChanges(seededRandom(seed))) {
      try {
        watcher.hear(author.apply(change));
      } catch (error) {
        assert.match(String(error.code), /^(invalid|unknown|duplicate)-/, error.stack);
      }
    }
    const [records, note] = [recordsOf(author.state), `seed ${seed}`];
    graphics += author.graphics.length;
    const problems = await assertReopens(author.editor, note);
    assert.deepEqual(
      problems.filter(({ code }) => code !== 'invalid-sidc'),
      [],
      note,
    );
    // A draft holds each record as JSON text, and checks it as this does.
    for (const [key, record] of records)
      assert.deepEqual(
        checkRecord(key, () => JSON.parse(JSON.stringify(record))),
        { record },
        note,
      );
    const founder = new Person().apply(...replacementChanges(new Person().state, author.overlay)).join();
    for (const other of [watcher, new Person().join().hear(author), new Person().join().hear(founder)])
      assert.deepEqual([recordsOf(other.state), other.errors], [records, []], note);
  }
  assert.ok(graphics > 2 * SEEDS);
});

describe('a saved file that is read in parts', () => {
  const editor = editorWith(...Array.from({ length: 1000 }, (_, index) => add({ ...unit(`ü${index}`) })));
  const text = geoJsonText(editor.state);
  const open = (content) => readOverlay(Buffer.from(content));

  it('gives what it gives when read whole, also with other line ends or members', async () => {
    assert.ok(text.length > 2 * 65_536);
    for (const content of [
      text,
      text.replaceAll('\n', '\r\n'),
      text.replaceAll(',"geometry"', ',\n"geometry"'),
      text.replace(/\]\}\n$/, '],"author":"G3"}'),
    ])
      assert.deepEqual(await open(content), await readOverlay(content));
  });

  it('is refused with the line of a fault, or as cut short', async () => {
    const broken = text.split('\n').map((line, index) => (index === 900 ? line.replace(':', ' ') : line));
    await assert.rejects(open(broken.join('\n')), { code: 'damaged-json', message: /line 901/ });
    await assert.rejects(open(text.slice(0, -4)), { code: 'file-cut-short' });
  });
});
