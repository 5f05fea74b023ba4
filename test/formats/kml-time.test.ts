import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { shownOverlay } from '../../src/core.js';
import { geodesicBetween } from '../../src/crs/geodesy.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { defaultLayer, defaultSettings } from '../../src/model/overlay.js';
import { hours, randomPlan } from '../handover/random-plan.js';
import { point, unit } from '../handover/support.js';

const kml = (content) =>
  `<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2"><Document>${content}</Document></kml>`;
const pin = (name, times = '') =>
  `<Placemark><name>${name}</name>${times}<Point><coordinates>9,47</coordinates></Point></Placemark>`;
const span = (begin, end) =>
  `<TimeSpan>${begin ? `<begin>${begin}</begin>` : ''}${end ? `<end>${end}</end>` : ''}</TimeSpan>`;
const track = (whens, coords, prefix = 'gx:') =>
  `<${prefix}Track>${whens.map((when) => `<when>${when}</when>`).join('')}${coords.map((coord) => `<${prefix}coord>${coord}</${prefix}coord>`).join('')}</${prefix}Track>`;
const read = (content) => readOverlay(kml(content), { timeline: true });
const codesOf = ({ problems }) => problems.map(({ code }) => code);
const namesAt = (overlay, time) =>
  shownOverlay(overlay, { time }).graphics.map(({ labels }) => labels.uniqueDesignation);
const placeAt = (overlay, time) => shownOverlay(overlay, { time }).graphics[0]?.geometry.coordinates;
const at = (clock) => `2020-05-01T${clock}:00Z`;
const textOf = ({ bytes }) => new TextDecoder().decode(bytes);
/** Without a symbol code, data of another program become properties and not labels. */
const textsOf = ({ labels, properties }) => ({ ...properties, ...labels, description: undefined });

describe('reading the times of KML', () => {
  it('shows a placemark during its span or its folder’s, and from its time stamp on', async () => {
    const { overlay, problems } = await read(
      pin('always') +
        pin('stamp', '<TimeStamp><when>1815-06-18T11:30:00+01:00</when></TimeStamp>') +
        pin('until', span('', '1815-06')) +
        `<Folder>${span('1816', '1816')}${pin('inherits')}${pin('own', span('1817-02-03'))}</Folder>`,
    );
    assert.deepEqual(problems, []);
    assert.deepEqual(namesAt(overlay, undefined), ['always', 'stamp', 'until']);
    assert.deepEqual(namesAt(overlay, '1815-06-18T10:29Z'), ['always', 'until']);
    assert.deepEqual(namesAt(overlay, '1815-06-30T23:59Z'), ['always', 'stamp', 'until']);
    assert.deepEqual(namesAt(overlay, '1815-07-01'), ['always', 'stamp']);
    assert.deepEqual(namesAt(overlay, '1816-12-31T23:59Z'), ['always', 'stamp', 'inherits']);
    assert.deepEqual(namesAt(overlay, '1817-01-01'), ['always', 'stamp']);
    assert.deepEqual(namesAt(overlay, '2020-01-01'), ['always', 'stamp', 'own']);
  });

  it('reads a year before Christ, and a day with a zone', async () => {
    const { overlay } = await read(pin('a', span('-0043-03-15', '1982-04-02-03:00')));
    const times = Object.values(overlay.graphics[0].states).map(({ time }) => time);
    assert.deepEqual(times, ['-000043-03-15T00:00:00Z', '1982-04-03T03:00:00Z']);
  });

  it('keeps a bad or reversed span as properties, and says so', async () => {
    const result = await read(
      pin('a', span('soon')) + pin('b', span('2021', '2019')) + pin('c', span('2021-02-30')),
    );
    assert.deepEqual(codesOf(result), Array(3).fill('bad-time-span'));
    assert.deepEqual(result.overlay.graphics[1].properties, { begin: '2021', end: '2019' });
    assert.deepEqual(namesAt(result.overlay, '1900-01-01'), ['a', 'b', 'c']);
  });

  for (const prefix of ['gx:', ''])
    it(`moves a point along a ${prefix}Track that is out of order and has a gap`, async () => {
      const moves = track([at('12:00'), at('10:00'), at('11:00')], ['9 48 0', '9 47 0', ''], prefix);
      const { overlay, problems } = await read(`<Placemark><name>a</name>${moves}</Placemark>`);
      assert.deepEqual(problems, []);
      assert.equal(placeAt(overlay, at('09:59')), undefined);
      assert.deepEqual(placeAt(overlay, undefined).slice(0, 2), [9, 47]);
      assert.equal(placeAt(overlay, at('11:00'))[1].toFixed(3), '47.500');
      assert.deepEqual(placeAt(overlay, at('13:00')).slice(0, 2), [9, 48]);
    });

  it('jumps between the tracks of a MultiTrack, unless it says to interpolate', async () => {
    const tracks = track([at('10:00')], ['9 47']) + track([at('12:00'), at('13:00')], ['9 48', '9 49']);
    for (const [option, latitude] of [
      ['', '47.000'],
      ['<gx:interpolate>1</gx:interpolate>', '47.500'],
    ]) {
      const { overlay } = await read(
        `<Placemark><gx:MultiTrack>${option}${tracks}</gx:MultiTrack></Placemark>`,
      );
      assert.equal(placeAt(overlay, at('11:00'))[1].toFixed(3), latitude);
    }
  });

  it('does not guess which time goes with which position', async () => {
    for (const [whens, code] of [
      [[at('10:00'), at('11:00')], 'uneven-track'],
      [[at('10:00'), 'noon', at('13:00')], 'bad-track-time'],
    ]) {
      const result = await read(`<Placemark>${track(whens, ['9 47', '9 48', '9 49'])}</Placemark>`);
      assert.ok(codesOf(result).includes(code));
      const [{ geometry, states }] = result.overlay.graphics;
      assert.deepEqual([geometry.coordinates.length, states], [3, undefined]);
    }
  });

  it('gives a line and properties without `timeline`', async () => {
    const moves = track([at('10:00'), at('11:00')], ['9 47', '9 48']);
    const { overlay } = await readOverlay(kml(`<Placemark>${moves}</Placemark>`));
    const [{ geometry, states, properties }] = overlay.graphics;
    assert.deepEqual(
      [geometry.type, states, overlay.settings.startTime],
      ['LineString', undefined, undefined],
    );
    assert.deepEqual(properties, { begin: at('10:00'), end: at('11:00') });
  });
});

