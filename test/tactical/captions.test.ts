import assert from 'node:assert/strict';
import { test } from 'node:test';
import { asDrawn } from '../../src/tactical/as-drawn.js';
import { codeOf, everyCode, sampleOf, textsOf } from './support.js';

async function drawnTexts(sidc, uniqueDesignation) {
  const graphic = sampleOf(sidc, { labels: { uniqueDesignation } });
  const drawing = (await asDrawn(graphic, { metresPerPixel: 2 })) ?? [];
  return [...new Set(textsOf(drawing).map(({ text }) => text))];
}

test('a designation that is typed with its caption is drawn with one caption', async () => {
  for (const [entity, typed, expected] of [
    ['140300', 'PL RED', ['PL RED']],
    ['140300', 'pl red', ['PL red']],
    ['140300', 'PL-RED', ['PL RED']],
    ['140300', 'PL', ['PL']],
    ['151700', 'OBJ OAK', ['OBJ OAK']],
    ['120200', 'NAI12', ['NAI 12']],
    ['260100', 'II MEF FSCL', ['II MEF FSCL']],
    ['171000', 'ROZ ALPHA', ['ROZ', 'ALPHA']],
    ['151202', '(P) HILL', ['(P) HILL']],
  ])
    assert.deepEqual(await drawnTexts(codeOf(entity), typed), expected);
  assert.deepEqual(await drawnTexts('GFGPGLP-------X', 'PL RED'), ['PL RED']);
});

test('a name that only begins like a caption, an echelon or a side is drawn whole', async () => {
  assert.deepEqual(await drawnTexts(codeOf('140300'), 'PLUTO'), ['PL PLUTO']);
  assert.deepEqual(await drawnTexts(codeOf('140300'), 'OBJ OAK'), ['PL OBJ OAK']);
  assert.ok((await drawnTexts(codeOf('110100', { echelon: '17' }), 'III CORPS')).includes('III CORPS'));
  assert.ok((await drawnTexts(codeOf('151700', { side: 6 }), 'ENY 1')).includes('OBJ ENY 1'));
});

test('in every kind, typing the label as it is drawn gives the same label', async () => {
  let captioned = 0;
  for (const sidc of everyCode) {
    const plain = await drawnTexts(sidc, 'Oak');
    const label = plain.find((text) => /[A-Z]{2}.* Oak$|^Oak [A-Z]{2}/.test(text));
    if (!label) continue;
    captioned += 1;
    assert.deepEqual(await drawnTexts(sidc, label), plain, sidc);
  }
  assert.ok(captioned > 100);
});
