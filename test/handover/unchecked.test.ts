import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { entryOf, iso, scenarioOf } from '../time/scenarios.js';

const whole = async (file) => (await readOverlay(JSON.stringify(file), { timeline: true })).overlay;

/** The text of the copy in each format that keeps time, and the codes of what the first reports. */
async function copiesOf(overlay, choice) {
  const written = await Promise.all(
    ['geojson', 'kml', 'orbat-mapper'].map((format) => writeOverlay(overlay, format, choice)),
  );
  const text = written.map(({ bytes }) => Buffer.from(bytes).toString()).join('\n');
  return { text, codes: written[0].problems.map(({ code }) => code) };
}

const marching = entryOf('A', {
  location: [10, 50],
  state: [
    { t: iso(1), location: [10, 51] },
    { t: iso(2), location: [10, 52], plan: 'SECRET' },
    { t: 'later', location: [10, 53], title: 'SECRET' },
  ],
});

describe('a copy for students holds nothing that cannot be checked', () => {
  it('such as a scenario’s entries with a bad time, and their unknown members', async () => {
    const overlay = await whole(scenarioOf([marching]));
    assert.match((await copiesOf(overlay, {})).text, /SECRET/);
    const { text, codes } = await copiesOf(overlay, { until: iso(1) });
    assert.doesNotMatch(text, /SECRET|10, ?5[23]/);
    assert.ok(codes.includes('loses-time-metadata'));
  });

  it('such as the name of a hidden group, which its side lists', async () => {
    const scenario = scenarioOf([entryOf('A', { location: [10, 50] })]);
    const subUnits = [entryOf('B', { location: [11, 50] })];
    scenario.sides[0].groups.push({ id: 'r', name: 'SECRET reserve', isHidden: true, subUnits });
    const overlay = await whole(scenario);
    const layers = overlay.layers.flatMap(({ id, hidden }) => (hidden ? [] : id));
    assert.doesNotMatch((await copiesOf(overlay, { layers })).text, /SECRET/);
  });

  for (const [what, fields, code] of [
    ['states in a list', { states: [{ time: iso(2), notes: 'SECRET' }] }, 'loses-time-metadata'],
    ['another program’s track', { foreign: { temporalGeometry: 'SECRET' } }, 'loses-metadata'],
  ])
    it(`such as ${what}`, async () => {
      const read = await whole(scenarioOf([marching, entryOf('B', { location: [11, 50] })]));
      const graphics = read.graphics.map((one) => (one.id === 'B' ? { ...one, ...fields } : one));
      const { text, codes } = await copiesOf({ ...read, graphics }, { until: iso(1) });
      assert.doesNotMatch(text, /SECRET/);
      assert.ok(codes.includes(code));
    });
});