describe('writing the times of KML', () => {
  const overlayOf = (states, settings = {}) => ({
    graphics: [unit('a', 'SFGPUCI--------', { states })],
    layers: [defaultLayer],
    settings: { ...defaultSettings, ...settings },
  });

  it('passes each waypoint at its true time, and waits between moves', async () => {
    const written = await writeOverlay(
      overlayOf({
        one: { time: at('14:00'), departs: at('10:00'), geometry: point(13, 47), via: [[10, 47]] },
        two: { time: at('17:00'), departs: at('16:00'), geometry: point(13, 48) },
      }),
      'kml',
    );
    const whens = [...textOf(written).matchAll(/<when>.{11}(.{5})/g)].map(([, clock]) => clock);
    assert.deepEqual(whens, ['10:00', '11:00', '14:00', '16:00', '17:00']);
    assert.deepEqual(codesOf(written), ['loses-icons']);
  });

  it('says at which date it puts a plan that has none', async () => {
    const states = { one: { time: 'PT2H', present: false } };
    const [undated, dated] = await Promise.all(
      [{}, { hHour: at('06:00') }].map((settings) => writeOverlay(overlayOf(states, settings), 'kml')),
    );
    assert.match(textOf(undated), /<end>2000-01-01T02:00:00Z/);
    assert.match(textOf(dated), /<end>2020-05-01T08:00:00Z/);
    assert.deepEqual(
      [undated, dated].map((written) => codesOf(written).includes('stand-in-h-hour')),
      [true, false],
    );
  });

  it('is read back as the same overlay', async () => {
    for (let seed = 1; seed <= 8; seed += 1) {
      const { overlay } = randomPlan(seed);
      const { bytes } = await writeOverlay(overlay, 'kml', { course: seed % 2 ? 'north' : undefined });
      const back = (await readOverlay(bytes, { timeline: true })).overlay;
      const own = ({ graphics }) => graphics.map(({ layer, order, ...graphic }) => graphic);
      assert.deepEqual(own(back), own(overlay), `seed ${seed}`);
      assert.deepEqual(back.settings, overlay.settings);
    }
  });

  it('gives a step the layers that it had', async () => {
    const steps = { one: { name: 'One', time: 'PT1H', layers: { default: { hidden: true } } } };
    const { overlay } = await readOverlay((await writeOverlay(overlayOf(undefined, { steps }), 'kml')).bytes);
    assert.deepEqual(overlay.settings.steps.one.layers, { [overlay.layers[0].id]: { hidden: true } });
  });

  it('shows a program that knows nothing of our data what the overlay shows', async () => {
    for (let seed = 1; seed <= 8; seed += 1) {
      const { overlay: plan } = randomPlan(seed);
      const overlay = { ...plan, settings: { ...plan.settings, hHour: at('00:00') } };
      const text = textOf(await writeOverlay(overlay, 'kml', { course: 'south' }));
      const foreign = await readOverlay(text.replace(/<fe:(\w+)>.*?<\/fe:\1>/g, ''), { timeline: true });
      for (let hour = 0.25; hour < 7; hour += 0.5) {
        const time = new Date(Date.parse(at('00:00')) + hour * 3_600_000).toISOString();
        const [seen, wanted] = [
          shownOverlay(foreign.overlay, { time }),
          shownOverlay(overlay, { time: hours(hour), course: 'south' }),
        ].map(({ graphics }) => graphics.filter(({ geometry }) => geometry));
        const label = `seed ${seed}, hour ${hour}`;
        assert.deepEqual(seen.map(textsOf), wanted.map(textsOf), label);
        const first = ({ geometry }) => geometry.coordinates.flat().slice(0, 2);
        wanted.forEach((graphic, index) =>
          assert.ok(geodesicBetween(first(graphic), first(seen[index])).metres < 1, label),
        );
      }
    }
  });
});
