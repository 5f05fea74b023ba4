import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { english } from '../../src/elements/phrases/en/index.js';
import { loadPhrases } from '../../src/elements/phrases/load-phrases.js';
import { localizedMessage } from '../../src/elements/phrases/phrases.js';
import { problem } from '../../src/problems/problem.js';
import { UNNAMED } from '../../src/problems/unnamed-file.js';
import { parseSidc } from '../../src/symbols/index.js';

const source = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts') && !/phrases|generated/.test(file))
  .map((file) => readFileSync(`src/${file}`, 'utf8'))
  .join('\n');

for (const language of ['de', 'fr']) {
  it(`${language} has every hint, and a line for each key`, async () => {
    const { messages, menu } = await loadPhrases(language);
    const hints = source.match(/(?<=')hint-[\w-]+(?=')/g);
    assert.ok(hints.length > 40);
    assert.deepEqual(
      hints.filter((code) => !messages[code]),
      [],
    );
    assert.equal(menu.mapKeys.length, english.menu.mapKeys.length);
    assert.equal(menu.tableKeys.length, english.menu.tableKeys.length);
  });

  it(`${language} writes lengths with a decimal point and no grouping`, async () => {
    const { updating } = await loadPhrases(language);
    assert.match(updating.moved(17_300), / 17\.3 km/);
    assert.match(updating.moved(1_230_000), / 1230 km/);
  });

  it(`${language} says what is wrong with a symbol code`, async () => {
    const phrases = await loadPhrases(language);
    for (const code of ['', 'SF', 'QFGPUCI', 'SQGPUCI', 'SFGQUCI', 'SFGPUCIQQ', 'SFGP#', '1003100000121']) {
      const refusal = parseSidc(code);
      assert.notEqual(localizedMessage(phrases, refusal), refusal.message, code);
    }
  });
}

it('both languages use the same parameters in each message', async () => {
  const parametersIn = async (language) =>
    Object.entries((await loadPhrases(language)).messages).map(([code, text]) => [
      code,
      typeof text === 'string' && text.match(/\{\w+\}/g),
    ]);
  assert.deepEqual(await parametersIn('fr'), await parametersIn('de'));
});

it('a message is English if its code is unknown or a parameter is missing', async () => {
  const german = await loadPhrases('de');
  assert.equal(
    localizedMessage(german, problem('opening', 'English', { name: '$& {name}' })),
    '$& {name} wird geöffnet…',
  );
  for (const code of ['opening', 'unheard-of', 'constructor'])
    assert.equal(localizedMessage(german, problem(code, 'English')), 'English');
});

it('a file without a name is called so in each language', async () => {
  for (const language of ['de', 'fr'])
    for (const code of ['opening', 'opened', 'updated']) {
      const notice = problem(code, 'English', { name: UNNAMED });
      assert.match(
        localizedMessage(await loadPhrases(language), notice),
        /^(Die Datei|Le fichier|Ouverture du fichier)/,
      );
    }
});

it('a region builds on its language, and a phrase of the wrong type is passed over', async () => {
  const own = {
    'de-AT': { commands: { save: 'Sichern' }, map: { moreDetails: 'mehr' } },
    de: { commands: { save: 'Ablegen', 'show-print': 'Ausdrucken' } },
    d: { commands: { undo: 'Wrong' } },
  };
  const { commands, map } = await loadPhrases('de-at', own);
  assert.deepEqual(
    [commands.save, commands['show-print'], commands.undo, map.moreDetails(2)],
    ['Sichern', 'Ausdrucken', 'Rückgängig', 'und 2 weitere'],
  );
  assert.equal(await loadPhrases('tlh'), english);
});
