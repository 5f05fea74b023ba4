import assert from 'node:assert/strict';
import { shownOverlay } from '../../src/core.js';
import { geodesicBetween } from '../../src/crs/geodesy.js';
import { unitEntriesAt } from '../../src/formats/orbat/hierarchy.js';
import { stateAt } from '../../src/formats/orbat/timeline.js';

export const CODE = '10031000141211000000';
export const HOUR = 3_600_000;
export const iso = (hours) => new Date(Date.UTC(1982, 4, 1) + hours * HOUR).toISOString();

export const scenarioOf = (subUnits, fields = {}) => ({
  type: 'ORBAT-mapper',
  version: '3.3.0',
  startTime: iso(0),
  sides: [{ id: 'blue', name: 'Blue', standardIdentity: '3', groups: [{ id: 'g', name: 'Army', subUnits }] }],
  ...fields,
});

export const entryOf = (id, fields = {}) => ({ id, name: id, sidc: CODE, ...fields });

export function graphicsAt(overlay, moment, viewOptions = {}) {
  const time = typeof moment === 'number' ? new Date(moment).toISOString() : moment;
  const { graphics } = shownOverlay(overlay, { time, rollUp: false, ...viewOptions });
  return new Map([...graphics].map((graphic) => [graphic.id, graphic]));
}

/** Each time that the scenario's units name, and some between those. */
export function momentsIn(scenario) {
  const times = unitEntriesAt(scenario, -Infinity)
    .entries.flatMap(({ unit }) => unit.state ?? [])
    .flatMap(({ t, viaStartTime }) => [t, viaStartTime ?? t].map((time) => new Date(time).getTime()));
  const sorted = [...new Set(times)].sort((a, b) => a - b);
  return sorted.flatMap((time, index) => {
    const gap = (sorted[index + 1] ?? time + HOUR) - time;
    return [time - 1000, time, time + Math.round(gap * 0.31), time + Math.round(gap * 0.87)];
  });
}

export function assertSamePlace(actual, expected, where) {
  assert.equal(Boolean(actual), Boolean(expected), `${where} is on the map in only one`);
  const { metres } = actual ? geodesicBetween(actual, expected) : { metres: 0 };
  assert.ok(metres < 1, `${where} is ${metres} m off`);
}

/** Compares with the reader of single moments, which shares nothing with the tracks. */
export function assertStandsAsIn(scenario, overlay, moments = momentsIn(scenario)) {
  for (const moment of moments) {
    const shown = graphicsAt(overlay, moment);
    for (const { unit, parent } of unitEntriesAt(scenario, moment).entries) {
      const [ours, where] = [shown.get(unit.id), `${unit.name} at ${new Date(moment).toISOString()}`];
      assertSamePlace(ours?.geometry?.coordinates, stateAt(unit, moment).location, where);
      if (ours) assert.equal(ours.parent, parent?.id, where);
    }
  }
}

/** Units with every sort of entry, unsorted, some at one time. With `isOdd`, some leave before their previous entry. */
export function randomScenario(random, isOdd = false) {
  const whole = (count) => Math.floor(random() * count);
  const place = () => [((179.5 + random() + 180) % 360) - 180, 50 + random()];
  const ids = ['a', 'b', 'c', 'd', 'e'];
  const entry = () => {
    const hours = 2 * whole(9);
    const early = isOdd ? whole(7) - 1.25 : 0.5 * whole(4);
    return {
      t: iso(hours),
      ...(random() < 0.7 && { location: random() < 0.15 ? null : place() }),
      ...(random() < 0.3 && { via: Array.from({ length: whole(4) }, place) }),
      ...(random() < 0.25 && { viaStartTime: iso(hours - early) }),
      ...(random() < 0.15 && { interpolate: false }),
      ...(random() < 0.2 && { textAmplifiers: { staffComments: `note ${whole(9)}` } }),
      ...(random() < 0.15 && {
        hierarchy: { targetId: [...ids, 'g'][whole(6)], placement: ['on', 'above', 'below'][whole(3)] },
      }),
    };
  };
  const [a, b, c, d, e] = ids.map((id) =>
    entryOf(id, {
      ...(random() < 0.5 && { location: place() }),
      state: Array.from({ length: whole(7) }, entry),
    }),
  );
  return scenarioOf([{ ...a, subUnits: [b, { ...c, subUnits: [d] }] }, e]);
}

/** What ORBAT Mapper's types require, and what its loader relies on: ids of their own, and entries in the order of time. */
export function assertValidScenario(scenario) {
  const ids = new Set();
  const has = (record, types) => {
    for (const [name, type] of Object.entries(types))
      assert.equal(
        Array.isArray(record[name]) ? 'list' : typeof record[name],
        type,
        `${name} of ${record.id}`,
      );
    assert.ok(!ids.has(record.id), record.id);
    ids.add(record.id);
    const times = (record.state ?? []).map(({ t }) => Date.parse(t));
    assert.ok(
      times.every((time, index) => time >= (times[index - 1] ?? -Infinity)),
      record.id,
    );
    assert.equal(new Set(record.state?.map(({ id }) => id.toString())).size, times.length);
  };
  const named = { id: 'string', name: 'string' };
  const unit = (one) => {
    has(one, { ...named, sidc: 'string', subUnits: 'list' });
    assert.match(one.sidc, /^\d{20}/);
    one.subUnits.forEach(unit);
  };
  has(scenario, {
    ...named,
    version: 'string',
    startTime: 'string',
    sides: 'list',
    events: 'list',
    layerStack: 'list',
  });
  for (const side of scenario.sides) {
    has(side, { ...named, standardIdentity: 'string', groups: 'list' });
    for (const group of side.groups) has(group, { ...named, subUnits: 'list' });
    [side, ...side.groups].flatMap(({ subUnits }) => subUnits).forEach(unit);
  }
  for (const event of scenario.events) has(event, { title: 'string', startTime: 'string' });
  const ofKind = {
    geometry: { geometry: 'object', geometryMeta: 'object', style: 'object' },
    tacticalGraphic: { graphicKind: 'string', controlPoints: 'list' },
    annotation: { annotationType: 'string', anchor: 'object', content: 'object' },
  };
  for (const layer of scenario.layerStack) {
    has(layer, { ...named, ...(layer.kind === 'overlay' ? { items: 'list' } : { source: 'object' }) });
    for (const item of layer.items ?? []) has(item, { id: 'string', ...ofKind[item.kind] });
  }
}
