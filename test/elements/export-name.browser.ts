import { assert } from 'chai';
import { createEditor } from '../../src/core.js';
import { exportName } from '../../src/elements/export/export-file.js';
import { handoverOf } from '../../src/handover/choice.js';

it('a task organisation does not take the name of the plain CSV file', () => {
  const editor = createEditor();
  const nameOf = (request) => exportName(editor, handoverOf(editor, {}), { format: 'csv', ...request });
  assert.deepEqual(
    [nameOf({}), nameOf({ taskOrganization: true })],
    ['overlay.csv', 'overlay task organisation.csv'],
  );
});
