import assert from 'node:assert/strict';
import { test } from 'node:test';
import { searchSpatialReferences } from '../../src/crs/index.js';
import { findSystems } from '../../src/elements/system-chooser/system-search.js';

const [TENNESSEE, BERLIN, SYDNEY] = [
  [-84.3, 36.3],
  [13.4, 52.5],
  [151.2, -33.9],
];
const first = async (query, near) => (await findSystems(query, near))[0]?.wkid;

test('a UTM zone without a datum is that of WGS 84, however it is typed and wherever the map is', async () => {
  const queries = [
    [
      32616,
      'UTM 16N',
      'utm16n',
      'UTM Z16N',
      'UTM 16 N',
      'UTM zone 16N',
      'UTM Zone 16 North',
      'UTM_Zone_16N',
      '16N',
      'zone 16N',
    ],
    [
      32616,
      '16N UTM',
      'UTM 16T',
      'UTM 16, northern hemisphere',
      'Universal Transverse Mercator zone 16N',
      'UTM16N WGS84',
    ],
    [32632, 'UTM 32N', 'UTM-Zone 32 Nord', 'UTM 32U', '32U', 'WGS-84 / UTM zone 32N'],
    [32631, 'UTM fuseau 31 nord'],
    [32605, 'UTM 05N'],
    [32756, 'UTM 56S', 'UTM 56 south', 'UTM 56H', 'UTM 56 Süd'],
  ];
  for (const [wkid, ...texts] of queries) {
    for (const text of texts) {
      assert.equal((await searchSpatialReferences(text))[0]?.wkid, wkid, text);
      for (const near of [TENNESSEE, BERLIN]) assert.equal(await first(text, near), wkid, text);
    }
  }
});

test('the place in view settles what a search leaves open', async () => {
  assert.equal(await first('UTM', BERLIN), 32633);
  assert.equal(await first('UTM 56', SYDNEY), 32756);
  assert.equal(await first('UTM 16', TENNESSEE), 32616);
  assert.equal(await first('UTM 16S', TENNESSEE), 32616);
  assert.equal(await first('UTM 16S', SYDNEY), 32716);
  assert.equal(await first('UTM 16 south', TENNESSEE), 32716);
});

test('a datum that is named is honoured, and the others are still offered', async () => {
  const queries = {
    '32 UTM': 32632,
    'NAD27 UTM 16N': 26716,
    'UTM 16 north NAD 83': 26916,
    'ED50 UTM 32N': 23032,
    'UTM 32N ED50': 23032,
    'WGS 72 UTM 16N': 32216,
    'EPSG:25832': 25832,
    'ETRS89 UTM 32': 25832,
    wgs: 4326,
    'WGS 84': 4326,
  };
  for (const [text, wkid] of Object.entries(queries)) assert.equal(await first(text, undefined), wkid, text);
  assert.ok((await findSystems('UTM 16N', TENNESSEE)).some(({ wkid }) => wkid === 26716));
});
