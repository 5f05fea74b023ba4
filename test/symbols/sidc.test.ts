import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { affiliationOf } from '../../src/symbols/affiliation.js';
import { amplifiersOf, echelons, withAmplifiers } from '../../src/symbols/amplifiers.js';
import { withFunction } from '../../src/symbols/function-id.js';
import { parseSidc, withAffiliation } from '../../src/symbols/index.js';
import { randomSidc } from '../../src/symbols/random-sidc.js';
import { hasIcon, milsymbolOf, symbolDrawing } from '../../src/symbols/symbol-drawing.js';

const cases = JSON.parse(readFileSync('test/fixtures/sidc-cases.json', 'utf8'));

describe('parseSidc', () => {
  for (const { input, normalised, invalid, defaultAffiliation, why } of cases.codes) {
    it(`${JSON.stringify(input)}: ${why}`, () => {
      const parsed = parseSidc(input, { defaultAffiliation });
      assert.equal(parsed.ok ? parsed.sidc : parsed.code, normalised ?? invalid);
    });
  }

  it('says which position is wrong and why', () => {
    assert.match(parseSidc('SFGZUCI').message, /^Position 4: “Z” is not a status/);
    assert.match(parseSidc('SFGPUCIQQQ').message, /^Positions 5 to 10: .* nearest is UCI---/);
    assert.match(parseSidc('SFGPUСI').message, /^Position 6: .*U\+0421/);
    assert.match(parseSidc('1.0031E+19').message, /spreadsheet/);
  });

  it('takes the default affiliation by name', () => {
    assert.equal(parseSidc('S*G*UCI', { defaultAffiliation: 'neutral' }).sidc, 'SNGPUCI--------');
  });

  it('answers any text, accepts its own answers, and can draw whatever it refuses', () => {
    const nearCode = fc.stringMatching(/^([SGIO][FHQ*][GAS][PA*][A-Z-]{0,12}|1[0-9]{19})$/);
    const property = fc.property(fc.oneof(fc.string({ unit: 'binary' }), nearCode), (text) => {
      const parsed = parseSidc(text);
      if (parsed.ok) assert.deepEqual(parseSidc(parsed.sidc), parsed);
      assert.ok(symbolDrawing(text).extent.every(Number.isFinite));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('withAffiliation', () => {
  for (const { code, to, expected, why } of cases.affiliationChanges) {
    it(`${code} to ${to}: ${why}`, () => assert.equal(withAffiliation(code, to), expected));
  }

  it('refuses a side that does not exist', () => {
    assert.throws(() => withAffiliation('SFGPUCI--------', 'enemy'), /“enemy” is not an affiliation/);
  });
});

describe('amplifiers', () => {
  it('mean the same to milsymbol in letters and in digits', () => {
    for (const echelon of echelons) {
      const [letters, digits] = ['SFGPUCI--------', '10031000001211000000'].map((sidc) =>
        withAmplifiers(sidc, { echelon, headquarters: true, taskForce: true, status: 'planned' }),
      );
      assert.deepEqual(amplifiersOf(letters), amplifiersOf(digits));
      const [a, b] = [letters, digits].map((sidc) => milsymbolOf(sidc).getMetadata());
      assert.ok(a.echelon && a.headquarters && a.taskForce && a.notpresent);
      assert.deepEqual([b.echelon, b.headquarters, b.taskForce], [a.echelon, true, true]);
    }
  });

  it('carry over to another symbol only where they apply', () => {
    assert.equal(withFunction('SHGAUCI---AFUS-', 'SGUCA---', '2525C'), 'SHGAUCA---AFUS-');
    assert.equal(withFunction('SHGAUCI---AF---', 'SGEVAT--', '2525C'), 'SHGAEVAT-------');
    assert.equal(withFunction('SHGAUCI---AF---', '10121100', '2525E'), '13061012161211000000');
    assert.equal(withAmplifiers('SFGPEVAT-------', { mobility: 'tracked' }), 'SFGPEVAT--MQ---');
  });
});

describe('randomSidc', () => {
  it('gives another valid symbol, with an icon, on the same side', () => {
    const like = fc.constantFrom('SHGPUCI----F---', '10041000161211000000', '13031000001211000000');
    const property = fc.property(like, fc.nat(9999), (sidc, draw) => {
      const next = randomSidc(sidc, () => draw / 10000);
      assert.notEqual(next, sidc);
      assert.deepEqual(parseSidc(next), { ok: true, sidc: next });
      assert.equal(affiliationOf(next), affiliationOf(sidc));
      assert.ok(hasIcon(next));
    });
    fc.assert(property, { seed: 2, numRuns: 150 });
  });
});
