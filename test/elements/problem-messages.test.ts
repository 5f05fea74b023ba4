import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readOverlay } from '../../src/formats/index.js';
import { conflictProblem } from '../../src/document/notices.js';
import { loadPhrases } from '../../src/elements/phrases/load-phrases.js';
import { localizedMessage } from '../../src/elements/phrases/phrases.js';
import { problem } from '../../src/problems/problem.js';

const [german, french] = await Promise.all(['de', 'fr'].map((language) => loadPhrases(language)));

const problemsOf = (text, options) =>
  readOverlay(text, options).then(
    ({ problems }) => problems,
    (error) => [error],
  );
const said = async (phrases, text, options) =>
  (await problemsOf(text, options)).map((one) => localizedMessage(phrases, one).replaceAll('\u00a0', ' '));

const SHEET = 'Name,Lat,Lon,SIDC\nA Coy,50,9,SFGPUCI\nB Coy,120.5,9,SFGPUCI\nC Coy,50,9,SQGPUCI';

it('a problem of a row has its number, its name, its cause and what came of it', async () => {
  assert.deepEqual(await said(german, SHEET), [
    'Zeile 3 (B Coy): Die Breite 120.5 liegt jenseits von 90 Grad. Vielleicht sind Breite und Länge vertauscht. Der Eintrag wird ausgelassen.',
    'Zeile 4 (C Coy): Der Code „SQGPUCI“ bleibt, wie er geschrieben ist. Stelle 2: „Q“ ist keine Zugehörigkeit. Üblich sind F, H, N und U, in Zifferncodes 0 bis 6.',
  ]);
  assert.equal(
    (await said(french, SHEET, { keepUnplaced: true }))[0],
    'Ligne 3 (B Coy) : La latitude 120.5 dépasse 90 degrés. La latitude et la longitude sont peut-être permutées. L’entrée est gardée, mais pas dessinée.',
  );
});

it('a file that cannot be opened is named, with what it is', async () => {
  assert.match(
    (await said(german, '<gpx></gpx>', { name: 'route.gpx' }))[0],
    /^route\.gpx lässt sich nicht öffnen\. Dies ist XML anderer Art \(<gpx>\)\. Lesbar sind CSV/,
  );
});

it('a cause that a param gives in English is translated, and the browser’s own is quoted', async () => {
  const line = JSON.stringify({ type: 'LineString', coordinates: [[9, 50]] });
  assert.deepEqual(await said(french, line), [
    'Objet 1 : La position est inutilisable : une ligne demande deux positions. L’entrée est gardée, mais pas dessinée.',
  ]);
  assert.equal(
    localizedMessage(german, problem('operation-failed', '', { cause: 'Out of memory' })),
    'Das hat nicht geklappt (Originalmeldung: „Out of memory“).',
  );
});

it('a user’s text stays as it is, whatever it looks like', () => {
  const name = '[{name}] $& {cause:cause}';
  assert.equal(
    localizedMessage(german, problem('no-position', '', { row: 2, itemName: name })),
    `Zeile 2 (${name}): Die Position fehlt.`,
  );
});

it('a conflict names its fields, and a graphic without a name by its kind', () => {
  const fields = ['geometry', 'labels.higherFormation', 'properties.order'];
  const conflict = (record) =>
    conflictProblem({ key: 'graphic:7', record: { kind: 'unit', ...record }, fields });
  const rest =
    ': auf beiden Seiten geändert (Position, Übergeordneter Verband, order). Ihre Änderung bleibt.';
  assert.equal(localizedMessage(german, conflict()), `Einheit 7${rest}`);
  assert.equal(
    localizedMessage(german, conflict({ labels: { uniqueDesignation: 'unit 5' } })),
    `unit 5${rest}`,
  );
});

it('a host’s text takes the place of the kit’s, unless it would lose the row', async () => {
  const own = await loadPhrases('de', {
    de: { messages: { 'no-position': 'Wo?', 'no-side': '{row}: Wer?' } },
  });
  assert.deepEqual(
    [
      problem('no-position', 'English'),
      problem('no-position', 'English', { row: 2 }),
      problem('no-side', 'English', { row: 2 }),
    ].map((one) => localizedMessage(own, one)),
    ['Wo?', 'English', '2: Wer?'],
  );
});
