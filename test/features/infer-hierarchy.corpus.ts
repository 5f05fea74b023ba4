import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { createEditor } from '../../src/core.js';
import { inferLinks } from '../../src/features/formations/inference/certain-links.js';
import { questionsAbout } from '../../src/features/formations/inference/questions.js';
import { parentsByTitle } from '../../src/features/formations/inference/title-paths.js';
import { unitName } from '../../src/model/unit-name.js';

const bytes = readFileSync(join(process.env.FE_CORPUS ?? '../shared/corpus', 'geojson/odin-1-brigade.json'));

/** The file gives each unit a path as its title, which inference does not read. */
const titles = new Map(
  JSON.parse(bytes).features.map(({ geometry, title }) => [String(geometry.coordinates), title]),
);
const titleOf = ({ geometry }) => titles.get(String(geometry.coordinates));

test('the real brigade gets no wrong link, and the suggestions settle all but one company', async () => {
  const editor = createEditor();
  const { state } = editor;
  await editor.run('open', { file: new File([bytes], 'brigade.json') });
  await editor.run('infer-hierarchy');
  // Three battalions have no designation, and 59 labels name them.
  assert.deepEqual(state.notice.summary.params, { linked: 127, left: 59 });
  const isRight = (unit) => titleOf(unit).startsWith(`${titleOf(state.graphics.get(unit.parent))}/`);
  const wrong = () => [...state.graphics].filter((unit) => unit.parent && !isRight(unit)).map(titleOf);
  assert.deepEqual(wrong(), []);

  const answers = questionsAbout(state, inferLinks(state)).flatMap(({ units, suggestion }) =>
    suggestion ? units.map(({ unit }) => [unit.id, suggestion.unit.id]) : [],
  );
  await editor.run('infer-hierarchy', { parents: Object.fromEntries(answers) });
  // The titles of the brigade and its battalions do not say whom these are under.
  assert.deepEqual(
    wrong().filter((title) => title.includes('/')),
    [],
  );
  const atTop = [...state.graphics].filter(({ parent }) => !parent).map(titleOf);
  assert.deepEqual(atTop, ['ODIN-DIV', 'SOF-Kp121']);
});

test('its titles and the suggestions that remain give the tree that the titles spell out', async () => {
  const editor = createEditor();
  const { state } = editor;
  await editor.run('open', { file: new File([bytes], 'brigade.json') });
  await editor.run('infer-hierarchy');
  const inference = inferLinks(state);
  const byTitle = parentsByTitle(state, inference);
  const answers = questionsAbout(state, inference, byTitle).flatMap(({ units, suggestion }) =>
    suggestion ? units.map(({ unit }) => [unit.id, suggestion.unit.id]) : [],
  );
  await editor.run('infer-hierarchy', { parents: Object.fromEntries([...byTitle, ...answers]) });
  for (const unit of state.graphics) {
    const [title, parent] = [titleOf(unit), state.present.hierarchy.parentOf(unit.id)];
    if (title.includes('/')) assert.equal(titleOf(parent), title.slice(0, title.lastIndexOf('/')));
    else if (/B1\d\d$/.test(title)) assert.equal(titleOf(parent), '1.Brig');
  }
  assert.ok([...state.graphics].some((unit) => unitName(unit) === 'JgB111'));
});
