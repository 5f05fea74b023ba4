import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { AxisScale } from '../../src/elements/timeline/axis-scale.js';
import { stepLabels } from '../../src/elements/timeline/step-labels.js';
import { ticksOf } from '../../src/elements/timeline/ticks.js';
import { DAY, HOUR, MINUTE } from '../../src/model/time/times.js';

const labelsOf = (from, length, zone = 'Europe/Brussels', language = 'en') =>
  ticksOf(new AxisScale(Date.parse(from), length, 400), { zone }, language, String).flatMap(
    ({ label }) => label ?? [],
  );

describe('the axis of the timeline', () => {
  it('has ticks from minutes to centuries, on the clock of the zone', () => {
    assert.deepEqual(labelsOf('1815-06-18T11:12Z', 4 * MINUTE), ['11:30', '11:31', '11:32', '11:33']);
    assert.deepEqual(labelsOf('1815-06-17T12:00Z', DAY), ['18:00', '18 Jun', '06:00', '12:00']);
    assert.deepEqual(labelsOf('1981-10-20', 150 * DAY, 'UTC', 'de'), ['Nov', 'Dez', '1982', 'Feb', 'Mär']);
    assert.deepEqual(labelsOf('1550-01-01', 400 * 365 * DAY), ['1600', '1700', '1800', '1900']);
  });

  it('has a few ticks however far it is zoomed, in or out', () => {
    for (const factor of [1e-30, 1e30])
      for (const reckoning of [{ zone: 'Pacific/Apia' }, { hHour: 0 }]) {
        const scale = new AxisScale(0, HOUR, 400).zoomed(factor, 100);
        const { length } = ticksOf(scale, reckoning, 'en', String);
        assert.ok(length > 3 && length < 50, `${length} ticks`);
      }
  });

  it('shortens a crowded name, and gives only a step without a name its number', () => {
    const texts = (name, own) => {
      const stops = [
        ['Start', 0],
        [name, 1, own],
        ['Assault', 2],
        ['Feint', 10],
      ].map(([name, hours, own = name], number) => ({
        name,
        number,
        moment: hours * HOUR,
        step: { name: own },
      }));
      const scale = new AxisScale(-0.7 * HOUR, 11.4 * HOUR, 590);
      return stepLabels(stops, scale, (text) => text.length * 7).map(({ text }) => text);
    };
    assert.deepEqual(texts('Advance'), ['Start', 'Advan…', 'Assault', 'Feint']);
    assert.equal(texts('Phase 1', '')[1], '1');
  });

  it('gives every step a label, and lets none cover another', () => {
    let seed = 7;
    const random = () => (seed = (seed * 16_807) % 2_147_483_647) / 2_147_483_647;
    for (const count of [1, 3, 12, 300])
      for (const width of [200, 344, 1200]) {
        const moments = Array.from({ length: count }, () => Math.round(random() ** 3 * 40) * HOUR).sort(
          (a, b) => a - b,
        );
        const stops = moments.map((moment, number) => ({
          moment,
          number,
          name: 'x'.repeat(1 + random() * 60),
        }));
        const labels = stepLabels(stops, new AxisScale(0, 40 * HOUR, width), (text) => text.length * 7);
        assert.deepEqual(
          labels.flatMap((label) => label.stops),
          stops,
        );
        labels.forEach((label, index) => {
          assert.ok(label.left >= 0 && label.width >= label.text.length * 7);
          assert.ok(
            label.left + label.width <= (labels[index + 1]?.left ?? width) + 0.01,
            `${count} in ${width}`,
          );
        });
      }
  });
});
