import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MSLookup } from '@armyc2.c5isr.renderer/mil-sym-ts-web';
import { entryOf, loadCatalogues } from '../../src/symbols/catalogue.js';
import { describeSidc } from '../../src/symbols/describe-sidc.js';
import { parseSidc } from '../../src/symbols/parse-sidc.js';
import { hasIcon, symbolDrawing } from '../../src/symbols/symbol-drawing.js';
import { isLineOrArea, lacksIcon } from '../../src/symbols/valid-ids.js';

const MAGTF = '15031000001211070000';

test('every entity that mil-sym lists, apart from the weather, is accepted', () => {
  for (const version of [10, 11, 15, 16])
    for (const id of MSLookup.getInstance()
      .getIDList(version)
      .filter((one) => /^(?!4[5-7])\d{8}$/.test(one)))
      assert.equal(
        parseSidc(`${version}03${id.slice(0, 2)}0000${id.slice(2)}0000`).ok,
        true,
        `${version} ${id}`,
      );
});

test('the newest entities are named, and drawn or known to have no icon', async () => {
  const catalogues = await loadCatalogues();
  const [firewall, zoneOfFire] = ['16036400001301000000', '16032500002426000000'];
  assert.deepEqual(
    [MAGTF, firewall, zoneOfFire].map((sidc) => entryOf(catalogues, sidc, 'APP-6').name),
    ['Marine Air Ground Task Force (MAGTF)', 'Firewall', 'Zone of Fire'],
  );
  assert.deepEqual([MAGTF, firewall].map(lacksIcon), [true, false]);
  assert.ok(hasIcon(symbolDrawing(firewall).code));
  const supportElement = '16031000001658000000';
  assert.equal(lacksIcon(supportElement), false);
  assert.match(JSON.stringify(symbolDrawing(supportElement).instructions), /"NSE"/);
  assert.equal(describeSidc(firewall).dimension, 'cyberspace');
  assert.ok(isLineOrArea(zoneOfFire));
});
