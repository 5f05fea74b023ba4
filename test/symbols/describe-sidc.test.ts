import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import ms from 'milsymbol';
import { describeSidc, parseSidc } from '../../src/symbols/index.js';

const require = createRequire(import.meta.url);
const { ms2525b, ms2525c, ms2525d } = require('mil-std-2525');
const { ms2525e } = require('milstandard-e');
const { app6b, app6d } = require('stanag-app6');

const metadataOf = (sidc) => new ms.Symbol(sidc).getMetadata();

describe('describeSidc', () => {
  it('says the same of a symbol in each form of its code', () => {
    const expected = { affiliation: 'hostile', dimension: 'land', echelon: 'battalion', valid: true };
    for (const sidc of [
      'SHGPUCI----F---',
      ' shgpuci****f ',
      'app6a:SHGPUCI----F',
      '10061000161211000000',
      '10-0-6-10-0-0-16-121100-00-00',
      '130610001612110000000000000840',
    ])
      assert.deepEqual(describeSidc(sidc), expected, sidc);
  });

  it('gives the side that milsymbol gives, for every identity and context', () => {
    const letters = [...'PUAFNSHGWMDLJKO'].map((identity) => `S${identity}GPUCI--------`);
    const digits = ['10', '11', '13', '15'].flatMap((version) =>
      [...'012'].flatMap((context) =>
        [...'0123456'].map((identity) => `${version}${context}${identity}1000001211000000`),
      ),
    );
    // Its `affiliation` is the frame's shape, which for a joker or faker is that of a friend.
    for (const sidc of [...letters, ...digits])
      assert.equal(describeSidc(sidc).affiliation, metadataOf(sidc).baseAffilation.toLowerCase(), sidc);
  });

  it('gives the echelon that milsymbol gives, of units, headquarters and boundaries', () => {
    const codes = [
      ...[...'-ABCDEFGHIJKLMN'].flatMap((size) => [
        `SFGPUCI----${size}---`,
        `SFGPUCI---B${size}---`,
        `GFGPGLB----${size}--X`,
      ]),
      ...'00 11 12 13 14 15 16 17 18 21 22 23 24 25 26 33 71'
        .split(' ')
        .flatMap((size) => [`10031002${size}1211000000`, `13032500${size}1101000000`]),
      ...['SFGPEVAT--MQ---', 'SFSPCL----NL---', 'SFGPIB----HB---'],
    ];
    for (const sidc of codes) {
      const expected = metadataOf(sidc).echelon?.split('/')[0].replace(' ', '').toLowerCase();
      assert.equal(describeSidc(sidc).echelon?.toLowerCase(), expected || undefined, sidc);
    }
  });

  const dimensionsByName = Object.entries({
    controlMeasure: /control measure|tactical graphics/i,
    cyberspace: /cyberspace/i,
    space: /space/i,
    air: /\bair\b/i,
    subsurface: /subsurface|mine warfare/i,
    sea: /surface/i,
    activity: /activit|stability|incident|natural event/i,
    land: /land|ground|dismounted|special operations|operations$|infrastructure/i,
  });
  const dimensionNamed = (name) => dimensionsByName.find(([, pattern]) => pattern.test(name))?.[0];

  for (const [edition, version, sets] of [
    ['2525D', 11, ms2525d],
    ['2525E', 13, ms2525e],
    ['APP-6D', 10, app6d],
  ]) {
    it(`gives each symbol set of ${edition} the dimension in its name`, () => {
      const listed = Object.entries(sets).filter(([set]) => /^\d\d$/.test(set) && !/^4[5-7]/.test(set));
      assert.ok(listed.length > 10);
      for (const [set, { name }] of listed) {
        // 2525E lists signals intelligence once, under the first of its five sets, which is that of space.
        const expected = /^signals intelligence$/i.test(name) ? 'space' : dimensionNamed(name);
        assert.equal(describeSidc(`${version}03${set}00000000000000`)?.dimension, expected, name);
      }
    });
  }

  for (const [edition, schemes] of Object.entries({ '2525B': ms2525b, '2525C': ms2525c, 'APP-6B': app6b })) {
    it(`gives each symbol of ${edition} the dimension of its table`, () => {
      const rows = Object.values(schemes)
        .flatMap((scheme) => (scheme.mainIcon ? [scheme] : Object.values(scheme)))
        .flatMap((group) => group.mainIcon ?? []);
      const codes = rows
        .map((row) => `${row.codingscheme}H${row.battledimension}P${row.functionid}`)
        .filter((sidc) => parseSidc(sidc).ok);
      assert.ok(codes.length > 800);
      for (const sidc of codes) {
        const { controlMeasure, space, baseDimension } = metadataOf(sidc);
        const framed = space ? 'space' : baseDimension.toLowerCase().replace('ground', 'land');
        // milsymbol knows only the frame of these schemes, which is that of the ground throughout.
        const unframed = /^(O|E.[IN])/.test(sidc) ? 'activity' : /^S.[ZX]/.test(sidc) ? 'unknown' : undefined;
        const expected = controlMeasure
          ? 'controlMeasure'
          : (unframed ?? (sidc[0] === 'E' ? 'land' : framed));
        assert.equal(describeSidc(sidc).dimension, expected, sidc);
      }
    });
  }

  it('describes a code whose icon no table lists, and says that it is not valid', () => {
    const expected = { affiliation: 'hostile', dimension: 'land', echelon: 'company', valid: false };
    for (const sidc of ['SHGPUCIQQQ-E---', '10061000159999990000', '1006-1000-1599-9999-0000'])
      assert.deepEqual(describeSidc(sidc), expected, sidc);
  });

  it('has no answer for what is not a code', () => {
    const texts = ['', 'SHIP', 'Headquarters', 'S*G*UCI---', '1006', '1.0061E+19', 'WAS-PL----P----'];
    for (const value of [undefined, null, 7, {}, ...texts])
      assert.equal(describeSidc(value), undefined, String(value));
  });

  it('never throws, and calls valid exactly what parseSidc accepts', () => {
    const nearCode = fc.stringMatching(/^([SGIO][FHQ*][GAS][PA*][A-Z-]{0,12}|1[0-3]0[0-7]1000[0-9]{12})$/);
    const property = fc.property(fc.oneof(fc.string({ unit: 'binary' }), nearCode), (text) => {
      assert.equal(describeSidc(text)?.valid ?? false, parseSidc(text).ok);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
