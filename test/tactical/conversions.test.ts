import assert from 'node:assert/strict';
import { test } from 'node:test';
import { C2DLookup } from '@armyc2.c5isr.renderer/mil-sym-ts-web';
import { convertLetterSidc2NumberSidc, convertNumberSidc2LetterSidc } from '@orbat-mapper/convert-symbology';
import { letterCodeOf } from '../../src/formats/milx/letter-codes.js';
import { entryOf, loadCatalogues } from '../../src/symbols/catalogue.js';
import { functionIdOf, sidcOfFunction } from '../../src/symbols/function-id.js';
import { convertedCode } from '../../src/tactical/convert-code.js';

const catalogues = await loadCatalogues();
const codesOf = (...editions) =>
  editions.flatMap((edition) =>
    [...catalogues(edition).byId.keys()].map((id) => sidcOfFunction(id, edition)),
  );
const depicted = (code) => code && code.slice(4, 6) + code.slice(10, 20);
const byLibraries = (letters) =>
  [C2DLookup.getInstance().getDCode(letters), convertLetterSidc2NumberSidc(letters).sidc].map(depicted);
const pathOf = (sidc) => [...entryOf(catalogues, sidc).path, entryOf(catalogues, sidc).name].join(' / ');

test('a letter code converts exactly only to the digits that both libraries give', () => {
  const exact = codesOf('2525B', '2525C', 'APP-6B').filter((sidc) => convertedCode(sidc)?.isExact);
  for (const sidc of exact) {
    const digits = depicted(convertedCode(sidc).sidc);
    assert.deepEqual(byLibraries(sidc), [digits, digits], sidc);
  }
  assert.ok(exact.length > 2000, `${exact.length}`);
});

test('a number code converts exactly only to letters on which both libraries agree', () => {
  const exact = codesOf('2525D', '2525E', 'APP-6D').filter((sidc) => convertedCode(sidc)?.isExact);
  for (const sidc of exact) {
    const letters = convertedCode(sidc).sidc;
    assert.deepEqual(byLibraries(letters), [depicted(sidc), depicted(sidc)], sidc);
    assert.equal(
      functionIdOf(convertNumberSidc2LetterSidc(`10${sidc.slice(2)}`).sidc),
      functionIdOf(letters),
    );
  }
  assert.ok(exact.length > 2000, `${exact.length}`);
});

test('where the libraries differ, the symbol keeps its meaning and is not called exact', () => {
  for (const [letters, meaning] of [
    ['SFGPUCDSC', /Air Defense$/],
    ['SFGPUCAWS', /Maneuver \/ Armor/],
    ['SFGPUCFRMT', /Field Artillery$/],
    ['SFGPUCVUF', /Unmanned/],
    ['SFGPEWRL', /Machine Gun/],
    ['SFAPMFFI', /Fighter$/],
    ['SFGPIUT', /Telecommunications/],
    ['OFIPR', /Organization or Group$/],
  ]) {
    const { sidc, isExact } = convertedCode(letters);
    assert.match(pathOf(sidc), meaning);
    assert.equal(isExact, false, letters);
  }
  assert.equal(convertedCode('SFGPEVST', 'APP-6').isExact, false);
  // The other library's modifier for air assault is drawn as a satellite.
  assert.equal(convertedCode('SFGPUCIS').sidc, '10031000001211000059');
});

test('a mistake of one library is not made backwards either, nor in MilX', () => {
  assert.notEqual(convertedCode('10031000001111000000')?.sidc, 'SFGPUCDSC------');
  assert.match(convertedCode('10031000001204000151').sidc, /^SFGPUCAA/);
  assert.deepEqual(letterCodeOf('10031000001303004147', true), {
    sidc: 'SFGPUCFRMT-----',
    loss: 'approximate-codes',
  });
});
