import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { createEditor } from '../../src/core.js';
import { loadPhrases } from '../../src/elements/phrases/load-phrases.js';
import { localizedMessage } from '../../src/elements/phrases/phrases.js';
import { furnish, someArguments } from '../support/every-action.js';

// The indented lines are arguments.
const released = readFileSync('api/released/commands.txt', 'utf8').match(/^[a-z][\w-]*/gm);

const has = (editor, id) => editor.extensions('command').some((command) => command.id === id);

function problemsOf(editor) {
  const problems = [];
  editor.subscribe((update) => update.type === 'error' && problems.push(update.problem));
  return problems;
}

it('a bare editor has every released command', () => {
  const editor = createEditor();
  assert.equal(released.length, 113);
  assert.deepEqual(
    released.filter((id) => !has(editor, id)),
    [],
  );
});

it('no released command throws or is switched off without a page', async () => {
  for (const id of released) {
    for (const args of [undefined, someArguments()]) {
      const editor = createEditor();
      editor.run('set-tool', { tool: 'edit' });
      furnish(editor);
      const problems = problemsOf(editor);
      assert.equal(typeof (await editor.run(id, args)), 'boolean', id);
      const faults = ['extension-failed', 'unknown-command', 'unexpected', 'operation-failed', 'not-loaded'];
      assert.deepEqual(
        problems.filter(({ code }) => faults.includes(code)),
        [],
        id,
      );
      assert.ok(has(editor, id), id);
    }
  }
});

it('a host’s command takes the place of any released one, from the start or later', () => {
  const ran = [];
  const own = released.map((id) => ({ type: 'command', id, run: () => void ran.push(id) }));
  const extended = createEditor();
  extended.extend(own);
  for (const editor of [createEditor({ extensions: own }), extended]) {
    for (const id of released) editor.run(id);
    assert.deepEqual(ran.splice(0), released);
  }
});

it('a command that needs a page names the element, in each language', async () => {
  const tags = {
    '': ['choose-file', 'save', 'export', 'export-symbols'],
    'fe-map': ['go-to', 'set-map-display', 'show-shortcuts'],
    'fe-label-editor': ['edit-labels'],
    'fe-print': ['show-print', 'export-page'],
    'fe-import': ['show-import'],
    'fe-export': ['show-export'],
    'fe-editor autosave': ['export-draft', 'discard-damaged-draft'],
  };
  const translations = await Promise.all(['de', 'fr'].map((language) => loadPhrases(language)));
  const editor = createEditor();
  const problems = problemsOf(editor);
  for (const [tag, ids] of Object.entries(tags)) {
    for (const id of ids) {
      assert.deepEqual([editor.can(id), editor.run(id)], [false, false], id);
      const [problem, ...others] = problems.splice(0);
      assert.deepEqual([problem.code, problem.params, others], ['needs-page', { tag }, []], id);
      const texts = [problem.message, ...translations.map((phrases) => localizedMessage(phrases, problem))];
      assert.equal(new Set(texts).size, 3, id);
      for (const text of texts) assert.equal(text.includes(`<${tag}>`), tag !== '', text);
    }
  }
});
