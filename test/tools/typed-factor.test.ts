import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Desk } from '../support/desk.js';
import { enter, near } from './support.js';

const geometry = { type: 'Point', coordinates: [10, 50] };
const unit = { sidc: 'SFGPUCI--------', geometry };

/** Each with the size that has limits, and the factors that reach them. */
const samples = {
  unit: [unit, ({ style }) => style?.scale ?? 1, 0.1, 20],
  'large unit': [{ ...unit, style: { scale: 3 } }, ({ style }) => style.scale, 0.034, 6.66],
  text: [
    { kind: 'text', geometry, style: { textSize: 20 }, parameters: { text: 'Ford' } },
    ({ style }) => style.textSize,
    0.2,
    20,
  ],
  circle: [
    { kind: 'circle', geometry, parameters: { radius: 50_000 } },
    ({ parameters }) => parameters.radius,
    0.001,
    200,
  ],
  ellipse: [
    { kind: 'ellipse', geometry, parameters: { semiMajor: 100_000, semiMinor: 0.5, azimuth: 0 } },
    ({ parameters }) => parameters.semiMinor,
    0.002,
    100,
  ],
};

function scaled(graphics, factor) {
  const desk = new Desk().tool('edit');
  desk.select(...graphics.map((graphic) => desk.add(graphic)));
  return enter(desk.key('F'), { factor });
}

for (const [name, [graphic, sizeOf, least, most]] of Object.entries(samples)) {
  it(`a factor for a ${name} is used exactly, or refused with the range`, () => {
    for (const factor of [least, most])
      near(sizeOf(scaled([graphic], factor).graphics[0]), factor * sizeOf(graphic), 1e-6);
    for (const factor of [0.9 * least, 1.1 * most]) {
      const { graphics, errors } = scaled([graphic], factor);
      assert.equal(sizeOf(graphics[0]), sizeOf(graphic));
      assert.deepEqual(
        errors.map(({ message }) => message),
        [`The factor must be from ${least} to ${most}.`],
      );
    }
  });
}

it('units that are spread out together keep their size, so its limits do not apply', () => {
  const desk = scaled([unit, { ...unit, geometry: { type: 'Point', coordinates: [10.002, 50] } }], 150);
  assert.deepEqual(desk.errors, []);
  near(desk.graphics[1].geometry.coordinates[0], 10.151, 0.001);
});
