import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createEditor } from '../../src/core.js';
import { supplyPageServices } from '../../src/editor/page.js';
import { Desk } from '../support/desk.js';

it('running a command asks once whether it is unavailable', () => {
  for (const obstacle of [undefined, { code: 'closed', params: {}, message: 'Closed.' }]) {
    let asked = 0;
    const unavailable = () => (asked++, obstacle);
    const { editor, errors } = new Desk({
      extensions: [{ type: 'command', id: 'own', unavailable, run() {} }],
    });
    assert.deepEqual([editor.run('own'), asked, errors], [!obstacle, 1, obstacle ? [obstacle] : []]);
  }
});

it('a command that needs a map is only disabled on a page without one, whichever services that page has', () => {
  const editor = createEditor();
  supplyPageServices(editor, { chooseFiles: async () => [] });
  for (const id of ['zoom-in', 'zoom-to-scan'])
    assert.deepEqual([editor.run(id), editor.state.notice], [false, undefined], id);
});
